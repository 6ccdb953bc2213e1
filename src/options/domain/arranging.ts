import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found, invalid, missing } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import { changedMeanwhile } from '../../school/domain/record-edits.js';
import { bitOf, NONE, type Blocking } from './blocking/problem.js';
import { choosing, NO_SEAT, optionCourses, optionYears, seating } from './events.js';
import { evolution } from './evolution.js';
import { choicesOf, offerKey, offerName, pupilName, pupilsOfYear } from './options.js';
import type { Choice, Offer, OptionBlock, OptionCourse, OptionsState } from './options.js';
import { basisOf, blockingEvents, misfitOf, pose, reseating, type Posed } from './posed.js';
import { teacherTwice } from './year-edits.js';

/** Why a course cannot go to a block. */
export function obstacleTo(
  state: OptionsState,
  posed: Posed,
  course: OptionCourse,
  block: OptionBlock,
): Text | null {
  const said =
    misfitOf(state, course, block) ?? teacherTwice(state, { ...course, blockId: block.id }, posed.courses);
  if (said) return said;
  const rival = posed.problem.courses[posed.courses.indexOf(course)]!.rivals.map(
    (index) => posed.courses[index]!,
  ).find(({ blockId }) => blockId === block.id);
  return rival
    ? text(
        `A pupil is pinned in both ${course.code} and ${rival.code}.`,
        `Jemand ist sowohl in ${course.code} als auch in ${rival.code} fixiert.`,
      )
    : null;
}

/**
 * Moves a course to a block, or out of all. Pupils for whom it then clashes change to other courses of their subjects, or
 * lose a seat if none fits. Those who lack a seat get one if it now fits.
 */
export const moveCourse: Command<OptionsState, { courseId: Id; from: Id | null; to: Id | null }> = {
  name: 'MoveOptionCourse',
  decide(state, { courseId, from, to }) {
    const course = found(state.optionCourses, courseId, 'courseId');
    const about = [`optioncourse:${courseId}`];
    if (course.blockId === to) return [];
    if (course.blockId !== from) throw changedMeanwhile(optionCourses.label(course, state), about[0]!);
    if (course.pinned && from)
      throw conflict('pinned', text(`${course.code} is pinned.`, `${course.code} ist fixiert.`), { about });
    const moved = optionCourses.save(state, { ...course, blockId: to });
    if (!to) return moved;
    const posed = pose(state, course.yearId);
    const block = found(new Map(posed.blocks.map((each) => [each.id, each])), to, 'to');
    const obstacle = obstacleTo(state, posed, course, block);
    if (obstacle) throw conflict('does-not-fit', obstacle, { field: 'to' });
    const chose = ({ choices }: { choices: Choice[] }): boolean =>
      choices.some((each) => offerKey(each) === offerKey(course));
    return [...moved, ...reseating(evolution.evolve(state, moved), course.yearId, chose)];
  },
};

function choiceOf(state: OptionsState, pupilId: Id, subjectId: Id): Choice {
  found(state.pupils, pupilId, 'pupilId');
  const choice = choicesOf(state, pupilId).find((each) => each.subjectId === subjectId);
  if (choice) return choice;
  const name = pupilName(state, pupilId);
  throw missing(
    text(`${name} has not chosen that subject.`, `${name} hat dieses Fach nicht gewählt.`),
    'subjectId',
  );
}

export interface SeatRequest {
  pupilId: Id;
  subjectId: Id;
  /** The course in which the sender saw the pupil. */
  from: Id | null;
  to: Id | null;
  pinned?: boolean;
}

/** Puts a pupil into a course, or takes them out. If it clashes, their other seats give way, as long as none is lost. */
export const seatPupil: Command<OptionsState, SeatRequest> = {
  name: 'SeatPupil',
  decide(state, { pupilId, subjectId, from, to, pinned }) {
    const choice = choiceOf(state, pupilId, subjectId);
    const name = pupilName(state, pupilId);
    if (choice.courseId !== from && choice.courseId !== to)
      throw changedMeanwhile(text(`the courses of ${name}`, `die Kurse von ${name}`), `choices:${pupilId}`);
    if (!to) return seating(pupilId, choice, NO_SEAT);
    const course = found(state.optionCourses, to, 'to');
    const members = pupilsOfYear(state, state.optionYears.get(course.yearId)!);
    if (offerKey(course) !== offerKey(choice) || !members.some(({ id }) => id === pupilId))
      throw invalid(
        'to',
        text(`${course.code} is not what ${name} chose.`, `${course.code} hat ${name} nicht gewählt.`),
      );
    const own = seating(pupilId, choice, { courseId: to, pinned: pinned ?? choice.pinned });
    const blockOf = ({ courseId }: Choice): Id | null | undefined =>
      state.optionCourses.get(courseId ?? '')?.blockId;
    const inTheWay = choicesOf(state, pupilId).find(
      (each) => each !== choice && course.blockId && blockOf(each) === course.blockId,
    );
    if (!inTheWay) return own;

    const held = evolution.evolve(state, seating(pupilId, choice, { courseId: to, pinned: true }));
    const others = inTheWay.pinned ? [] : reseating(held, course.yearId, ({ id }) => id === pupilId);
    const seats = (now: OptionsState): number =>
      choicesOf(now, pupilId).filter(({ courseId }) => courseId).length;
    if (others.length > 0 && seats(evolution.evolve(held, others)) >= seats(state))
      return [...own, ...others];
    const other = state.optionCourses.get(inTheWay.courseId!)!.code;
    throw conflict(
      'seats-clash',
      text(
        `${name} has ${other} in that block, and cannot change to another course of it.`,
        `${name} hat in dieser Schiene ${other} und kann in keinen Parallelkurs wechseln.`,
      ),
      { field: 'to' },
    );
  },
};

/** Replaces one choice by another, or just drops it, and seats the pupil. */
export const chooseAgain: Command<
  OptionsState,
  { yearId: Id; pupilId: Id; subjectId: Id; instead: Offer | null }
> = {
  name: 'ChooseAgain',
  decide(state, { yearId, pupilId, subjectId, instead }) {
    const dropped = choiceOf(state, pupilId, subjectId);
    const choices = choicesOf(state, pupilId);
    if (instead) found(state.subjects, instead.subjectId, 'instead.subjectId');
    if (instead && choices.some((each) => each !== dropped && each.subjectId === instead.subjectId)) {
      const name = offerName(state, instead);
      throw invalid('instead', text(`${name} is chosen twice.`, `${name} ist doppelt gewählt.`));
    }
    const wishes = choices.flatMap((each) =>
      each !== dropped ? each : instead ? { ...each, ...instead } : [],
    );
    return evolution.inSteps(
      state,
      (now) => choosing(now, pupilId, wishes),
      (now) => reseating(now, yearId, ({ id }) => id === pupilId),
    );
  },
};

/** Stores what a search has proposed, unless the year has changed since. */
export const acceptBlocking: Command<OptionsState, Blocking & { yearId: Id; basis: string }> = {
  name: 'AcceptBlocking',
  decide(state, { yearId, basis, ...blocking }) {
    const posed = pose(state, yearId);
    if (basis !== basisOf(posed))
      throw changedMeanwhile(optionYears.label(posed.year, state), `optionyear:${yearId}`);
    const field = unsoundPart(posed, blocking);
    if (!field) return blockingEvents(state, posed, blocking);
    throw invalid(
      field,
      text(
        `${field} does not fit the year's courses, blocks, teachers or pins.`,
        `${field} passt nicht zu Kursen, Schienen, Lehrkräften oder Fixierungen des Jahrgangs.`,
      ),
    );
  },
};

function unsoundPart({ problem: { courses, pupils } }: Posed, { blocks, seats }: Blocking): string | null {
  if (blocks.length !== courses.length) return 'blocks';
  if (seats.length !== pupils.length) return 'seats';
  const course = courses.findIndex(({ block, fixed, allowed, rivals }, index) => {
    const to = blocks[index]!;
    if (to === block) return false;
    return (
      fixed || (to !== NONE && ((allowed & bitOf(to)) === 0 || rivals.some((rival) => blocks[rival] === to)))
    );
  });
  if (course >= 0) return `blocks.${course}`;
  const pupil = pupils.findIndex(
    (choices, index) =>
      seats[index]!.length !== choices.length ||
      choices.some(({ offer, seat, pinned }, choice) => {
        const to = seats[index]![choice]!;
        return pinned ? to !== seat : to !== NONE && courses[to]?.offer !== offer;
      }),
  );
  return pupil >= 0 ? `seats.${pupil}` : null;
}
