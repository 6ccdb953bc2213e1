import { personal } from '../../../src/events/domain/personal.js';
import { editExams, placeExams } from '../../../src/exams/domain/commands.js';
import { examDates, examName } from '../../../src/exams/domain/exams.js';
import { faultsAround } from '../../../src/exams/domain/faults.js';
import { assignInvigilators } from '../../../src/exams/domain/invigilation-commands.js';
import { invigilatorsOf, postsBetween } from '../../../src/exams/domain/posts.js';
import { Roster } from '../../../src/exams/domain/roster.js';
import { seasonProblemOf } from '../../../src/exams/domain/season-problem.js';
import { editSeasons } from '../../../src/exams/domain/settings-commands.js';
import { planInvigilation } from '../../../src/exams/plan-invigilation.js';
import { planSeason } from '../../../src/exams/scheduler/season.js';
import { proposalOf } from '../../../src/exams/views.js';
import { addDays, daysBetween } from '../../../src/school/domain/dates.js';
import { pupils } from '../../../src/school/domain/events.js';
import { localTime } from '../../../src/school/domain/local-time.js';
import { CoverSchool } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
export const FORTNIGHT = { from: MONDAY, to: addDays(MONDAY, 11) };

/** "Tue 3" in the first week; "Tue+ 3" in the second. */
export function when(name) {
  const [day, period] = name.split(' ');
  return { date: addDays(MONDAY, DAYS.indexOf(day.slice(0, 3)) + 7 * (day.length - 3)), period: period - 1 };
}

function nameOf({ date, period }) {
  const days = daysBetween(MONDAY, date);
  return `${DAYS[days % 7]}${'+'.repeat(Math.floor(days / 7))} ${period + 1}`;
}

export const inRooms = (...roomIds) => roomIds.map((roomId) => ({ roomId, seats: null }));

/** A `CoverSchool` that speaks of exams, which it knows by their titles. */
export class ExamSchool extends CoverSchool {
  pupil(id, ...groupIds) {
    return this.given(pupils.Added.of({ id, personal: personal(id, { code: id, name: id }), groupIds }));
  }

  /** What `editExams` takes to add an exam. `what` is its title and groups, as in "Ma 5a,5b". */
  adding(what, at, more = {}) {
    const [title, groups] = what.split(' ');
    return { add: [{ title, groupIds: groups?.split(',') ?? [], start: at ? when(at) : null, ...more }] };
  }

  exam(what, at, more = {}, options?) {
    return this.run(editExams, this.adding(what, at, more), options)[0].data.id;
  }

  find(title) {
    return [...this.state.exams.values()].find((exam) => exam.title === title);
  }

  changing(title, to) {
    return { change: [{ id: this.find(title).id, from: this.find(title), to }] };
  }

  change(title, to, options?) {
    return this.run(editExams, this.changing(title, to), options);
  }

  startOf(title) {
    const { start } = this.find(title);
    return start && nameOf(start);
  }

  season(more = {}) {
    return this.run(editSeasons, { add: [{ name: 'Finals', ...FORTNIGHT, ...more }] })[0].data.id;
  }

  faults() {
    return faultsAround(this.state, examDates(this.state));
  }

  get clock() {
    return localTime(this.now, this.state.timeZone);
  }

  propose(seasonId, steps = 3000, seed = 1) {
    const problem = seasonProblemOf(this.state, this.state.examSeasons.get(seasonId), this.clock);
    return proposalOf(this.state, planSeason(problem, { steps }, seed), 'en');
  }

  /** Accepts the scheduler's proposal, unforced. Returns its troubles, as "Ma 5a: why". */
  schedule(...args) {
    const { placings, troubles } = this.propose(...args);
    this.run(placeExams, placings);
    return troubles.map(({ examId, why }) => `${examName(this.state, this.state.exams.get(examId))}: ${why}`);
  }

  posts() {
    return postsBetween(this.state, MONDAY, addDays(MONDAY, 60));
  }

  post(at, roomId?) {
    return this.posts().find((post) => nameOf(post) === at && (!roomId || post.roomId === roomId));
  }

  /** Each post, as "Mon 1 Hall KIM,LEE". */
  invigilation() {
    return this.posts().map((post) =>
      `${nameOf(post)} ${post.roomId ?? '-'} ${invigilatorsOf(post).sort()}`.trim(),
    );
  }

  invigilate(teacherId, at, roomId?, binding = true) {
    return this.run(assignInvigilators, { add: [{ postId: this.post(at, roomId).id, teacherId, binding }] });
  }

  roster(dates = FORTNIGHT) {
    return new Roster(this.state, dates);
  }

  /** Plans the invigilation and accepts all of it. */
  async staff(dates = FORTNIGHT) {
    const proposal = await planInvigilation(this.roster(dates), this.clock);
    this.run(assignInvigilators, proposal);
    return proposal;
  }
}
