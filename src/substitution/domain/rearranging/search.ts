import { range, sum, unique } from '../../../events/domain/collections.js';
import type { Id } from '../../../events/domain/event.js';
import type { IsoDate } from '../../../school/domain/dates.js';
import { hasStarted } from '../clock.js';
import { scoreOf, staffOf, type Traits } from '../criteria.js';
import type { Entry } from '../day.js';
import type { When } from '../decision.js';
import { isMerit, weightOf, type Criterion } from '../settings.js';
import { atOnce, claimOf } from '../sketch.js';
import type { Rearrangement } from './accept.js';
import {
  attendersOf,
  holeIn,
  judged,
  lacksAnyone,
  movesOf,
  rivalsOf,
  spoilsDays,
  transfersOf,
  type LessonMove,
  type Transfer,
} from './shifts.js';
import type { Block, Week } from './week.js';

/** One search for the ways of one size tries this many moves, and keeps this many ways. */
const MOST_TRIES = 20_000;
const MOST_WAYS = 40;

/** One way to move a block that cannot take place where it is. */
export interface Way extends Rearrangement {
  /** The occurrences that it moves. */
  entries: Entry[];
  /** The periods of teachers, pupils and rooms that it takes. */
  claims: string[];
  /** By teacher, what speaks against their new periods. */
  drawbacks: [Id, Traits][];
  /** What those, longer days for pupils, other rooms and the timetable's soft rules add up to. */
  points: number;
}

/** A time to which a block can go, if those that it ousts go elsewhere. */
interface Landing {
  to: When;
  transfers: Transfer[];
  ousts: Block[];
}

/**
 * Finds ways by mending one fault at a time: a block that has to leave gets a new time, or a period that a
 * class is left with gets one of its lessons. Either may oust further blocks, so chains and cycles come about.
 */
export class WaySearch {
  private readonly landings = new Map<Block, Landing[]>();
  private tries = 0;

  constructor(
    private readonly week: Week,
    /** The days that are not frozen. */
    private readonly dates: IsoDate[],
  ) {}

  /** Whether there is any time at which its teachers and pupils could have it. */
  canLeave(block: Block): boolean {
    return this.landingsOf(block).length > 0;
  }

  /** The ways that move exactly `size` blocks. */
  waysFor(block: Block, size: number): Way[] {
    const ways: Way[] = [];
    this.tries = 0;
    this.extend(new Map(), [block], size, ways);
    return ways;
  }

  private extend(moved: Map<Block, Landing>, ousted: Block[], size: number, ways: Way[]): void {
    const transfers = [...moved.values()].flatMap((landing) => landing.transfers);
    const hole = ousted.length === 0 && holeIn(this.week, transfers);
    if (ousted.length === 0 && !hole) {
      const way = moved.size === size && this.wayOf(transfers);
      if (way) ways.push(way);
      return;
    }
    if (moved.size === size) return;
    for (const block of hole ? this.fillersOf(hole) : ousted.slice(0, 1)) {
      for (const landing of moved.has(block) ? [] : this.landingsOf(block)) {
        if (hole && !landing.transfers.some(({ entry, to }) => atOnce(to, hole) && sharePupils(entry, hole)))
          continue;
        if (ways.length >= MOST_WAYS || ++this.tries > MOST_TRIES) return;
        const waiting = unique([...ousted, ...landing.ousts]).filter(
          (each) => each !== block && !moved.has(each),
        );
        if (moved.size + 1 + waiting.length > size || collide(landing.transfers, transfers)) continue;
        this.extend(moved.set(block, landing), waiting, size, ways);
        moved.delete(block);
      }
    }
  }

  private fillersOf({ atoms }: Entry): Block[] {
    const entries = this.dates.flatMap((date) => this.week.day({ date }).heldFor(atoms));
    return unique(entries.map((entry) => this.week.blockOf(entry))).filter(
      (each) => typeof each !== 'string',
    );
  }

  /** Those that oust the fewest come first, then the earliest. */
  private landingsOf(block: Block): Landing[] {
    if (!this.landings.has(block)) {
      const starts = range(
        this.week.state.grid.periods.length - (block.entries.at(-1)!.period - block.period),
      );
      const all = this.dates.flatMap((date) =>
        starts.flatMap((period) => this.landing(block, { date, period }) ?? []),
      );
      this.landings.set(
        block,
        all.sort((a, b) => a.ousts.length - b.ousts.length),
      );
    }
    return this.landings.get(block)!;
  }

  private landing(block: Block, to: When): Landing | null {
    const { week } = this;
    if (atOnce(block, to) || hasStarted(week.state, to, week.now)) return null;
    const [transfers, staff] = [transfersOf([[block, to]]), staffOf(week.state, to.date)];
    const isClosed = ({ entry, to: { period } }: Transfer): boolean =>
      entry.content.teacherIds.some((id) => staff.of(id).closed[period]);
    const isNear = ({ atoms }: Entry): boolean =>
      atoms.size === 0 ||
      staff.day
        .heldFor(atoms)
        .some(({ period }) => period >= to.period - 1 && period <= transfers.at(-1)!.to.period + 1);
    if (!block.entries.some(isNear) || transfers.some((each) => isClosed(each) || lacksAnyone(week, each)))
      return null;
    const rivals = unique(
      transfers.flatMap((each) => rivalsOf(week, each)).map((entry) => week.blockOf(entry)),
    );
    const ousts = rivals.filter((each) => typeof each !== 'string');
    return ousts.length < rivals.length
      ? null
      : { to, transfers, ousts: ousts.filter((each) => each !== block) };
  }

  private wayOf(transfers: Transfer[]): Way | null {
    const { week } = this;
    const { coverSettings } = week.state;
    const moves = this.housed(transfers);
    if (!moves || spoilsDays(week, transfers)) return null;
    const roomsOf = ({ lessonId }: Entry): Id[] =>
      moves.find(({ from }) => from.lessonId === lessonId)!.roomIds;
    const drawbacks = this.drawbacksOf(transfers);
    if (drawbacks.some(([, traits]) => coverSettings.binding.some((criterion) => traits[criterion])))
      return null;
    const { faults, cost } = judged(week, moves);
    if (faults.length > 0) return null;
    const added = transfers.filter(
      ({ entry, to }) =>
        !week
          .day(to)
          .heldFor(entry.atoms)
          .some(({ period }) => period === to.period),
    );
    const rehoused = transfers.filter(({ entry }) => roomsOf(entry) !== entry.content.roomIds);
    return {
      moves,
      entries: transfers.map(({ entry }) => entry),
      claims: unique(
        transfers.flatMap(({ entry, to }) =>
          [...attendersOf(entry), ...roomsOf(entry), ...[...entry.atoms].map((atom) => `atom:${atom}`)].map(
            (id) => claimOf(id, to),
          ),
        ),
      ),
      drawbacks,
      points:
        cost +
        rehoused.length +
        added.length * weightOf(coverSettings, 'stays-late') -
        sum(drawbacks, ([, traits]) => scoreOf(coverSettings, traits)),
    };
  }

  /** Of a teacher's several new periods, the worst counts. */
  private drawbacksOf(transfers: Transfer[]): [Id, Traits][] {
    const all = new Map<Id, Traits>();
    for (const { entry, to } of transfers) {
      for (const id of entry.content.teacherIds) {
        const presence = staffOf(this.week.state, to.date).presence(id, to.period, entry.content.roomIds);
        for (const [criterion, times] of Object.entries(presence) as [Criterion, number][]) {
          const known = all.get(id);
          if (!isMerit(criterion))
            all.set(id, { ...known, [criterion]: Math.max(times, known?.[criterion] ?? 0) });
        }
      }
    }
    return [...all];
  }

  /** A lesson keeps its rooms if they are free, or takes one that it wishes for; with no wish, one that is left to it. */
  private housed(transfers: Transfer[]): LessonMove[] | null {
    const { week } = this;
    const [layout, taken] = [week.layout(), new Set<string>()];
    const moves: LessonMove[] = [];
    for (const move of movesOf(transfers)) {
      const { lessonId } = move.from;
      const times = transfers.filter(({ entry }) => entry.lessonId === lessonId).map(({ to }) => to);
      const isFree = (id: Id): boolean =>
        times.every(
          (to) =>
            !taken.has(claimOf(id, to)) &&
            !week.day(to).awayBy(id, to.period) &&
            week
              .day(to)
              .occupying(id, to.period)
              .every((other) => transfers.some(({ entry }) => entry === other)),
        );
      const { roomWishes } = layout.plan.lessons.get(lessonId)!.course;
      const left = transfers.flatMap(({ entry }) => (atOnce(entry, move.to) ? entry.content.roomIds : []));
      const mayChange = move.roomIds.length === 1 && !layout.placementOf(lessonId).roomsPinned;
      const others = mayChange ? (roomWishes.length > 0 ? roomWishes : left) : [];
      const roomIds = [move.roomIds, ...others.map((id) => [id])].find((ids) => ids.every(isFree));
      if (!roomIds) return null;
      for (const to of times) for (const id of roomIds) taken.add(claimOf(id, to));
      moves.push({ ...move, roomIds });
    }
    return moves;
  }
}

const sharePupils = (a: Entry, b: Entry): boolean => [...a.atoms].some((atom) => b.atoms.has(atom));

const collide = (some: Transfer[], others: Transfer[]): boolean =>
  some.some((a) =>
    others.some(
      (b) =>
        atOnce(a.to, b.to) &&
        (sharePupils(a.entry, b.entry) ||
          attendersOf(a.entry).some((id) => attendersOf(b.entry).includes(id))),
    ),
  );
