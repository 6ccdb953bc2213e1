import type { Booking } from '../../bookings/domain/bookings.js';
import { range, same, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import {
  asIs,
  inEachLanguage,
  joinTexts,
  listed,
  text,
  type Language,
  type Text,
} from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { periodName } from '../../school/domain/grid.js';
import { codesOf, teacherCode } from '../../school/domain/names.js';
import { dayOf } from './day.js';
import { occurrenceKey, type Ref, type Step } from './decision.js';
import { decisionsOn, type SubstitutionState } from './substitution.js';
import { whenText } from './wording.js';

// What the cover plan has decided about things that are booked, for the lists of the features that booked them.
// `drafts` says whether the reader may know the decisions of a day that is not published yet.

type Party = Pick<Booking, 'teacherIds' | 'roomIds'>;
export type Planned = Party & Pick<Booking, 'id' | 'date' | 'period' | 'length'>;

/** Where, when and with whom one period takes place. */
export type HeldPeriod = Ref & Party;

export const stepsOn = (state: SubstitutionState, date: IsoDate, drafts: boolean): Step[] =>
  !drafts && state.releases.get(date)?.status === 'draft'
    ? []
    : decisionsOn(state, date).flatMap(({ steps }) => steps.filter((step) => step.date === date));

/** Follows a period through moves and merges. Null if it does not take place. */
function follow(state: SubstitutionState, ref: Ref, party: Party, drafts: boolean): HeldPeriod | null {
  const { date, period, lessonId } = ref;
  const touched = stepsOn(state, date, drafts).some((step) => step.lessonId === lessonId);
  const entry = touched ? dayOf(state, date).entry(ref) : undefined;
  const { teacherIds, roomIds } = entry?.content ?? party;
  if (!entry?.ending) return { date, period, lessonId, teacherIds, roomIds };
  const next = entry.edits
    .find(({ step }) => step.action === 'drop')!
    .decision.steps.find((step) =>
      entry.ending === 'merged'
        ? step.action === 'join' && step.date === date && step.period === period
        : step.action === 'add' && step.from && occurrenceKey(step.from) === entry.key,
    );
  return next ? follow(state, next, next.content, drafts) : null;
}

/** One for each of its periods. */
export const heldPeriodsOf = (
  state: SubstitutionState,
  planned: Planned,
  drafts: boolean,
): (HeldPeriod | null)[] =>
  range(planned.length, planned.period).map((period) =>
    follow(state, { date: planned.date, period, lessonId: planned.id }, planned, drafts),
  );

interface Outcome {
  planned: Planned;
  period: number;
  held: HeldPeriod | null;
}

const outcomesOf = (state: SubstitutionState, parts: Planned[], drafts: boolean): Outcome[] =>
  parts.flatMap((planned) =>
    heldPeriodsOf(state, planned, drafts).map((held, at) => ({ planned, period: planned.period + at, held })),
  );

/** What is said of all periods, or else "period 1: …; period 2–3: …". Null if nothing is said of any. */
function byPeriod(
  state: SubstitutionState,
  outcomes: Outcome[],
  say: (outcome: Outcome) => Text | null,
): Text | null {
  const runs: { first: number; last: number; said: Text | null }[] = [];
  for (const outcome of outcomes) {
    const [run, said] = [runs.at(-1), say(outcome)];
    if (run && same(run.said, said)) run.last = outcome.period;
    else runs.push({ first: outcome.period, last: outcome.period, said });
  }
  if (runs.length < 2) return runs[0]?.said ?? null;
  return inEachLanguage((language) =>
    runs
      .flatMap(({ first, last, said }) => {
        const periods = unique([first, last]).map((each) => periodName(state.grid, each));
        return said ? `${PERIOD[language]} ${periods.join('–')}: ${said[language]}` : [];
      })
      .join('; '),
  );
}

const PERIOD = text('period', 'Stunde');
const NO_ROOM = text('no room', 'ohne Raum');

/** The rooms of something that is booked in one or several `parts`. Null if they are those that were planned. */
export function roomsInstead(state: SubstitutionState, parts: Planned[], drafts: boolean): Text | null {
  const outcomes = outcomesOf(state, parts, drafts);
  if (outcomes.every(({ planned, held }) => !held || same(held.roomIds, planned.roomIds))) return null;
  return byPeriod(
    state,
    outcomes,
    ({ held }) => held && (held.roomIds[0] ? asIs(codesOf(state.rooms, held.roomIds)) : NO_ROOM),
  );
}

/** All else that was decided about it: "cancelled", "moved to …", "with LEE, without KIM". */
const coverNoteOn = (state: SubstitutionState, booking: Planned, drafts: boolean): Text | null =>
  byPeriod(state, outcomesOf(state, [booking], drafts), ({ period, held }) => {
    if (!held) return text('cancelled', 'entfällt');
    const onlyIn = (some: Id[], others: Id[]): string =>
      listed(some.filter((id) => !others.includes(id)).map((id) => teacherCode(state, id)));
    const [come, gone] = [
      onlyIn(held.teacherIds, booking.teacherIds),
      onlyIn(booking.teacherIds, held.teacherIds),
    ];
    const { en, de } = whenText(state, held);
    const notes = [
      ...(held.date !== booking.date || held.period !== period
        ? [text(`moved to ${en}`, `verlegt auf ${de}`)]
        : []),
      ...(come ? [text(`with ${come}`, `mit ${come}`)] : []),
      ...(gone ? [text(`without ${gone}`, `ohne ${gone}`)] : []),
    ];
    return notes[0] ? joinTexts(notes, ', ') : null;
  });

/** What a list says beside a booking. */
export const coveredIn = (
  language: Language,
  state: SubstitutionState,
  booking: Planned,
  drafts: boolean,
): Record<'roomsInstead' | 'coverNote', string | null> => ({
  roomsInstead: roomsInstead(state, [booking], drafts)?.[language] ?? null,
  coverNote: coverNoteOn(state, booking, drafts)?.[language] ?? null,
});
