import { groupBy, range } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { slotKey, type Slot } from '../../school/domain/grid.js';
import { planOf, type Plan, type PlannedLesson } from './plan.js';
import { UNPLACED, type Placement, type Placements, type Spot, type TimetableState } from './timetable.js';

/** A lesson that has a slot. It takes the periods from `start` up to, but not including, `end`. */
export interface Placed {
  lesson: PlannedLesson;
  day: number;
  start: number;
  end: number;
  roomIds: Id[];
}

export const slotOf = ({ day, start }: Placed): Slot => ({ day, period: start });

/** Each look-up goes through the moves that are laid over a timetable, so more than these are worked into a copy. */
const MOST_OVERLAID = 200;

const placedAt = (lesson: PlannedLesson, { slot, roomIds }: Spot): Placed | null =>
  slot && { lesson, day: slot.day, start: slot.period, end: slot.period + lesson.length, roomIds };

/** The stored lessons in their places, and by `slotKey` under each period that they take. */
const indexOf = derived(
  ({ plan, base }: { plan: Plan; base: Placements }) => [plan, base],
  ({ plan, base }) => {
    const all = plan.all.flatMap((lesson) => placedAt(lesson, base.get(lesson.id) ?? UNPLACED) ?? []);
    return {
      byLesson: new Map(all.map((placed) => [placed.lesson, placed])),
      bySlot: groupBy(all, ({ day, start, end }) =>
        range(end - start, start).map((period) => slotKey(day, period)),
      ),
    };
  },
);

/** One timetable's lessons in their places, perhaps with some moves laid over it to try them out. */
export class Layout {
  /** The same without the moves. Layouts that are tried one after the other share it. */
  readonly stored: Layout;
  private readonly moved = new Map<PlannedLesson, Placed | null>();
  private ownIndex: ReturnType<typeof indexOf> | undefined;
  /** Several checks ask what is on during the same lesson. */
  private asked: Map<Placed, readonly Placed[]> | undefined;
  private memory: Map<object, Map<object, unknown>> | undefined;

  constructor(
    readonly state: TimetableState,
    private readonly base: Placements,
    private readonly moves: ReadonlyMap<Id, Spot> = new Map(),
    readonly plan: Plan = planOf(state),
    stored?: Layout,
  ) {
    this.stored = stored ?? (moves.size > 0 ? new Layout(state, base, new Map(), plan) : this);
    for (const [id, spot] of moves) {
      const lesson = plan.lessons.get(id);
      if (lesson) this.moved.set(lesson, placedAt(lesson, spot));
    }
  }

  with(moves: Iterable<readonly [Id, Spot]>): Layout {
    const all = new Map(this.moves);
    for (const [lessonId, spot] of moves) all.set(lessonId, spot);
    if (all.size <= MOST_OVERLAID) return new Layout(this.state, this.base, all, this.plan, this.stored);
    const merged = new Map(this.base);
    for (const [lessonId, spot] of all)
      merged.set(lessonId, { ...(merged.get(lessonId) ?? UNPLACED), ...spot });
    return new Layout(this.state, merged, new Map(), this.plan);
  }

  placementOf(lessonId: Id): Placement {
    const stored = this.base.get(lessonId) ?? UNPLACED;
    const move = this.moves.get(lessonId);
    return move ? { ...stored, ...move } : stored;
  }

  /** Those of the lessons that have a slot. */
  placed(lessons: readonly PlannedLesson[]): Placed[] {
    const all: Placed[] = [];
    for (const lesson of lessons) {
      const placed = this.placeOf(lesson);
      if (placed) all.push(placed);
    }
    return all;
  }

  unplaced(lessons: readonly PlannedLesson[] = this.plan.all): PlannedLesson[] {
    return lessons.filter((lesson) => !this.placeOf(lesson));
  }

  /** The other lessons that are on at the same time, in whatever week. */
  during(own: Placed): readonly Placed[] {
    let others = (this.asked ??= new Map<Placed, readonly Placed[]>()).get(own);
    if (!others) this.asked.set(own, (others = this.within(own.day, own.start, own.end, own.lesson)));
    return others;
  }

  /** The lessons that are on in some of a day's periods from `start` up to `end`. */
  within(day: number, start: number, end: number, except?: PlannedLesson): Placed[] {
    const all: Placed[] = [];
    for (let period = start; period < end; period++) {
      for (const other of this.index.bySlot.get(slotKey(day, period)) ?? []) {
        const first = period === start || period === other.start;
        if (first && other.lesson !== except && !this.moved.has(other.lesson)) all.push(other);
      }
    }
    for (const other of this.moved.values())
      if (other?.day === day && other.lesson !== except && other.start < end && start < other.end)
        all.push(other);
    return all;
  }

  /** The places that some of the lessons have left and taken by the moves. Elsewhere, all is as `stored`. */
  changes(lessons: readonly PlannedLesson[]): { left: Placed[]; taken: Placed[] } {
    const [left, taken]: [Placed[], Placed[]] = [[], []];
    const among = this.setOf(lessons);
    for (const [lesson, now] of this.moved) {
      if (!among.has(lesson)) continue;
      const before = this.index.byLesson.get(lesson);
      if (before) left.push(before);
      if (now) taken.push(now);
    }
    return { left, taken };
  }

  /** Works something out about a list of lessons only once. `about` tells it from all else about that list. */
  remembered<T>(lessons: readonly PlannedLesson[], about: object, work: () => T): T {
    let known = (this.memory ??= new Map<object, Map<object, unknown>>()).get(about);
    if (!known) this.memory.set(about, (known = new Map<object, unknown>()));
    if (!known.has(lessons)) known.set(lessons, work());
    return known.get(lessons) as T;
  }

  setOf(lessons: readonly PlannedLesson[]): ReadonlySet<PlannedLesson> {
    return this.stored.remembered(lessons, Set, () => new Set(lessons));
  }

  private get index(): ReturnType<typeof indexOf> {
    return (this.stored.ownIndex ??= indexOf({ plan: this.plan, base: this.base }));
  }

  private placeOf(lesson: PlannedLesson): Placed | null {
    const moved = this.moved.get(lesson);
    return moved === undefined ? (this.index.byLesson.get(lesson) ?? null) : moved;
  }
}
