import Big from 'big.js';
import type { Id } from '../../events/domain/event.js';
import { conflict } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { roomWishesOf } from '../../timetable/domain/room-wishes.js';
import { isOwed, minus } from './counts.js';
import { contentOf, dayOf, type Day, type Entry } from './day.js';
import {
  refOf,
  roomsBroughtBy,
  teachersBroughtBy,
  whenOf,
  type Action,
  type Content,
  type Count,
  type Ending,
  type Ref,
  type Step,
  type When,
} from './decision.js';
import { mayLapse } from './edges.js';
import { alreadyDecided } from './obstacles.js';
import type { SubstitutionState } from './substitution.js';
import { contentName } from './wording.js';

export const atOnce = (a: When, b: When): boolean => a.date === b.date && a.period === b.period;

/** The edit that pays somebody for an occurrence. While there is one, the occurrence must not be taken away. */
export const paidEdit = (entry: Entry): Entry['edits'][0] | undefined =>
  entry.edits.find(
    ({ step, decision }) =>
      teachersBroughtBy(step).length > 0 &&
      decision.counts.some(
        (count) => count.lessonId === entry.lessonId && atOnce(count, entry) && count.kind !== 'lost',
      ),
  );

const isEvent = ({ booking }: Entry): boolean => booking?.kind === 'exam' || booking?.kind === 'meeting';

/** A booking that a decision cannot move, since its pay and what it displaces would stay behind. */
export const isFixed = (entry: Entry): boolean =>
  isEvent(entry) || !!entry.booking?.extra || !!entry.booking?.displaces;

function plannedElsewhere(state: SubstitutionState, { content, lessonId }: Entry): Error {
  const what = contentName(state, content);
  return conflict(
    'planned-elsewhere',
    text(
      `Move or remove ${what} where it was planned: under exams, meetings or in the calendar.`,
      `Verschieben oder entfernen Sie ${what} dort, wo es geplant wurde: bei Prüfungen, Terminen oder im Kalender.`,
    ),
    { about: [`booking:${lessonId}`] },
  );
}

/** Collects the steps and counts of one decision. */
export class Sketch {
  readonly steps: Step[] = [];
  readonly counts: Count[] = [];
  /** The occurrences that it edits. */
  readonly touched = new Set<Entry>();
  private readonly dropped: Entry[] = [];

  constructor(
    readonly state: SubstitutionState,
    readonly id: Id,
  ) {}

  day({ date }: When): Day {
    return dayOf(this.state, date);
  }

  edit(entry: Entry, action: Action): void {
    this.touched.add(entry);
    this.steps.push(Object.assign(refOf(entry), action, { content: contentOf(entry) }));
  }

  count(ref: Ref, teacherId: Id, kind: Count['kind'], amount: string): void {
    this.counts.push(Object.assign(refOf(ref), { teacherId, kind, amount: new Big(amount).toFixed() }));
  }

  /** `lost` makes it minus for the teachers who were there to give it, if they owed it. */
  drop(entry: Entry, as: Ending, { to, lost = false }: { to?: When; lost?: boolean } = {}): void {
    const paid = paidEdit(entry);
    if (paid) throw alreadyDecided(this.state, paid);
    if (as === 'moved' ? isFixed(entry) : isEvent(entry)) throw plannedElsewhere(this.state, entry);
    this.edit(entry, { action: 'drop', as, ...(to && { to: whenOf(to) }) });
    this.dropped.push(entry);
    for (const teacherId of lost && isOwed(entry) ? entry.content.teacherIds : []) {
      if (!this.day(entry).missing(entry, teacherId))
        this.count(entry, teacherId, 'lost', minus(entry.content.value));
    }
  }

  add({ date, period }: When, content: Content, from?: Ref): Ref {
    const step: Step = { date, period, lessonId: `${this.id}.${this.steps.length}`, action: 'add', content };
    if (from) step.from = refOf(from);
    this.steps.push(step);
    return refOf(step);
  }

  /** Moves occurrences all at once. */
  shift(moves: [Entry, When][], roomIds?: Id[]): void {
    for (const [entry, to] of moves) this.drop(entry, 'moved', { to });
    for (const [index, [entry, to]] of moves.entries()) {
      const content = contentOf(entry);
      const free = this.roomsFor(entry, to).find((ids) => ids.every((id) => this.isFree(id, to)));
      this.add(to, { ...content, roomIds: (index === 0 && roomIds) || free || content.roomIds }, entry);
    }
  }

  /** Opens a vacancy where an occurrence has moved away, unless its pupils may simply be free, or have another lesson. */
  leaveGap(entry: Entry): void {
    const day = this.day(entry);
    const content = contentOf(entry);
    if (entry.lapsedBy || content.teacherIds.length === 0 || mayLapse(this.state, day, entry)) return;
    const occupies = (other: Entry): boolean =>
      atOnce(other, entry) &&
      !this.dropped.includes(other) &&
      [...entry.atoms].every((atom) => other.atoms.has(atom));
    if (day.heldFor(entry.atoms).some(occupies)) return;
    const roomIds = content.roomIds.filter((id) => this.isFree(id, entry));
    this.add(entry, {
      ...content,
      kind: 'gap',
      subjectId: null,
      teacherIds: content.teacherIds.slice(0, 1),
      roomIds,
    });
  }

  /** Whether a teacher or a room is free after the steps so far. */
  isFree(id: Id, when: When): boolean {
    return (
      this.isClear(id, when) && !this.steps.some((step) => atOnce(step, when) && broughtBy(step).includes(id))
    );
  }

  /** Whether it brings nobody and nothing into a period in which they are absent or taken. */
  fits(): boolean {
    const claims = this.claims();
    const clear = this.steps.every((step) => broughtBy(step).every((id) => this.isClear(id, step)));
    return clear && new Set(claims).size === claims.length;
  }

  /** The periods of teachers and rooms that it takes. */
  claims(): string[] {
    return this.steps.flatMap((step) => broughtBy(step).map((id) => claimOf(id, step)));
  }

  /** Its own, then one that its course wishes for, then those of an occurrence that has made way for it. */
  private roomsFor({ content }: Entry, to: When): Id[][] {
    const course = this.state.courses.get(content.courseId ?? '');
    const wished = course && content.roomIds.length === 1 ? roomWishesOf(this.state, course) : [];
    const left = this.dropped.filter((each) => atOnce(each, to)).map((each) => each.content.roomIds);
    return [content.roomIds, ...wished.map((id) => [id]), ...left.filter((ids) => ids.length > 0)];
  }

  private isClear(id: Id, when: When): boolean {
    const day = this.day(when);
    return (
      !day.awayBy(id, when.period) &&
      day.occupying(id, when.period).every((each) => this.dropped.includes(each))
    );
  }
}

const broughtBy = (step: Step): Id[] => [...teachersBroughtBy(step), ...roomsBroughtBy(step)];

export const claimOf = (id: Id, { date, period }: When): string => `${id}@${date}:${period}`;
