import { range, same } from '../../events/domain/collections.js';
import { Random } from '../../solver/random.js';
import { compareScores, figuresOf, isPerfect, scoreOf, type Figures } from '../domain/blocking/figures.js';
import { asItIs, type Blocking, type Problem } from '../domain/blocking/problem.js';
import { Seating } from '../domain/blocking/seating.js';
import { Walk } from './walk.js';

export interface Effort {
  seconds: number;
  seed: number;
  /** Moves as few pupils as it can, exam courses last, instead of evening out sizes. */
  gently: boolean;
}

export interface Found extends Blocking {
  figures: Figures;
  /** No blocking leaves fewer choices unmet than this. */
  leastUnmet: number;
}

interface Candidate extends Blocking {
  figures: Figures;
  score: number[];
}

/** The part of the time that may go to meeting choices. The rest is for sizes. */
const FIRST_STAGE = 0.85;
const COLD = 0.15;
/** Rounds differ, because years do: in how far they heat up, by the size of a course, and in how fast weights rise. */
const ROUNDS = [
  { heat: 0, impatience: 0.2 },
  { heat: 0.04, impatience: 0.05 },
  { heat: 0.015, impatience: 0.3 },
  { heat: 0.1, impatience: 0.15 },
];
const LONGEST_ROUND = 1500;
/** Less than one unmet choice. */
const HOMESICKNESS = 0.4;
const MOST_BALANCING = 1;

/**
 * Puts courses into blocks and pupils into courses.
 *
 * The first stage looks only at unmet choices, which need no seating. The second tries blockings that are as good in
 * that, and seats the pupils for each. Each stage ends when it cannot improve, has not for long, or is out of time.
 */
export const searchBlocking = (problem: Problem, effort: Effort): Found => new Search(problem, effort).run();

class Search {
  private readonly started = performance.now();
  private readonly random: Random;
  private readonly walk: Walk;
  private readonly seating: Seating;
  private readonly leastUnmet: number;
  /** The problem's own blocking, made to keep the rules. */
  private readonly home: number[];

  constructor(
    private readonly problem: Problem,
    private readonly effort: Effort,
  ) {
    this.random = new Random(effort.seed);
    this.walk = new Walk(problem, this.random);
    this.seating = new Seating(problem, this.walk.matching, effort.gently);
    this.leastUnmet = this.walk.matching.leastUnmet();
    this.home = [...this.walk.matching.blocks];
    this.walk.homesickness = effort.gently ? HOMESICKNESS : 0;
  }

  run(): Found {
    const present = this.judged(asItIs(this.problem));
    this.walk.reset(this.meetChoices());
    let best = this.seated(present.seats, 10);
    if (this.walk.movable.length > 0) best = this.tryOthers(best);
    this.walk.reset(best.blocks);
    const settled = this.seated(best.seats, 100);
    const candidates = [...(same(present.blocks, this.home) ? [present] : []), best, settled];
    const { blocks, seats, figures } = candidates.sort((a, b) => compareScores(a.score, b.score))[0]!;
    return { blocks, seats, figures, leastUnmet: this.leastUnmet };
  }

  private hasTime(share: number): boolean {
    return performance.now() - this.started < 1000 * this.effort.seconds * share;
  }

  private meetChoices(): number[] {
    const { walk } = this;
    const { matching } = walk;
    const patience = 300 + 10 * walk.movable.length ** 2;
    let [best, unmet, stale] = [this.home, matching.unmet, 0];
    for (let round = 0; ; round++) {
      const { heat, impatience } = ROUNDS[round % ROUNDS.length]!;
      const sweeps = Math.min(LONGEST_ROUND, 30 * 1.4 ** round);
      const hot = Math.max(COLD, heat * Math.max(20, walk.scale));
      for (let sweep = 0; sweep < sweeps; sweep++) {
        if (unmet === this.leastUnmet || ++stale > patience || !this.hasTime(FIRST_STAGE)) return best;
        const temperature = Math.max(COLD, hot * (COLD / hot) ** ((2 * sweep) / sweeps));
        if (walk.sweep(temperature, impatience, unmet - 1))
          [best, unmet, stale] = [[...matching.blocks], matching.unmet, 0];
      }
    }
  }

  private tryOthers(first: Candidate): Candidate {
    const { problem, walk, effort } = this;
    const patience = 400 + 10 * walk.movable.length;
    let [best, current] = [first, first];
    for (let stale = 1; stale < patience && this.hasTime(0.97); stale++) {
      if (isPerfect(problem, best.figures, effort.gently)) break;
      // Now and then it goes on from something worse, and later returns to the best.
      if (stale % 200 === 0) current = best;
      const leaps = stale % 200 >= 100 && stale % 20 === 0;
      if (!this.stray(current, leaps, best.figures.unmetChoices)) continue;
      const next = this.seated(current.seats, 2);
      if (leaps || compareScores(next.score, current.score) <= 0) current = next;
      if (compareScores(next.score, best.score) < 0) [best, stale] = [next, 0];
    }
    return best;
  }

  /** Walks to another blocking that leaves no more choices unmet, if it finds one nearby. */
  private stray(from: Candidate, leaps: boolean, unmet: number): boolean {
    const { walk, random, problem } = this;
    const { matching } = walk;
    walk.reset(leaps && this.effort.gently ? this.home : from.blocks);
    const course = this.uneven(from);
    const { offer } = problem.courses[course]!;
    const kind = random.below(5);
    if (this.effort.gently) walk.homesickness = random.next() ** 2 * 2 * HOMESICKNESS;
    else walk.balancing = random.next() * MOST_BALANCING;
    if (leaps) walk.sweep(random.next() * 0.1 * walk.scale + 1, 0, -1);
    else if (kind === 4) walk.sweep(COLD, 0, -1);
    else if (kind === 0) walk.swap(course, random.pick(matching.sections[offer]!));
    else if (kind === 1) walk.swap(course, random.pick(walk.movable));
    else walk.step(offer, kind === 2 ? COLD : 1);
    let arrived = walk.conflicts === 0 && matching.unmet <= unmet;
    for (let sweeps = leaps ? 60 : random.below(3); !arrived && sweeps > 0; sweeps--)
      arrived = walk.sweep(COLD, 0.2, unmet);
    if (arrived) walk.fill();
    return arrived && from.blocks.some((block, index) => block !== matching.blocks[index]);
  }

  /** A course that can move, more likely one whose size differs from those beside it. */
  private uneven({ seats }: Candidate): number {
    const { walk, random, seating, problem } = this;
    seating.load(seats);
    const gap = (course: number): number => {
      const beside = walk.matching.sections[problem.courses[course]!.offer]!;
      return Math.max(...beside.map((other) => Math.abs(seating.sizes[other]! - seating.sizes[course]!)));
    };
    const drawn = range(1 + random.below(8)).map(() => random.pick(walk.movable));
    return drawn.reduce((a, b) => (gap(b) > gap(a) ? b : a));
  }

  /**
   * Seats pupil after pupil for the walk's blocking, until `patience` passes have brought nothing. Ties are broken at
   * random, which lets a surplus wander to where it is needed; with much patience, near ties are too.
   */
  private seated(start: number[][], patience: number): Candidate {
    const { seating, random, problem, walk } = this;
    walk.fill();
    seating.load(start);
    const blocks = [...walk.matching.blocks];
    let best: Candidate | undefined;
    for (let stale = 0; stale < patience; stale++) {
      const noise = 0.05 + (stale % 20 >= 10 ? (20 - (stale % 20)) / 4 : 0);
      const jitter = (): number => noise * random.next();
      for (let pupil = 0; pupil < problem.pupils.length; pupil++) seating.seat(pupil, jitter);
      const next = this.judged({ blocks, seats: seating.seats });
      if (!best || compareScores(next.score, best.score) < 0)
        [best, stale] = [{ ...next, seats: next.seats.map((own) => [...own]) }, -1];
      if (isPerfect(problem, best.figures, this.effort.gently) || !this.hasTime(0.99)) break;
    }
    return best!;
  }

  private judged(blocking: Blocking): Candidate {
    const figures = figuresOf(this.problem, blocking);
    return { ...blocking, figures, score: scoreOf(figures, this.effort.gently) };
  }
}
