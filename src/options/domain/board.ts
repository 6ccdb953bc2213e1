import { sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import { obstacleTo } from './arranging.js';
import { Matching } from './blocking/matching.js';
import { asItIs, bitOf, NONE } from './blocking/problem.js';
import { brokenRules } from './choice-rules.js';
import { offerName, type Offer, type OptionsState } from './options.js';
import { misfitOf, type Posed } from './posed.js';
import { teacherTwice } from './year-edits.js';

export interface BoardCell {
  /** The course's pupils who have another course in this block. */
  clashes: number;
  /** By how much the unmet choices would change if it moved here, once pupils have changed courses. */
  change: number;
  obstacle: Text | null;
}

export interface BoardRow {
  pupilIds: Id[];
  /** What is wrong with it where it is. */
  faults: Text[];
  /** By block. */
  cells: BoardCell[];
}

/** By course, what moving it to each block would do. */
export function boardOf(state: OptionsState, posed: Posed): BoardRow[] {
  const { problem, year } = posed;
  const { blocks, seats } = asItIs(problem);
  const matching = new Matching(problem, blocks);
  const gains = new Float64Array(problem.blocks);
  const busy = seats.map((own) => sum(own, (course) => bitOf(blocks[course] ?? NONE)));
  return posed.courses.map((course, index) => {
    const { offer, block: own, most } = problem.courses[index]!;
    const pupils = [...seats.keys()].filter((pupil) => seats[pupil]!.includes(index));
    matching.survey(offer);
    matching.gains(index, gains);
    const size = pupils.length;
    const faults = [
      own !== NONE && misfitOf(state, course, posed.blocks[own]!),
      teacherTwice(state, course, posed.courses),
      size > most && text(`More than ${most} pupils.`, `Mehr als ${most} Lernende.`),
      own !== NONE &&
        size < year.sizes.least &&
        text(`Fewer than ${year.sizes.least} pupils.`, `Weniger als ${year.sizes.least} Lernende.`),
    ];
    return {
      pupilIds: pupils.map((pupil) => posed.pupils[pupil]!.id),
      faults: faults.filter((fault): fault is Text => Boolean(fault)),
      cells: posed.blocks.map((block, at) =>
        at === own
          ? { clashes: 0, change: 0, obstacle: null }
          : {
              clashes: pupils.filter((pupil) => busy[pupil]! & bitOf(at)).length,
              change: (gains[own] ?? 0) - gains[at]!,
              obstacle: obstacleTo(state, posed, course, block),
            },
      ),
    };
  });
}

export const CAUSES = ['not-offered', 'no-block', 'no-seat', 'clash'] as const;

/** Otherwise it is the planner who has to act. */
export const mustChooseAgain = ({ cause }: Pick<UnmetChoice, 'cause'>): boolean =>
  cause === 'clash' || cause === 'not-offered';

export interface UnmetChoice extends Offer {
  pupilId: Id;
  cause: (typeof CAUSES)[number];
  why: Text;
  /** What would fit in its place, and break no further rule. */
  alternatives: Offer[];
}

export function unmetChoicesOf(state: OptionsState, posed: Posed): UnmetChoice[] {
  const { problem, year, offers, courses } = posed;
  const { blocks, seats } = asItIs(problem);
  const runsIn = offers.map(() => 0);
  problem.courses.forEach(({ offer, block }) => (runsIn[offer]! |= bitOf(block)));
  const offered = new Set(problem.courses.map(({ offer }) => offer));
  const isMet = ({ seat }: { seat: number }): boolean => (blocks[seat] ?? NONE) !== NONE;
  // With only the choices that are met, so that the room that is left costs none of them.
  const met = problem.pupils.map((choices) => choices.filter(isMet));
  const matching = new Matching({ ...problem, pupils: met }, blocks);

  return posed.pupils.flatMap(({ id: pupilId, choices }, pupil) =>
    choices.flatMap((choice, index): UnmetChoice[] => {
      const numbered = problem.pupils[pupil]![index]!;
      if (isMet(numbered)) return [];
      const room = matching.roomOf(pupil);
      const runs = runsIn[numbered.offer]!;
      const others = choices.filter((each) => each !== choice);
      const broken = brokenRules(year.rules, choices).length;
      const alternatives = offers.filter(
        (offer, at) =>
          at !== numbered.offer &&
          (runsIn[at]! & room) !== 0 &&
          others.every(({ subjectId }) => subjectId !== offer.subjectId) &&
          brokenRules(year.rules, [...others, { ...choice, ...offer }]).length <= broken,
      );
      const inTheWay = seats[pupil]!.filter((course) => bitOf(blocks[course] ?? NONE) & runs).map(
        (course) => courses[course]!.code,
      );
      const waits = runs === 0 || numbered.seat !== NONE;
      const cause = !offered.has(numbered.offer)
        ? 'not-offered'
        : waits
          ? 'no-block'
          : runs & room
            ? 'no-seat'
            : 'clash';
      const why = {
        'not-offered': text(
          `There is no course in ${offerName(state, choice)}.`,
          `In ${offerName(state, choice)} gibt es keinen Kurs.`,
        ),
        'no-block': text('The course has no block yet.', 'Der Kurs hat noch keine Schiene.'),
        'no-seat': text('It fits, but has no seat yet.', 'Passt, ist aber noch nicht zugeteilt.'),
        clash: text(`It runs beside ${inTheWay.join(', ')}.`, `Liegt parallel zu ${inTheWay.join(', ')}.`),
      }[cause];
      return [{ pupilId, subjectId: choice.subjectId, level: choice.level, cause, why, alternatives }];
    }),
  );
}
