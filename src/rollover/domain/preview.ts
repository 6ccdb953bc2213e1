import { groupBy, naturally } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { firstDayOf } from '../../school/domain/months.js';
import { codeOf, teachingName } from '../../school/domain/names.js';
import { pupilsByGroup } from '../../school/domain/pupils.js';
import type { SchoolYear } from '../../school/domain/school.js';
import { accountsOf } from '../../staffing/domain/accounts.js';
import { taughtClasses } from '../../staffing/domain/classes.js';
import { assignmentOf } from '../../staffing/domain/staffing.js';
import { spanOn } from '../../staffing/domain/terms.js';
import type { Amount } from '../../statistics/domain/amounts.js';
import { firstOvertimeMonth, schoolDaysLeft } from './close-year.js';
import { latestYear, type RolloverState } from './rollover.js';
import { structureOf } from './structure.js';

export interface YearPreview {
  schoolDaysLeft: number;
  withdrawnCovers: number;
  leavingPupils: number;
  leavingClasses: string[];
  /** Those that have pupils now, and none next year. */
  emptyClasses: string[];
  removedCourses: string[];
  /** `from` is empty for the intake. */
  classes: {
    code: string;
    from: string[];
    isNew: boolean;
    size: number | null;
    pupils: number;
    courses: number;
    open: number;
  }[];
  courses: { name: string; isNew: boolean; formerTeacherIds: Id[]; teacherIds: Id[] }[];
  balances: { teacherId: Id; staffing: Amount; overtime: Amount }[];
}

/** What differs between the school as it is, and as the step would leave it. */
export function previewOf(
  before: RolloverState,
  after: RolloverState,
  year: SchoolYear,
  today: IsoDate,
): YearPreview {
  const { moves } = latestYear(after)!;
  const sourcesOf = (id: Id | null): string[] =>
    moves.filter(({ toId }) => toId === id).map(({ classId }) => codeOf(before.groups, classId));
  const taught = groupBy(after.courses.values(), ({ groupIds }) => structureOf(after).classesOf(groupIds));
  const decided = ({ decisions }: RolloverState): number =>
    new Set([...decisions.values()].flat().map(({ id }) => id)).size;
  const openingDate = firstDayOf(firstOvertimeMonth(after, year));
  const openings = [...after.postings.values()].filter(
    ({ id, date }) => date === openingDate && id.startsWith('carry:'),
  );
  const term = spanOn(after, year.from);
  return {
    schoolDaysLeft: schoolDaysLeft(before, year, today),
    withdrawnCovers: decided(before) - decided(after),
    leavingPupils: before.pupils.size - after.pupils.size,
    leavingClasses: sourcesOf(null),
    emptyClasses: taughtClasses(before).flatMap(({ id, code }) =>
      after.groups.get(id)!.size === 0 ? [code] : [],
    ),
    removedCourses: [...before.courses.values()].flatMap((course) =>
      after.courses.has(course.id) ? [] : [teachingName(before, course)],
    ),
    classes: taughtClasses(after).map(({ id, code, size }) => ({
      code,
      from: sourcesOf(id),
      isNew: !before.groups.has(id),
      size,
      pupils: pupilsByGroup(after).get(id)?.length ?? 0,
      courses: taught.get(id)?.length ?? 0,
      open: taught.get(id)?.filter(({ teacherIds }) => teacherIds.length === 0).length ?? 0,
    })),
    courses: [...after.courses.values()]
      .map((course) => ({
        name: teachingName(after, course),
        isNew: !before.courses.has(course.id),
        formerTeacherIds: assignmentOf(after, course.id).formerTeacherIds,
        teacherIds: course.teacherIds,
      }))
      .sort((a, b) => naturally(a.name, b.name)),
    balances: accountsOf(after, { ...term, today })
      .map(({ teacherId, carried }) => ({
        teacherId,
        staffing: carried,
        overtime: openings.find((each) => each.teacherId === teacherId)?.amount ?? '0',
      }))
      .filter(({ staffing, overtime }) => staffing !== '0' || overtime !== '0'),
  };
}
