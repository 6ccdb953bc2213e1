import { unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import type { Atom } from '../../../school/domain/atoms.js';
import type { Entry } from '../day.js';
import { refOf, type Ref, type When } from '../decision.js';
import { mayLapse } from '../edges.js';
import { atOnce } from '../sketch.js';
import { judgeMoves } from '../taught-week.js';
import type { Block, Week } from './week.js';

// What some moves within a week come to. The search and the command that accepts its result both ask here.

/** Where each of some blocks is to start. */
export type Shifts = ReadonlyMap<Block, When>;

/** One lesson's move, from its first period. */
export interface LessonMove {
  from: Ref;
  to: When;
  roomIds: Id[];
}

/** One period of a lesson, and where it goes. */
export interface Transfer {
  entry: Entry;
  to: When;
}

export const transfersOf = (shifts: Iterable<readonly [Block, When]>): Transfer[] =>
  [...shifts].flatMap(([block, { date, period }]) =>
    block.entries.map((entry) => ({ entry, to: { date, period: period + entry.period - block.period } })),
  );

/** With the rooms that the lessons have now. */
export const movesOf = (transfers: Transfer[]): LessonMove[] =>
  transfers
    .filter(
      ({ entry }, index) => transfers.findIndex((each) => each.entry.lessonId === entry.lessonId) === index,
    )
    .map(({ entry, to }) => ({ from: refOf(entry), to, roomIds: entry.content.roomIds }));

/** The first period in which pupils are left without a lesson, and which they may not lose. */
export function holeIn(week: Week, transfers: Transfer[]): Entry | undefined {
  const gone = transfers.map(({ entry }) => entry);
  for (const entry of gone) {
    const arriving = transfers.filter(({ to }) => atOnce(to, entry));
    const left = [...entry.atoms].filter((atom) => !arriving.some((each) => each.entry.atoms.has(atom)));
    const hole = { ...entry, atoms: new Set(left) };
    if (left.length > 0 && !mayLapse(week.state, week.day(entry), hole, gone)) return hole;
  }
  return undefined;
}

const spanOf = (periods: number[]): number =>
  periods.length > 0 ? Math.max(...periods) - Math.min(...periods) + 1 : 0;

/** Whether some pupils would have more gaps in a day, or have to come in on a day off. */
export function spoilsDays(week: Week, transfers: Transfer[]): boolean {
  const spoilt = (atom: Atom, date: string): boolean => {
    const held = week.day({ date }).heldFor([atom]);
    const before = unique(held.map(({ period }) => period));
    const after = unique([
      ...held.filter((each) => !transfers.some(({ entry }) => entry === each)).map(({ period }) => period),
      ...transfers
        .filter(({ entry, to }) => to.date === date && entry.atoms.has(atom))
        .map(({ to }) => to.period),
    ]);
    if (before.length === 0) return after.length > 0;
    return spanOf(after) - after.length > spanOf(before) - before.length;
  };
  const dates = unique(transfers.flatMap(({ entry, to }) => [entry.date, to.date]));
  const atoms = unique(transfers.flatMap(({ entry }) => [...entry.atoms]));
  return dates.some((date) => atoms.some((atom) => spoilt(atom, date)));
}

export const judged = (week: Week, moves: LessonMove[]): ReturnType<typeof judgeMoves> =>
  judgeMoves(
    week.layout(),
    moves.map(({ from, to, roomIds }) => [from.lessonId, week.spotAt(to, roomIds)]),
    { soft: true },
  );

/** Whether anyone who has to be in a lesson, or the school itself, is absent where it goes. */
export function lacksAnyone(week: Week, { entry, to }: Transfer): boolean {
  const day = week.day(to);
  return (
    day.isClosed(to.period) ||
    attendersOf(entry).some((id) => day.absenceOf(id, to.period)) ||
    (day.lacksGroups && [...entry.atoms].some((atom) => day.absenceOfAtom(atom, to.period)))
  );
}

export const attendersOf = ({ content, observerIds = [] }: Entry): Id[] => [
  ...content.teacherIds,
  ...observerIds,
];

/** What its teachers and pupils have where it goes. */
export function rivalsOf(week: Week, { entry, to }: Transfer): Entry[] {
  const day = week.day(to);
  return [
    ...attendersOf(entry).flatMap((id) => day.occupying(id, to.period)),
    ...day.heldFor(entry.atoms).filter(({ period }) => period === to.period),
  ];
}
