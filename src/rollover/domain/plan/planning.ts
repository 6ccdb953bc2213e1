import { departments, PlannersNamed } from '../../../college/domain/events.js';
import { unique } from '../../../events/domain/collections.js';
import type { Command, Review } from '../../../events/domain/command.js';
import { defineEvent, type Event, type EventKind } from '../../../events/domain/event.js';
import { conflict } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import { SchoolFounded } from '../../../school/domain/events.js';
import type { Holiday, SchoolYear } from '../../../school/domain/school.js';
import { TermConsolidated } from '../../../staffing/domain/events.js';
import { TimetablePublished } from '../../../timetable/domain/events.js';
import { newestFirst } from '../../../timetable/domain/timetable.js';
import { latestYear, type Planning, type RolloverState } from '../rollover.js';
import { becoming, PLANNED } from './parts.js';

// What happens in a plan's own stream. Its beginning and end are decided at the school, so no undo here reverses them.

const FINAL = { opposite: () => null, stands: () => true, topics: () => ['schoolyear:plan'] };

const PlanBegun = defineEvent<RolloverState, Omit<Planning, 'open'>>({
  type: 'PlanBegun',
  ...FINAL,
  evolve: (state, planning) => void (state.planning = { ...planning, open: true }),
  describe: ({ name }) => text(`Began to plan ${name}`, `Planung für ${name} begonnen`),
});

const PlanSwitched = defineEvent<RolloverState, { open: boolean }>({
  type: 'PlanSwitched',
  ...FINAL,
  evolve: (state, { open }) => void (state.planning = { ...state.planning!, open }),
  describe: ({ open }) =>
    open
      ? text('Reopened the plan', 'Planung wieder geöffnet')
      : text('Closed the plan', 'Planung geschlossen'),
});

export const planEvents: EventKind<RolloverState>[] = [PlanBegun, PlanSwitched];

/** A plan gets no holidays of the old year, so that tidying them away there cannot change past days. */
export const holidaysFrom = ({ holidays }: RolloverState, { from }: SchoolYear): Map<string, Holiday> =>
  new Map([...holidays].filter(([, { to }]) => to >= from));

export const plannedYear = ({ planning, year }: RolloverState): Planning => ({ ...planning!, ...year });

/** Whether the school has yet to begin the plan's year, with or without the plan. */
export const isPending = (school: RolloverState, plan: RolloverState): boolean =>
  !school.begunYears.has(plan.planning!.id) && (latestYear(school)?.to ?? '') < plannedYear(plan).from;

interface Start {
  /** The school as the new-year step would leave it. */
  stepped: RolloverState;
  baseRevision: number;
  carryOvertime: boolean;
}

/** Fills an empty stream. */
export const beginPlan: Command<RolloverState, Start> = {
  name: 'BeginPlan',
  alwaysForced: true,
  decide(empty, { stepped, baseRevision, carryOvertime }, { now }) {
    if (empty.planning) throw alreadyPlanned(empty.planning.name);
    const { id, name, from, to, moves } = latestYear(stepped)!;
    const draft = { ...newestFirst(stepped)[0]!, number: 1 };
    const wanted = {
      ...stepped,
      holidays: holidaysFrom(stepped, { from, to }),
      timetables: new Map([[draft.id, draft]]),
      placements: new Map(),
    };
    return [
      PlanBegun.of({ id, name, from, to, moves, baseRevision, carryOvertime }),
      SchoolFounded.of({ name: stepped.name, timeZone: stepped.timeZone, anchor: stepped.rotation.anchor }),
      ...becoming(empty, wanted, now),
      ...[...stepped.consolidatedAccounts].map(([termId, accounts]) =>
        TermConsolidated.of({ termId, accounts }),
      ),
      ...departmentEvents(empty, stepped),
    ];
  },
};

export const alreadyPlanned = (name: string): Error =>
  conflict('plan-open', text(`${name} is being planned already.`, `${name} wird schon geplant.`));

export const switchPlan: Command<RolloverState, { open: boolean }> = {
  name: 'SwitchPlan',
  decide: ({ planning }, { open }) => (planning!.open === open ? [] : [PlanSwitched.of({ open })]),
};

/** Departments limit planners in a plan as they do at the school. A plan closes when its year begins. */
export const followSchool: Command<RolloverState, RolloverState> = {
  name: 'FollowSchool',
  decide: (plan, school, context) => [
    ...departmentEvents(plan, school),
    ...(isPending(school, plan) ? [] : switchPlan.decide(plan, { open: false }, context)),
  ],
};

const departmentEvents = (plan: RolloverState, school: RolloverState): Event[] => [
  ...[...school.departments.values()].flatMap((each) => departments.save(plan, each)),
  ...unique([...plan.departmentPlanners.keys(), ...school.departmentPlanners.keys()]).flatMap((id) =>
    PlannersNamed.set(plan, id, school.departmentPlanners.get(id) ?? []),
  ),
  ...[...plan.departments.values()]
    .filter(({ id }) => !school.departments.has(id))
    .map((each) => departments.Removed.of(each)),
];

const ALLOWED: readonly string[] = [...PLANNED, 'checkpoints'];

/** A plan accepts only what the school can take over, and nothing once it is closed. So no edit is made in vain. */
export const keepToThePlan: Review<RolloverState> = ({ command, before, after, events }) => {
  if (!before.planning || command === switchPlan.name || command === followSchool.name) return [];
  const changed = (Object.keys(after) as (keyof RolloverState)[]).filter(
    (part) => before[part] !== after[part],
  );
  if (changed.length > 0 && !before.planning.open) {
    throw conflict(
      'plan-closed',
      text(
        'This plan is closed. See New year in the running school.',
        'Diese Planung ist geschlossen. Näheres steht im laufenden Schuljahr unter Neues Schuljahr.',
      ),
      { about: FINAL.topics() },
    );
  }
  if (TimetablePublished.among(events).length > 0) {
    throw conflict(
      'only-a-plan',
      text(
        'Next year’s timetable stays a draft while it is planned. Publish it after the step New year.',
        'In der Planung bleibt der Stundenplan ein Entwurf. Veröffentlicht wird er nach dem Schritt Neues Schuljahr.',
      ),
    );
  }
  if (changed.every((part) => ALLOWED.includes(part))) return [];
  throw conflict(
    'only-a-plan',
    text(
      'This cannot be planned ahead. Do it in the running school.',
      'Das lässt sich nicht vorausplanen. Bitte im laufenden Schuljahr erledigen.',
    ),
  );
};
