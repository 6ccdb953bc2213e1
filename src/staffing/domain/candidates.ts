import Big from 'big.js';
import type { Id } from '../../events/domain/event.js';
import { total, written, type Amount } from '../../statistics/domain/amounts.js';
import { planOf } from '../../timetable/domain/plan.js';
import { accountsOf } from './accounts.js';
import { Loads } from './loads.js';
import { coursesIn, type Scope } from './scope.js';
import { WISH_KINDS, type StaffingState } from './staffing.js';
import { QUALIFICATIONS, suitabilityOf, type Suitability } from './suitability.js';
import type { Span } from './terms.js';

export interface Candidate extends Suitability {
  teacherId: Id;
  /** What they teach in the subjects in question, and in others. */
  inSubject: Amount;
  inOthers: Amount;
  /** Null without a target; negative if they have too much. */
  remaining: Amount | null;
}

/** All teachers, best first. For several courses, each is shown at the best of their qualifications. */
export function candidatesFor(state: StaffingState, span: Span, scope: Scope): Candidate[] {
  const [courses, loads] = [coursesIn(state, scope), new Loads(state, span)];
  const subjectIds = new Set(courses.map(({ subjectId }) => subjectId));
  const rank = ({ qualification, wish, history }: Suitability): number =>
    8 * QUALIFICATIONS.indexOf(qualification) +
    (wish ? { refuses: -5, dislikes: -1, likes: 1 }[wish] : 0) +
    (history ? { continues: 2, rotates: -2 }[history] : 0);
  return accountsOf(state, span)
    .filter(({ teacherId }) => state.teachers.get(teacherId)?.personal.details)
    .map(({ teacherId, actual, balance }): Candidate => {
      const all = courses.map((course) => suitabilityOf(state, teacherId, course));
      const own = planOf(state).byTeacher.get(teacherId) ?? [];
      const lines = loads.taught(own.filter(({ course }) => subjectIds.has(course.subjectId)));
      const inSubject = total(lines, ({ amount }) => amount);
      return {
        teacherId,
        qualification:
          QUALIFICATIONS.findLast((each) => all.some(({ qualification }) => qualification === each)) ??
          'unqualified',
        wish: WISH_KINDS.find((each) => all.some(({ wish }) => wish === each)) ?? null,
        history: all.find(({ history }) => history)?.history ?? null,
        inSubject: written(inSubject),
        inOthers: written(new Big(actual).minus(inSubject)),
        remaining: balance && written(new Big(balance).neg()),
      };
    })
    .sort((a, b) => rank(b) - rank(a) || new Big(b.remaining ?? 0).cmp(a.remaining ?? 0));
}
