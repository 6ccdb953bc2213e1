import { sum, unique } from '../../events/domain/collections.js';
import type { Random } from '../../solver/random.js';
import { Matching } from '../domain/blocking/matching.js';
import { bitOf, NONE, type Problem } from '../domain/blocking/problem.js';

/** What leaving a course without a block costs besides its pupils, so that it is never done for nothing. */
const IDLE = 0.5;
/** How much of a pupil's added weight lasts from one sweep to the next. */
const MEMORY = 0.9;
const STRAIN_RISE = 0.3;
const STRAIN_MEMORY = 0.99;

/**
 * A random walk over blockings that favours those with few unmet choices.
 *
 * A step takes one offer, and draws a block for each of its courses, with all blocks weighed at once (a heat bath).
 * Rivals may share a block on the way, at a price that rises for as long as they do.
 */
export class Walk {
  readonly matching: Matching;
  /** The pairs of rivals that share a block. Only a blocking with none can be a result. */
  conflicts = 0;
  /** The courses that can move. */
  readonly movable: number[];
  /** The offers that those are of. */
  private readonly offers: number[];
  /** The pupils of an average course. */
  readonly scale: number;
  /** What it costs a course to be away from its block in the problem. */
  homesickness = 0;
  /**
   * Steers towards even sizes, without seating anybody. A course pays it in a block that has one average course more
   * than another, and twice that in one where nobody could attend it.
   */
  balancing = 0;
  /** By pupil, what an unmet choice of theirs costs. */
  private readonly weights: Float64Array;
  /** By course, its part of the price of sharing a block with a rival. */
  private readonly strain: Float64Array;
  /** By course, whether a pupil is pinned in it. Once in a block, it is never left without. */
  private readonly needed: Uint8Array;
  private readonly odds: Float64Array;
  private readonly audience: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    const { courses, pupils, blocks } = problem;
    this.matching = new Matching(
      problem,
      courses.map(({ fixed, block }) => (fixed ? block : NONE)),
    );
    this.movable = courses.flatMap(({ fixed, allowed }, course) => (fixed || allowed === 0 ? [] : [course]));
    this.offers = unique(this.movable.map((course) => courses[course]!.offer));
    this.scale = Math.max(1, sum(pupils, ({ length }) => length) / Math.max(1, courses.length));
    this.weights = new Float64Array(pupils.length).fill(1);
    this.strain = new Float64Array(courses.length).fill(this.scale / 8);
    this.needed = new Uint8Array(courses.length);
    for (const { pinned, seat } of pupils.flat()) if (pinned) this.needed[seat] = 1;
    this.odds = new Float64Array(blocks);
    this.audience = new Float64Array(blocks);
    for (const course of this.movable)
      if (this.fits(course, courses[course]!.block)) this.move(course, courses[course]!.block);
    this.fill();
  }

  /** Goes to a blocking that has no conflicts. */
  reset(blocks: ArrayLike<number>): void {
    this.matching.reset(blocks);
    this.conflicts = 0;
    this.weights.fill(1);
  }

  /** Puts each course that has no block into the best that has no rival of it. */
  fill(): void {
    const { matching, odds } = this;
    for (const course of this.movable.toSorted((a, b) => this.needed[b]! - this.needed[a]!)) {
      if (matching.blocks[course] !== NONE) continue;
      matching.survey(this.problem.courses[course]!.offer);
      matching.gains(course, odds);
      const [best] = [...odds.keys()]
        .filter((block) => this.fits(course, block))
        .sort((a, b) => odds[b]! - odds[a]!);
      if (best !== undefined) this.move(course, best);
    }
  }

  /**
   * Gives every offer a turn. Pupils with unmet choices then weigh more, which leads out of dead ends.
   * It stops, and returns true, at a blocking with no conflicts and `goal` unmet choices at most.
   */
  sweep(temperature: number, impatience: number, goal: number): boolean {
    const { weights, matching, offers } = this;
    const first = this.random.below(offers.length);
    for (let turn = 0; turn < offers.length; turn++) {
      this.step(offers[(first + turn) % offers.length]!, temperature);
      if (this.conflicts === 0 && matching.unmet <= goal) return true;
    }
    for (let pupil = 0; pupil < weights.length; pupil++)
      weights[pupil] = 1 + (weights[pupil]! - 1) * MEMORY + impatience * matching.unmetOf(pupil);
    return false;
  }

  step(offer: number, temperature: number): void {
    const { matching, problem, strain } = this;
    const sections = matching.sections[offer]!;
    let moved = false;
    matching.survey(offer);
    for (const course of sections) {
      if (problem.courses[course]!.fixed) continue;
      const to = this.draw(course, temperature);
      moved ||= to !== matching.blocks[course];
      this.place(course, to);
      const sibling = this.random.pick(sections);
      if (this.wouldTrade(course, sibling, temperature)) {
        this.place(course, matching.blocks[sibling]!);
        this.place(sibling, to);
        moved = true;
      }
      if (this.rivalsIn(course, matching.blocks[course]!) > 0)
        strain[course]! += STRAIN_RISE * Math.max(1, temperature);
      else strain[course]! *= STRAIN_MEMORY;
    }
    if (moved) matching.settle(offer);
  }

  /** Lets two courses change places, if each may be in the other's block. */
  swap(a: number, b: number): void {
    const [ofA, ofB] = [this.matching.blocks[a]!, this.matching.blocks[b]!];
    if (!this.may(a, ofB) || !this.may(b, ofA)) return;
    this.move(a, ofB);
    this.move(b, ofA);
  }

  private move(course: number, to: number): void {
    const { offer } = this.problem.courses[course]!;
    this.matching.survey(offer);
    this.place(course, to);
    this.matching.settle(offer);
  }

  private place(course: number, to: number): void {
    const from = this.matching.blocks[course]!;
    if (from === to) return;
    this.conflicts += this.rivalsIn(course, to) - this.rivalsIn(course, from);
    this.matching.place(course, to);
  }

  /** Two courses of one offer can change places without any pupil noticing, unless some are pinned in them. */
  private wouldTrade(a: number, b: number, temperature: number): boolean {
    const ofA = this.matching.blocks[a]!;
    const ofB = this.matching.blocks[b]!;
    if (ofA === ofB || this.needed[a] || this.needed[b] || !this.may(a, ofB) || !this.may(b, ofA))
      return false;
    const rise =
      this.priceOf(a, ofB, b) + this.priceOf(b, ofA, a) - this.priceOf(a, ofA, b) - this.priceOf(b, ofB, a);
    return rise <= 0 || this.random.next() < Math.exp(-rise / temperature);
  }

  private priceOf(course: number, block: number, ignored: number): number {
    const { rivals, block: home } = this.problem.courses[course]!;
    let price = block === home ? -this.homesickness : 0;
    for (const rival of rivals)
      if (rival !== ignored && this.matching.blocks[rival] === block)
        price += this.strain[course]! + this.strain[rival]!;
    return price;
  }

  private may(course: number, block: number): boolean {
    const { fixed, allowed } = this.problem.courses[course]!;
    return !fixed && (allowed & bitOf(block)) !== 0;
  }

  private fits(course: number, block: number): boolean {
    return this.may(course, block) && this.rivalsIn(course, block) === 0;
  }

  private rivalsIn(course: number, block: number): number {
    let count = 0;
    if (block === NONE) return count;
    for (const rival of this.problem.courses[course]!.rivals)
      if (this.matching.blocks[rival] === block) count++;
    return count;
  }

  private balance(course: number): void {
    const { matching, odds, audience, balancing } = this;
    const { blocks, shares } = matching;
    const { offer } = this.problem.courses[course]!;
    const share = shares[course]!;
    const price = (balancing * share) / this.scale ** 2;
    matching.audience(offer, audience);
    let total = 0;
    for (let other = 0; other < blocks.length; other++) {
      const block = blocks[other]!;
      if (other === course || block === NONE) continue;
      odds[block]! -= price * shares[other]!;
      total += shares[other]!;
      if (this.problem.courses[other]!.offer === offer) audience[block]! -= share;
    }
    // The average load is given back, or having no block would look best.
    for (let block = 0; block < odds.length; block++) {
      const filled = Math.max(0, Math.min(1, audience[block]! / (share || 1)));
      odds[block]! += (price * total) / odds.length + 2 * balancing * filled;
    }
  }

  private draw(course: number, temperature: number): number {
    const { matching, odds, strain } = this;
    const { allowed, rivals, block: home } = this.problem.courses[course]!;
    matching.gains(course, odds, this.weights);
    for (const rival of rivals) {
      const block = matching.blocks[rival]!;
      if (block !== NONE) odds[block]! -= strain[course]! + strain[rival]!;
    }
    if (home !== NONE) odds[home]! += this.homesickness;
    if (this.balancing > 0) this.balance(course);
    const idle = this.needed[course] && matching.blocks[course] !== NONE ? -Infinity : -IDLE;
    let best = idle;
    for (let block = 0; block < odds.length; block++) {
      if ((allowed & (1 << block)) === 0) odds[block] = -Infinity;
      else if (odds[block]! > best) best = odds[block]!;
    }
    let total = Math.exp((idle - best) / temperature);
    for (let block = 0; block < odds.length; block++)
      total += odds[block] = Math.exp((odds[block]! - best) / temperature);
    let left = this.random.next() * total;
    for (let block = 0; block < odds.length; block++) if ((left -= odds[block]!) < 0) return block;
    return NONE;
  }
}
