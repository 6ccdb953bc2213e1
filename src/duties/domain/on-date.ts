import { groupBy, same, unique } from '../../events/domain/collections.js';
import type { Review } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { gridDayOn } from '../../school/domain/calendar.js';
import { addDays, type IsoDate } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import { runsOn } from '../../school/domain/weeks.js';
import type { Validity } from '../../timetable/domain/timetable.js';
import { postKey, type DutiesState, type DutyKind, type Roster, type StandingDuty } from './duties.js';
import { FormerDutiesKept } from './events.js';

/** One teacher's duty in one break of a date. */
export interface DatedDuty {
  /** The same on every date and in every roster, so that a cover outlasts a change of roster that keeps the duty. */
  id: Id;
  /** The break, as `isBreak` has it. */
  period: number;
  /** The place's name. */
  title: string;
  teacherId: Id;
  /** What covering it counts, as a decimal. */
  value: string;
}

const includes = ({ from, until }: Validity, date: IsoDate): boolean =>
  from <= date && date <= (until ?? date);

/** Of the rosters published for a date, the one that starts latest is in force. */
export const rosterOn = (state: DutiesState, date: IsoDate): Roster | undefined =>
  [...state.rosters.values()]
    .filter(({ published }) => published && includes(published, date))
    .sort((a, b) => a.published!.from.localeCompare(b.published!.from))
    .at(-1);

/** By roster, when it is in force. */
function spansOf(state: DutiesState): Map<Id, Validity[]> {
  const turns = [...state.rosters.values()].flatMap(({ published }) =>
    published ? [published.from, ...(published.until ? [addDays(published.until, 1)] : [])] : [],
  );
  const spans = unique(turns.sort()).map((from, index, all): Validity => {
    const next = all[index + 1];
    return { from, until: next ? addDays(next, -1) : null };
  });
  return groupBy(spans, ({ from }) => [rosterOn(state, from)?.id ?? []].flat());
}

const standingOf = derived(
  (state: DutiesState) => [state.rosters, state.duties, state.dutyPlaces],
  (state): Map<Id, StandingDuty> => {
    const [spansByRoster, standing] = [spansOf(state), new Map<Id, StandingDuty>()];
    for (const { id, rosterId, pinned, ...assignment } of state.duties.values()) {
      const spans = spansByRoster.get(rosterId);
      const { kind, name, value } = state.dutyPlaces.get(assignment.placeId)!;
      if (spans) standing.set(id, { ...assignment, kind, name, value, spans });
    }
    return standing;
  },
);

/** Whatever the command, even an undo, a change to places, rosters or duties applies from today on. */
export const keepPastDuties: Review<DutiesState> = ({ before, after, context }) => {
  const [old, now] = [standingOf(before), standingOf(after)];
  if (old === now) return [];
  const today = localTime(context.now, before.timeZone).date;
  const yesterday = addDays(today, -1);
  const pastOf = (duty?: StandingDuty): StandingDuty | null => {
    const spans = (duty?.spans ?? [])
      .filter(({ from }) => from < today)
      .map(({ from, until }) => ({ from, until: until && until < today ? until : yesterday }));
    return duty && spans.length > 0 ? { ...duty, spans } : null;
  };
  const noted = new Set(
    before.formerDuties.flatMap((kept) => (kept.before === today ? kept.duties.map(({ id }) => id) : [])),
  );
  const duties = unique([...old.keys(), ...now.keys()])
    .map((id) => ({ id, was: pastOf(old.get(id)) }))
    .filter(({ id, was }) => !noted.has(id) && !same(was, pastOf(now.get(id))));
  return duties.length > 0 ? [FormerDutiesKept.of({ before: today, duties })] : [];
};

function standingOn(state: DutiesState, date: IsoDate, kind: DutyKind): StandingDuty[] {
  const all = new Map<Id, StandingDuty | null>(standingOf(state));
  for (const { duties } of state.formerDuties.filter(({ before }) => date < before).reverse())
    for (const { id, was } of duties) all.set(id, was);
  const day = gridDayOn(state, date);
  return [...all.values()].filter(
    (duty): duty is StandingDuty =>
      duty?.kind === kind &&
      duty.day === day &&
      duty.spans.some((span) => includes(span, date)) &&
      runsOn(state, duty.weeks, date),
  );
}

export function dutiesOn(state: DutiesState, date: IsoDate): DatedDuty[] {
  const byId = new Map(
    standingOn(state, date, 'break').map((each) => [`${postKey(each)}:${each.teacherId}`, each]),
  );
  return [...byId].map(([id, { period, name, teacherId, value }]) => ({
    id,
    period,
    title: name,
    teacherId,
    value,
  }));
}

/** Who stands by on a date, by the rota. */
export const standByOn = (state: DutiesState, date: IsoDate): { teacherId: Id; period: number }[] =>
  standingOn(state, date, 'stand-by').map(({ teacherId, period }) => ({ teacherId, period }));
