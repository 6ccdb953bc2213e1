import { groupBy, same } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { conflict } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import { codeOf } from '../../school/domain/names.js';
import { combinationEvents } from '../../school/domain/pupils.js';
import { courses } from '../../timetable/domain/events.js';
import { keepReferences, type Holder } from '../../timetable/domain/reviews/references.js';
import { choosing, NO_SEAT, optionBlocks, optionCourses, optionYears, seating } from './events.js';
import { evolution } from './evolution.js';
import { offerKey, pupilName, pupilsOfYear, type OptionsState } from './options.js';

const PARTS = ['choices', 'optionYears', 'optionBlocks', 'optionCourses'] as const;

/** Whatever the command, what belongs to a class, year, block, course or pupil lets go of it when it is removed. */
export const followRemovals: Review<OptionsState> = ({ before, after }) =>
  [...PARTS, 'groups' as const, 'pupils' as const].every((part) => before[part] === after[part])
    ? []
    : evolution.inSteps(after, yearsWithoutClasses, coursesWithoutYears, seatsWithoutCourses);

const yearsWithoutClasses = (state: OptionsState): Event[] =>
  [...state.optionYears.values()].flatMap((year) => {
    const groupIds = year.groupIds.filter((id) => state.groups.has(id));
    return groupIds.length > 0
      ? optionYears.save(state, { ...year, groupIds })
      : [optionYears.Removed.of(year)];
  });

const coursesWithoutYears = (state: OptionsState): Event[] => [
  ...[...state.optionCourses.values()].flatMap((course) => {
    if (!state.optionYears.has(course.yearId)) return [optionCourses.Removed.of(course)];
    const lost = course.blockId && !state.optionBlocks.has(course.blockId);
    return lost ? optionCourses.save(state, { ...course, blockId: null, pinned: false }) : [];
  }),
  ...[...state.optionBlocks.values()]
    .filter(({ yearId }) => !state.optionYears.has(yearId))
    .map((block) => optionBlocks.Removed.of(block)),
];

export function seatsWithoutCourses(state: OptionsState): Event[] {
  const members = new Map<Id, Set<Id>>();
  for (const year of state.optionYears.values())
    members.set(year.id, new Set(pupilsOfYear(state, year).map(({ id }) => id)));
  return [...state.choices.values()].flatMap(({ id, choices }) => {
    if (!state.pupils.has(id)) return choosing(state, id, []);
    return choices.flatMap((choice) => {
      const course = state.optionCourses.get(choice.courseId ?? '');
      const sound = course && offerKey(course) === offerKey(choice) && members.get(course.yearId)?.has(id);
      return sound || !choice.courseId ? [] : seating(id, choice, NO_SEAT);
    });
  });
}

/** No pupil has seats in two courses of one block. Not even by force, or by an undo. */
export const keepSeatsApart: Review<OptionsState> = ({ before, after }) => {
  if (before.choices === after.choices && before.optionCourses === after.optionCourses) return [];
  for (const { id, choices } of after.choices.values()) {
    const seats = choices.flatMap(({ courseId }) => after.optionCourses.get(courseId ?? '') ?? []);
    for (const [blockId, [a, b]] of groupBy(seats, (course) => (course.blockId ? [course.blockId] : []))) {
      if (!a || !b) continue;
      const [name, block] = [pupilName(after, id), codeOf(after.optionBlocks, blockId)];
      throw conflict(
        'seats-clash',
        text(
          `${name} would have both ${a.code} and ${b.code} in block ${block}.`,
          `${name} hätte in Schiene ${block} sowohl ${a.code} als auch ${b.code}.`,
        ),
        { about: [`choices:${id}`] },
      );
    }
  }
  return [];
};

/** Teachers who are given an option course in the timetable, or on the staffing page, have it on the board too. */
export const followTeachers: Review<OptionsState> = ({ after, events }) =>
  [...new Set(courses.Changed.among(events).flatMap(({ id, to }) => (to.teacherIds ? [id] : [])))].flatMap(
    (id) => {
      const [option, teacherIds] = [after.optionCourses.get(id), after.courses.get(id)?.teacherIds];
      const own = optionCourses.Changed.among(events).some((each) => each.id === id && each.to.teacherIds);
      return option && teacherIds && !own && !same(option.teacherIds, teacherIds)
        ? optionCourses.save(after, { ...option, teacherIds })
        : [];
    },
  );

export const followPupils: Review<OptionsState> = ({ before, after }) =>
  before.pupils === after.pupils && before.groups === after.groups ? [] : combinationEvents(after);

export const keepOptionReferences = keepReferences<OptionsState>(
  [...PARTS],
  function* (state): Generator<Holder> {
    for (const { id, choices } of state.choices.values()) {
      const name = (): Text =>
        text(`the choices of ${pupilName(state, id)}`, `Wahl von ${pupilName(state, id)}`);
      yield {
        topic: `choices:${id}`,
        name,
        references: [['subjects', choices.map(({ subjectId }) => subjectId)]],
      };
    }
    for (const year of state.optionYears.values()) {
      yield {
        topic: `optionyear:${year.id}`,
        name: () => optionYears.label(year, state),
        references: [['subjects', year.rules.flatMap(({ subjectIds }) => subjectIds)]],
      };
    }
    for (const block of state.optionBlocks.values()) {
      yield {
        topic: `optionblock:${block.id}`,
        name: () => optionBlocks.label(block, state),
        references: [['teachers', block.barredTeacherIds]],
      };
    }
    for (const course of state.optionCourses.values()) {
      yield {
        topic: `optioncourse:${course.id}`,
        name: () => optionCourses.label(course, state),
        references: [
          ['subjects', [course.subjectId]],
          ['teachers', course.teacherIds],
        ],
      };
    }
  },
);
