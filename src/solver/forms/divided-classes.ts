import {
  equalProgress,
  finishTogether,
  wholeAndDivided,
  wholeAndDividedApart,
} from '../../timetable/domain/rules/kinds/divided-classes.js';
import type { Board } from '../board.js';
import { form, type Form } from '../builder.js';
import { Constraint } from '../constraint.js';
import { NONE } from '../problem.js';
import { pairing } from './pairs.js';

class EqualProgress extends Constraint {
  constructor(
    lessons: Int32Array,
    weight: number,
    private readonly whole: Int32Array,
    /** By part of the class, the lessons that not all attend. */
    private readonly parts: Int32Array[],
  ) {
    super(lessons, weight);
  }

  breach(board: Board): number {
    let breach = 0;
    for (let i = 0; i < this.whole.length; i++) {
      const slot = board.start[this.whole[i]!]!;
      if (slot !== NONE && this.unequalAt(board, slot)) breach++;
    }
    return breach;
  }

  private unequalAt({ start, problem: { length } }: Board, slot: number): boolean {
    let furthest = 0;
    let hindmost = Infinity;
    for (const part of this.parts) {
      let had = 0;
      let spare = 0;
      let toCome = false;
      for (let i = 0; i < part.length; i++) {
        const own = start[part[i]!]!;
        if (own === NONE) spare += length[part[i]!]!;
        else if (own < slot) had += length[part[i]!]!;
        else toCome = true;
      }
      furthest = Math.max(furthest, had);
      if (toCome) hindmost = Math.min(hindmost, had + spare);
    }
    return hindmost < furthest;
  }
}

/** `parts` are resources. `tails` holds, by day, the leading zeros of the mask that ends last. */
class FinishTogether extends Constraint {
  private readonly tails: Int32Array;

  constructor(
    lessons: Int32Array,
    weight: number,
    private readonly parts: Int32Array,
    days: number,
  ) {
    super(lessons, weight);
    this.tails = new Int32Array(days);
  }

  breach({ mask, spare, days }: Board): number {
    const { parts, tails } = this;
    for (let day = 0; day < days; day++) {
      let all = 0;
      for (let i = 0; i < parts.length; i++) all |= mask[parts[i]! * days + day]!;
      tails[day] = Math.clz32(all);
    }
    let breach = 0;
    for (let i = 0; i < parts.length; i++) {
      let early = -spare[parts[i]!]!;
      for (let day = 0; day < days; day++)
        if (Math.clz32(mask[parts[i]! * days + day]!) > tails[day]!) early++;
      if (early > 0) breach += early;
    }
    return breach;
  }

  override breachWithout(board: Board, lesson: number): number {
    const slot = board.start[lesson]!;
    board.markPeople(lesson, slot, NONE);
    const breach = this.breach(board);
    board.markPeople(lesson, slot, lesson);
    return breach;
  }
}

export const dividedClassForms: Form[] = [
  form(equalProgress, (binding, weight, builder) => {
    const { whole, parts } = wholeAndDivided(binding);
    if (whole.length === 0 || parts.length < 2) return;
    const [all, own] = [builder.numbersOf(binding.lessons), parts.map((part) => builder.numbersOf(part))];
    builder.constraints.push(new EqualProgress(all, weight, builder.numbersOf(whole), own));
  }),
  form(wholeAndDividedApart, (binding, weight, builder) => {
    const { whole, divided } = wholeAndDivided(binding);
    const bind = pairing(builder, wholeAndDividedApart.name, weight, (dayA, _a, _length, dayB) =>
      Number(dayA === dayB),
    );
    for (const a of whole) for (const b of divided) bind(a, b);
  }),
  form(finishTogether, ({ lessons, members }, weight, builder) => {
    const parts = members!.filter((member) => member.lessons.length > 0);
    if (parts.length < 2) return;
    const resources = Int32Array.from(parts, (member) => builder.watch(member.lessons));
    builder.constraints.push(new FinishTogether(builder.numbersOf(lessons), weight, resources, builder.days));
  }),
];
