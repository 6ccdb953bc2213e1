import { same, sum } from '../events/domain/collections.js';
import { recutBy, withChoices, type Choice } from '../timetable/domain/choices.js';
import { Layout } from '../timetable/domain/layout.js';
import { excludeEachOther, sharePupils, type PlannedLesson } from '../timetable/domain/plan.js';
import { verdictOn } from '../timetable/domain/rules/check.js';
import { attempt } from './attempt.js';
import { firstStaffing } from './first-staffing.js';
import { Random } from './random.js';
import { search, type SearchOptions } from './search.js';
import { rearranged, type Spots } from './spots.js';
import { choiceOf, neighboursOf, openCourses, type OpenCourse, type Variant } from './variants.js';
import { afterShare, secondsUntil, type Watch } from './watch.js';

const FIRST_STEPS_PER_LESSON = 300;
const STEPS_PER_LESSON = 10;
/** A phase ends after this many trials for each open course that brought nothing. */
const PATIENCE = 40;

type Picks = ReadonlyMap<OpenCourse, { variant: Variant; choice: Choice }>;

/** A timetable for some choices, as the readable check sees it. */
interface Trial {
  /** Only of the courses that differ from the present. */
  picks: Picks;
  layout: Layout;
  spots: Spots;
  /** Unplaced periods and hard faults. */
  defects: number;
  cost: number;
  /** The lessons of its defects or, if it has none, of its soft faults. */
  suspects: PlannedLesson[];
}

/**
 * Chooses splits, pool teachers and weeks. It changes one course at a time, near a lesson in trouble, and goes on
 * from the last timetable. Each trial is compiled afresh, so that every rule sees the teaching as it would be.
 */
export class Chooser {
  private readonly open: OpenCourse[];
  private readonly random: Random;
  private best!: Trial;

  constructor(
    private readonly layout: Layout,
    private readonly options: SearchOptions,
    private readonly watch: Watch,
  ) {
    this.open = openCourses(layout, options.scope);
    this.random = new Random(options.seed);
  }

  /** Null if no course leaves a choice. */
  run(): { layout: Layout; choices: Choice[]; start: Spots } | null {
    if (this.open.length === 0) return null;
    const { first, scope, seconds } = this.options;
    const deadline = performance.now() + seconds * 1000;
    let picks: Picks = new Map();
    const staffing = firstStaffing(this.open, this.layout);
    for (const [open, variant] of staffing) picks = this.picking(picks, open, variant);
    this.best = this.trial(picks, undefined, FIRST_STEPS_PER_LESSON, afterShare(0.25, deadline));

    this.vary(
      afterShare(0.8, deadline),
      () => this.best.defects > 0,
      (next) => next.defects <= this.best.defects,
    );
    this.takeBack(staffing, deadline);
    if (!first && !scope?.repair && this.best.defects === 0 && this.best.cost > 0) {
      const polish = { seconds: secondsUntil(deadline) / 2, adjustments: { start: this.best.spots } };
      const { spots } = search(this.best.layout, { ...this.options, ...polish }, this.watch.supervisor);
      this.best = judged(this.best.picks, this.best.layout, spots);
      this.vary(
        deadline,
        () => this.best.cost > 0,
        (next) => next.defects === 0 && next.cost < this.best.cost,
      );
    }
    return { layout: this.best.layout, choices: choicesIn(this.best.picks), start: this.best.spots };
  }

  private vary(until: number, wanted: () => boolean, good: (next: Trial) => boolean): void {
    const { random } = this;
    for (let vain = 0; wanted() && vain < PATIENCE * this.open.length && this.goOn(until); vain++) {
      const { best } = this;
      const open = this.near(random.pick(best.suspects));
      const neighbours = neighboursOf(open, best.picks.get(open)?.variant ?? open.present);
      if (neighbours.length === 0) continue;
      const next = this.changed(open, random.pick(random.pick(neighbours)), until);
      if (!good(next)) continue;
      if (next.defects < best.defects || best.defects === 0) vain = 0;
      this.best = next;
    }
  }

  /** Undoes, respect by respect, each change that turns out not to be needed. */
  private takeBack(staffing: ReadonlyMap<OpenCourse, Variant>, until: number): void {
    for (const open of this.best.picks.keys()) {
      const original = staffing.get(open) ?? open.present;
      const staffed = (now: Variant, teacherIds: string[]): Variant => ({
        ...now,
        teacherIds: now.split.map(() => teacherIds),
      });
      const steps: ((now: Variant) => Variant)[] = [
        () => original,
        (now) => ({ ...now, weeks: original.weeks }),
        (now) =>
          same(now.split, original.split)
            ? now
            : staffed({ ...now, split: original.split }, now.teacherIds[0]!),
        (now) => staffed(now, now.teacherIds[0]!),
        (now) => staffed(now, now.teacherIds.at(-1)!),
        (now) => staffed(now, original.teacherIds[0]!),
      ];
      for (const step of steps) {
        const now = this.best.picks.get(open)?.variant ?? original;
        if (same(step(now), now) || !this.goOn(until)) continue;
        const next = this.changed(open, step(now), until);
        if (next.defects <= this.best.defects) this.best = next;
      }
    }
  }

  /** Mostly the lesson's own course, or one that competes with it. */
  private near(lesson: PlannedLesson | undefined): OpenCourse {
    const { open, random, best } = this;
    const chance = random.next();
    if (!lesson || chance < 0.1) return random.pick(open);
    const lessonsOf = (each: OpenCourse): PlannedLesson[] =>
      (best.picks.get(each)?.choice.to.lessons ?? each.lessons).map(({ id }) =>
        best.layout.plan.lessons.get(id)!,
      );
    const own = chance < 0.5 ? open.filter((each) => lessonsOf(each).includes(lesson)) : [];
    const competes = (other: PlannedLesson): boolean =>
      sharePupils(lesson, other) || excludeEachOther(lesson, other);
    const close = own.length > 0 ? own : open.filter((each) => lessonsOf(each).some(competes));
    return random.pick(close.length > 0 ? close : open);
  }

  private changed(open: OpenCourse, variant: Variant, until: number): Trial {
    const { picks, spots, defects } = this.best;
    const own = new Set((picks.get(open)?.choice.to.lessons ?? open.lessons).map(({ id }) => id));
    // A repair starts from the present timetable each time. For the sake of the cost, the course is placed anew.
    const start = this.options.scope?.repair
      ? undefined
      : spots.filter(([id]) => defects > 0 || !own.has(id));
    return this.trial(this.picking(picks, open, variant), start, STEPS_PER_LESSON, until);
  }

  private picking(picks: Picks, open: OpenCourse, variant: Variant): Picks {
    const next = new Map(picks);
    if (same(variant, open.present)) next.delete(open);
    else next.set(open, { variant, choice: choiceOf(this.layout.state, open, variant) });
    return next;
  }

  private trial(picks: Picks, start: Spots | undefined, stepsPerLesson: number, until: number): Trial {
    const choices = choicesIn(picks);
    const recut = new Set(recutBy(choices));
    const staying = this.layout.plan.all.filter(({ id }) => !recut.has(id));
    const layout = new Layout(
      withChoices(this.layout.state, choices),
      new Map(staying.map(({ id }) => [id, this.layout.placementOf(id)])),
    );
    const effort = { stepsPerLesson, random: this.random, goOn: () => this.watch.goOn(until) };
    return judged(picks, layout, attempt(layout, this.options.scope, { start }, effort).spots);
  }

  private goOn(until: number): boolean {
    const { spots, defects, cost } = this.best;
    return this.watch.goOn(until, () => ({
      lessons: spots.length,
      placed: spots.filter(([, { slot }]) => slot).length,
      cost: defects > 0 ? null : cost,
    }));
  }
}

const choicesIn = (picks: Picks): Choice[] => [...picks.values()].map(({ choice }) => choice);

function judged(picks: Picks, layout: Layout, spots: Spots): Trial {
  const { unplaced, hard, soft, cost } = verdictOn(rearranged(layout, spots));
  const defects = sum(unplaced, ({ length }) => length) + hard.length;
  const suspects = [...unplaced, ...(defects > 0 ? hard : soft).flatMap(({ lessons }) => lessons)];
  return { picks, layout, spots, defects, cost, suspects };
}
