import { Badge, Button, Group, MultiSelect, NativeSelect, Stack, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { groupBy, range, same } from '../../../src/events/domain/collections';
import { MOST_BAND_COLUMNS, MOST_BAND_ROWS, type BandGrid } from '../../../src/options/domain/options';
import { useAction, useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { usePrintChoices } from '../publishing/print/print-choices';
import { optionsOf, useSchool } from '../school/school';
import { useAddress } from '../ui/address';
import { BusyButton } from '../ui/BusyButton';
import { Empty } from '../ui/Empty';
import { Failure } from '../ui/Failure';
import { Loaded } from '../ui/Loaded';
import { BandCard } from './BandCard';
import classes from './options.module.css';
import { useNames } from './year';

const useTexts = defineTexts({
  title: ['Bands', 'Bänder'],
  columns: ['Years or classes', 'Jahrgänge oder Klassen'],
  timetable: ['Timetable', 'Stundenplan'],
  none: [
    'A band is courses that run side by side: an option block, or any that are coupled. Choose the years whose bands should share times.',
    'Ein Band sind Kurse, die gleichzeitig laufen: eine Schiene oder eine andere Kopplung. Bitte die Jahrgänge wählen, deren Bänder zeitgleich liegen sollen.',
  ],
  uncoupled: [
    'These have no bands yet. Put their options into the timetable from the board, or couple courses under School data.',
    'Hier gibt es noch keine Bänder. Bitte eine Blockung in den Stundenplan übernehmen oder in den Stammdaten Unterricht koppeln.',
  ],
  search: ['Arrange the rows', 'Zeilen ordnen'],
  again: ['Find another solution', 'Andere Lösung suchen'],
  stuck: [
    'Nothing else was found. Add a row, or unpin a band.',
    'Es wurde nichts anderes gefunden. Bitte eine Zeile hinzufügen oder eine Fixierung lösen.',
  ],
  add: ['Add a row', 'Zeile hinzufügen'],
  remove: ['Remove the last row', 'Letzte Zeile entfernen'],
  row: ['Row', 'Zeile'],
  twice: ['Teachers twice', 'Lehrkräfte doppelt'],
  pupils: ['the same pupils', 'dieselben Lernenden'],
  subjects: ['Courses by subject', 'Kurse je Fach'],
  place: ['Place', 'Verplanen'],
  placing: ['Place row {{row}}', 'Zeile {{row}} verplanen'],
  aside: ['Set aside', 'Zurückgestellt'],
});

export function Bands(): ReactNode {
  const [address] = useAddress();
  const bands = useRead(
    '/bands',
    { query: { timetableId: address('timetable') ?? undefined } },
    { keep: true },
  );
  return <Loaded query={bands}>{(shown) => <Rows {...shown} />}</Loaded>;
}

function Rows({ grid, bands, rows, timetableId }: Dto['BandsDto']): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const names = useNames();
  const { groups } = useSchool();
  const [, go] = useAddress();
  const timetables = usePrintChoices().timetables.slice(1);
  const proposal = useAction('post', '/bands/proposal', { reloads: false });
  const arrange = (to: BandGrid): void => void edit(t('title'), '/bands', { body: { from: grid, to } });
  const setColumns = (groupIds: string[]): void => {
    const entries = grid.entries.map((entry) => ({
      ...entry,
      column: groupIds.indexOf(grid.groupIds[entry.column]!),
    }));
    arrange({ ...grid, groupIds, entries: entries.filter(({ column }) => column >= 0) });
  };
  const search = (): void =>
    proposal.mutate(
      { body: { seed: Date.now() % 2 ** 31 } },
      {
        onSuccess: (found) =>
          same(found, grid) ? notifications.show({ message: t('stuck') }) : arrange(found),
      },
    );
  const at = (row: number | null, column?: number): number[] =>
    [...grid.entries.keys()].filter(
      (index) =>
        grid.entries[index]!.row === row &&
        (column ?? grid.entries[index]!.column) === grid.entries[index]!.column,
    );
  const twice = (row: number): string =>
    [names.teachers(rows[row]!.teacherIds), rows[row]!.pupils && t('pupils')].filter(Boolean).join(', ');
  const subjects = (row: number): string =>
    [
      ...groupBy(
        at(row).flatMap((index) => bands[index]!.subjectIds),
        (id) => [id],
      ),
    ]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([subjectId, { length }]) => `${length} ${names.offer({ subjectId, level: 'basic' })}`)
      .join(', ');
  const header = [t('row'), ...grid.groupIds.map(names.group), t('twice'), t('subjects')];
  const cards = (row: number | null): ReactNode =>
    grid.groupIds.map((id, column) => (
      <td key={id} className={classes['wrapping']}>
        {at(row, column).map((index) => (
          <BandCard
            key={index}
            grid={grid}
            index={index}
            band={bands[index]!}
            twice={rows[row ?? -1]?.teacherIds ?? []}
            onChange={arrange}
          />
        ))}
      </td>
    ));

  return (
    <Stack gap="xs">
      <Group gap="xs" align="end">
        <Editing>
          <MultiSelect
            size="xs"
            miw={260}
            searchable
            label={t('columns')}
            maxValues={MOST_BAND_COLUMNS}
            data={optionsOf(
              groups.filter(
                ({ id, kind }) => kind === 'year' || kind === 'class' || grid.groupIds.includes(id),
              ),
            )}
            value={grid.groupIds}
            onChange={setColumns}
          />
        </Editing>
        {bands.length > 0 && (
          <>
            <NativeSelect
              size="xs"
              label={t('timetable')}
              data={timetables}
              value={timetableId ?? ''}
              onChange={({ target }) => go({ timetable: target.value })}
            />
            <Editing>
              <BusyButton size="xs" loading={proposal.isPending} onClick={search}>
                {t(range(grid.rows).some(twice) ? 'search' : 'again')}
              </BusyButton>
              <Button
                size="xs"
                variant="default"
                disabled={grid.rows >= MOST_BAND_ROWS}
                onClick={() => arrange({ ...grid, rows: grid.rows + 1 })}
              >
                {t('add')}
              </Button>
              <Button
                size="xs"
                variant="default"
                mr="auto"
                disabled={grid.rows === 0 || at(grid.rows - 1).length > 0}
                onClick={() => arrange({ ...grid, rows: grid.rows - 1 })}
              >
                {t('remove')}
              </Button>
            </Editing>
            <ExportButton
              table={() => ({
                title: t('title'),
                header,
                rows: range(grid.rows).map((row) => [
                  row + 1,
                  ...grid.groupIds.map((_, column) => bands[at(row, column)[0] ?? -1]?.name ?? null),
                  twice(row),
                  subjects(row),
                ]),
              })}
            />
          </>
        )}
      </Group>
      <Failure error={proposal.error} />
      {bands.length === 0 ? (
        <Empty>{t(grid.groupIds.length === 0 ? 'none' : 'uncoupled')}</Empty>
      ) : (
        <div className={classes['scroller']}>
          <table className={classes['table']} aria-label={t('title')}>
            <thead>
              <tr>
                {[...header, t('timetable')].map((title, index) => (
                  <th key={index}>{title}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {range(grid.rows).map((row) => {
                const placing = t('placing', { row: row + 1 });
                const open = at(row).some((index) => bands[index]!.unplacedPeriods > 0);
                return (
                  <tr key={row}>
                    <th scope="row">{row + 1}</th>
                    {cards(row)}
                    <td className={classes['wrapping']}>
                      <Badge color={twice(row) ? 'red' : 'green'}>{rows[row]!.teacherIds.length}</Badge>{' '}
                      {twice(row)}
                    </td>
                    <td className={classes['wrapping']}>
                      <Text size="xs">{subjects(row)}</Text>
                    </td>
                    <td>
                      {timetableId && open && !twice(row) && (
                        <Editing>
                          <Button
                            size="compact-xs"
                            variant="light"
                            aria-label={placing}
                            onClick={() =>
                              void edit(placing, '/bands/placements', { body: { timetableId, row } })
                            }
                          >
                            {t('place')}
                          </Button>
                        </Editing>
                      )}
                    </td>
                  </tr>
                );
              })}
              {at(null).length > 0 && (
                <tr>
                  <th scope="row">{t('aside')}</th>
                  {cards(null)}
                </tr>
              )}
            </tbody>
          </table>
        </div>
      )}
    </Stack>
  );
}
