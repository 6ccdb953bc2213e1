import { Alert, Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { mustChooseAgain } from '../../../src/options/domain/board';
import type { Offer } from '../../../src/options/domain/options';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { byId } from '../school/school';
import { Empty } from '../ui/Empty';
import { FigureTable } from '../ui/FigureTable';
import { PrintButton } from './PrintButton';
import { useNames, type Board, type OnBoard } from './year';

const useTexts = defineTexts({
  title: ['Who must choose again', 'Wer umwählen muss'],
  met: ['Every choice is met. Nobody must choose again.', 'Alle Wahlen sind erfüllt. Niemand muss umwählen.'],
  early: [
    'No course has a block yet. Find a blocking first.',
    'Noch kein Kurs hat eine Schiene. Bitte zuerst eine Blockung suchen.',
  ],
  board: ['Board', 'Blockung'],
  waiting: [
    'Choices that only wait for a block or a seat: {{count}}. A search on the board settles them.',
    'Wahlen, die nur auf eine Schiene oder Zuteilung warten: {{count}}. Eine Suche unter Blockung erledigt das.',
  ],
  pupil: ['Pupil', 'Name'],
  class: ['Class', 'Klasse'],
  choice: ['Choice', 'Wahl'],
  why: ['Why', 'Grund'],
  fits: ['What would fit instead', 'Was stattdessen passt'],
  instead: ['{{name}} takes {{other}} instead of {{choice}}', '{{name}} wählt {{other}} statt {{choice}}'],
  drop: ['Drop it', 'Abwählen'],
  drops: ['Drop it: {{choice}} of {{name}}', 'Abwählen: {{choice}} von {{name}}'],
  print: ['List', 'Liste'],
});

type Row = Board['unmet'][number];

export function Unmet({ board: { year, unmet, pupils, courses } }: OnBoard): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const names = useNames();
  const yearId = year.id;
  if (!courses.some(({ blockId }) => blockId))
    return <Empty next={{ page: `options?tab=board&year=${yearId}`, label: t('board') }}>{t('early')}</Empty>;
  if (unmet.length === 0) return <Empty>{t('met')}</Empty>;

  const pupil = byId(pupils);
  const rows = unmet.filter(mustChooseAgain);
  const button = (row: Row, instead: Offer | null): ReactNode => {
    const { pupilId, subjectId } = row;
    const other = instead ? names.offer(instead) : '';
    const label = t(instead ? 'instead' : 'drops', {
      name: pupil.get(pupilId)!.name,
      choice: names.offer(row),
      other,
    });
    return (
      <Button
        key={other}
        size="compact-xs"
        variant={instead ? 'light' : 'default'}
        aria-label={label}
        onClick={() =>
          void edit(label, '/options/years/{yearId}/choices', {
            path: { yearId },
            body: { pupilId, subjectId, instead },
          })
        }
      >
        {other || t('drop')}
      </Button>
    );
  };
  return (
    <Stack gap="xs">
      {rows.length < unmet.length && (
        <Alert py="xs">{t('waiting', { count: unmet.length - rows.length })}</Alert>
      )}
      {rows.length > 0 && (
        <FigureTable<Row>
          title={t('title')}
          rows={rows}
          tools={<PrintButton label={t('print')} route="/print/options" query={{ yearId, list: 'unmet' }} />}
          columns={[
            { title: t('pupil'), value: ({ pupilId }) => pupil.get(pupilId)!.name },
            { title: t('class'), value: ({ pupilId }) => names.group(pupil.get(pupilId)!.classId) },
            { title: t('choice'), value: names.offer },
            { title: t('why'), value: ({ why }) => why },
            {
              title: t('fits'),
              value: ({ alternatives }) => alternatives.map(names.offer).join(', '),
              show: (row) => (
                <Editing>
                  <Group gap={4}>{[...row.alternatives, null].map((each) => button(row, each))}</Group>
                </Editing>
              ),
            },
          ]}
        />
      )}
    </Stack>
  );
}
