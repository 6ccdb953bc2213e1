import { Badge, Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ExportButton } from '../formats/ExportButton';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { folded } from '../school/tables/columns';
import { SearchField } from '../school/tables/SearchField';
import { Empty } from '../ui/Empty';
import { TooFewBlocks } from './Blocks';
import { BoardTable } from './BoardTable';
import { PrintButton } from './PrintButton';
import { Search } from './Search';
import { useNames, type OnBoard } from './year';

const useTexts = defineTexts({
  title: ['Board', 'Blockung'],
  none: [
    'There are no courses yet. Take the numbers that demand suggests.',
    'Es gibt noch keine Kurse. Bitte die Vorschläge aus der Nachfrage übernehmen.',
  ],
  courses: ['Courses', 'Kurse'],
  met: ['Every choice is met', 'Alle Wahlen sind erfüllt'],
  unmet: ['Unmet choices: {{count}}', 'Unerfüllte Wahlen: {{count}}'],
  over: ['Pupils over the limits: {{count}}', 'Lernende über der Höchstzahl: {{count}}'],
  apply: ['Put into the timetable', 'In den Stundenplan übernehmen'],
  applied: ['The timetable is up to date', 'Der Stundenplan ist auf diesem Stand'],
  blocks: ['Blocks', 'Schienen'],
  lists: ['Course lists', 'Kurslisten'],
  course: ['Course', 'Kurs'],
  teachers: ['Teachers', 'Lehrkräfte'],
  pupils: ['Pupils', 'Lernende'],
  block: ['Block', 'Schiene'],
  help: [
    'A cell counts the course’s pupils who have another course in that block. Click to move it there: they change courses where they can, and +2 or −2 says how the unmet choices then change.',
    'Eine Zelle zählt die Lernenden des Kurses, die in dieser Schiene schon einen Kurs haben. Ein Klick verschiebt ihn: ' +
      'Sie wechseln nach Möglichkeit den Kurs; +2 oder −2 ist die Änderung der unerfüllten Wahlen.',
  ],
});

export function BoardView({ board }: OnBoard): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const names = useNames();
  const [search, setSearch] = useState('');
  const { year, blocks, courses, figures, timetabled } = board;
  const yearId = year.id;
  if (courses.length === 0)
    return (
      <Empty next={{ page: `options?tab=courses&year=${yearId}`, label: t('courses') }}>{t('none')}</Empty>
    );
  const shown = courses.filter(({ code, teacherIds }) =>
    folded(`${code} ${names.teachers(teacherIds)}`).includes(folded(search)),
  );
  return (
    <Stack gap="xs">
      <TooFewBlocks board={board} />
      <Search board={board} />
      <Group gap="xs">
        <SearchField value={search} onChange={setSearch} />
        <Group gap="xs" role="status">
          <Badge size="lg" color={figures.unmetChoices > 0 ? 'red' : 'green'}>
            {figures.unmetChoices > 0 ? t('unmet', { count: figures.unmetChoices }) : t('met')}
          </Badge>
          {figures.overLimit > 0 && (
            <Badge size="lg" color="orange">
              {t('over', { count: figures.overLimit })}
            </Badge>
          )}
        </Group>
        <Group gap="xs" ml="auto">
          {timetabled ? (
            courses.some(({ blockId }) => blockId) && <Text size="sm">✓ {t('applied')}</Text>
          ) : (
            <Editing>
              <Button
                size="xs"
                onClick={() =>
                  void edit(t('apply'), '/options/years/{yearId}/timetable', { path: { yearId }, body: {} })
                }
              >
                {t('apply')}
              </Button>
            </Editing>
          )}
          <PrintButton label={t('blocks')} route="/print/options" query={{ yearId, list: 'blocks' }} />
          <PrintButton label={t('lists')} route="/print/options" query={{ yearId, list: 'courses' }} />
          <ExportButton
            table={() => ({
              title: `${t('title')} ${year.name}`,
              header: [
                t('course'),
                t('teachers'),
                t('pupils'),
                t('block'),
                ...blocks.map(({ code }) => code),
              ],
              rows: shown.map(({ code, teacherIds, pupilIds, blockId, cells }) => [
                code,
                names.teachers(teacherIds),
                pupilIds.length,
                blocks.find(({ id }) => id === blockId)?.code ?? null,
                ...cells.map(({ clashes }) => clashes),
              ]),
            })}
          />
        </Group>
      </Group>
      <BoardTable title={t('title')} board={board} shown={shown} />
      <Text size="xs" c="dimmed">
        {t('help')}
      </Text>
    </Stack>
  );
}
