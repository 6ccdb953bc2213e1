import { groupBy, unique } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { requireOrder } from '../../school/domain/commands.js';
import { weekdayOf, type IsoDate } from '../../school/domain/dates.js';
import type { CollegeState, Presence } from './college.js';
import { presences } from './events.js';
import { requireKnown, sharesOf } from './references.js';

const MOST_AT_ONCE = 5000;

/** By teacher or group, the entries that apply: one list for each set of its pupils that has different ones. */
const entriesOf = derived(
  (state: CollegeState) => [state.presences, state.groups],
  (state) => {
    const byShare = groupBy(state.presences.values(), ({ whoId }) => sharesOf(state, whoId));
    const known = new Map<Id, Presence[][]>();
    return (id: Id): Presence[][] => {
      if (!known.has(id)) {
        const lists = sharesOf(state, id).map((share) => byShare.get(share) ?? []);
        known.set(id, [...new Map(lists.map((list) => [list.map(({ id }) => id).join(), list])).values()]);
      }
      return known.get(id)!;
    };
  },
);

const covers = ({ from, to, weekdays, periods }: Presence, date: IsoDate, period?: number): boolean =>
  from <= date &&
  date <= to &&
  (weekdays?.includes(weekdayOf(date)) ?? true) &&
  (period === undefined || (periods?.includes(period) ?? true));

/**
 * Whether a teacher or all of a group is there. Someone with no entry that says `present` always is, and anyone
 * else only within those entries. Being away or reluctant comes first.
 */
export function presenceOf(state: CollegeState, id: Id, date: IsoDate, period: number): Presence['status'] {
  const statuses = entriesOf(state)(id).flatMap((entries) => {
    const now = entries.filter((each) => covers(each, date, period)).map(({ status }) => status);
    const isOutside = !now.includes('present') && entries.some(({ status }) => status === 'present');
    return isOutside ? ['away'] : now;
  });
  return statuses.includes('away') ? 'away' : statuses.includes('reluctant') ? 'reluctant' : 'present';
}

/** A group's entries that have a semester number, by date. */
export const semestersOf = (state: CollegeState, groupId: Id): Presence[] =>
  unique(entriesOf(state)(groupId).flat())
    .filter(({ semester }) => semester !== null)
    .sort((a, b) => a.from.localeCompare(b.from));

type People = { teacherIds?: Id[]; groupIds?: Id[] };
type Times = Pick<Presence, 'from' | 'to'> & Partial<Omit<Presence, 'id' | 'kind' | 'whoId'>>;

/** Gives each of these people each of these times, unless they have it already. */
const give: Command<CollegeState, People & { times: Times[] }>['decide'] = (state, input, context) => {
  requireKnown(state, input);
  const people = (['teacher', 'group'] as const).flatMap((kind) =>
    unique(input[`${kind}Ids`] ?? []).map((whoId) => ({ kind, whoId })),
  );
  if (people.length === 0 || people.length * input.times.length > MOST_AT_ONCE) {
    throw invalid(
      'groupIds',
      text(
        `Choose a group or a teacher, and make at most ${MOST_AT_ONCE} entries at once.`,
        `Bitte eine Gruppe oder Lehrkraft wählen und höchstens ${MOST_AT_ONCE} Einträge auf einmal anlegen.`,
      ),
    );
  }
  const gist = (each: Omit<Presence, 'id'>): string =>
    [each.whoId, each.status, each.from, each.to, each.weekdays, each.periods, each.semester].join(' ');
  const had = new Set([...state.presences.values()].map(gist));
  const some = (numbers?: number[] | null): number[] | null =>
    numbers?.length ? unique(numbers).sort((a, b) => a - b) : null;
  return people
    .flatMap((who) =>
      input.times.map(({ from, to, status = 'present', weekdays, periods, semester = null }) => ({
        ...who,
        ...{ status, from, to, weekdays: some(weekdays), periods: some(periods) },
        semester: who.kind === 'group' && status === 'present' ? semester : null,
      })),
    )
    .filter((each) => !had.has(gist(each)))
    .map((each) => presences.Added.of({ id: context.newId(), ...each }));
};

export const addPresence: Command<CollegeState, People & Times> = {
  name: 'AddPresence',
  decide(state, input, context) {
    requireOrder(input.from, input.to, 'to');
    return give(state, { ...input, times: [input] }, context);
  },
};

export const copyPresence: Command<CollegeState, People & { sourceId: Id }> = {
  name: 'CopyPresence',
  decide(state, { sourceId, ...people }, context) {
    if (!state.teachers.has(sourceId)) found(state.groups, sourceId, 'sourceId');
    const times = [...state.presences.values()].filter(({ whoId }) => whoId === sourceId);
    return give(state, { ...people, times }, context);
  },
};

export const removePresence: Command<CollegeState, Id> = {
  name: 'RemovePresence',
  decide: (state, id) => [presences.Removed.of(found(state.presences, id, 'id'))],
};
