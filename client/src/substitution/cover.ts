import type { UseQueryResult } from '@tanstack/react-query';
import { same } from '../../../src/events/domain/collections';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useSchool } from '../school/school';

export type Row = Dto['DayRowDto'];
export type OpenRow = Row & { absentId: string };
export type Measure = Dto['MeasureDto'];
export type Settings = Dto['CoverSettingsDto'];

/** What a planner shows to colleagues. */
export interface Whereabouts {
  date: string;
  row: string | null;
}

export const isOpen = (row: Row): row is OpenRow => row.absentId !== null;

export const rowKey = ({
  date,
  period,
  lessonId,
  absentId,
}: Pick<Measure, 'date' | 'period' | 'lessonId'> & { absentId?: string | null }): string =>
  [date, period, lessonId, absentId].join(' ');

/** Of its element in the day's table. */
export const rowId = (row: Row): string => encodeURIComponent(rowKey(row));

const SETTING_KINDS = [
  'setting',
  'absencereason',
  'teacherprofile',
  'classprofile',
  'standingcover',
  'teacher',
  'group',
];

export const useCoverSettings = (): UseQueryResult<Settings> =>
  useRead('/cover-settings', {}, { watch: SETTING_KINDS });

/** The periods as a list to choose from. With `none`, it starts with an empty choice of that name. */
export function usePeriods(none?: string): { value: string; label: string }[] {
  const periods = useSchool().grid.periods.map(({ name }, index) => ({ value: `${index}`, label: name }));
  return none ? [{ value: '', label: none }, ...periods] : periods;
}

export const periodFrom = (value: string): number | null => (value === '' ? null : Number(value));

/** A decimal as the server takes it, however it was typed. */
export const decimalFrom = (typed: string): string =>
  typed.trim().replace(',', '.').replace('−', '-').replace('+', '');

/** Of what a form holds, only what differs from how it was opened. Sending no more leaves a colleague's edit alone. */
export const changedIn = <T extends object>(
  entered: T,
  opened: Partial<Record<keyof T, unknown>>,
): Partial<T> =>
  Object.fromEntries(
    Object.entries(entered).filter(([name, value]) => !same(value, opened[name as keyof T])),
  ) as Partial<T>;
