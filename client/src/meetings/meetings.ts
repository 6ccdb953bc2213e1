import { unique } from '../../../src/events/domain/collections';
import { listed } from '../../../src/events/domain/text';
import { gridDayOn } from '../../../src/school/domain/calendar';
import { dateText } from '../../../src/school/domain/dates';
import { bellOf, periodName } from '../../../src/school/domain/grid';
import type { Dto } from '../api/types';
import { useLanguage } from '../i18n/language';
import { byId, useCalendar, useSchool } from '../school/school';

export type Meeting = Dto['MeetingFieldsDto'];
export type Party = Pick<Meeting, 'teacherIds' | 'groupIds' | 'roomIds'>;
export type Time = Pick<Meeting, 'date' | 'period' | 'length'>;

export const NOBODY: Party = { teacherIds: [], groupIds: [], roomIds: [] };

interface Words {
  day: (date: string) => string;
  /** "14:00–15:30 (7–8)". */
  time: (time: Time) => string;
  /** Of teachers, groups or rooms. */
  codes: (ids: readonly string[], most?: number) => string;
}

export function useWords(): Words {
  const [language, calendar] = [useLanguage(), useCalendar()];
  const { grid, teachers, groups, rooms } = useSchool();
  const records = byId([...teachers, ...groups, ...rooms]);
  return {
    day: (date) => dateText(date)[language],
    time({ date, period, length }) {
      const [day, ends] = [gridDayOn(calendar, date) ?? -1, [period, period + length - 1]];
      const [first, last] = ends.map((each) => bellOf(grid, { day, period: each }));
      const periods = unique(ends).map((each) => periodName(grid, each));
      return `${first?.start ?? ''}–${last?.end ?? ''} (${periods.join('–')})`;
    },
    codes: (ids, most = Infinity) =>
      listed(
        ids.map((id) => records.get(id)?.code ?? '…'),
        most,
      ),
  };
}
