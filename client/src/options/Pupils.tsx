import { Anchor, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';
import { codes } from '../school/tables/columns';
import { RecordTable } from '../school/tables/RecordTable';
import { useNameColumns } from '../school/tables/shared-columns';
import { useMembership } from '../shell/membership';
import { Loaded } from '../ui/Loaded';
import { useChoicesSpelling } from './year';

const useTexts = defineTexts({
  title: ['Pupils', 'Lernende'],
  groups: ['Class and parts', 'Klasse und Teile'],
  choices: ['Choices', 'Wahl'],
  example: ['Ma+ exam, Bio, Art', 'Ma+ Abitur, Bio, Ku'],
  help: [
    'A + marks an advanced course. After a subject may stand voluntary, written or exam; re-blocking changes exam courses last.',
    'Ein + steht für einen Leistungskurs. Hinter einem Fach kann freiwillig, schriftlich oder Abitur stehen; Abiturkurse werden zuletzt umgeteilt.',
  ],
  import: ['Import pupils and choices from a file', 'Lernende und Wahlen aus einer Datei importieren'],
});

export function Pupils(): ReactNode {
  const t = useTexts();
  const { pathTo } = useMembership();
  const { groups } = useSchool();
  const names = useNameColumns('S1001', 'Ada Berg');
  const choices = useChoicesSpelling();
  return (
    <Loaded query={useRead('/pupils', {}, { watch: ['pupil', 'choices', 'optionyear'] })}>
      {(pupils) => (
        <Stack gap="xs">
          <Text size="sm" c="dimmed">
            <Anchor component={Link} to={pathTo('import')} inherit underline="always">
              {t('import')}
            </Anchor>
            . {t('help')}
          </Text>
          <RecordTable<Dto['PupilDto']>
            table="pupils"
            title={t('title')}
            rows={pupils}
            nameOf={({ code, name }) => name || code}
            columns={[
              ...names,
              { key: 'groupIds', title: t('groups'), example: '11a', width: 1.5, ...codes(groups) },
              { key: 'choices', title: t('choices'), example: t('example'), width: 5.5, ...choices },
            ]}
          />
        </Stack>
      )}
    </Loaded>
  );
}
