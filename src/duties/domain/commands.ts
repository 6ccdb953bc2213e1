import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { difference } from '../../events/domain/records.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { requireOrder } from '../../school/domain/commands.js';
import { localTime } from '../../school/domain/local-time.js';
import { teacherCode } from '../../school/domain/names.js';
import { changedMeanwhile } from '../../school/domain/record-edits.js';
import { EVERY_WEEK, layersOf, type Weeks } from '../../school/domain/weeks.js';
import { requireWeeks } from '../../timetable/domain/course-edits.js';
import type { Validity } from '../../timetable/domain/timetable.js';
import { dutiesIn, postKey, type Assignment, type DutiesState, type Duty, type Roster } from './duties.js';
import { duties, postName, rosters } from './events.js';
import { requireTime } from './set-up.js';

export const createRoster: Command<DutiesState, { name: string; copyOf?: Id; timetableId?: Id | null }> = {
  name: 'CreateRoster',
  decide(state, { name, copyOf, timetableId = null }, context) {
    if (timetableId) found(state.timetables, timetableId, 'timetableId');
    const copied = copyOf ? dutiesIn(state, found(state.rosters, copyOf, 'copyOf').id) : [];
    const rosterId = context.newId();
    return [
      rosters.Added.of({ id: rosterId, name, published: null, timetableId }),
      ...copied.map((duty) => duties.Added.of({ ...duty, id: context.newId(), rosterId })),
    ];
  },
};

function requireValidity(state: DutiesState, roster: Roster, { from, until }: Validity, now: string): void {
  if (until) requireOrder(from, until, 'published.until');
  if (from === roster.published?.from) return;
  if (from < localTime(now, state.timeZone).date) {
    throw invalid(
      'published.from',
      text(
        'Past days keep their duties. Choose today or a later day.',
        'Vergangene Tage behalten ihre Aufsichten. Bitte heute oder später wählen.',
      ),
    );
  }
  const rival = [...state.rosters.values()].find(({ published }) => published?.from === from);
  if (!rival) return;
  throw conflict(
    'same-start',
    text(`${rival.name} starts on that day already.`, `An diesem Tag beginnt schon ${rival.name}.`),
    { about: [`roster:${rival.id}`] },
  );
}

/** Changes the fields that it names. With `published: null` the roster becomes a draft again. */
export const changeRoster: Command<DutiesState, { rosterId: Id } & Partial<Omit<Roster, 'id'>>> = {
  name: 'ChangeRoster',
  decide(state, { rosterId, name, published, timetableId }, { now }) {
    const roster = found(state.rosters, rosterId, 'rosterId');
    if (timetableId) found(state.timetables, timetableId, 'timetableId');
    if (published) requireValidity(state, roster, published, now);
    const changed = difference(roster, { name: name || undefined, published, timetableId });
    return rosters.save(state, { ...roster, ...changed?.to });
  },
};

export const removeRoster: Command<DutiesState, { rosterId: Id }> = {
  name: 'RemoveRoster',
  decide(state, { rosterId }) {
    const roster = found(state.rosters, rosterId, 'rosterId');
    return [...dutiesIn(state, rosterId).map((duty) => duties.Removed.of(duty)), rosters.Removed.of(roster)];
  },
};

export interface DutyEdits {
  rosterId: Id;
  add?: (Omit<Assignment, 'weeks'> & { weeks?: Weeks })[];
  remove?: Id[];
}

function requireNew(state: DutiesState, duty: Duty, others: Duty[]): void {
  const twin = others.find((other) => {
    if (other.teacherId !== duty.teacherId || postKey(other) !== postKey(duty)) return false;
    const [own, theirs] = layersOf(state, [duty.weeks, other.weeks]);
    return own!.some((layer) => theirs!.includes(layer));
  });
  if (!twin) return;
  const [who, where] = [teacherCode(state, duty.teacherId), postName(state, duty)];
  throw conflict(
    'already-on-duty',
    text(`${who} already has this duty: ${where}.`, `${who} hat diese Aufsicht schon: ${where}.`),
    { about: [`duty:${twin.id}`] },
  );
}

/** `keepDutiesFitting` judges what is added. */
const editing = (name: string, byHand: boolean): Command<DutiesState, DutyEdits> => ({
  name,
  decide(state, { rosterId, add = [], remove = [] }, context) {
    const all = dutiesIn(state, found(state.rosters, rosterId, 'rosterId').id);
    for (const id of remove) {
      const duty = all.find((each) => each.id === id);
      if (!duty || (duty.pinned && !byHand))
        throw changedMeanwhile(
          duty ? duties.label(duty, state) : text('a duty', 'eine Aufsicht'),
          `duty:${id}`,
        );
    }
    const kept = all.filter(({ id }) => !remove.includes(id));
    const added = add.map(({ placeId, day, period, teacherId, weeks = EVERY_WEEK }, index): Duty => {
      const { kind } = found(state.dutyPlaces, placeId, `add.${index}.placeId`);
      found(state.teachers, teacherId, `add.${index}.teacherId`);
      requireTime(state.grid, kind, { day, period }, `add.${index}`);
      requireWeeks(weeks, `add.${index}.weeks`);
      const duty = { id: context.newId(), rosterId, placeId, day, period, teacherId, weeks, pinned: byHand };
      requireNew(state, duty, kept);
      kept.push(duty);
      return duty;
    });
    return [
      ...all.filter(({ id }) => remove.includes(id)).map((duty) => duties.Removed.of(duty)),
      ...added.map((duty) => duties.Added.of(duty)),
    ];
  },
});

/** What is entered by hand is pinned. */
export const editDuties = editing('EditDuties', true);

export const acceptDutyProposal = editing('AcceptDutyProposal', false);

export const pinDuty: Command<DutiesState, { rosterId: Id; dutyId: Id; pinned: boolean }> = {
  name: 'PinDuty',
  decide(state, { rosterId, dutyId, pinned }) {
    const own = new Map(dutiesIn(state, rosterId).map((duty) => [duty.id, duty]));
    return duties.save(state, { ...found(own, dutyId, 'dutyId'), pinned });
  },
};
