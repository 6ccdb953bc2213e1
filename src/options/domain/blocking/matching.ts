import { bitOf, lowestOf, NONE, sectionsOf, type Problem } from './problem.js';

const WIDTH = 32;

/**
 * Counts the choices that cannot be met with the courses in given blocks, however pupils are seated.
 *
 * Sizes are no hard limit, so each pupil is on their own: their choices are matched with blocks, one to one. This keeps a
 * largest such matching for every pupil while courses move. The choices of all pupils are numbered in one row, as slots.
 */
export class Matching {
  unmet = 0;
  /** By course. */
  readonly blocks: Int8Array;
  readonly sections: number[][];
  /** By offer, the slots that choose it. */
  readonly takers: Int32Array[];
  /** By course, its share of those who chose its offer. */
  readonly shares: number[];
  readonly pupilOf: Int32Array;
  /** By pupil, the first slot. The last entry ends the last pupil. */
  private readonly first: Int32Array;
  /** By slot, an index into `running`: its offer, or, counted after the offers, the course that it is pinned in. */
  private readonly demand: Int32Array;
  /** By demand, the blocks in which it can be met, as bits. */
  private readonly running: Int32Array;
  /** By slot, the block that it is matched with. */
  private readonly matched: Int8Array;
  /** By pupil and block, the slot that is matched with it. Only valid for blocks in `taken`. */
  private readonly owner: Int32Array;
  private readonly taken: Int32Array;
  /** By taker of the offer surveyed last, the blocks that the pupil can clear without losing another choice. */
  private readonly room: Int32Array;
  private seen = 0;

  constructor(
    private readonly problem: Problem,
    blocks: ArrayLike<number>,
  ) {
    const { offers, courses, pupils } = problem;
    const slots = pupils.flat();
    this.sections = sectionsOf(problem);
    this.blocks = new Int8Array(courses.length);
    this.pupilOf = Int32Array.from(pupils.flatMap((choices, pupil) => choices.map(() => pupil)));
    this.first = new Int32Array(pupils.length + 1);
    pupils.forEach(({ length }, pupil) => (this.first[pupil + 1] = this.first[pupil]! + length));
    this.demand = Int32Array.from(slots, ({ offer, pinned, seat }) => (pinned ? offers + seat : offer));
    const takers = this.sections.map((): number[] => []);
    slots.forEach(({ offer }, slot) => takers[offer]!.push(slot));
    this.takers = takers.map((each) => Int32Array.from(each));
    this.shares = courses.map(({ offer }) => takers[offer]!.length / this.sections[offer]!.length);
    this.running = new Int32Array(offers + courses.length);
    this.matched = new Int8Array(slots.length);
    this.owner = new Int32Array(pupils.length * WIDTH);
    this.taken = new Int32Array(pupils.length);
    this.room = new Int32Array(pupils.length);
    this.reset(blocks);
  }

  reset(blocks: ArrayLike<number>): void {
    this.blocks.set(blocks);
    this.rematch((course) => bitOf(blocks[course]!));
  }

  /** No blocking leaves fewer choices unmet: it is as if each course ran in all the blocks that it may be in. */
  leastUnmet(): number {
    const { courses } = this.problem;
    this.rematch((index) => (courses[index]!.fixed ? bitOf(courses[index]!.block) : courses[index]!.allowed));
    const least = this.unmet;
    this.reset(this.blocks);
    return least;
  }

  unmetOf(pupil: number): number {
    let count = 0;
    for (let slot = this.first[pupil]!; slot < this.first[pupil + 1]!; slot++)
      if (this.matched[slot] === NONE) count++;
    return count;
  }

  /** Prepares `gains`, `place` and `settle` for the courses of one offer. */
  survey(offer: number): void {
    const takers = this.takers[offer]!;
    for (let taker = 0; taker < takers.length; taker++)
      this.room[taker] = this.roomWithout(this.pupilOf[takers[taker]!]!, takers[taker]!);
  }

  /** By block, the pupils who would get their choice only if the course were there, each counted with their weight. */
  gains(course: number, gains: Float64Array, weights?: Float64Array): void {
    const { offers, courses } = this.problem;
    const { offer } = courses[course]!;
    const takers = this.takers[offer]!;
    let others = 0;
    for (const section of this.sections[offer]!)
      if (section !== course) others |= bitOf(this.blocks[section]!);
    gains.fill(0);
    for (let taker = 0; taker < takers.length; taker++) {
      const slot = takers[taker]!;
      const demand = this.demand[slot]!;
      const room = this.room[taker]!;
      if (demand === offer ? (room & others) !== 0 : demand !== offers + course) continue;
      const weight = weights ? weights[this.pupilOf[slot]!]! : 1;
      for (let bits = room; bits !== 0; bits &= bits - 1) gains[lowestOf(bits)]! += weight;
    }
  }

  /** By block, how many takers of the surveyed offer could attend a course there, whether or not they need it. */
  audience(offer: number, audience: Float64Array): void {
    audience.fill(0);
    for (let taker = 0; taker < this.takers[offer]!.length; taker++)
      for (let bits = this.room[taker]!; bits !== 0; bits &= bits - 1) audience[lowestOf(bits)]!++;
  }

  place(course: number, block: number): void {
    this.blocks[course] = block;
  }

  /** Brings the matchings up to date after courses of the surveyed offer have been placed. */
  settle(offer: number): void {
    const { running, matched } = this;
    running[offer] = 0;
    for (const course of this.sections[offer]!)
      running[offer] |= running[this.problem.offers + course] = bitOf(this.blocks[course]!);
    const takers = this.takers[offer]!;
    for (let taker = 0; taker < takers.length; taker++) {
      const slot = takers[taker]!;
      const runs = running[this.demand[slot]!]!;
      if ((bitOf(matched[slot]!) & runs) !== 0) continue;
      if (matched[slot] !== NONE) this.release(slot);
      if ((runs & this.room[taker]!) !== 0) this.match(slot);
    }
  }

  /** The blocks that a pupil can clear for a further choice, without losing any. */
  roomOf(pupil: number): number {
    return this.roomWithout(pupil, NONE);
  }

  private rematch(runsIn: (course: number) => number): void {
    const { offers, courses } = this.problem;
    this.running.fill(0);
    courses.forEach(
      ({ offer }, course) => (this.running[offer]! |= this.running[offers + course] = runsIn(course)),
    );
    this.matched.fill(NONE);
    this.taken.fill(0);
    this.unmet = this.matched.length;
    for (let slot = 0; slot < this.matched.length; slot++) this.match(slot);
  }

  /** If an unmet choice can take the slot's place, it does: the matching stays as large. */
  private roomWithout(pupil: number, without: number): number {
    const { running, demand, matched } = this;
    const from = this.first[pupil]!;
    const to = this.first[pupil + 1]!;
    let room = ~this.taken[pupil]! | (without === NONE ? 0 : bitOf(matched[without]!));
    for (let before = 0; before !== room;) {
      before = room;
      for (let slot = from; slot < to; slot++) {
        if ((running[demand[slot]!]! & room) === 0 || slot === without) continue;
        if (matched[slot] !== NONE) room |= 1 << matched[slot]!;
        else {
          this.release(without);
          this.match(slot);
          return this.roomWithout(pupil, without);
        }
      }
    }
    return room & ((1 << this.problem.blocks) - 1);
  }

  private release(slot: number): void {
    this.taken[this.pupilOf[slot]!]! &= ~(1 << this.matched[slot]!);
    this.matched[slot] = NONE;
    this.unmet++;
  }

  private match(slot: number): void {
    this.seen = 0;
    if (this.augment(this.pupilOf[slot]!, slot)) this.unmet--;
  }

  private augment(pupil: number, slot: number): boolean {
    const runs = this.running[this.demand[slot]!]!;
    const free = runs & ~this.taken[pupil]!;
    let block = free !== 0 ? lowestOf(free) : NONE;
    while (block === NONE) {
      const untried = runs & ~this.seen;
      if (untried === 0) return false;
      const next = lowestOf(untried);
      this.seen |= 1 << next;
      if (this.augment(pupil, this.owner[pupil * WIDTH + next]!)) block = next;
    }
    this.taken[pupil]! |= 1 << block;
    this.owner[pupil * WIDTH + block] = slot;
    this.matched[slot] = block;
    return true;
  }
}
