import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { setTerms } from '../../../src/college/domain/terms.js';
import { personal, personalParts, withoutDetails } from '../../../src/events/domain/personal.js';
import { conflict, Refusal } from '../../../src/events/domain/refusal.js';
import { asIs } from '../../../src/events/domain/text.js';
import { model } from '../../../src/model.js';
import { seatPupil } from '../../../src/options/domain/arranging.js';
import { choosing, optionBlocks, optionCourses, optionYears } from '../../../src/options/domain/events.js';
import { NEW_YEAR } from '../../../src/options/domain/options.js';
import { timetableOptions } from '../../../src/options/domain/timetabling.js';
import { changeSettings } from '../../../src/school/domain/commands.js';
import { pupils } from '../../../src/school/domain/events.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { startLongTermCover } from '../../../src/substitution/domain/long-term.js';
import { createDraft } from '../../../src/timetable/domain/versions.js';
import { PLAN, WEEK_B } from '../../support/school.js';
import { addTerm, settings, withSubjects } from '../../support/staffing.js';
import { JointSchool } from './joint-school.js';

/** Few days, so that commands meet. They lie on both sides of a month's end. */
export const DATES = ['2026-11-24', '2026-11-30', '2026-12-01', '2026-12-07'];
export const MONTHS = ['2026-11', '2026-12'];
export const TEACHERS = ['MAY', 'KIM', 'LEE', 'ROS'];
export const CLASSES = ['5a', '6b'];
export const ROOMS = ['Hall', 'R5a', 'R6b'];
/** Before and during the lessons of those days, and then in the next year. */
export const MOMENTS = [...DATES, '2027-01-04'].flatMap((date) =>
  ['06:00', '08:40'].map((time) => `${date}T${time}:00.000Z`),
);

export const YEAR = 'Juniors';
export const NEVER = '9999-12-31';

/** A command, and the first date whose figures it may change: `NEVER`, or by default any. */
export const step = (command, input, from = '') => ({ command, input, from });

export function changing(command, record, to, from) {
  const seen = Object.fromEntries(Object.keys(to).map((field) => [field, record[field]]));
  return step(command, { change: [{ id: record.id, from: seen, to }] }, from);
}

export const surnameOf = (id) => `${id}son`;
const named = (id) => personal(id, { code: id, name: surnameOf(id) });

/** Forgets what an erasure has destroyed the keys to, as a stream does. */
class RandomSchool extends JointSchool {
  /** Exports that were made earlier. */
  files = [];
  planned;
  private erased = new Set<string>();

  readable = (value) => withoutDetails(value, this.erased);

  run(command, input, options?) {
    const [state, known] = [this.state, this.events.length];
    const events = super.run(command, input, options);
    if (personalParts(events).some(({ $person, details }) => details && this.erased.has($person))) {
      [this.state, this.events.length] = [state, known];
      throw conflict('erased', asIs('Erased already'));
    }
    const keys = events.flatMap(({ type, data }) => model.kindOf(type).erases?.(data) ?? []);
    for (const key of keys) this.erased.add(key);
    if (keys.length > 0) [this.state, this.events] = this.readable([this.state, this.events]);
    return events;
  }

  undo(events, options?) {
    return super.undo(this.readable(events), options);
  }

  /** Ida of 5a takes French with ROS, and Ben of 6b Latin with LEE, in one block. */
  electives() {
    const block = { yearId: YEAR, level: null, periods: null, closed: false, barredTeacherIds: [] };
    withSubjects(this, 'Fr', 'La').given(
      optionYears.Added.of({ ...NEW_YEAR, id: YEAR, name: YEAR, groupIds: CLASSES, timetabled: [] }),
      ...['A', 'B'].map((id) => optionBlocks.Added.of({ ...block, id, code: id })),
    );
    for (const [pupilId, classId, subjectId, teacherId] of [
      ['Ida', '5a', 'Fr', 'ROS'],
      ['Ben', '6b', 'La', 'LEE'],
    ]) {
      const [id, offer] = [`${subjectId}1`, { subjectId, level: 'basic' }];
      const course = { ...offer, id, code: id, yearId: YEAR, teacherIds: [teacherId], blockId: 'A' };
      this.given(
        optionCourses.Added.of({ ...course, split: [1], most: null, pinned: false }),
        pupils.Added.of({ id: pupilId, personal: named(pupilId), groupIds: [classId] }),
      );
      this.given(...choosing(this.state, pupilId, [{ ...offer, status: 'oral' }]));
      this.run(seatPupil, { pupilId, subjectId, from: null, to: id });
    }
    this.run(timetableOptions, { yearId: YEAR });
    this.move([...this.state.lessons.values()].find(({ courseId }) => courseId === 'Fr1').id, 'Mon 4');
    return this;
  }
}

/** A school of two days with four periods. KIM and LEE are paid by the hour too. */
export function startingSchool() {
  const school = new RandomSchool({ days: 2, periods: 4 })
    .timetable('5a', 'Mon', 'MAY MAY KIM')
    .timetable('6b', 'Mon', 'KIM LEE MAY')
    .timetable('5a', 'Tue', 'KIM MAY LEE')
    .timetable('6b', 'Tue', 'MAY - KIM')
    .lesson('choir', 'Mu 5a,6b LEE,ROS', { at: 'Tue 4', weeks: WEEK_B, value: '0.5' })
    .room('Hall')
    .electives()
    .publish('2026-11-23')
    .duty('Yard Tue 1/2 KIM');
  for (const teacherId of ['KIM', 'LEE'])
    school.run(setTerms, { teacherId, from: '2026-11-01', rate: '33.335' });
  for (const id of TEACHERS) school.teacher(id, { personal: named(id) });
  school.run(
    changeSettings,
    { year: { from: '2025-12-07', to: '2026-12-06' }, rotation: { ...school.state.rotation, length: 2 } },
    { force: true },
  );
  settings(school, { fullPost: '4' });
  addTerm(school, 'Autumn', '2026-11-23', '2026-12-06', { weeks: 2 });
  school.run(createDraft, { name: 'Next', copyOf: PLAN });
  school.now = MOMENTS[0];
  school.absent('MAY', { from: DATES[0], to: DATES[1] });
  school.absent('KIM', { from: DATES[3], periods: [2] });
  school.run(startLongTermCover, { absentId: 'MAY', substituteId: 'ROS', from: DATES[1], to: DATES[3] });
  return school;
}

class NothingToPick extends Error {}

/** Null if the work is refused, or has nothing to work on. */
export function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal || error instanceof NothingToPick) return null;
    throw error;
  }
}

/** Chooses among what the school has now, by a list of numbers. */
export class Dice {
  private thrown = 0;

  constructor(
    readonly school,
    private readonly numbers,
  ) {}

  get state() {
    return this.school.state;
  }

  pick(choices) {
    const all = [...choices];
    if (all.length === 0) throw new NothingToPick();
    return all[this.numbers[this.thrown++ % this.numbers.length] % all.length];
  }

  flag = () => this.pick([false, true]);
  teacher = () => this.pick(TEACHERS);
  date = () => this.pick(DATES);
  when = () => ({ date: this.date(), period: this.pick([0, 1, 2, 3]) });
  slot = () => ({ day: this.pick([0, 1]), period: this.pick([0, 1, 2, 3]) });
  some = (choices) => (this.flag() ? [this.pick(choices)] : []);
  record = (table, fits = (_) => true) =>
    this.pick(
      (table === 'bookings' ? allBookings(this.state) : [...this.state[table].values()]).filter(fits),
    );
  entry = (date = this.date()) => this.pick(dayOf(this.state, date).entries);
  vacancy = () => this.pick(DATES.flatMap((date) => dayOf(this.state, date).vacancies()));
  decision = () => this.pick([...this.state.decisions.values()].flat());
  draft = () => this.record('timetables', ({ published }) => !published).id;

  span() {
    const [from, to] = [this.date(), this.date()].sort();
    return { from, to: this.flag() ? from : to };
  }
}
