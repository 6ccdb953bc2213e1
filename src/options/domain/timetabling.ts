import { groupBy, same, sum, unique } from '../../events/domain/collections.js';
import type { Command, Context } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { conflict, found } from '../../events/domain/refusal.js';
import { listed, text } from '../../events/domain/text.js';
import { groups, pupils } from '../../school/domain/events.js';
import { localTime } from '../../school/domain/local-time.js';
import { BLANK_GROUP } from '../../school/domain/master-data.js';
import { combinationEvents } from '../../school/domain/pupils.js';
import { courseFields, editCourses } from '../../timetable/domain/course-edits.js';
import { hasTaughtBefore } from '../../timetable/domain/past.js';
import { referencesOf } from '../../timetable/domain/rules/references.js';
import { couplingEvents, followingCouplings } from './couplings.js';
import { optionYears } from './events.js';
import { evolution } from './evolution.js';
import {
  coursesOf,
  pupilsOfYear,
  seatedIn,
  timetabledOf,
  type OptionCourse,
  type OptionsState,
  type OptionYear,
} from './options.js';

/** The courses that take place: those with a block and a pupil. */
function runningCourses(state: OptionsState, yearId: Id): OptionCourse[] {
  const seated = seatedIn(state);
  return coursesOf(state, yearId).filter(({ id, blockId }) => blockId && seated.has(id));
}

const placesOf = (running: OptionCourse[]): OptionYear['timetabled'] =>
  running.map(({ id, blockId }) => ({ courseId: id, blockId: blockId! }));

const byBlock = (running: OptionCourse[]): Id[][] =>
  [...groupBy(running, ({ blockId }) => [blockId]).values()].map((own) => own.map(({ id }) => id));

/**
 * Brings the timetable in line with a year's blocking, recording only what differs. Each course that takes place becomes
 * a course with a group of its pupils, and each block becomes couplings.
 */
export const timetableOptions: Command<OptionsState, { yearId: Id }> = {
  name: 'TimetableOptions',
  decide(state, { yearId }, context) {
    const year = found(state.optionYears, yearId, 'yearId');
    const running = runningCourses(state, yearId);
    requireTeachersOnce(running);
    const ids = running.map(({ id }) => id);
    const teaching = evolution.inSteps(
      state,
      (now) =>
        withdrawing(
          now,
          timetabledOf(year).filter((id) => !ids.includes(id)),
          context,
        ),
      (now) => groupEvents(now, year, running),
      (now) => enrolling(now, ids, seatedIn(now)),
      combinationEvents,
      (now) => running.flatMap((course) => (now.courses.has(course.id) ? [] : added(now, course, context))),
      (now) => changed(now, running, context),
      (now) => couplingEvents(now, byBlock(running), context),
      (now) => optionYears.save(now, { ...year, timetabled: placesOf(running) }),
    );
    const moved = placesOf(running).filter((place) => !year.timetabled.some((each) => same(each, place)));
    const courses = { all: ids, moved: moved.map(({ courseId }) => courseId) };
    return [...teaching, ...followingCouplings(state, evolution.evolve(state, teaching), courses, context)];
  },
};

/** Whether `timetableOptions` has nothing to do. */
export function isTimetabled(state: OptionsState, year: OptionYear): boolean {
  const running = runningCourses(state, year.id);
  const ids = running.map(({ id }) => id);
  if (!same(placesOf(running), year.timetabled) || !ids.every((id) => state.courses.has(id))) return false;
  const pending = [
    groupEvents(state, year, running),
    enrolling(state, ids, seatedIn(state)),
    changesTo(state, running),
    couplingEvents(state, byBlock(running), { newId: () => '' }),
  ];
  return sum(pending, ({ length }) => length) === 0;
}

function requireTeachersOnce(running: OptionCourse[]): void {
  const alike = groupBy(running, ({ blockId, teacherIds }) => teacherIds.map((id) => `${blockId} ${id}`));
  const twice = [...alike.values()].find(({ length }) => length > 1);
  if (!twice) return;
  const codes = listed(twice.map(({ code }) => code));
  throw conflict(
    'teacher-twice',
    text(
      `${codes} are in one block and have the same teacher.`,
      `${codes} liegen in einer Schiene und haben dieselbe Lehrkraft.`,
    ),
  );
}

function groupEvents(state: OptionsState, year: OptionYear, running: OptionCourse[]): Event[] {
  const seated = seatedIn(state);
  const owners = new Map([...state.groups.values()].map(({ id, code }) => [code, id]));
  return running.flatMap(({ id, code: name }) => {
    const wanted = `${name} (${year.name})`;
    let code = wanted;
    for (let number = 2; (owners.get(code) ?? id) !== id; number++) code = `${wanted} ${number}`;
    owners.set(code, id);
    const group = state.groups.get(id) ?? { ...BLANK_GROUP, id, kind: 'option' as const };
    return groups.save(state, { ...group, code, name: wanted, size: seated.get(id)!.length });
  });
}

/** After these events, the groups have exactly the `seated` pupils. */
function enrolling(state: OptionsState, groupIds: Id[], seated: Map<Id, Id[]>): Event[] {
  const wanted = groupBy(groupIds, (id) => seated.get(id) ?? []);
  const concerned = new Set(groupIds);
  return [...state.pupils.values()].flatMap((pupil) => {
    const own = wanted.get(pupil.id) ?? [];
    const kept = pupil.groupIds.filter((id) => !concerned.has(id) || own.includes(id));
    return pupils.save(state, { ...pupil, groupIds: unique([...kept, ...own]) });
  });
}

function added(
  state: OptionsState,
  { id, subjectId, teacherIds, split }: OptionCourse,
  context: Context,
): Event[] {
  // The first id that is asked for is the course's.
  const ids = [id];
  const newId = (): Id => ids.pop() ?? context.newId();
  return editCourses.decide(
    state,
    { add: [{ subjectId, teacherIds, split, groupIds: [id] }] },
    { now: context.now, newId },
  );
}

type Change = NonNullable<Parameters<typeof editCourses.decide>[1]['change']>[number];

const changesTo = (state: OptionsState, running: OptionCourse[]): Change[] =>
  running.flatMap(({ id, subjectId, teacherIds, split }) => {
    const from = courseFields(state.courses.get(id)!, state);
    const to = { subjectId, teacherIds, split };
    return same({ ...from, ...to }, from) ? [] : [{ id, from, to }];
  });

const changed = (state: OptionsState, running: OptionCourse[], context: Context): Event[] =>
  editCourses.decide(state, { change: changesTo(state, running) }, context);

/** Takes option courses out of the timetable. A group stays, with no pupils, if past days, a rule or a course names it. */
export function withdrawing(state: OptionsState, ids: Id[], context: Context): Event[] {
  if (ids.length === 0) return [];
  const taught = hasTaughtBefore(state, localTime(context.now, state.timeZone).date);
  const unused = (now: OptionsState): Event[] => {
    const named = new Set([
      ...[...now.courses.values()].flatMap(({ groupIds }) => groupIds),
      ...[...now.groups.values()].flatMap(({ includes }) => includes),
      ...[...now.rules.values()].flatMap((rule) => referencesOf(rule).flatMap(([, each]) => each)),
    ]);
    return ids
      .flatMap((id) => now.groups.get(id) ?? [])
      .flatMap((group) =>
        taught || named.has(group.id) ? groups.save(now, { ...group, size: 0 }) : groups.Removed.of(group),
      );
  };
  return evolution.inSteps(
    state,
    (now) => editCourses.decide(now, { remove: ids.filter((id) => now.courses.has(id)) }, context),
    (now) => enrolling(now, ids, new Map()),
    unused,
  );
}

/**
 * For a new school year: each option year follows its pupils into their next classes, with its courses, blocks and seats.
 * One whose pupils all leave is taken out of the timetable and removed. These events go before those that move the pupils.
 */
export function promotingOptions(
  state: OptionsState,
  nextClassOf: (pupilId: Id) => Id | null,
  context: Context,
): Event[] {
  const steps = [...state.optionYears.values()].map((year) => (now: OptionsState): Event[] => {
    const own = pupilsOfYear(state, year);
    const groupIds = unique(own.flatMap(({ id }) => nextClassOf(id) ?? []));
    if (own.length === 0) return [];
    if (groupIds.length > 0) return optionYears.save(now, { ...year, groupIds });
    return [...withdrawing(now, timetabledOf(year), context), optionYears.Removed.of(year)];
  });
  return evolution.inSteps(state, ...steps);
}
