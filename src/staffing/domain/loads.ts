import Big from 'big.js';
import { addTo, groupBy, naturally, range, sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { weekStartOf } from '../../school/domain/calendar.js';
import { teachingName } from '../../school/domain/names.js';
import type { Weeks } from '../../school/domain/weeks.js';
import { most, total, written, ZERO, type Amount } from '../../statistics/domain/amounts.js';
import { lessonsByCourse } from '../../timetable/domain/course-edits.js';
import { planOf, weeksMeet, type PlannedLesson } from '../../timetable/domain/plan.js';
import { placementOf, type Course } from '../../timetable/domain/timetable.js';
import { classesOf, termsBySubject } from './classes.js';
import type { StaffingState, TeachingLine } from './staffing.js';
import { wholeTerm, type Stint } from './stints.js';
import { timetableIdFor, type Span } from './terms.js';

const PLACES = 4;
const ONE = new Big(1);

/** Thirds have no exact decimal, so each line is rounded once, and sums are of the rounded lines. */
export const rounded = (amount: Big): Amount => written(amount.round(PLACES, Big.roundHalfUp));

/** One period of a lesson, counted from its start. */
interface Period {
  lesson: PlannedLesson;
  index: number;
}

/** Where a lesson's period lies within its coupling; null if it has none. */
export function coupledAt({ id, coupling }: PlannedLesson, index: number): string | null {
  const part = coupling?.parts.find(({ lessonId }) => lessonId === id);
  return part ? `${coupling!.id}+${part.offset + index}` : null;
}

/** Coupled periods that share a week are one for whoever has both, and the weightier counts. */
function countedOnce(lessons: readonly PlannedLesson[], worth: (course: Course) => Big): Period[] {
  const taken = new Map<string, PlannedLesson[]>();
  return lessons
    .toSorted((a, b) => worth(b.course).cmp(worth(a.course)))
    .flatMap((lesson) => range(lesson.length).map((index) => ({ lesson, index })))
    .filter(({ lesson, index }) => {
      const place = coupledAt(lesson, index);
      if (place === null) return true;
      if (taken.get(place)?.some((other) => weeksMeet(lesson, other))) return false;
      addTo(taken, place, lesson);
      return true;
    });
}

/** What teaching comes to in the average week of a term. */
export class Loads {
  private readonly shares = new Map<Weeks, Big>();
  private readonly worths = new Map<Id, Big>();
  private readonly timetableId: Id | undefined;

  constructor(
    private readonly state: StaffingState,
    private readonly span: Span,
  ) {
    this.timetableId = timetableIdFor(state, span);
  }

  /** In full periods, without weights. */
  periods(length: number, weeks: Weeks): Big {
    return this.share(weeks)
      .times(length)
      .div(this.state.grid.parts ?? 1);
  }

  /** What pupils who attend all of these lessons have. */
  attended(lessons: readonly PlannedLesson[]): Big {
    const periods = countedOnce(lessons, ({ weeks }) => this.share(weeks));
    return total(periods, ({ lesson }) => this.share(lesson.course.weeks)).div(this.state.grid.parts ?? 1);
  }

  /** What a teacher of all of these lessons is credited with, by course. */
  taught(lessons: readonly PlannedLesson[]): TeachingLine[] {
    return this.taughtIn([wholeTerm(lessons)]);
  }

  /** The same for a teacher whose lessons change within the term. */
  taughtIn(stints: readonly Stint[]): TeachingLine[] {
    const periods = stints.flatMap((stint) =>
      countedOnce(stint.lessons, (course) => this.worth(course))
        .map((period) => ({ ...period, part: stint.partOf(period.lesson.course) }))
        .filter(({ part }) => part.gt(0)),
    );
    return [...groupBy(periods, ({ lesson }) => [lesson.course])]
      .map(([course, own]) => ({
        name: teachingName(this.state, course),
        periods: rounded(this.periods(1, course.weeks).times(total(own, ({ part }) => part))),
        amount: rounded(
          this.worth(course).times(total(own, (each) => each.part.times(this.eveningWeight(each)))),
        ),
      }))
      .sort((a, b) => naturally(a.name, b.name));
  }

  lessonsOf({ id }: Course): PlannedLesson[] {
    const { lessons } = planOf(this.state);
    return (lessonsByCourse(this.state).get(id) ?? []).map((lesson) => lessons.get(lesson.id)!);
  }

  /** A course by itself. */
  line(course: Course): Omit<TeachingLine, 'name'> {
    const { periods = '0', amount = '0' } = this.taught(this.lessonsOf(course))[0] ?? {};
    return { periods, amount };
  }

  /** What a course counts wherever it is placed. */
  nominal(course: Course): Amount {
    return rounded(this.worth(course).times(sum(this.lessonsOf(course), ({ length }) => length)));
  }

  private share(weeks: Weeks): Big {
    if (!this.shares.has(weeks)) this.shares.set(weeks, this.shareOf(weeks));
    return this.shares.get(weeks)!;
  }

  private shareOf(weeks: Weeks): Big {
    if (weeks.kind === 'every') return ONE;
    if (weeks.kind === 'rotation') return new Big(unique(weeks.weeks).length).div(weeks.length);
    const { id, from, to } = this.span;
    // A week belongs to the term in which its listed date lies, so that two terms never both count it.
    const dates = weeks.dates.filter((date) => id === null || (from <= date && date <= to));
    return new Big(unique(dates.map((date) => weekStartOf(this.state, date))).length).div(this.span.weeks);
  }

  /** Of one period in the daytime. A joint course has the weight of its weightiest class. */
  private worth(course: Course): Big {
    if (!this.worths.has(course.id)) {
      const ofClasses = classesOf(this.state, course).map(({ weight, curriculum }) =>
        new Big(weight).times(curriculum.get(course.subjectId)?.weight ?? 1),
      );
      const worth = this.share(course.weeks)
        .times(course.value)
        .times(termsBySubject(this.state).get(course.subjectId)?.weight ?? 1)
        .times(ofClasses.length > 0 ? ofClasses.reduce(most, ZERO) : 1);
      this.worths.set(course.id, worth);
    }
    return this.worths.get(course.id)!;
  }

  private eveningWeight({ lesson, index }: Period): Amount {
    const { eveningFrom, eveningWeight } = this.state.staffingSettings;
    const slot = this.timetableId && placementOf(this.state, this.timetableId, lesson.id).slot;
    return slot && eveningFrom !== null && slot.period + index >= eveningFrom ? eveningWeight : '1';
  }
}
