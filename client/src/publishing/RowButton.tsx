import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Editing } from '../history/Editing';
import type { Column } from '../ui/FigureTable';

/** A quiet button at the end of a table's row, which changes that row. */
export function RowButton({
  danger,
  ...more
}: {
  danger?: boolean;
  onClick: () => void;
  children: string;
}): ReactNode {
  return (
    <Editing>
      <Button size="compact-xs" variant="subtle" color={danger ? 'red' : undefined} {...more} />
    </Editing>
  );
}

/** A table's last column, for each row's buttons. */
export const buttonColumn = <Row,>(buttons: (row: Row) => ReactNode): Column<Row> => ({
  title: '',
  value: () => '',
  show: (row) => (
    <Group gap={0} justify="end" wrap="nowrap">
      {buttons(row)}
    </Group>
  ),
});
