import { setImmediate as breathe } from 'node:timers/promises';
import { groupBy, range, sum } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import { invalid, Refusal } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { minimise } from '../optimisation/minimise.js';
import { Programme, type Term } from '../optimisation/programme.js';
import type { LocalTime } from '../school/domain/local-time.js';
import { hasStarted } from '../substitution/domain/clock.js';
import { dayOf } from '../substitution/domain/day.js';
import { attendanceAt } from './domain/attendance.js';
import type { Invigilation } from './domain/exams.js';
import type { Assignment } from './domain/invigilation-commands.js';
import { cautionFor, engagementOf, scoreOf, traitsAt, unfairness } from './domain/invigilators.js';
import type { Post } from './domain/posts.js';
import type { Roster } from './domain/roster.js';

const MOST_SECONDS = 12;
export const MOST_ASSIGNMENTS = 2000;
const MOST_PAIRINGS = 300_000;
/** The solver starts from this many teachers for each place, and calls on the others if they can help. */
const LIKELY = 8;
/** Dearer than any way to fill a place. */
const OPEN_COST = 1e6;
/** Among plans that are as good, the one that stands is kept. */
const KEEPING = 0.001;

export interface InvigilationProposal {
  add: Required<Assignment>[];
  remove: Id[];
  /** Places that nobody can fill. */
  open: number;
  /** False if the time ran out before it was proved that no plan is better. */
  optimal: boolean;
}

interface Pairing {
  post: Post;
  teacherId: Id;
  variable: number;
}

/**
 * The invigilators with the most points, around those who are binding and not absent, have begun, or have been stood in for.
 * It is a flow from places through a teacher's periods and days to the teacher, so fractions never gain anything.
 */
export async function planInvigilation(roster: Roster, now: LocalTime): Promise<InvigilationProposal> {
  const { state, posts, workloads } = roster;
  const { weights } = state.examRules;
  const attendance = new Map(posts.map((post) => [post, attendanceAt(state, post)]));
  const isClosed = (post: Post): boolean => hasStarted(state, post, now) || attendance.get(post)!.lapsed;
  const isSettled = (post: Post): boolean =>
    isClosed(post) ||
    dayOf(state, post.date)
      .edited()
      .some(({ lessonId }) => lessonId === post.id);
  const staysAt = (post: Post, { binding, teacherId }: Invigilation): boolean =>
    isSettled(post) || (binding && attendance.get(post)!.presentIds.includes(teacherId));
  const kept = new Map(posts.map((post) => [post, post.invigilations.filter((each) => staysAt(post, each))]));
  const keptBy = groupBy(posts, (post) => kept.get(post)!.map(({ teacherId }) => teacherId));
  /** What counts towards a teacher's target already: the places at which they stay and are present, or stand in. */
  const servedBy = groupBy(posts, (post) =>
    attendance.get(post)!.presentIds.filter((id) => isSettled(post) || keptBy.get(id)?.includes(post)),
  );
  const lackOf = (post: Post): number => Math.max(0, post.needed - kept.get(post)!.length);
  const lacking = posts.filter((post) => lackOf(post) > 0 && !isClosed(post));
  requireModest(sum(lacking, lackOf), lacking.length * workloads.size);

  const programme = new Programme();
  const count = (some: Pairing[]): Term[] => some.map(({ variable }) => [variable, 1]);
  const pairings: Pairing[] = [];
  for (const [index, post] of lacking.entries()) {
    // Other requests get their turn in between.
    await breathe();
    const own = costsAt(roster, post, keptBy, index).map(({ teacherId, cost }, rank) => ({
      post,
      teacherId,
      variable: programme.choice(cost, { unlikely: rank >= LIKELY * lackOf(post) }),
    }));
    programme.exactly(lackOf(post), [...count(own), [programme.count(OPEN_COST, lackOf(post)), 1]]);
    pairings.push(...own);
  }
  for (const [teacherId, own] of groupBy(pairings, (each) => [each.teacherId])) {
    const fixed = servedBy.get(teacherId) ?? [];
    let periods = 0;
    for (const [date, ofDay] of groupBy(own, ({ post }) => [post.date])) {
      const byPeriod = groupBy(ofDay, ({ post }) => [post.period]);
      for (const rivals of byPeriod.values()) if (rivals.length > 1) programme.atMost(1, count(rivals));
      const free = fixed.some((post) => post.date === date) ? 0 : 1;
      if (byPeriod.size > free)
        programme.atMost(free, [...count(ofDay), [programme.amount(weights['same-day']), -1]]);
      periods += byPeriod.size;
    }
    // Each period takes one of the teacher's turns. Later turns cost more, so they are taken in order.
    const { target } = workloads.get(teacherId)!;
    const turns = range(periods, fixed.length).map((turn): Term => [
      programme.amount(weights.fairness * unfairness(turn, target), 1),
      -1,
    ]);
    programme.exactly(0, [...count(own), ...turns]);
  }

  const solution = await minimise(programme, MOST_SECONDS);
  if (!solution) throw outOfTime();
  const chosen = pairings.filter(({ variable }) => solution.values[variable] === 1);
  const chosenAt = groupBy(chosen, ({ post }) => [post]);
  const stays = (post: Post, each: Invigilation): boolean =>
    kept.get(post)!.includes(each) ||
    (chosenAt.get(post) ?? []).some(({ teacherId }) => teacherId === each.teacherId);
  return {
    add: chosen
      .filter(({ post, teacherId }) => !post.invigilations.some((each) => each.teacherId === teacherId))
      .map(({ post, teacherId }) => ({ postId: post.id, teacherId, binding: false })),
    remove: posts.flatMap((post) =>
      post.invigilations.filter((each) => !stays(post, each)).map(({ id }) => id),
    ),
    open: sum(lacking, lackOf) - chosen.length,
    optimal: solution.optimal,
  };
}

/** Those who may be proposed, cheapest first. Equals take turns at the front, so that all are tried somewhere. */
function costsAt(
  { state: { examRules }, bare, workloads }: Roster,
  post: Post,
  keptBy: Map<Id, Post[]>,
  turn: number,
): { teacherId: Id; cost: number }[] {
  const all = [...workloads.keys()];
  const first = (turn * LIKELY) % all.length;
  return [...all.slice(first), ...all.slice(0, first)]
    .filter((teacherId) => {
      const engagement = engagementOf(bare, teacherId, post);
      return (
        (engagement === null || (engagement === 'teaching' && examRules.fromLessons)) &&
        !cautionFor(bare, teacherId, post) &&
        !keptBy.get(teacherId)?.some(({ date, period }) => date === post.date && period === post.period)
      );
    })
    .map((teacherId) => {
      const stands = post.invigilations.some((each) => each.teacherId === teacherId);
      return {
        teacherId,
        cost: -scoreOf(examRules, traitsAt(bare, teacherId, post)) - (stands ? KEEPING : 0),
      };
    })
    .sort((a, b) => a.cost - b.cost);
}

const FEWER = text('Choose fewer days.', 'Bitte weniger Tage wählen.');

function requireModest(places: number, pairings: number): void {
  if (places <= MOST_ASSIGNMENTS && pairings <= MOST_PAIRINGS) return;
  throw invalid(
    'to',
    text(`That is too much to plan at once. ${FEWER.en}`, `Das ist zu viel für einen Durchgang. ${FEWER.de}`),
  );
}

const outOfTime = (): Refusal =>
  new Refusal(
    'too-large',
    'too-large',
    text(
      `No plan was found in the time allowed. ${FEWER.en}`,
      `In der Zeit fand sich kein Plan. ${FEWER.de}`,
    ),
  );
