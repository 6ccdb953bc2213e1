import { boardOf } from '../../src/duties/domain/board.js';
import {
  acceptDutyProposal,
  changeRoster,
  createRoster,
  editDuties,
} from '../../src/duties/domain/commands.js';
import { dutyPlaces } from '../../src/duties/domain/events.js';
import { fitOf } from '../../src/duties/domain/fit.js';
import { dutiesOn } from '../../src/duties/domain/on-date.js';
import { changeDutySettings, setDutyProfile } from '../../src/duties/domain/set-up.js';
import { planRoster } from '../../src/duties/plan-roster.js';
import { periodName, slotName } from '../../src/school/domain/grid.js';
import { localTime } from '../../src/school/domain/local-time.js';
import { CoverSchool } from './cover.js';
import { at, MONDAY } from './school.js';

/** "Mon 2/3" is the break after period 2, and "Mon 2" the period. */
export const time = (name) => {
  const { day, period } = at(name.split('/')[0]);
  return { day, period: name.includes('/') ? period + 0.5 : period };
};

/** "Yard Mon 2/3", perhaps followed by a teacher. */
export function post(name) {
  const [placeId, day, period, teacherId] = name.split(' ');
  return { placeId, ...time(`${day} ${period}`), ...(teacherId && { teacherId }) };
}

/** A `CoverSchool` with a duty roster. A place's id is its name, and its duties last 20 minutes. */
export class DutySchool extends CoverSchool {
  rosterId = this.run(createRoster, { name: 'Autumn' })[0].data.id;

  get today() {
    return localTime(this.now, this.state.timeZone).date;
  }

  /** Sets the clock to the morning of a date. */
  on(date) {
    this.now = `${date}T06:00:00.000Z`;
    return this;
  }

  place(id, times, { teachers = 1, minutes = 20, ...more } = {}) {
    const needs = times.map((name) => ({ ...time(name), teachers, minutes }));
    const kind = times[0].includes('/') ? 'break' : 'stand-by';
    return this.given(
      ...dutyPlaces.save(this.state, { id, kind, name: id, roomIds: [], needs, value: '1', ...more }),
    );
  }

  terms(teacherId, terms) {
    this.run(setDutyProfile, { teacherId, ...terms });
    return this;
  }

  wish(teacherId, level, more) {
    return this.terms(teacherId, { wishes: [{ level, placeId: null, day: null, period: null, ...more }] });
  }

  dutyRules(change) {
    this.run(changeDutySettings, change);
    return this;
  }

  /** By hand, as "Yard Mon 2/3 KIM". Returns the events. */
  assign(name, { force = false, ...more } = {}) {
    return this.run(editDuties, { rosterId: this.rosterId, add: [{ ...post(name), ...more }] }, { force });
  }

  inForce(from = MONDAY, until = null) {
    this.run(changeRoster, { rosterId: this.rosterId, published: { from, until } });
    return this;
  }

  board(kind = 'break') {
    return boardOf(this.state, this.state.rosters.get(this.rosterId), kind, this.today);
  }

  propose({ kind = 'break', afresh = false } = {}) {
    return planRoster(this.state, {
      roster: this.state.rosters.get(this.rosterId),
      kind,
      afresh,
      today: this.today,
    });
  }

  /** Accepts a proposal, and returns the roster. */
  async fill(options = {}) {
    this.run(acceptDutyProposal, { rosterId: this.rosterId, ...(await this.propose(options)) });
    return this.roster(options.kind);
  }

  /** As "Yard Mon 2/3 KIM", followed by its week and by what bars it, if anything. */
  roster(kind?) {
    const board = this.board(kind);
    const line = (duty) => [
      duty.placeId,
      slotName(this.state.grid, duty),
      duty.teacherId,
      ...(duty.weeks.weeks ?? []).map((week) => 'AB'[week]),
      ...fitOf(board, duty).bars.map(({ bar, from }) => (from ? `${bar} from ${from}` : bar)),
    ];
    return board.duties.map((duty) => line(duty).join(' ')).sort();
  }

  /** A date's duties, as "Yard 2/3 KIM". */
  watching(date) {
    return dutiesOn(this.state, date).map(
      ({ title, period, teacherId }) => `${title} ${periodName(this.state.grid, period)} ${teacherId}`,
    );
  }
}

/** On Mondays MAY watches the yard in the break after period 2. KIM teaches before it, LEE on both sides, and ENG later. */
export function yardSchool() {
  const school = new DutySchool();
  school
    .timetable('5a', 'Mon', 'MAY MAY - - - ENG')
    .timetable('6b', 'Mon', '- KIM')
    .timetable('7c', 'Mon', '- LEE LEE');
  school
    .publish()
    .place('Yard', ['Mon 2/3'], { roomIds: ['R5a'] })
    .inForce()
    .assign('Yard Mon 2/3 MAY');
  return school;
}
