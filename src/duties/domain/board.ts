import { groupBy, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { runsOn, type Weeks } from '../../school/domain/weeks.js';
import { planOf } from '../../timetable/domain/plan.js';
import { atSameTime, dutiesIn, isTimeFor, matches, minutesAt, postKey, profileOf } from './duties.js';
import type { Assignment, DutiesState, Duty, DutyKind, DutyPlace, DutyWish, Post, Roster } from './duties.js';
import { outlookOf, type Outlook, type SchoolDay } from './outlook.js';

/** A post that must be staffed. */
export interface Needed extends Post {
  teachers: number;
  minutes: number;
}

/** One kind of duty in one roster: what is needed, who has what, and who should have how much. */
export class Board {
  readonly places: DutyPlace[];
  readonly needs: Map<string, Needed>;
  /** By teacher, in minutes a week. */
  readonly targets: Map<Id, number>;
  private readonly byTeacher: Map<Id, Duty[]>;
  private readonly byPost: Map<string, Duty[]>;
  private readonly byDay: Map<number, SchoolDay[]>;
  /** The length of the average duty, and at least a minute. */
  private readonly usualMinutes: number;

  constructor(
    readonly state: DutiesState,
    readonly kind: DutyKind,
    readonly outlook: Outlook,
    readonly duties: Duty[],
  ) {
    this.places = [...state.dutyPlaces.values()].filter((place) => place.kind === kind);
    const needs = this.places.flatMap(({ id, needs }) =>
      needs
        .filter((need) => isTimeFor(state.grid, kind, need))
        .map((need) => ({ ...need, placeId: id, minutes: need.minutes ?? minutesAt(state.grid, need) })),
    );
    this.needs = new Map(needs.map((need) => [postKey(need), need]));
    this.byTeacher = groupBy(duties, ({ teacherId }) => [teacherId]);
    this.byPost = groupBy(duties, (duty) => [postKey(duty)]);
    this.byDay = groupBy(outlook.days, ({ day }) => [day]);
    const minutes = sum(needs, (need) => need.teachers * need.minutes);
    this.usualMinutes = Math.max(1, minutes / (sum(needs, ({ teachers }) => teachers) || 1));
    this.targets = this.sharedOut(minutes * this.roundsPerWeek);
  }

  /** The same board, with other duties. */
  with(duties: Duty[]): Board {
    return new Board(this.state, this.kind, this.outlook, duties);
  }

  of(teacherId: Id): Duty[] {
    return this.byTeacher.get(teacherId) ?? [];
  }

  at(post: Post): Duty[] {
    return this.byPost.get(postKey(post)) ?? [];
  }

  daysOf({ day, weeks }: { day: number; weeks?: Weeks }): SchoolDay[] {
    const days = this.byDay.get(day) ?? [];
    return !weeks || weeks.kind === 'every'
      ? days
      : days.filter(({ date }) => runsOn(this.state, weeks, date));
  }

  /** How many more teachers a post needs on one of its days. It is negative if it has too many. */
  lacking(post: Post, day: SchoolDay, without?: Assignment): number {
    const present = this.at(post).filter((duty) => duty !== without && this.daysOf(duty).includes(day));
    return (this.needs.get(postKey(post))?.teachers ?? 0) - present.length;
  }

  /** The most teachers that a post lacks on any of its days. */
  openAt(post: Post): number {
    return Math.max(0, ...this.daysOf({ day: post.day }).map((day) => this.lacking(post, day)));
  }

  limitsOf(teacherId: Id): { day: number; week: number } {
    const [school, own] = [this.state.dutySettings, profileOf(this.state, teacherId)];
    return this.kind === 'break'
      ? { day: own.mostPerDay ?? school.mostPerDay, week: own.mostPerWeek ?? school.mostPerWeek }
      : { day: school.mostStandByPerDay, week: school.mostStandByPerWeek };
  }

  /** How many more duties a teacher may have at one time of a day, on that day, and in its week. */
  spareOf(
    teacherId: Id,
    day: SchoolDay,
    post: Post,
    without?: Assignment,
  ): Record<'time' | 'day' | 'week', number> {
    const spare = { time: 1, ...this.limitsOf(teacherId) };
    for (const duty of this.of(teacherId)) {
      for (const each of duty === without ? [] : this.daysOf(duty)) {
        if (each.week === day.week) spare.week--;
        if (each === day) spare.day--;
        if (each === day && atSameTime(duty, post)) spare.time--;
      }
    }
    return spare;
  }

  /** The required wishes that none of a teacher's duties meets. */
  unmetBy(teacherId: Id): DutyWish[] {
    return profileOf(this.state, teacherId).wishes.filter((wish) => {
      const meets = (post: Post): boolean => matches(wish, post);
      return (
        wish.level === 'required' && [...this.needs.values()].some(meets) && !this.of(teacherId).some(meets)
      );
    });
  }

  lengthOf(post: Post): number {
    return this.needs.get(postKey(post))?.minutes ?? minutesAt(this.state.grid, post);
  }

  /** What a duty adds to an average week. */
  minutesOf(duty: Assignment): number {
    return this.lengthOf(duty) * this.outlook.shareOf(duty.weeks) * this.roundsPerWeek;
  }

  loadOf(teacherId: Id): number {
    return sum(this.of(teacherId), (duty) => this.minutesOf(duty));
  }

  /** The minutes above a teacher's target. Below it, they are negative. */
  excessOf(teacherId: Id): number {
    return this.loadOf(teacherId) - this.targets.get(teacherId)!;
  }

  /** Whether a teacher is beyond the tolerance, and by a whole duty or more, so that it could be mended. */
  isOff(teacherId: Id): boolean {
    const distance = Math.abs(this.excessOf(teacherId));
    return distance > this.state.dutySettings.toleranceMinutes && distance >= this.usualMinutes;
  }

  /** The points that it costs for a teacher to have so many minutes. Beyond the tolerance, each further minute costs more than the last. */
  strainOf(teacherId: Id, minutes: number): number {
    const { balancePoints, toleranceMinutes } = this.state.dutySettings;
    const beyond =
      Math.max(0, Math.abs(minutes - this.targets.get(teacherId)!) - toleranceMinutes) / this.usualMinutes;
    return balancePoints * (beyond + beyond ** 2);
  }

  /** A grid of ten days comes round half a time each week. */
  private get roundsPerWeek(): number {
    return this.state.grid.weekdays.length / (this.state.grid.days.length || 1);
  }

  /** Who has no lessons can have no duty, and so takes no share. */
  private sharedOut(minutes: number): Map<Id, number> {
    const { state, outlook } = this;
    const weights = [...state.teachers.keys()].map((id) => {
      const lessons = planOf(state).byTeacher.get(id) ?? [];
      const factor = state.dutySettings.weighByLessons
        ? sum(lessons, ({ length, course }) => length * outlook.shareOf(course.weeks))
        : Math.sign(lessons.length);
      return { id, weight: profileOf(state, id).weight * factor };
    });
    const total = sum(weights, ({ weight }) => weight) || 1;
    return new Map(weights.map(({ id, weight }) => [id, (minutes * weight) / total]));
  }
}

export const boardOf = (state: DutiesState, roster: Roster, kind: DutyKind, today: IsoDate): Board =>
  new Board(
    state,
    kind,
    outlookOf(state, roster, today),
    dutiesIn(state, roster.id).filter(({ placeId }) => state.dutyPlaces.get(placeId)!.kind === kind),
  );
