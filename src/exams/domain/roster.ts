import { groupBy, naturally, sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { requireOrder } from '../../school/domain/commands.js';
import { datesFrom, daysBetween, type IsoDate } from '../../school/domain/dates.js';
import { monthOf } from '../../school/domain/months.js';
import { teacherCode } from '../../school/domain/names.js';
import { employmentsIn } from '../../statistics/domain/statistics.js';
import { bookingsOn } from '../../bookings/domain/bookings.js';
import { isLostTo } from '../../substitution/domain/counts.js';
import { dayOf } from '../../substitution/domain/day.js';
import { attendanceAt } from './attendance.js';
import { isExamBooking, uninvigilated } from './exam-bookings.js';
import { MOST_DAYS, type ExamsState } from './exams.js';
import { cautionFor, engagementOf, isExempt, scoreOf, traitsAt, unfairness } from './invigilators.js';
import type { Caution, Obstacle, Traits } from './invigilators.js';
import { invigilatorsOf, postsBetween, type Post } from './posts.js';

export interface Dates {
  from: IsoDate;
  to: IsoDate;
}

export function requireDates({ from, to }: Dates, field = 'to'): void {
  requireOrder(from, to, field);
  if (daysBetween(from, to) < MOST_DAYS) return;
  throw invalid(
    field,
    text(`Choose at most ${MOST_DAYS} days.`, `Bitte höchstens ${MOST_DAYS} Tage wählen.`),
  );
}

export interface Workload {
  teacherId: Id;
  /** Of a full post. */
  share: number;
  /** The periods of their own teaching that lapse for exams. */
  lost: number;
  exempt: boolean;
  target: number;
  /** The periods that they really invigilate, also as a substitute. */
  assigned: number;
}

export interface Choice {
  teacherId: Id;
  obstacle: Obstacle | null;
  caution: Caution | null;
  traits: Traits;
  score: number;
}

/** The invigilation of a range of dates, within which it should be fair. */
export class Roster {
  readonly posts: Post[];
  readonly bare: ExamsState;
  /** By teacher. */
  readonly workloads: Map<Id, Workload>;

  constructor(
    readonly state: ExamsState,
    dates: Dates,
  ) {
    requireDates(dates);
    this.posts = postsBetween(state, dates.from, dates.to);
    this.bare = uninvigilated(state, unique(this.posts.map(({ date }) => date)));
    this.workloads = workloadsOf(this, dates);
  }

  /** Everyone who is not at the post yet, best first. */
  choicesFor(postId: Id): Choice[] {
    const { state, bare, posts } = this;
    const post = found(new Map(posts.map((each) => [each.id, each])), postId, 'postId');
    const today = groupBy(
      posts.filter(({ date }) => date === post.date),
      invigilatorsOf,
    );
    const rank = ({ obstacle, caution }: Choice): number => (obstacle ? 2 : Number(caution !== null));
    return [...this.workloads.values()]
      .filter(({ teacherId }) => !invigilatorsOf(post).includes(teacherId))
      .map(({ teacherId, assigned, target }): Choice => {
        const own = today.get(teacherId) ?? [];
        const engagement = own.some(({ period }) => period === post.period)
          ? 'invigilating'
          : engagementOf(bare, teacherId, post);
        const traits = {
          ...traitsAt(bare, teacherId, post),
          fairness: unfairness(assigned, target),
          ...(own.length > 0 && { 'same-day': 1 }),
        };
        const obstacle = engagement === 'teaching' ? null : engagement;
        const caution = cautionFor(bare, teacherId, post);
        return { teacherId, obstacle, caution, traits, score: scoreOf(state.examRules, traits) };
      })
      .sort(
        (a, b) =>
          rank(a) - rank(b) ||
          b.score - a.score ||
          naturally(teacherCode(state, a.teacherId), teacherCode(state, b.teacherId)),
      );
  }
}

/** A target is the base times the share of a post, plus a part of the lost lessons. */
function workloadsOf({ state, bare, posts }: Roster, { from, to }: Dates): Map<Id, Workload> {
  const { baseTarget, perTenLost } = bare.examRules;
  const employments = employmentsIn(bare, monthOf(from));
  const lost = groupBy(
    datesFrom(from, to).flatMap((date) => losersOn(bare, date)),
    (id) => [id],
  );
  const held = posts
    .map((post) => ({ ...post, ...attendanceAt(state, post) }))
    .filter(({ lapsed }) => !lapsed);
  const assigned = groupBy(held, ({ presentIds }) => presentIds);
  const teachers = [...bare.teachers.keys()].map((teacherId) => ({
    teacherId,
    share: Number(employments.get(teacherId)?.share ?? 1),
    lost: lost.get(teacherId)?.length ?? 0,
    exempt: posts.length > 0 && posts.every(({ exams }) => isExempt(bare, teacherId, exams)),
    assigned: assigned.get(teacherId)?.length ?? 0,
  }));
  const liable = teachers.filter(({ exempt }) => !exempt);
  const [needed, owed] = [
    sum(held, (post) => post.needed),
    sum(liable, (each) => (each.lost * perTenLost) / 10),
  ];
  // Without a base, the targets add up to what is needed.
  const base = baseTarget ?? Math.max(0, needed - owed) / (sum(liable, ({ share }) => share) || 1);
  const perLost = (perTenLost / 10) * (baseTarget === null && owed > needed ? needed / owed : 1);
  return new Map(
    teachers.map((each) => [
      each.teacherId,
      { ...each, target: each.exempt ? 0 : base * each.share + each.lost * perLost },
    ]),
  );
}

/** A teacher for each period of teaching that exams make lapse. */
function losersOn(bare: ExamsState, date: IsoDate): Id[] {
  if (!bookingsOn(bare, date).some(({ id }) => isExamBooking(id))) return [];
  const day = dayOf(bare, date);
  return day.entries
    .filter(({ lapsedBy }) => isExamBooking(lapsedBy?.bookingId))
    .flatMap((entry) => entry.content.teacherIds.filter((id) => isLostTo(day, entry, id)));
}
