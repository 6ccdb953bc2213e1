import type { UseQueryResult } from '@tanstack/react-query';
import { range } from '../../../src/events/domain/collections';
import { bellOf, dayName, periodName, type Grid } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useSchool } from '../school/school';

export type Place = Dto['DutyPlaceDto'];
export type Kind = Place['kind'];
export type Post = Dto['RosteredPostDto'];
export type Wish = Dto['DutyWishDto'];

export const useSetUp = (): UseQueryResult<Dto['DutySetUpDto']> =>
  useRead('/duties/set-up', {}, { watch: ['dutyplace', 'dutyprofile', 'setting', 'teacher'] });

/** The kinds of change that can alter a roster, or how it is judged. */
export const ROSTER_KINDS = [
  ...['roster', 'duty', 'dutyplace', 'dutyprofile', 'setting', 'holiday', 'teacher'],
  ...['timetable', 'publication', 'placement', 'course', 'lesson', 'rule'],
];

/** All breaks, from the one before school to the one after it, or else all periods. */
export const timesOf = ({ periods }: Grid, kind: Kind): number[] =>
  kind === 'break' ? range(periods.length + 1, -0.5) : range(periods.length);

/** "09:35–09:55", by the usual bells. */
export function bellText(grid: Grid, period: number): string {
  const bell = bellOf(grid, { day: -1, period });
  return bell ? `${bell.start}–${bell.end}` : '';
}

export const useLevels = defineTexts({
  required: ['Required', 'Verlangt'],
  preferred: ['Preferred', 'Gern'],
  avoided: ['Rather not', 'Ungern'],
  blocked: ['Blocked', 'Gesperrt'],
  any: ['any duty', 'jede Aufsicht'],
});

/** "Blocked: Yard, Monday". */
export function useWishText(places: readonly { id: string; name: string }[]): (wish: Wish) => string {
  const t = useLevels();
  const { grid } = useSchool();
  return ({ level, placeId, day, period }) => {
    const parts = [
      places.find(({ id }) => id === placeId)?.name,
      day === null ? '' : dayName(grid, day),
      period === null ? '' : periodName(grid, period),
    ];
    return `${t(level)}: ${parts.filter(Boolean).join(', ') || t('any')}`;
  };
}

/** A number field's value; null if it is empty. */
export const numberOrNull = (typed: string): number | null => (typed === '' ? null : Number(typed));
