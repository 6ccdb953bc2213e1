import { Alert, Stack, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Level } from '../../../src/options/domain/options';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { choice, codes, plain, whole, type Spelling } from '../school/tables/columns';
import { RecordTable } from '../school/tables/RecordTable';
import { flagSpelling } from '../timetable/setup/spellings';
import { useNames, type Board, type OnBoard } from './year';

const useTexts = defineTexts({
  title: ['Blocks', 'Schienen'],
  about: [
    'The courses of a block run side by side, so a pupil can take one of them. The search leaves a closed block as it is.',
    'Die Kurse einer Schiene laufen gleichzeitig, also lässt sich je einer belegen. Eine geschlossene Schiene lässt die Suche unverändert.',
  ],
  code: ['Block', 'Schiene'],
  level: ['Only for the level', 'Nur für die Kursart'],
  periods: ['Most periods', 'Höchstens Stunden'],
  barred: ['Teachers who cannot', 'Gesperrte Lehrkräfte'],
  closed: ['Closed', 'Geschlossen'],
  yes: ['yes', 'ja'],
  few: [
    'Some pupils have {{needed}} choices, but the number of blocks is {{count}}. Add more under Blocks.',
    'Manche Lernende haben {{needed}} Fächer gewählt, die Zahl der Schienen ist aber {{count}}. Bitte unter Schienen weitere anlegen.',
  ],
});

export function TooFewBlocks({ board: { blocks, blocksNeeded } }: OnBoard): ReactNode {
  const t = useTexts();
  if (blocks.length >= blocksNeeded) return null;
  return (
    <Alert color="yellow" py="xs" icon={<IconAlertTriangle />}>
      {t('few', { needed: blocksNeeded, count: blocks.length })}
    </Alert>
  );
}

export function Blocks({ board }: OnBoard): ReactNode {
  const t = useTexts();
  const { teachers } = useSchool();
  const levels = choice(useNames().levels);
  const level: Spelling<Level | null> = {
    ...levels,
    show: (value) => (value ? levels.show(value) : ''),
    read: (written) => (written.trim() ? levels.read(written) : null),
  };
  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        {t('about')}
      </Text>
      <TooFewBlocks board={board} />
      <RecordTable<Board['blocks'][number]>
        table="options/blocks"
        title={t('title')}
        rows={board.blocks}
        given={{ yearId: board.year.id }}
        nameOf={({ code }) => code}
        columns={[
          { key: 'code', title: t('code'), example: 'A', ...plain },
          { key: 'level', title: t('level'), width: 1.5, ...level },
          { key: 'periods', title: t('periods'), width: 1.5, ...whole },
          { key: 'barredTeacherIds', title: t('barred'), width: 3, ...codes(teachers) },
          { key: 'closed', title: t('closed'), ...flagSpelling(t('yes')) },
        ]}
      />
    </Stack>
  );
}
