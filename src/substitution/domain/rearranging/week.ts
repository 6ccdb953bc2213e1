import { range } from '../../../events/domain/collections.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import type { LocalTime } from '../../../school/domain/local-time.js';
import { movingWith, type PlannedLesson } from '../../../timetable/domain/plan.js';
import { hasStarted } from '../clock.js';
import { isHeld, type Entry } from '../day.js';
import type { When } from '../decision.js';
import type { SubstitutionState } from '../substitution.js';
import { TaughtWeek } from '../taught-week.js';

/** What moves as one: all periods of a lesson, and of those that are coupled with it. It is at its first period. */
export interface Block extends When {
  lessons: PlannedLesson[];
  /** By period. */
  entries: Entry[];
}

/** Why an occurrence stays where it is. A `dated` one is no weekly lesson. */
export type Hold = 'dated' | 'pinned' | 'decided' | 'begun';

/** A week at one moment, with what can still move in it. */
export class Week extends TaughtWeek {
  private readonly blocks = new Map<Entry, Block | Hold>();

  constructor(
    state: SubstitutionState,
    date: IsoDate,
    readonly now: LocalTime,
  ) {
    super(state, date);
  }

  /** The block that an occurrence is part of, or else why it cannot move. */
  blockOf(entry: Entry): Block | Hold {
    if (!this.blocks.has(entry)) {
      const block = this.gather(entry);
      for (const each of typeof block === 'string' ? [entry] : block.entries) this.blocks.set(each, block);
    }
    return this.blocks.get(entry)!;
  }

  private gather(entry: Entry): Block | Hold {
    if (entry.edits.length > 0) return 'decided';
    const [layout, day, { date }] = [this.layout(), this.day(entry), entry];
    const own = layout.plan.lessons.get(entry.lessonId);
    if (!own || !this.dates.includes(date)) return 'dated';
    if (hasStarted(this.state, entry, this.now)) return 'begun';
    const placed = layout.stored.placed(
      movingWith(own).map(({ lessonId }) => layout.plan.lessons.get(lessonId)!),
    );
    if (placed.some(({ lesson }) => layout.placementOf(lesson.id).timePinned)) return 'pinned';
    const found = placed.flatMap(({ lesson, start }) =>
      range(lesson.length, start).map((period) => day.entry({ date, period, lessonId: lesson.id })),
    );
    const entries = found
      .filter((each): each is Entry => each !== undefined && isHeld(each) && each.edits.length === 0)
      .sort((a, b) => a.period - b.period);
    if (entries.length < found.length || !entries.includes(entry)) return 'decided';
    if (hasStarted(this.state, entries[0]!, this.now)) return 'begun';
    return { date, period: entries[0]!.period, lessons: placed.map(({ lesson }) => lesson), entries };
  }
}
