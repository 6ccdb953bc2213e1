import { Button, Checkbox, Group, Stack, Switch, Text } from '@mantine/core';
import { useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { unique } from '../../../../src/events/domain/collections';
import { text } from '../../../../src/events/domain/text';
import { ExportButton } from '../../formats/ExportButton';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { EditedCell } from './Cells';
import { BadCell, folded, type Column } from './columns';
import { changeOf, reading, useTableEdit, type TableName } from './edits';
import { NewRow } from './NewRow';
import { readPasted } from './pasting';
import { SearchField } from './SearchField';
import classes from './table.module.css';
import { useVisibleRows } from './visible-rows';

const ROW_HEIGHT = 32;

const useTexts = defineTexts({
  more: ['All columns', 'Alle Spalten'],
  all: ['Select all', 'Alle auswählen'],
  select: ['Select {{name}}', '{{name}} auswählen'],
  remove: ['Remove ({{count}})', 'Entfernen ({{count}})'],
  adding: ['Add to {{title}}', 'Zu {{title}} hinzufügen'],
  removing: ['Remove from {{title}}', 'Aus {{title}} entfernen'],
  cell: ['{{title}} of {{name}}', '{{title}} von {{name}}'],
  help: [
    'Type into the first row and press Enter, or paste rows from a spreadsheet. A change to a selected row applies to all that are selected.',
    'In die erste Zeile tippen und Enter drücken, oder Zeilen aus einer Tabelle einfügen. Eine Änderung in einer ausgewählten Zeile gilt für alle ausgewählten.',
  ],
});

interface Props<Row> {
  table: TableName;
  title: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  nameOf: (row: Row) => string;
  /** Further buttons, given the selected rows. */
  actions?: (selected: Row[]) => ReactNode;
  /** What every new row has, besides what is typed. */
  given?: Partial<Row>;
}

/** One table of the school's data, live: typed into, pasted into, searched and changed in bulk. */
export function RecordTable<Row extends { id: string }>({
  table,
  title,
  rows,
  columns,
  nameOf,
  actions,
  given,
}: Props<Row>): ReactNode {
  const t = useTexts();
  const edit = useTableEdit<Row>(table);
  const [search, setSearch] = useState('');
  const [everything, setEverything] = useState(false);
  const [marked, setMarked] = useState<ReadonlySet<string>>(new Set());
  const [focusedId, setFocused] = useState<string | null>(null);
  const scroller = useRef<HTMLDivElement>(null);

  const textOf = (row: Row, column: Column<Row>): string => column.show(row[column.key]);
  const used = (column: Column<Row>): boolean =>
    rows.some((row) => ![column.example, ''].includes(textOf(row, column)));
  const shown = columns.filter((column) => everything || !column.rare || used(column));
  const terms = folded(search).split(/\s+/).filter(Boolean);
  const found = rows.filter((row) =>
    terms.every((term) => shown.some((column) => folded(textOf(row, column)).includes(term))),
  );
  const selected = found.filter(({ id }) => marked.has(id));
  const { visible, height } = useVisibleRows(scroller, found.length, ROW_HEIGHT);
  // The row with the focus stays even when it is scrolled out of sight, or what is being typed would be lost.
  const focused = found.findIndex(({ id }) => id === focusedId);
  const drawn = unique([...visible, focused])
    .filter((index) => index >= 0)
    .sort((a, b) => a - b);

  const toggle = (id: string): void =>
    setMarked(new Set(marked.has(id) ? [...marked].filter((each) => each !== id) : [...marked, id]));
  const save = (row: Row, { key, title }: Column<Row>, seen: unknown, value: unknown): Promise<boolean> => {
    const others = marked.has(row.id) ? selected.filter((each) => each !== row) : [];
    const change = [{ ...row, [key]: seen }, ...others].flatMap((each) =>
      changeOf(each, { [key]: value } as Partial<Row>),
    );
    return edit(t('cell', { title, name: nameOf(row) }), { change });
  };
  const pasteOver = (index: number, column: number, pasted: string): void => {
    const change = reading(() => {
      const values = readPasted(pasted, columns, shown.slice(column), true);
      if (index + values.length <= found.length)
        return values.flatMap((each, at) => changeOf(found[index + at]!, each));
      throw new BadCell(
        text(
          'That is more rows than follow. Paste new entries into the first row.',
          'Das sind mehr Zeilen, als folgen. Neue Einträge bitte in die erste Zeile einfügen.',
        ),
      );
    });
    if (change) void edit(title, { change });
  };
  const widths = shown.map(({ width = 1 }) => `minmax(${width * 100}px, ${width}fr)`).join(' ');

  return (
    <Stack gap="xs" component="section" aria-label={title}>
      <Group gap="xs">
        <SearchField value={search} onChange={setSearch} />
        <Editing>
          {actions?.(selected)}
          {selected.length > 0 && (
            <Button
              size="xs"
              variant="default"
              c="red.9"
              onClick={() => void edit(t('removing', { title }), { remove: selected.map(({ id }) => id) })}
            >
              {t('remove', { count: selected.length })}
            </Button>
          )}
        </Editing>
        <Group gap="xs" ml="auto">
          {columns.some(({ rare }) => rare) && (
            <Switch
              size="xs"
              label={t('more')}
              checked={everything}
              onChange={() => setEverything(!everything)}
            />
          )}
          <ExportButton
            table={() => ({
              title,
              header: shown.map((each) => each.title),
              rows: found.map((row) => shown.map((each) => textOf(row, each))),
            })}
          />
        </Group>
      </Group>
      <Editing>
        <div
          ref={scroller}
          role="table"
          aria-label={title}
          aria-rowcount={found.length + 2}
          className={classes['table']}
          style={{ '--columns': widths } as CSSProperties}
        >
          <div role="rowgroup" className={classes['head']}>
            <div role="row" className={classes['row']}>
              <div role="columnheader" className={classes['mark']}>
                <Checkbox
                  size="xs"
                  aria-label={t('all')}
                  checked={selected.length > 0}
                  indeterminate={selected.length > 0 && selected.length < found.length}
                  onChange={() => setMarked(new Set(selected.length > 0 ? [] : found.map(({ id }) => id)))}
                />
              </div>
              {shown.map(({ key, title }) => (
                <div key={key} role="columnheader" className={classes['title']}>
                  {title}
                </div>
              ))}
            </div>
            <NewRow
              all={columns}
              shown={shown}
              onAdd={(typed) =>
                edit(t('adding', { title }), { add: typed.map((row) => ({ ...given, ...row })) })
              }
            />
          </div>
          <div role="rowgroup" className={classes['body']} style={{ height }}>
            {drawn.map((index) => {
              const row = found[index]!;
              const name = nameOf(row);
              return (
                <div
                  key={row.id}
                  role="row"
                  aria-rowindex={index + 3}
                  onFocus={() => setFocused(row.id)}
                  className={classes['row']}
                  data-marked={marked.has(row.id) || undefined}
                  style={{ top: index * ROW_HEIGHT }}
                >
                  <div role="cell" className={classes['mark']}>
                    <input
                      type="checkbox"
                      aria-label={t('select', { name })}
                      checked={marked.has(row.id)}
                      onChange={() => toggle(row.id)}
                    />
                  </div>
                  {shown.map((column, at) => (
                    <EditedCell
                      key={column.key}
                      column={column}
                      row={row}
                      at={[index, at]}
                      label={t('cell', { title: column.title, name })}
                      onSave={(seen, value) => save(row, column, seen, value)}
                      onTable={(pasted) => pasteOver(index, at, pasted)}
                    />
                  ))}
                </div>
              );
            })}
          </div>
        </div>
      </Editing>
      <Text size="xs" c="dimmed">
        {t('help')}
      </Text>
    </Stack>
  );
}
