import { naturally } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { found } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import { atomsOf } from '../../school/domain/atoms.js';
import { detailsOf } from '../../school/domain/names.js';
import type { SchoolState } from '../../school/domain/school.js';

export const TARGET_KINDS = ['class', 'teacher', 'room', 'subject'] as const;
export type TargetKind = (typeof TARGET_KINDS)[number];

export const KIND_TITLES: Record<TargetKind, Text> = {
  class: text('Classes', 'Klassen'),
  teacher: text('Teachers', 'Lehrkräfte'),
  room: text('Rooms', 'Räume'),
  subject: text('Subjects', 'Fächer'),
};

/** Whose plan it is. */
export interface Target {
  kind: TargetKind;
  id: Id;
  code: string;
  name: string;
}

/** Who does what with whom, and where. */
export interface Teaching {
  /** What a duty or a booking is called. */
  title?: string;
  subjectId: Id | null;
  teacherIds: Id[];
  groupIds: Id[];
  roomIds: Id[];
}

/** `field` is where the sender named it. Any group counts as a class here. */
export function targetOf(state: SchoolState, kind: TargetKind, id: Id, field = 'id'): Target {
  const { code, name } =
    kind === 'teacher'
      ? detailsOf(found(state.teachers, id, field))
      : found<{ code: string; name: string }>(
          { class: state.groups, room: state.rooms, subject: state.subjects }[kind],
          id,
          field,
        );
  return { kind, id, code, name };
}

/** In order of their codes. A year that has no classes is taught as one. */
export function targetsOf(state: SchoolState, kind: TargetKind): Target[] {
  const records: { id: Id }[] = {
    class: () =>
      [...state.groups.values()].filter(
        (group) => group.kind === 'class' || (group.kind === 'year' && group.includes.length === 0),
      ),
    teacher: () => [...state.teachers.values()].filter(({ personal }) => personal.details),
    room: () => [...state.rooms.values()],
    subject: () => [...state.subjects.values()],
  }[kind]();
  return records.map(({ id }) => targetOf(state, kind, id)).sort((a, b) => naturally(a.code, b.code));
}

/** "MÜL · Julia Müller", or just the code where the name says no more. */
export const titleOf = ({ code, name }: Pick<Target, 'code' | 'name'>): string =>
  name && name !== code ? `${code} · ${name}` : code;

/** Tells whether groups have a pupil in common with any of `groupIds`. */
export function sharingPupils(
  state: SchoolState,
  groupIds: readonly Id[],
): (others: readonly Id[]) => boolean {
  const atoms = atomsOf(state);
  const own = new Set(groupIds.flatMap((id) => atoms.get(id) ?? []));
  const known = new Map<Id, boolean>();
  return (others) =>
    others.some((id) => {
      if (!known.has(id)) known.set(id, atoms.get(id)?.some((atom) => own.has(atom)) ?? false);
      return known.get(id);
    });
}

/** Tells whether something belongs in a target's plan. */
export function concerning(
  state: SchoolState,
  { kind, id }: Pick<Target, 'kind' | 'id'>,
): (teaching: Teaching | null) => boolean {
  const shares = sharingPupils(state, kind === 'class' ? [id] : []);
  const test: (teaching: Teaching) => boolean = {
    class: ({ groupIds }: Teaching) => shares(groupIds),
    teacher: ({ teacherIds }: Teaching) => teacherIds.includes(id),
    room: ({ roomIds }: Teaching) => roomIds.includes(id),
    subject: ({ subjectId }: Teaching) => subjectId === id,
  }[kind];
  return (teaching) => teaching !== null && test(teaching);
}

/** Those that a caller listed, or else all. */
export const chosenTargets = (
  state: SchoolState,
  kind: TargetKind,
  ids?: readonly Id[],
  field = 'ids',
): Target[] =>
  ids ? [...new Set(ids)].map((id) => targetOf(state, kind, id, field)) : targetsOf(state, kind);
