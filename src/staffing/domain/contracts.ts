import Big from 'big.js';
import { same } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { addDays } from '../../school/domain/dates.js';
import { monthOf, type Month } from '../../school/domain/months.js';
import { teacherCode } from '../../school/domain/names.js';
import { changedMeanwhile, type Edits } from '../../school/domain/record-edits.js';
import { written, type Amount } from '../../statistics/domain/amounts.js';
import { setEmployment } from '../../statistics/domain/commands.js';
import { employments } from '../../statistics/domain/events.js';
import type { Employment } from '../../statistics/domain/statistics.js';
import type { StaffingState } from './staffing.js';
import { consolidatedAlready, termsInOrder } from './terms.js';

// A contract is a full post times the share that overtime also goes by. No second figure is stored.

/** Up to this, a share of four places gives back any contract of two. */
export const LARGEST_POST = 50;

/** Null for a teacher who has no target: a supply teacher, an erased one, or any while the school has set no post. */
export function fullPostOf(state: StaffingState, teacherId: Id): Amount | null {
  const own = [...state.posts.values()].find((post) => post.teacherId === teacherId);
  if (own) return written(own.periods);
  const onStaff =
    state.teachers.get(teacherId)?.personal.details && !state.teacherProfiles.get(teacherId)?.supply;
  return onStaff ? state.staffingSettings.fullPost : null;
}

export const contractOf = (fullPost: Amount, share: Big.BigSource): Amount =>
  written(new Big(fullPost).times(share).round(2, Big.roundHalfUp));

/** An `Employment` as staffing shows it. */
export interface PartTime {
  teacherId: Id;
  from: Month;
  /** Null while the teacher has no full post. */
  periods: Amount | null;
}

export function partTimeOf(state: StaffingState, { teacherId, from, share }: Employment): PartTime {
  const post = fullPostOf(state, teacherId);
  return { teacherId, from, periods: post && contractOf(post, share) };
}

export const editPartTime: Command<StaffingState, Edits<PartTime>> = {
  name: 'EditPartTime',
  decide(state, { add = [], change = [], remove = [] }, context) {
    const gone = new Set(remove.map((id, index) => found(state.employments, id, `remove.${index}`)));
    const wanted = add.map((fields, index) => ({
      fields,
      path: `add.${index}`,
      rate: null as Amount | null,
    }));
    for (const [index, { id, from, to }] of change.entries()) {
      const stored = found(state.employments, id, `change.${index}.id`);
      const shown = partTimeOf(state, stored);
      if ((Object.keys(to) as (keyof PartTime)[]).some((key) => !same(shown[key], from[key])))
        throw changedMeanwhile(employments.label(stored, state), `employment:${id}`);
      gone.add(stored);
      wanted.push({ fields: { ...shown, ...to }, path: `change.${index}.to`, rate: stored.rate });
    }
    for (const { from } of gone) requireOpen(state, from);

    const left = new Map([...state.employments].filter(([, each]) => !gone.has(each)));
    const made = wanted.flatMap(({ fields, path, rate }): Event[] => {
      const terms = employmentFor(state, fields, path);
      // A new share keeps the teacher's own overtime rate.
      const earlier = [...left.values()]
        .filter(({ teacherId, from }) => teacherId === terms.teacherId && from <= terms.from)
        .sort((a, b) => b.from.localeCompare(a.from))[0];
      if (earlier?.from === terms.from) {
        const code = teacherCode(state, terms.teacherId);
        throw invalid(
          `${path}.from`,
          text(`${code} has a contract from that month.`, `${code} hat ab diesem Monat schon einen Vertrag.`),
        );
      }
      const input = { ...terms, rate: path.startsWith('add') ? (earlier?.rate ?? null) : rate };
      const events = setEmployment.decide({ ...state, employments: left }, input, context);
      for (const each of employments.Added.among(events)) left.set(each.id, each);
      return events;
    });
    return [...[...gone].map((each) => employments.Removed.of(each)), ...made];
  },
};

function employmentFor(
  state: StaffingState,
  { teacherId, from, periods }: Partial<PartTime>,
  path: string,
): Omit<Employment, 'id' | 'rate'> {
  if (!teacherId || !from || !periods)
    throw invalid(
      path,
      text('Name a teacher, a month and periods.', 'Bitte Lehrkraft, Monat und Stunden nennen.'),
    );
  const code = teacherCode(state, found(state.teachers, teacherId, `${path}.teacherId`).id);
  const post = fullPostOf(state, teacherId);
  if (post === null) {
    throw invalid(
      `${path}.periods`,
      text(
        'First say how many periods a full post has.',
        'Bitte zuerst die Stunden einer vollen Stelle angeben.',
      ),
    );
  }
  if (new Big(periods).gt(post) || new Big(periods).eq(0)) {
    throw invalid(
      `${path}.periods`,
      text(
        `The contract of ${code} lies above 0, and up to the full post of ${post}. More is an addition.`,
        `Der Vertrag von ${code} liegt über 0 und höchstens bei der vollen Stelle von ${post}. Mehr ist ein Zuschlag.`,
      ),
    );
  }
  requireOpen(state, from);
  // Rounded up, so that a third of a threshold of three is not less than one.
  return { teacherId, from, share: written(new Big(periods).div(post).round(4, Big.roundUp)) };
}

function requireOpen(state: StaffingState, month: Month): void {
  const last = termsInOrder(state).findLast(({ id }) => state.consolidatedAccounts.has(id));
  if (last && month < monthOf(addDays(last.to, 1))) throw consolidatedAlready(last);
}
