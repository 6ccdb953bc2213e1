import { range, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import type { Grid, Slot } from '../../school/domain/grid.js';
import { firstPeriodNumber } from '../domain/grids.js';
import type { Export } from '../output/writer.js';

/** Text that Untis writes without quotes. */
export class Bare {
  constructor(readonly written: string) {}
}

type Field = string | number | Bare | null | undefined;
export type GpuRow = Field[];

/** Columns count from 1. */
export const gpuRow = (width: number, fields: Record<number, Field>): GpuRow =>
  range(width, 1).map((column) => fields[column]);

/** As Untis writes them: text in quotes, numbers without, no header. */
export function gpuText(rows: GpuRow[], separator: string): string {
  const written = (field: Field): string => {
    if (field instanceof Bare) return field.written;
    return typeof field === 'string' && field
      ? `"${field.replace(/\p{Cc}/gu, ' ').replaceAll('"', '""')}"`
      : String(field ?? '');
  };
  return rows.map((row) => `${row.map(written).join(separator)}\r\n`).join('');
}

export const compact = (date: IsoDate): string => date.replaceAll('-', '');

export const listOf = (out: Export, table: Parameters<Export['code']>[0], ids: Id[]): string =>
  unique(ids)
    .map((id) => out.code(table, id))
    .join('~');

export const timeOf = (grid: Grid, { day, period }: Slot): [weekday: number, period: number] => [
  grid.weekdays[day % grid.weekdays.length]!,
  period + firstPeriodNumber(grid),
];
