import { addDays } from '../../src/school/domain/dates.js';
import { localTime } from '../../src/school/domain/local-time.js';
import { actualDayOf } from '../../src/substitution/domain/actual-day.js';
import { makeDecisions, markAbsence, withdrawCover } from '../../src/substitution/domain/commands.js';
import { countsOn } from '../../src/substitution/domain/counts.js';
import { dayPlanOf } from '../../src/substitution/domain/day-plan.js';
import { dayProblemOf } from '../../src/substitution/domain/day-problem.js';
import { dayOf } from '../../src/substitution/domain/day.js';
import { optionText } from '../../src/substitution/domain/option-wording.js';
import { optionsFor } from '../../src/substitution/domain/options.js';
import { changeCoverSettings } from '../../src/substitution/domain/settings-commands.js';
import { CRITERIA } from '../../src/substitution/domain/settings.js';
import { planDay } from '../../src/substitution/plan-day.js';
import { MONDAY, TestSchool } from './school.js';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
export const [TUESDAY, WEDNESDAY, THURSDAY, FRIDAY] = [1, 2, 3, 4].map((days) => addDays(MONDAY, days));

/** A `TestSchool` that speaks of cover. Periods count from 1 in names and in what it reports. */
export class CoverSchool extends TestSchool {
  /** A class's day in its own room, as teachers by period: "A B - C". Lessons get ids like "5a Mon 1". */
  timetable(groupId, day, teachers) {
    for (const [index, teacher] of teachers.split(' ').entries()) {
      const slot = `${day} ${index + 1}`;
      if (teacher === '-') continue;
      const what = `${teacher.split(',')[0].toLowerCase()} ${groupId} ${teacher}`;
      this.lesson(ref(`${groupId} ${slot}`).lessonId, what, { at: slot, rooms: [`R${groupId}`] });
    }
    return this;
  }

  /** `who` is a teacher, or what `markAbsence` takes. Returns the absence's id. */
  absent(who, more = {}) {
    const named = typeof who === 'string' ? { teacherIds: who.split(' ') } : who;
    return this.run(markAbsence, { from: MONDAY, to: more.from ?? MONDAY, ...named, ...more })[0].data.id;
  }

  /** `where` is a lesson's name, an open vacancy, or any other part of a measure. Returns the decision. */
  decide(kind, where, more = {}, options?) {
    const { date, period, lessonId, absentId } = typeof where === 'string' ? ref(where) : where;
    return this.take([{ kind, date, period, lessonId, absentId, ...more }], options)[0];
  }

  take(measures, options?) {
    return this.run(makeDecisions, { measures }, options).map(({ data }) => data);
  }

  revoke({ id, steps }, options?) {
    return this.run(withdrawCover, { date: steps[0].date, coverId: id }, options);
  }

  settings(change) {
    this.run(changeCoverSettings, change);
    return this;
  }

  /** Gives every other criterion the weight 0. */
  weighOnly(weights) {
    return this.settings({
      criteria: CRITERIA.map((criterion) => ({ criterion, weight: weights[criterion] ?? 0 })),
    });
  }

  vacancies(date = MONDAY) {
    return dayOf(this.state, date).vacancies();
  }

  /** The open vacancies, as "3 5a MAY". */
  open(date = MONDAY) {
    return this.vacancies(date).map(
      ({ period, entry, absentId }) => `${period + 1} ${entry.content.groupIds} ${absentId}`,
    );
  }

  rows(date = MONDAY) {
    return dayPlanOf(this.state, date).rows;
  }

  /** Who really teaches a group, in the form that `timetable` takes; "?" is a lesson with nobody. */
  taught(groupId, date = MONDAY) {
    const { occurrences } = actualDayOf(this.state, date);
    const periods = this.state.grid.periods.map((_, period) =>
      occurrences
        .filter((each) => each.period === period && each.actual?.groupIds.includes(groupId))
        .map(({ actual }) => actual.teacherIds.join() || '?')
        .join('/'),
    );
    return periods
      .map((each) => each || '-')
      .join(' ')
      .replace(/( -)+$/, '');
  }

  /** As "KIM 1 cover". */
  counts(date = MONDAY) {
    return countsOn(this.state, date)
      .map(({ teacherId, amount, kind }) => `${teacherId} ${amount} ${kind}`)
      .sort();
  }

  options(vacancy = this.vacancies()[0]) {
    return optionsFor(this.state, vacancy, localTime(this.now, this.state.timeZone)).map((option) => ({
      ...option,
      text: optionText(this.state, option).en,
    }));
  }

  problem(date = MONDAY) {
    return dayProblemOf(this.state, date, localTime(this.now, this.state.timeZone));
  }

  /** Plans the day and accepts all of it. */
  async plan(date = MONDAY) {
    return this.take((await planDay(await this.problem(date))).chosen.map(({ measure }) => measure));
  }
}

/** The occurrence "5a Mon 3" in the first week. A fourth word is a lesson's id, if `timetable` did not make it. */
export function ref(name) {
  const [groupId, day, period, lessonId = `${groupId}-${day}-${period}`] = name.split(' ');
  return { date: addDays(MONDAY, DAYS.indexOf(day)), period: period - 1, lessonId };
}
