import { groupBy, once, same, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf, type Atom } from '../../school/domain/atoms.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { isBreak } from '../../school/domain/grid.js';
import { perDate } from '../../school/domain/per-date.js';
import { schoolOn } from '../../timetable/domain/past.js';
import { touchesPeriod, type Absence } from './absence.js';
import {
  occurrenceKey,
  refOf,
  roomsBroughtBy,
  teachersBroughtBy,
  type Content,
  type Decision,
  type Ending,
  type Ref,
  type Step,
  type Vacancy,
} from './decision.js';
import { displacementsOn } from './displacements.js';
import { atomsOfGroups, givesWay, regularOn, type Regular } from './regular.js';
import { absencesOn, decisionsOn, type SubstitutionState } from './substitution.js';

export interface Edit {
  step: Step;
  decision: Decision;
}

/** An occurrence with the day's decisions applied. */
export interface Entry extends Regular {
  /** Null if a decision added it. */
  planned: Content | null;
  ending: Ending | null;
  /** The absence that leaves it without any pupils. */
  lapsedBy: Absence | null;
  /** Teachers who were taken out, and whose place nobody has filled. */
  vacated: Id[];
  edits: Edit[];
  /** Known only from a decision about it: the timetable has changed since. */
  orphaned: boolean;
}

export interface OpenVacancy extends Vacancy {
  need: 'teacher' | 'room';
  entry: Entry;
}

export type Misfit = 'no-vacancy' | 'lesson-changed' | 'class-absent' | 'no-school';

export const isHeld = (entry: Entry): boolean => !entry.ending && !entry.lapsedBy;

/** The edit that brought a teacher or room into an occurrence, unless the timetable did. */
export const bringerOf = ({ edits }: Entry, id: Id): Edit | undefined =>
  edits.findLast(({ step }) => teachersBroughtBy(step).includes(id) || roomsBroughtBy(step).includes(id));

const withstands = (regular?: Regular): boolean => regular?.booking !== undefined && !givesWay(regular);

const byPeriod = (a: Entry, b: Entry): number => a.period - b.period;

/**
 * Who is where on one date: its occurrences, absences and decisions together. Get one from `dayOf`.
 * It holds only the occurrences that decisions touch, and shares the rest with the same day before any
 * decision, which is its `base`. So a decision costs little even in a large school.
 */
export class Day {
  /** Those that were entered. Bookings displace lessons besides. */
  readonly absences: Absence[];
  readonly decisions: Decision[];
  readonly gridDay: number | null;
  /** Whether any group is absent or displaced. */
  readonly lacksGroups: boolean;
  /** By id, the decisions that did not find the day as they need it. They are applied all the same. */
  readonly misfits = new Map<Id, Misfit>();
  private readonly own = new Map<string, Entry>();
  private readonly listings = new Map<Id, Entry[]>();
  private readonly held = new WeakMap<object, Entry[]>();
  private readonly absent: Map<string, Absence[]>;
  private readonly school: Pick<SubstitutionState, 'groups'>;

  constructor(
    state: SubstitutionState,
    readonly date: IsoDate,
    private readonly base?: Day,
  ) {
    this.school = { groups: state.groups };
    this.gridDay = gridDayOn(state, date);
    this.decisions = base ? decisionsOn(state, date) : [];
    this.absences = base?.absences ?? absencesOn(state, date).sort(inPrecedence);
    this.absent =
      base?.absent ??
      groupBy([...this.absences, ...displacementsOn(state, date).sort(inPrecedence)], ({ kind, whoId }) => {
        if (kind === 'group') return (atomsOf(state).get(whoId!) ?? []).map((atom) => `atom:${atom}`);
        return [whoId ?? 'school:'];
      });
    this.lacksGroups = base?.lacksGroups ?? [...this.absent.keys()].some((key) => key.startsWith('atom:'));
    if (!base) for (const regular of regularOn(state, date)) this.enter(regular, regular.content);
    for (const decision of this.decisions) this.apply(decision, state.grid.periods.length);
  }

  /** By period. */
  get entries(): Entry[] {
    return this.all();
  }

  entry(ref: Ref): Entry | undefined {
    return this.own.get(occurrenceKey(ref)) ?? this.base?.entry(ref);
  }

  /** Those that decisions have touched. */
  edited(): Entry[] {
    return this.base ? [...this.own.values()] : [];
  }

  /** Of a teacher or a room. To be released or displaced keeps nobody from `within`, if that is a booking. */
  absenceOf(id: Id, period: number, within?: Regular): Absence | undefined {
    return this.absent
      .get(id)
      ?.find(
        (each) => this.holds(each, period) && !((each.released || each.bookingId) && withstands(within)),
      );
  }

  /** Like `absenceOf`, but those who are merely released are not away. */
  awayBy(id: Id, period: number): Absence | undefined {
    return this.absent.get(id)?.find((each) => !each.released && this.holds(each, period));
  }

  /** Whether the whole school is closed. */
  isClosed(period: number): boolean {
    return this.absenceOf('school:', period) !== undefined;
  }

  absenceOfAtom(atom: Atom, period: number, within?: Regular): Absence | undefined {
    return this.absenceOf(`atom:${atom}`, period, within);
  }

  /** The absence that keeps one of an occurrence's teachers or rooms from it. */
  missing(entry: Entry, id: Id): Absence | undefined {
    const absence = this.absenceOf(id, entry.period, entry);
    return absence?.released && bringerOf(entry, id) ? undefined : absence;
  }

  /** All that a teacher or a room is listed in, held or not. */
  listing(id: Id): Entry[] {
    if (this.base && this.own.size === 0) return this.base.listing(id);
    if (!this.listings.has(id))
      this.listings.set(id, this.over(this.base?.listing(id), this.byUser().get(id)));
    return this.listings.get(id)!;
  }

  /** What really occupies a teacher or a room in a period. */
  occupying(id: Id, period: number): Entry[] {
    return this.listing(id).filter(
      (each) => each.period === period && isHeld(each) && !this.missing(each, id),
    );
  }

  isFree(id: Id, period: number): boolean {
    return !this.awayBy(id, period) && this.occupying(id, period).length === 0;
  }

  /** What is held for any of these pupils, by period. */
  heldFor(atoms: ReadonlySet<Atom> | Atom[]): Entry[] {
    if (this.base && this.own.size === 0) return this.base.heldFor(atoms);
    let found = this.held.get(atoms);
    if (!found) {
      const own = new Set<Entry>();
      for (const atom of atoms) for (const entry of this.byAtom().get(atom) ?? []) own.add(entry);
      this.held.set(atoms, (found = this.over(this.base?.heldFor(atoms), own)));
    }
    return found;
  }

  vacanciesIn(entry: Entry): OpenVacancy[] {
    if (!isHeld(entry) || (entry.vacated.length === 0 && !this.lacksAnyOf(entry.content))) return [];
    const { date, period, lessonId } = entry;
    const open = (need: OpenVacancy['need'], ids: Id[]): OpenVacancy[] =>
      ids.map((absentId) => ({ date, period, lessonId, absentId, need, entry }));
    const missing = (ids: Id[]): Id[] => ids.filter((id) => this.missing(entry, id));
    const { kind, teacherIds, roomIds } = entry.content;
    // Nobody stands in at a meeting.
    const staffed = kind !== 'meeting' && (kind !== 'booking' || entry.atoms.size > 0);
    return [
      ...open('teacher', staffed ? [...missing(teacherIds), ...entry.vacated] : []),
      ...open('room', missing(roomIds)),
    ];
  }

  /** Those that are still open, by period. */
  readonly vacancies = once(() => this.entries.flatMap((entry) => this.vacanciesIn(entry)));

  vacancy(vacancy: Vacancy): OpenVacancy | undefined {
    const entry = this.entry(vacancy);
    return entry && this.vacanciesIn(entry).find(({ absentId }) => absentId === vacancy.absentId);
  }

  /**
   * A booking displaces nobody from a break, and gives back its teachers and rooms while it has lapsed. A plain
   * booking keeps them, as it may be the very trip on which its pupils are.
   */
  private holds(absence: Absence, period: number): boolean {
    if (!touchesPeriod(absence, this.date, period)) return false;
    if (!absence.bookingId) return true;
    if (isBreak(period)) return false;
    if (absence.kind === 'group') return true;
    const cause = (this.base ?? this).entry({ date: this.date, period, lessonId: absence.bookingId });
    return !cause?.lapsedBy || cause.content.kind === 'booking';
  }

  private lacksAnyOf({ teacherIds, roomIds }: Content): boolean {
    return teacherIds.some((id) => this.absent.has(id)) || roomIds.some((id) => this.absent.has(id));
  }

  private readonly all = once((): Entry[] => {
    if (this.base && this.own.size === 0) return this.base.entries;
    const regular = this.base?.entries.map((entry) => this.own.get(entry.key) ?? entry) ?? [];
    return [...regular, ...[...this.own.values()].filter((entry) => !this.base?.entry(entry))].sort(byPeriod);
  });

  private over(shared: Entry[] = [], own: Iterable<Entry> = []): Entry[] {
    return [...shared.filter(({ key }) => !this.own.has(key)), ...own].sort(byPeriod);
  }

  private readonly byUser = once(() =>
    groupBy(this.own.values(), ({ content, observerIds = [] }) =>
      unique([...content.teacherIds, ...content.roomIds, ...observerIds]),
    ),
  );

  private readonly byAtom = once(() =>
    groupBy(this.own.values(), (entry) => (isHeld(entry) ? entry.atoms : [])),
  );

  private enter(regular: Regular, planned: Content | null): Entry {
    const { key, date, period, lessonId, content, atoms, partAtoms, observerIds, booking } = regular;
    const lapsedBy = this.lapseOf(regular);
    const entry: Entry = {
      key,
      date,
      period,
      lessonId,
      content,
      atoms,
      partAtoms,
      observerIds,
      booking,
      planned,
      lapsedBy,
      ending: null,
      vacated: [],
      edits: [],
      orphaned: false,
    };
    this.own.set(key, entry);
    return entry;
  }

  /** A shared lesson lapses only when all of its pupils are away. It is minus only if no absence says otherwise. */
  private lapseOf(regular: Regular): Absence | null {
    const { atoms, partAtoms, period } = regular;
    const closure = this.absenceOf('school:', period) ?? null;
    let cause: Absence | null = null;
    for (const atom of partAtoms ? [...atoms, ...partAtoms] : atoms) {
      const absence = this.absenceOfAtom(atom, period, regular);
      if (!absence) return closure;
      if (!cause || (cause.counts && !absence.counts)) cause = absence;
    }
    return closure && (!cause || cause.counts) ? closure : cause;
  }

  private apply(decision: Decision, periods: number): void {
    const note = (misfit: Misfit | null): void => {
      if (misfit && !this.misfits.has(decision.id)) this.misfits.set(decision.id, misfit);
    };
    if (decision.vacancy?.date === this.date && !this.vacancy(decision.vacancy)) note('no-vacancy');
    for (const step of decision.steps) {
      if (step.date !== this.date) continue;
      const entry = this.own.get(occurrenceKey(step)) ?? this.introduce(step);
      if (!entry.booking && (this.gridDay === null || step.period >= periods)) note('no-school');
      note(misfitOf(step, entry));
      this.edit(entry, step);
      entry.edits.push({ step, decision });
    }
  }

  private introduce(step: Step): Entry {
    const shared = this.base?.entry(step);
    if (shared) return this.enter(shared, shared.planned);
    const { content } = step;
    const atoms = atomsOfGroups(this.school, content.groupIds);
    const added = step.action === 'add';
    const entry = this.enter(
      { ...refOf(step), key: occurrenceKey(step), content, atoms },
      added ? null : content,
    );
    entry.orphaned = !added;
    return entry;
  }

  private edit(entry: Entry, step: Step): void {
    const { content } = entry;
    const without = (ids: Id[], outId: Id): Id[] => ids.filter((id) => id !== outId);
    if (step.action === 'fill') {
      const teacherIds = unique([...without(content.teacherIds, step.outId), ...teachersBroughtBy(step)]);
      entry.content = { ...content, teacherIds, subjectId: step.subjectId ?? content.subjectId };
      entry.vacated = without(entry.vacated, step.outId);
    } else if (step.action === 'vacate') {
      entry.content = { ...content, teacherIds: without(content.teacherIds, step.outId) };
      entry.vacated.push(step.outId);
    } else if (step.action === 'rooms') {
      const kept = content.roomIds.filter((id) => !step.outIds.includes(id));
      entry.content = { ...content, roomIds: unique([...kept, ...step.inIds]) };
    } else if (step.action === 'join') {
      entry.content = { ...content, groupIds: unique([...content.groupIds, ...step.groupIds]) };
      entry.atoms = atomsOfGroups(this.school, entry.content.groupIds);
      entry.lapsedBy = this.lapseOf(entry);
    } else if (step.action === 'drop') {
      entry.ending = step.as;
    } else if (step.action === 'add' && content.kind === 'gap') {
      entry.vacated = [...content.teacherIds];
      entry.content = { ...content, teacherIds: [] };
    }
  }
}

const gist = ({ from, to, reasonId, whoId }: Absence): string => `${from} ${to} ${reasonId} ${whoId}`;

/** Of overlapping absences the first is heard, so their order must not be that of entry. */
const inPrecedence = (a: Absence, b: Absence): number =>
  +a.released - +b.released || +a.counts - +b.counts || gist(a).localeCompare(gist(b));

/** An occurrence with every teacher whose place it still is. */
export const contentOf = ({ content, vacated }: Entry): Content =>
  vacated.length > 0 ? { ...content, teacherIds: [...content.teacherIds, ...vacated] } : content;

function misfitOf(step: Step, entry: Entry): Misfit | null {
  if (entry.orphaned || (entry.ending && step.action !== 'note')) return 'lesson-changed';
  const { teacherIds, groupIds, roomIds } = contentOf(entry);
  if (step.action === 'drop' && step.as === 'moved') {
    const alike = (a: Id[], b: Id[]): boolean => same(a.toSorted(), b.toSorted());
    return alike(teacherIds, step.content.teacherIds) && alike(groupIds, step.content.groupIds)
      ? null
      : 'lesson-changed';
  }
  if ('outId' in step && !teacherIds.includes(step.outId)) return 'lesson-changed';
  if (step.action === 'rooms' && !step.outIds.every((id) => roomIds.includes(id))) return 'lesson-changed';
  const mayLapse = step.action === 'note' || (step.action === 'add' && step.content.kind === 'gap');
  return entry.lapsedBy && !mayLapse ? 'class-absent' : null;
}

const absencesOf = perDate((state: SubstitutionState) => [state.absences], absencesOn);

type Dated = { state: SubstitutionState; date: IsoDate };

const undecided = derived(
  ({ state, date }: Dated) => [regularOn(state, date), ...absencesOf(state, date)],
  ({ state, date }) => new Day(state, date),
);

const decided = derived(
  (dated: Dated) => [undecided(dated), decisionsOn(dated.state, dated.date)],
  (dated) => new Day(dated.state, dated.date, undecided(dated)),
);

export const dayOf = perDate(
  (state: SubstitutionState) => [state],
  (state, date) => decided({ state: schoolOn(state, date), date }),
);
