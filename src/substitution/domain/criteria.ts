import { groupBy, range, sum } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf, type Atom } from '../../school/domain/atoms.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { isBreak, slotKey } from '../../school/domain/grid.js';
import { perDate } from '../../school/domain/per-date.js';
import { planOn } from '../../timetable/domain/past.js';
import type { Plan } from '../../timetable/domain/plan.js';
import { peopleIn } from '../../timetable/domain/rules/people.js';
import { bringerOf, dayOf, isHeld, type Day, type Entry } from './day.js';
import type { Decision } from './decision.js';
import { isMerit, weightOf, type CoverSettings, type Criterion } from './settings.js';
import { hasTimeInLieu, lossesOf, standByPeriods } from './spare-time.js';
import type { SubstitutionState } from './substitution.js';

/** How many times each criterion applies. */
export type Traits = Partial<Record<Criterion, number>>;

export const pointsOf = (settings: CoverSettings, criterion: Criterion, times: number): number =>
  times * weightOf(settings, criterion) * (isMerit(criterion) ? 1 : -1);

export function scoreOf(settings: CoverSettings, traits: Traits): number {
  let score = 0;
  for (const criterion in traits)
    score += pointsOf(settings, criterion as Criterion, traits[criterion as Criterion]!);
  return score;
}

export const ENGAGEMENTS = ['free', 'lesson', 'cover', 'absent', 'freed', 'stand-by', 'blocked'] as const;
export type Engagement = (typeof ENGAGEMENTS)[number];

interface Familiarity {
  subjectIds: Set<Id>;
  /** For each atom that the teacher teaches, one of the subjects. */
  pupils: Map<Atom, Id>;
}

const familiarityOf = derived(
  ({ plan, teachers }: { plan: Plan; teachers: SubstitutionState['teachers'] }) => [plan, teachers],
  ({ plan, teachers }): Map<Id, Familiarity> =>
    new Map(
      [...teachers.values()].map(({ id, subjectIds }) => {
        const own = plan.byTeacher.get(id) ?? [];
        const known = {
          subjectIds: new Set([...subjectIds, ...own.map(({ course }) => course.subjectId)]),
          pupils: new Map(
            own.flatMap(({ atoms, course }) => [...atoms].map((atom) => [atom, course.subjectId] as const)),
          ),
        };
        return [id, known];
      }),
    ),
);

const personsOf = derived(
  (state: SubstitutionState) => [state.rules, state.teachers, state.groups],
  peopleIn,
);

/** By teacher. A cover in lieu, or one for which the teacher left a lesson, is no extra work. */
const coversGiven = derived(
  ({ decisions }: { decisions: Decision[]; date: IsoDate }) => [decisions],
  ({ decisions, date }): Map<Id, number> => {
    const covers = decisions
      .flatMap(({ kind, counts }) => (kind === 'cover' ? counts : []))
      .filter((count) => count.date === date && count.kind !== 'in-lieu');
    return new Map([...groupBy(covers, ({ teacherId }) => [teacherId])].map(([id, own]) => [id, own.length]));
  },
);

/** One teacher's day, as far as it does not depend on the vacancy. */
export interface TeacherDay {
  strip: Engagement[];
  /** The periods in which they are teaching or covering. */
  busy: number[];
  /** Those, and the periods that they have lost or are on stand-by in: they had to be there anyway. */
  bound: number[];
  /** By period, where they are. */
  buildings: (Id | null)[];
  closed: boolean[];
  coversToday: number;
  coversThisMonth: number;
  inLieu: boolean;
}

/** Judges the teachers of one date. It keeps what it has found, so ask `staffOf` for one. */
export class Staff {
  readonly day: Day;
  private readonly days = new Map<Id, TeacherDay>();
  private readonly familiarity: Map<Id, Familiarity>;
  /** By teacher, the covers that they have been given. */
  private readonly month = new Map<Id, number>();
  private readonly today = new Map<Id, number>();

  constructor(
    private readonly state: SubstitutionState,
    date: IsoDate,
  ) {
    this.day = dayOf(state, date);
    this.familiarity = familiarityOf({ plan: planOn(state, date), teachers: state.teachers });
    for (const number of range(31, 1)) {
      const on = `${date.slice(0, 8)}${String(number).padStart(2, '0')}`;
      const decisions = state.decisions.get(on);
      for (const [id, covers] of decisions ? coversGiven({ decisions, date: on }) : [])
        this.month.set(id, (this.month.get(id) ?? 0) + covers);
    }
    for (const entry of this.day.edited().filter(isHeld)) {
      for (const id of isBreak(entry.period) ? [] : entry.content.teacherIds) {
        if (bringerOf(entry, id)?.step.action === 'fill' && !this.day.missing(entry, id))
          this.today.set(id, (this.today.get(id) ?? 0) + 1);
      }
    }
  }

  of(teacherId: Id): TeacherDay {
    if (!this.days.has(teacherId)) this.days.set(teacherId, this.survey(teacherId));
    return this.days.get(teacherId)!;
  }

  /** What speaks for and against a teacher's being in school for a period. */
  presence(teacherId: Id, period: number, roomIds: Id[]): Traits {
    const { busy, bound, buildings, closed } = this.of(teacherId);

    const traits: Traits = {};

    if (bound.length === 0) {
      traits[this.state.teacherProfiles.get(teacherId)?.supply ? 'supply' : 'free-day'] = 1;
    } else if (period < bound[0]!) traits['comes-early'] = bound[0]! - period;
    else if (period > bound.at(-1)!) traits['stays-late'] = period - bound.at(-1)!;
    if (busy[0]! < period && period < busy.at(-1)!) traits['in-gap'] = 1;
    else if (busy.includes(period - 1) || busy.includes(period + 1)) traits.adjoining = 1;
    if (closed[period]) traits.unavailable = 1;
    const site = this.buildingOf(roomIds);
    const elsewhere = (each: number): boolean => busy.includes(each) && (buildings[each] ?? site) !== site;
    if (site && (elsewhere(period - 1) || elsewhere(period + 1))) traits['other-site'] = 1;
    return traits;
  }

  knowsClass(teacherId: Id, { atoms }: Entry): boolean {
    const { pupils } = this.familiarity.get(teacherId)!;
    for (const atom of atoms) if (!pupils.has(atom)) return false;
    return atoms.size > 0;
  }

  /** How well a teacher knows an occurrence's pupils and subject, and what they wish. */
  affinity(teacherId: Id, entry: Entry): Traits {
    const { pupils, subjectIds } = this.familiarity.get(teacherId)!;
    const { subjectId } = entry.content;
    let known = 0;
    for (const atom of entry.atoms) if (pupils.has(atom)) known++;
    const traits: Traits =
      known === 0 ? { stranger: 1 } : known < entry.atoms.size ? { 'knows-part': 1 } : { 'knows-class': 1 };
    if (subjectId && subjectIds.has(subjectId)) traits['knows-subject'] = 1;
    const wish = sum(this.state.teacherProfiles.get(teacherId)?.wishes ?? [], (each) => {
      const concerned = atomsOf(this.state)
        .get(each.groupId)
        ?.some((atom) => entry.atoms.has(atom));
      return concerned && (each.subjectId ?? subjectId) === subjectId ? each.weight : 0;
    });
    if (wish !== 0) traits[wish > 0 ? 'wished' : 'unwished'] = Math.abs(wish);
    return traits;
  }

  /** All that speaks for and against a teacher's covering an occurrence. */
  asSubstitute(teacherId: Id, entry: Entry): Traits {
    if (isBreak(entry.period)) return this.asSupervisor(teacherId, entry.period);
    const { strip, inLieu } = this.of(teacherId);
    const engagement = strip[entry.period];
    const traits: Traits = {};
    if (engagement === 'freed' || engagement === 'stand-by') traits[engagement] = 1;
    else if (inLieu) traits['in-lieu'] = 1;
    const presence = this.presence(teacherId, entry.period, entry.content.roomIds);
    return Object.assign(traits, presence, this.affinity(teacherId, entry), this.load(teacherId));
  }

  /** For a break, a teacher with a lesson on one side is best: one with lessons on both sides needs the rest. */
  private asSupervisor(teacherId: Id, period: number): Traits {
    const { busy, bound } = this.of(teacherId);
    const traits = this.load(teacherId);
    const sides = busy.filter((each) => Math.abs(each - period) < 1).length;
    if (bound.length === 0) traits['free-day'] = 1;
    else if (sides === 1) traits.adjoining = 1;
    else if (period < bound[0]! - 1) traits['comes-early'] = Math.floor(bound[0]! - period);
    else if (period > bound.at(-1)! + 1) traits['stays-late'] = Math.floor(period - bound.at(-1)!);
    const duties = this.day.listing(teacherId).filter((each) => isBreak(each.period) && isHeld(each)).length;
    if (duties > 0) traits['covers-today'] = (traits['covers-today'] ?? 0) + duties;
    return traits;
  }

  /** The covers that a teacher has been given already. */
  load(teacherId: Id): Traits {
    const [today, month] = [this.today.get(teacherId), this.month.get(teacherId)];
    const traits: Traits = {};
    if (today) traits['covers-today'] = today;
    if (month) traits.balance = month;
    return traits;
  }

  /** A teacher of the class who does not teach the lesson's subject brings their own. */
  ownSubject(teacherId: Id, { atoms, content }: Entry): Id | undefined {
    const { pupils, subjectIds } = this.familiarity.get(teacherId)!;
    if (content.subjectId && subjectIds.has(content.subjectId)) return undefined;
    const subjects = [...atoms].map((atom) => pupils.get(atom));
    return subjects.every((each) => each === subjects[0]) ? subjects[0] : undefined;
  }

  buildingOf([roomId]: Id[]): Id | null {
    return (roomId && this.state.rooms.get(roomId)?.buildingId) || null;
  }

  private survey(teacherId: Id): TeacherDay {
    const { state, day } = this;
    const periods = range(state.grid.periods.length);
    const slots = personsOf(state)('teachers', teacherId).closed;
    const closed = periods.map((period) => slots.has(slotKey(day.gridDay ?? 0, period)));
    const strip = periods.map((period): Engagement => (closed[period] ? 'blocked' : 'free'));
    for (const period of standByPeriods(state, day, teacherId)) strip[period] = 'stand-by';
    const buildings: (Id | null)[] = [];
    for (const { period } of lossesOf(day, teacherId)) strip[period] = 'freed';
    for (const entry of day.listing(teacherId)) {
      if (isBreak(entry.period) || !isHeld(entry) || day.missing(entry, teacherId)) continue;
      strip[entry.period] = bringerOf(entry, teacherId)?.step.action === 'fill' ? 'cover' : 'lesson';
      buildings[entry.period] = this.buildingOf(entry.content.roomIds);
    }
    for (const period of periods) {
      const absence = day.awayBy(teacherId, period);
      if (absence) strip[period] = absence.bookingId ? 'lesson' : 'absent';
    }
    return {
      strip,
      busy: periods.filter((period) => strip[period] === 'lesson' || strip[period] === 'cover'),
      bound: periods.filter((period) => ['lesson', 'cover', 'freed', 'stand-by'].includes(strip[period]!)),
      buildings,
      closed,
      coversToday: this.today.get(teacherId) ?? 0,
      coversThisMonth: this.month.get(teacherId) ?? 0,
      inLieu: hasTimeInLieu(day, teacherId),
    };
  }
}

export const staffOf = perDate(
  (state: SubstitutionState) => [state],
  (state, date) => new Staff(state, date),
);
