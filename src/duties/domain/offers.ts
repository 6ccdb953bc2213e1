import { groupBy, range, same } from '../../events/domain/collections.js';
import { EVERY_WEEK, type Weeks } from '../../school/domain/weeks.js';
import type { Board } from './board.js';
import { matches, postKey, type Assignment, type Duty } from './duties.js';
import { fitOf } from './fit.js';

/** Of two rosters that are as good, the one that changes less is proposed. */
const KEEPING_POINTS = 0.5;

/** A duty that a proposal may give. */
export interface Offer {
  duty: Assignment;
  points: number;
}

export const isAlike = (a: Assignment, b: Assignment): boolean =>
  a.teacherId === b.teacherId && postKey(a) === postKey(b) && same(a.weeks, b.weeks);

/** What a proposal plans around: duties that are pinned or have no day left, and unless it starts afresh, all that fit. */
export const keptOf = (board: Board, afresh: boolean): Duty[] =>
  board.duties.filter(
    (duty) =>
      duty.pinned || board.daysOf(duty).length === 0 || (!afresh && fitOf(board, duty).bars.length === 0),
  );

/** A teacher is offered a post for every week, or else for those weeks of the rotation in which nothing bars it. */
export function offersFor(board: Board, current: Board): Offer[] {
  const { length } = board.state.rotation;
  const turns = range(length > 1 ? length : 0).map((week): Weeks => ({
    kind: 'rotation',
    length,
    weeks: [week],
  }));
  const offer = (duty: Assignment): Offer[] => {
    if (board.daysOf(duty).length === 0) return [];
    const { bars, points } = fitOf(board, duty);
    if (bars.length > 0) return [];
    const keeping = current.at(duty).some((each) => isAlike(each, duty)) ? KEEPING_POINTS : 0;
    return [{ duty, points: (points + keeping) * board.outlook.shareOf(duty.weeks) }];
  };
  return [...board.needs.values()]
    .filter((need) => board.openAt(need) > 0)
    .flatMap(({ placeId, day, period }) =>
      [...board.state.teachers.keys()].flatMap((teacherId) => {
        const always = offer({ placeId, day, period, teacherId, weeks: EVERY_WEEK });
        return always.length > 0
          ? always
          : turns.flatMap((weeks) => offer({ placeId, day, period, teacherId, weeks }));
      }),
    );
}

/**
 * Within the tolerance the points do not care who has more. So each chosen duty goes to whoever is furthest below
 * their target, among those who suit it as well. That never costs a point.
 */
export function evenedOut(kept: Board, offers: Offer[], chosen: Offer[]): Assignment[] {
  const boardWith = (some: Offer[]): Board =>
    kept.with([
      ...kept.duties,
      ...some.map(({ duty }) => ({ ...duty, id: '', rosterId: '', pinned: false })),
    ]);
  const rivals = groupBy(offers, ({ duty }) => [postKey(duty)]);
  const evened = [...chosen];
  for (const [index, { duty, points }] of chosen.entries()) {
    const board = boardWith(evened.toSpliced(index, 1));
    if (board.unmetBy(duty.teacherId).some((wish) => matches(wish, duty))) continue;
    const excess = ({ teacherId }: Assignment): number => board.excessOf(teacherId);
    const better = rivals
      .get(postKey(duty))!
      .filter(
        (each) =>
          each.points >= points && same(each.duty.weeks, duty.weeks) && excess(each.duty) < excess(duty),
      )
      .sort((a, b) => excess(a.duty) - excess(b.duty))
      .find((each) => fitOf(board, each.duty).bars.length === 0);
    if (better) evened[index] = better;
  }
  return evened.map(({ duty }) => duty);
}
