import { same } from '../../../src/events/domain/collections';
import { dateText } from '../../../src/school/domain/dates';
import { periodName } from '../../../src/school/domain/grid';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { roomsText } from '../bookings/covered';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { byId, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';

export type Overview = Dto['ExamsDto'];
export type Exam = Dto['ExamDto'];
export type Season = Dto['ExamSeasonDto'];
export type Post = Dto['ExamPostDto'];
export type Workload = Dto['InvigilationWorkloadDto'];

export interface Dates {
  from: string;
  to: string;
}

/** The words that several of the exam pages use. */
export const useWords = defineTexts({
  exam: ['Exam', 'Prüfung'],
  season: ['Season', 'Prüfungsphase'],
  term: ['During term', 'Im laufenden Unterricht'],
  date: ['Date', 'Datum'],
  from: ['From', 'Von'],
  to: ['Until', 'Bis'],
  period: ['Period', 'Stunde'],
  periods: ['Periods', 'Stunden'],
  length: ['Length in periods', 'Dauer in Stunden'],
  room: ['Room', 'Raum'],
  rooms: ['Rooms', 'Räume'],
  groups: ['Classes or courses', 'Klassen oder Kurse'],
  teacher: ['Teacher', 'Lehrkraft'],
  invigilators: ['Invigilators', 'Aufsicht'],
  perDay: ['Most exams a day', 'Höchstzahl am Tag'],
  perWeek: ['Most exams a week', 'Höchstzahl je Woche'],
  noLimit: ['no limit', 'unbegrenzt'],
  noClasses: ['The school has no classes yet.', 'Die Schule hat noch keine Klassen.'],
  data: ['Go to the school data', 'Zu den Stammdaten'],
  save: ['Save', 'Speichern'],
  remove: ['Remove', 'Entfernen'],
  removeThis: ['Remove {{name}}', '{{name}} entfernen'],
});

interface Names {
  date: (date: string) => string;
  /** "3–4". */
  periods: (first: number, length?: number) => string;
  teacher: (id: string) => string;
  group: (id: string) => string;
  room: (id: string | null) => string;
  /** "Maths 7b · Room 104 · Mon, 2 Nov 2026 · Period 3". */
  post: (post: Post) => string;
  /** "Hall (60), 104 (12)"; with one room, just its code. */
  seats: (
    rooms: { roomId: string | null; size?: number; seats?: number | null; roomsInstead?: string | null }[],
  ) => string;
}

export function useNames(): Names {
  const [language, words] = [useLanguage(), useWords()];
  const { grid, teachers, groups, rooms } = useSchool();
  const codeIn = (records: { id: string; code: string }[]): ((id: string | null) => string) => {
    const known = byId(records);
    return (id) => known.get(id ?? '')?.code ?? '';
  };
  const room = codeIn(rooms);
  return {
    date: (date) => dateText(date)[language],
    periods: (first, length = 1) =>
      periodName(grid, first) + (length > 1 ? `–${periodName(grid, first + length - 1)}` : ''),
    teacher: codeIn(teachers),
    group: codeIn(groups),
    room,
    post: ({ papers, roomId, date, period, roomsInstead }) =>
      [
        papers,
        roomId && `${words('room')} ${roomsText(room(roomId), { roomsInstead })}`,
        dateText(date)[language],
        `${words('period')} ${periodName(grid, period)}`,
      ]
        .filter(Boolean)
        .join(' · '),
    seats: (all) =>
      all
        .map(
          ({ roomId, size, seats = size, roomsInstead }) =>
            roomsText(room(roomId), { roomsInstead }) + (all.length > 1 && seats ? ` (${seats})` : ''),
        )
        .join(', '),
  };
}

/** The pupils as a list to choose from. It is empty for those who may not see them. */
export function usePupilOptions(): { value: string; label: string; groupIds: string[] }[] {
  const { group } = useNames();
  const pupils =
    useRead('/pupils', useMembership().may('pupils.read') ? {} : null, { watch: ['pupil'] }).data ?? [];
  return pupils.map(({ id, code, name, groupIds, optionGroupIds }) => ({
    value: id,
    label: [name || code, ...groupIds.slice(0, 1).map(group)].join(' · '),
    groupIds: [...groupIds, ...optionGroupIds],
  }));
}

export const listOf = (field: string): string[] => (field ? field.split(',') : []);

/** The edit that adds a record, or changes just those fields of one that differ from what was shown. */
export function editOf<F extends object>(
  shown: (NoInfer<F> & { id: string }) | undefined,
  fields: F,
): { add?: F[]; change?: { id: string; from: Partial<F>; to: Partial<F> }[] } {
  if (!shown) return { add: [fields] };
  const names = (Object.keys(fields) as (keyof F)[]).filter((name) => !same(shown[name], fields[name]));
  const pick = (record: F): Partial<F> =>
    Object.fromEntries(names.map((name) => [name, record[name]])) as Partial<F>;
  return { change: [{ id: shown.id, from: pick(shown), to: pick(fields) }] };
}
