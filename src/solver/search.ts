import { once } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import type { Layout } from '../timetable/domain/layout.js';
import { verdictOn } from '../timetable/domain/rules/check.js';
import type { Spot } from '../timetable/domain/timetable.js';
import type { Adjustments } from './adjustments.js';
import { Board, placedIn, type Assignment } from './board.js';
import { compile } from './compile.js';
import { Completion } from './completion.js';
import type { Construction } from './construction.js';
import { Improvement } from './improvement.js';
import { NONE, type Problem } from './problem.js';
import { proofsAgainst } from './proofs.js';
import { Random } from './random.js';
import type { Reason } from './reason.js';
import { costsByRule, roundedCost, type RuleCost } from './rule-costs.js';
import { frozenBy, type Scope } from './scope.js';
import { rearranged, spotsOf } from './spots.js';
import { Tightening } from './tightening.js';
import { toleratedLessons } from './tolerated.js';
import { Watch, type Progress, type Supervisor } from './watch.js';

const LEAST_RETRY_STEPS = 200;
const MOVES_PER_ROUND = 1000;
/** Improvement takes turns: annealing from some share of its full heat, and with none, tightening. */
const STAGES = [
  { until: 0.05, heat: 0 },
  { until: 0.6, heat: 1 },
  { until: 0.8, heat: 0 },
  { until: 0.9, heat: 0.6 },
  { until: 1, heat: 0 },
];
/** Listing the cost by rule takes a full check, and gets this share of the time. */
const ITEMISING_SHARE = 0.05;
const MOST_COSTS = 8;
/** Counting takes about as long as solving an easy school, so it waits until the search has had this long. */
const PROOFS_AFTER_MS = 500;
/** For the best partial timetable, once a complete one is proven impossible; and for polishing a repair. */
const SHORT_MS = 1000;
/** A repair ends when this many fresh attempts in a row have found nothing better. */
const REPAIR_ATTEMPTS = 100;
/** Of the time allowed, what is left for finding out why, if lessons are still unplaced. */
export const DIAGNOSIS_SHARE = 0.1;

export interface SearchOptions {
  seconds: number;
  seed: number;
  /** Stop at the first complete timetable. */
  first: boolean;
  scope?: Scope;
  /** Whether the progress is to have the cost by rule. */
  itemised?: boolean;
  /** If set, it ends after this share of the time unless all is placed by then. */
  placingShare?: number;
  adjustments?: Adjustments;
}

export interface Proposal extends Progress {
  spots: [Id, Spot][];
  /** What the search lowers. In a repair, that is mostly the number of moves. */
  score: number;
  proofs: Reason[];
  /** If incomplete: how often each lesson, in the plan's order, fitted nowhere, and each rule was in the way. */
  trouble: { lessons: number[]; rules: [Id, number][] } | null;
}

/** Solves on the calling thread: first a complete timetable, then a cheaper one until the time is up. */
export const search = (layout: Layout, options: SearchOptions, supervisor?: Supervisor): Proposal =>
  new Search(layout, options, new Watch(supervisor)).run();

class Search {
  private deadline: number;
  private itemiseAt = 0;
  private costs?: RuleCost[];
  private proofs: Reason[] | null = null;
  private readonly problem: Problem;
  private readonly random: Random;
  private readonly scope: Scope;
  private readonly lessons: number;

  constructor(
    private readonly layout: Layout,
    private readonly options: SearchOptions,
    private readonly watch: Watch,
  ) {
    this.deadline = performance.now() + options.seconds * 1000;
    this.scope = options.scope ?? {};
    this.problem = compile(layout, this.scope, options.adjustments);
    this.random = new Random(options.seed);
    this.lessons = layout.plan.all.length - layout.unplaced([...frozenBy(this.scope, layout)]).length;
  }

  run(): Proposal {
    const { problem, options } = this;
    const board = new Board(problem);
    const construction = this.construct(board);
    const complete = placedIn(board, problem) === this.lessons;
    if (!complete || problem.constraints.some(({ allowance }) => allowance > 0)) this.prove();
    const trouble = complete ? null : troubleOf(construction, problem);

    if (
      !options.first &&
      (complete || (!options.placingShare && (construction.done || this.proofs?.length)))
    ) {
      if (this.scope.repair && construction.done) this.retry(board, construction);
      if (this.scope.repair || !complete)
        this.deadline = Math.min(this.deadline, performance.now() + SHORT_MS);
      this.improve(board, construction);
    }
    const score = board.cost();
    return {
      ...this.progressOf(board, score),
      spots: spotsOf(board, problem, this.layout),
      score,
      proofs: this.proofs ?? [],
      trouble,
    };
  }

  private construct(board: Board): Construction {
    const completion = new Completion(board, this.random);
    const { construction } = completion;
    const began = performance.now();
    const { seconds, placingShare = 1 - DIAGNOSIS_SHARE } = this.options;
    let until = this.deadline - (1 - placingShare) * seconds * 1000;
    do {
      completion.run();
      if (this.proofs || construction.done || performance.now() - began < PROOFS_AFTER_MS) continue;
      if (this.prove().length > 0) until = Math.min(until, performance.now() + SHORT_MS);
    } while (!construction.done && this.watch.goOn(until, () => this.progressOf(construction.best, null)));
    if (!construction.done) construction.giveUp();
    construction.insertion.matching.improve();
    return construction;
  }

  /** A repair is a short search whose luck varies, so it is made again and again. */
  private retry(board: Board, construction: Construction): void {
    const steps = 2 * construction.steps + LEAST_RETRY_STEPS;
    let [best, least] = [board.save(), board.cost()];
    const placed = placedIn(best, this.problem);
    const until = (performance.now() + this.deadline) / 2;
    for (let vain = 0; vain < REPAIR_ATTEMPTS && least >= this.problem.moveCost; vain++) {
      if (!this.watch.goOn(until, () => this.progressOf(best, least))) break;
      construction.restart();
      construction.run(steps);
      if (placedIn(board, this.problem) === placed && board.cost() < least)
        [best, least, vain] = [board.save(), board.cost(), 0];
    }
    board.restore(best);
  }

  /** Leaves the best timetable on the board. */
  private improve(board: Board, construction: Construction): void {
    const began = performance.now();
    for (const { until: share, heat } of STAGES) {
      const [from, until] = [performance.now(), began + share * (this.deadline - began)];
      const stage = heat
        ? new Improvement(board, this.random)
        : new Tightening(board, construction, this.random);
      while (!stage.done && this.watch.goOn(until, () => this.progressOf(stage.best, stage.bestCost))) {
        if (stage instanceof Tightening) stage.run();
        else stage.run(MOVES_PER_ROUND, 1 - heat * (1 - (performance.now() - from) / (until - from)));
      }
      board.restore(stage.best);
      if (stage.done || this.watch.stopped) return;
    }
  }

  /** Counting goes by the rules as they stand, so it says nothing about other weights, or about tolerated faults. */
  private prove(): Reason[] {
    if (this.options.adjustments?.weights) return (this.proofs = []);
    const tolerated = toleratedLessons(this.layout);
    return (this.proofs ??= proofsAgainst(this.problem, this.layout, this.scope).filter(
      ({ lessonIds }) => !lessonIds.some((id) => tolerated.has(id)),
    ));
  }

  private progressOf(assignment: Assignment, score: number | null): Progress {
    const { problem, layout, lessons, options } = this;
    const progress = { lessons, placed: placedIn(assignment, problem) };
    if (score === null) return { ...progress, cost: null };
    const began = performance.now();
    const verdict = once(() => verdictOn(rearranged(layout, spotsOf(assignment, problem, layout))));
    const cost = this.scope.repair || options.adjustments?.weights ? verdict().cost : roundedCost(score);
    if (options.itemised && began >= this.itemiseAt) {
      this.costs = costsByRule(verdict().soft).slice(0, MOST_COSTS);
      this.itemiseAt = began + (performance.now() - began) / ITEMISING_SHARE;
    }
    return { ...progress, cost, ...(this.costs && { costs: this.costs }) };
  }
}

function troubleOf(
  { stuck, best }: Construction,
  { lessonIds, unitOf, constraints }: Problem,
): Proposal['trouble'] {
  const rules = new Map<Id, number>();
  for (const { ruleIds, blame } of constraints)
    for (const id of ruleIds) rules.set(id, (rules.get(id) ?? 0) + blame);
  return {
    lessons: lessonIds.map((_, lesson) => stuck[unitOf[lesson]!]! + Number(best.start[lesson] === NONE)),
    rules: [...rules].filter(([, blame]) => blame > 0),
  };
}
