import { groupBy, unique } from '../../events/domain/collections.js';
import type { PlannedLesson } from '../../timetable/domain/plan.js';
import { endsDay } from '../../timetable/domain/rules/kinds/ends-day.js';
import {
  misplaced,
  pauseAfterLongDay,
  placeInDay,
  weeksAround,
} from '../../timetable/domain/rules/kinds/surrounding-day.js';
import type { Place } from '../../timetable/domain/rules/rule.js';
import { courseOf } from '../../timetable/domain/rules/selectors.js';
import { countBits } from '../bits.js';
import type { Board } from '../board.js';
import { form, type Builder, type Form } from '../builder.js';
import { Constraint } from '../constraint.js';
import { NONE } from '../problem.js';

/** The resources of a lesson's pupils or teachers, and all their lessons. */
interface Around {
  resources: Int32Array;
  watched: Int32Array;
}

function around(builder: Builder, lesson: PlannedLesson, ofTeachers = false): Around {
  const weeks = weeksAround(builder.layout.plan, lesson, ofTeachers);
  return {
    resources: Int32Array.from(unique(weeks.map((week) => builder.watch(week)))),
    watched: builder.numbersOf(unique(weeks.flat())),
  };
}

class PlaceInDay extends Constraint {
  private readonly resources: Int32Array;

  constructor(
    { resources, watched }: Around,
    weight: number,
    private readonly lesson: number,
    private readonly place: Place,
  ) {
    super(watched, weight);
    this.resources = resources;
  }

  breach(board: Board): number {
    const slot = board.start[this.lesson]!;
    if (slot === NONE) return 0;
    const day = board.dayOf[slot]!;
    const start = slot - day * board.periods;
    const end = start + board.problem.length[this.lesson]!;
    for (let i = 0; i < this.resources.length; i++) {
      const resource = this.resources[i]!;
      const mask = board.mask[resource * board.days + day]!;
      if (misplaced(this.place, (mask & ~(-1 << start)) !== 0, mask >>> end !== 0, board.spare[resource]!))
        return 1;
    }
    return 0;
  }

  override breachWithout(board: Board, lesson: number): number {
    if (lesson === this.lesson) return 0;
    const [own, other] = [board.start[this.lesson]!, board.start[lesson]!];
    const inTheWay =
      board.dayOf[other] === board.dayOf[own] && this.place !== (other > own ? 'first' : 'last');
    // Each lesson in the way has to go, so lifting any is progress. For the middle, it is the others that could help.
    return inTheWay !== (this.place === 'middle') ? 0.5 : 1;
  }
}

class PauseAfterLongDay extends Constraint {
  private readonly resources: Int32Array;

  constructor(
    { resources, watched }: Around,
    weight: number,
    private readonly course: Int32Array,
    private readonly longerThan: number,
  ) {
    super(watched, weight);
    this.resources = resources;
  }

  breach(board: Board): number {
    let breach = 0;
    for (let i = 0; i < this.course.length; i++) {
      const slot = board.start[this.course[i]!]!;
      if (slot !== NONE) breach += this.repeatsAfter(board, board.dayOf[slot]!);
    }
    return breach;
  }

  /** Other lessons can only shorten a day at fault, which the choice of the cheapest day sees to. */
  override concerns(board: Board, lesson: number): boolean {
    const day = board.dayOf[board.start[lesson]!]!;
    return this.lessonsOn(board, day) > 0 && this.repeatsAfter(board, day) > 0;
  }

  private lessonsOn({ start, dayOf }: Board, day: number): number {
    let count = 0;
    for (let i = 0; i < this.course.length; i++) {
      const slot = start[this.course[i]!]!;
      if (slot !== NONE && dayOf[slot] === day) count++;
    }
    return count;
  }

  private repeatsAfter(board: Board, day: number): number {
    for (let i = 0; i < this.resources.length; i++)
      if (countBits(board.mask[this.resources[i]! * board.days + day]!) > this.longerThan)
        return this.lessonsOn(board, day + 1);
    return 0;
  }
}

function addPlaces(
  builder: Builder,
  lessons: PlannedLesson[],
  weight: number,
  place: Place,
  ofTeachers: boolean,
): void {
  for (const lesson of lessons)
    builder.constraints.push(
      new PlaceInDay(around(builder, lesson, ofTeachers), weight, builder.numberOf(lesson), place),
    );
}

/** Rules that judge a lesson by the rest of its pupils' or teachers' day. */
export const surroundingDayForms: Form[] = [
  form(endsDay, ({ lessons }, weight, builder) => addPlaces(builder, lessons, weight, 'last', false)),
  form(placeInDay, ({ lessons, params }, weight, builder) =>
    addPlaces(builder, lessons, weight, params.place, params.ofTeachers),
  ),
  form(pauseAfterLongDay, ({ lessons, params }, weight, builder) => {
    for (const own of groupBy(lessons, (lesson) => [courseOf(lesson)]).values()) {
      if (own.length > 1)
        builder.constraints.push(
          new PauseAfterLongDay(around(builder, own[0]!), weight, builder.numbersOf(own), params.longerThan),
        );
    }
  }),
];
