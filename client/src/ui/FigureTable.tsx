import { Anchor, Group, Paper, Stack, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { ExportButton } from '../formats/ExportButton';

export interface Column<Row> {
  title: string;
  /** What is exported, and shown unless there is a `show`. Numbers stand to the right. */
  value: (row: Row) => string | number;
  show?: (row: Row) => ReactNode;
  /** Opens what lies behind the figure. */
  open?: (row: Row) => void;
  /** Leaves out rows that have nothing to open. */
  opens?: (row: Row) => boolean;
  foot?: ReactNode;
  /** Is left out on a phone, where another column must say the same. */
  wide?: boolean;
}

interface Props<Row> {
  title: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  /** Stands to the left of the export button. */
  tools?: ReactNode;
  /** Takes the export button's place. */
  exporter?: ReactNode;
}

/** A table of figures that can be opened and exported. */
export function FigureTable<Row>({ title, columns, rows, tools, exporter }: Props<Row>): ReactNode {
  const numeric = new Set(columns.filter(({ value }) => rows.some((row) => typeof value(row) === 'number')));
  const align = (column: Column<Row>): 'right' | undefined => (numeric.has(column) ? 'right' : undefined);
  function cell({ value, show = value, open, opens }: Column<Row>, row: Row): ReactNode {
    const shown = show(row);
    if (!open || opens?.(row) === false || shown === '' || shown === 0) return shown;
    return (
      <Anchor component="button" inherit onClick={() => open(row)}>
        {shown}
      </Anchor>
    );
  }
  return (
    <Stack gap="xs">
      <Group justify="space-between" align="end" gap="xs">
        <Group gap="xs" align="end">
          {tools}
        </Group>
        {exporter ?? (
          <ExportButton
            table={() => ({
              title,
              header: columns.map((each) => each.title),
              rows: rows.map((row) => columns.map(({ value }) => value(row))),
            })}
          />
        )}
      </Group>
      <Paper withBorder tabIndex={0} style={{ overflowX: 'auto' }}>
        <Table tabularNums highlightOnHover aria-label={title} verticalSpacing={4}>
          <Table.Thead>
            <Table.Tr>
              {columns.map((column, at) => (
                <Table.Th key={at} ta={align(column)} visibleFrom={column.wide ? 'xs' : undefined}>
                  {column.title}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map((row, index) => (
              <Table.Tr key={index}>
                {columns.map((column, at) => (
                  <Table.Td
                    key={at}
                    ta={align(column)}
                    visibleFrom={column.wide ? 'xs' : undefined}
                    style={align(column) && { whiteSpace: 'nowrap' }}
                  >
                    {cell(column, row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
          {columns.some(({ foot }) => foot !== undefined) && (
            <Table.Tfoot bg="gray.1">
              <Table.Tr>
                {columns.map((column, at) => (
                  <Table.Th key={at} ta={align(column)} visibleFrom={column.wide ? 'xs' : undefined}>
                    {column.foot}
                  </Table.Th>
                ))}
              </Table.Tr>
            </Table.Tfoot>
          )}
        </Table>
      </Paper>
    </Stack>
  );
}
