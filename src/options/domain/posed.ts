import { groupBy, pairs, sum, unique } from '../../events/domain/collections.js';
import type { Event, Id } from '../../events/domain/event.js';
import { found, Refusal } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import { teacherCode } from '../../school/domain/names.js';
import { Matching } from './blocking/matching.js';
import { asItIs, NONE, type Blocking, type Problem } from './blocking/problem.js';
import { Seating } from './blocking/seating.js';
import { optionCourses, seating } from './events.js';
import {
  blocksOf,
  byName,
  choicesOf,
  coursesOf,
  MOST_PUPILS_IN_A_YEAR,
  offerKey,
  pupilsOfYear,
  STATUSES,
} from './options.js';
import type { Choice, Offer, OptionBlock, OptionCourse, OptionsState, OptionYear, Scope } from './options.js';

/** A year's records, each list in the order of the problem's numbers. */
export interface Posed {
  year: OptionYear;
  blocks: OptionBlock[];
  courses: OptionCourse[];
  offers: Offer[];
  pupils: { id: Id; choices: Choice[] }[];
  problem: Problem;
}

/** Why a block does not take a course, whatever else is in it. */
export function misfitOf(state: OptionsState, course: OptionCourse, block: OptionBlock): Text | null {
  const { code } = block;
  if (block.level && block.level !== course.level) {
    return block.level === 'basic'
      ? text(`Block ${code} is for basic courses.`, `Schiene ${code} ist für Grundkurse.`)
      : text(`Block ${code} is for advanced courses.`, `Schiene ${code} ist für Leistungskurse.`);
  }
  if (sum(course.split, (length) => length) / (state.grid.parts ?? 1) > (block.periods ?? Infinity))
    return text(
      `Block ${code} has only ${block.periods} periods.`,
      `Schiene ${code} hat nur ${block.periods} Stunden.`,
    );
  const barred = course.teacherIds.find((id) => block.barredTeacherIds.includes(id));
  const who = barred && teacherCode(state, barred);
  return who
    ? text(`${who} cannot teach in block ${code}.`, `${who} kann in Schiene ${code} nicht unterrichten.`)
    : null;
}

export function pose(state: OptionsState, yearId: Id, scope: Scope = 'all'): Posed {
  const year = found(state.optionYears, yearId, 'yearId');
  const [blocks, courses] = [blocksOf(state, yearId), coursesOf(state, yearId)];
  const pupils = byName(state, pupilsOfYear(state, year)).map(({ id }) => ({
    id,
    choices: choicesOf(state, id),
  }));
  const wanted = [...courses, ...pupils.flatMap(({ choices }) => choices)];
  const offers = new Map(
    wanted.map(({ subjectId, level }) => [offerKey({ subjectId, level }), { subjectId, level }]),
  );
  const offerAt = numbering([...offers.keys()]);
  const [blockAt, courseAt] = [numbering(blocks.map(({ id }) => id)), numbering(courses.map(({ id }) => id))];

  const rivals = courses.map(() => new Set<number>());
  const apart = [
    ...groupBy(courses.keys(), (index) => courses[index]!.teacherIds).values(),
    ...pupils.map(({ choices }) =>
      choices.filter(({ pinned }) => pinned).map(({ courseId }) => courseAt(courseId)),
    ),
  ];
  for (const [a, b] of apart.flatMap((each) => [...pairs(each)])) {
    rivals[a]?.add(b);
    rivals[b]?.add(a);
  }

  const problem: Problem = {
    blocks: blocks.length,
    offers: offers.size,
    courses: courses.map((course, index) => {
      const block = blockAt(course.blockId);
      const open = blocks.map((each, at) => (each.closed || misfitOf(state, course, each) ? 0 : 1 << at));
      return {
        offer: offerAt(offerKey(course)),
        block,
        allowed: sum(open, (bit) => bit),
        fixed:
          scope === 'none' ||
          (block !== NONE && (scope === 'open' || course.pinned || blocks[block]!.closed)),
        rivals: [...rivals[index]!].filter((rival) => rival !== NONE),
        most: course.most ?? year.sizes.most,
      };
    }),
    pupils: pupils.map(({ choices }) =>
      choices.map((choice) => {
        const seat = courseAt(choice.courseId);
        const rank = STATUSES.indexOf(choice.status);
        return { offer: offerAt(offerKey(choice)), rank, seat, pinned: choice.pinned && seat !== NONE };
      }),
    ),
  };
  return { year, blocks, courses, offers: [...offers.values()], pupils, problem };
}

function numbering(ids: string[]): (id: string | null) => number {
  const numbers = new Map<string | null, number>(ids.map((id, index) => [id, index]));
  return (id) => numbers.get(id) ?? NONE;
}

export function requireSearchable({ pupils }: Posed): void {
  if (pupils.length <= MOST_PUPILS_IN_A_YEAR) return;
  throw new Refusal(
    'too-large',
    'too-large',
    text(
      `At most ${MOST_PUPILS_IN_A_YEAR} pupils can be blocked together.`,
      `Höchstens ${MOST_PUPILS_IN_A_YEAR} Lernende lassen sich gemeinsam blocken.`,
    ),
  );
}

/** Differs if anything that a blocking depends on does (FNV-1a). Who is called what does not matter, but their order does. */
export function basisOf({ blocks, courses, pupils, problem }: Posed): string {
  const ids = [blocks, courses, pupils].map((records) => records.map(({ id }) => id));
  const written = JSON.stringify([ids, problem]);
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < written.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(written.charCodeAt(at))) * 0x100000001b3n);
  return hash.toString(36);
}

/** The events after which the year is blocked so. */
export const blockingEvents = (state: OptionsState, posed: Posed, { blocks, seats }: Blocking): Event[] => [
  ...posed.courses.flatMap((course, index) =>
    optionCourses.save(state, { ...course, blockId: posed.blocks[blocks[index]!]?.id ?? null }),
  ),
  ...posed.pupils.flatMap(({ id, choices }, pupil) =>
    choices.flatMap((choice, index) =>
      seating(id, choice, {
        courseId: posed.courses[seats[pupil]![index]!]?.id ?? null,
        pinned: choice.pinned,
      }),
    ),
  ),
];

/**
 * Seats some pupils again, with the courses where they are, changing as few seats as it can and exam courses last.
 * Those who cannot be moved to another course keep their seat in one that has no block.
 */
export function reseated(problem: Problem, pupils: number[]): Blocking {
  const { blocks } = asItIs(problem);
  const seats = new Seating(problem, new Matching(problem, blocks), true);
  // The second pass evens out what the first could not foresee.
  for (const pupil of [...unique(pupils), ...unique(pupils)]) seats.seat(pupil);
  const waiting = (pupil: number, choice: number): number => {
    const { seat } = problem.pupils[pupil]![choice]!;
    return blocks[seat] === NONE ? seat : NONE;
  };
  return {
    blocks,
    seats: seats.seats.map((own, pupil) =>
      own.map((course, choice) => (course === NONE ? waiting(pupil, choice) : course)),
    ),
  };
}

/** The events that seat those pupils of a year again for whom `concerned` holds. */
export function reseating(
  state: OptionsState,
  yearId: Id,
  concerned: (pupil: Posed['pupils'][number]) => boolean,
): Event[] {
  const posed = pose(state, yearId);
  const pupils = posed.pupils.flatMap((pupil, index) => (concerned(pupil) ? [index] : []));
  return pupils.length > 0 ? blockingEvents(state, posed, reseated(posed.problem, pupils)) : [];
}
