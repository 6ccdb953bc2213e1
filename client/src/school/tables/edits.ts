import { notifications } from '@mantine/notifications';
import { same } from '../../../../src/events/domain/collections';
import type { Edits } from '../../../../src/school/domain/record-edits';
import { currentLanguage } from '../../i18n/language';
import { useClosingEdit } from '../../live/closing';
import { BadCell } from './columns';

export type TableName =
  | 'subjects'
  | 'buildings'
  | 'rooms'
  | 'teachers'
  | 'groups'
  | 'courses'
  | 'couplings'
  | 'rules'
  | `staffing/${string}`
  | 'study-paths'
  | 'pupils'
  | 'options/courses'
  | 'options/blocks';

/** Sends edits to one table. Resolves with false if they were refused. A dialog gives its `close`. */
export function useTableEdit<Row>(
  table: TableName,
  close = (): void => {},
): (label: string, edits: Edits<Row>) => Promise<boolean> {
  const edit = useClosingEdit(close);
  // The tables' routes differ only in their fields, which `Row` stands for.
  return async (label, edits) =>
    !(await edit(label, `/${table}/edits` as '/rooms/edits', { body: edits }))?.problem;
}

/** The change that gives a row these values, saying what was seen in each field that differs. */
export function changeOf<Row extends { id: string }>(
  seen: Row,
  values: Partial<Row>,
): NonNullable<Edits<Row>['change']> {
  const keys = (Object.keys(values) as (keyof Row)[]).filter((key) => !same(seen[key], values[key]));
  const pick = (from: Partial<Row>): Partial<Row> =>
    Object.fromEntries(keys.map((key) => [key, from[key]])) as Partial<Row>;
  return keys.length > 0 ? [{ id: seen.id, from: pick(seen), to: pick(values) }] : [];
}

/** What `read` returns, or null once the user has been told why it cannot be read. */
export function reading<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    const message = error instanceof BadCell ? error.text[currentLanguage()] : (error as Error).message;
    notifications.show({ color: 'red', message, autoClose: 10_000 });
    return null;
  }
}
