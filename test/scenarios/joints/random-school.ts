import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { setTerms } from '../../../src/college/domain/terms.js';
import { Refusal } from '../../../src/events/domain/refusal.js';
import { dayOf } from '../../../src/substitution/domain/day.js';
import { startLongTermCover } from '../../../src/substitution/domain/long-term.js';
import { createDraft } from '../../../src/timetable/domain/versions.js';
import { PLAN, WEEK_B } from '../../support/school.js';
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

/** A school of two days with four periods. KIM and LEE are paid by the hour too. */
export function startingSchool() {
  const school = new JointSchool({ days: 2, periods: 4 })
    .timetable('5a', 'Mon', 'MAY MAY KIM')
    .timetable('6b', 'Mon', 'KIM LEE MAY')
    .timetable('5a', 'Tue', 'KIM MAY LEE')
    .timetable('6b', 'Tue', 'MAY - KIM')
    .lesson('choir', 'Mu 5a,6b LEE,ROS', { at: 'Tue 4', weeks: WEEK_B, value: '0.5' })
    .room('Hall')
    .publish('2026-11-23')
    .duty('Yard Tue 1/2 KIM');
  for (const teacherId of ['KIM', 'LEE'])
    school.run(setTerms, { teacherId, from: '2026-11-01', rate: '33.335' });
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
