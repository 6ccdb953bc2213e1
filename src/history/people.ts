import { groupBy, unique } from '../events/domain/collections.js';
import type { Id } from '../events/domain/event.js';
import type { Personal } from '../events/domain/personal.js';
import type { Records } from '../events/domain/records.js';
import type { Stream } from '../events/stream.js';
import { kindTopic } from '../events/topic-index.js';
import type { State } from '../model.js';
import { isPending } from '../rollover/domain/plan/planning.js';
import { twinsOf } from '../rollover/domain/plan/twins.js';
import type { SchoolState } from '../school/domain/school.js';

interface Named {
  id: Id;
  personal: Personal<{ code: string; name: string }>;
}

/** A teacher or a pupil, who may have been entered both in the school and in its plans. */
export interface Listed {
  /** The school's own comes first. */
  ids: Id[];
  /** As in "MÜL · Anna Müller". Where the entries differ, it has each. */
  name: string;
  /** Every code and name that they have had. */
  aliases: { id: Id; code: string; name: string }[];
}

/** Each code and name that a stream's list has ever had, the latest first. Whoever was removed is still in the history. */
async function aliasesIn(
  stream: Stream<State>,
  records: Records<SchoolState, Named>,
): Promise<Listed['aliases']> {
  const versions: Partial<Named>[] = [...records.table(stream.state).values()];
  for (const revision of stream.topics.find([[kindTopic(records.name.toLowerCase())]])) {
    const { events } = (await stream.journal.at(revision))!;
    versions.push(
      ...records.Removed.among(events),
      ...records.Changed.among(events).map(({ id, from }) => ({ ...from, id })),
    );
  }
  return versions.flatMap(({ id, personal }) =>
    personal?.details ? [{ id: id!, code: personal.details.code, name: personal.details.name }] : [],
  );
}

/** For each id in a plan, the school's own that it was joined with when the plan was taken over, or would be. */
export async function twinsIn(school: Stream<State>, plans: Stream<State>[]): Promise<Map<Id, Id>> {
  const twins: [Id, Id][] = [];
  for (const { state: plan } of plans) {
    // Pupils are joined only if they have the same code and name. So this spares most plans a look at the past.
    if ([...plan.teachers.keys()].every((id) => school.state.teachers.has(id))) continue;
    const { id, baseRevision } = plan.planning!;
    const base = await school.stateAt(baseRevision);
    const moments = school.topics.find([[`schoolyear:${id}`]]).map((revision) => revision - 1);
    if (plan === plans.at(-1)!.state && isPending(school.state, plan)) moments.push(school.revision);
    for (const revision of moments) twins.push(...twinsOf(base, await school.stateAt(revision), plan));
  }
  return new Map(twins);
}

/**
 * Everyone who was ever on a list, and has not been erased. Entries that began in different streams are one person
 * if they are `twins`, or have had the same code and name.
 */
export async function everListed<R extends Named>(
  streams: Stream<State>[],
  records: Records<SchoolState, R>,
  twins: ReadonlyMap<Id, Id>,
): Promise<Listed[]> {
  const aliases: Listed['aliases'] = [];
  const origins = new Map<Id, Id>();
  for (const stream of streams) {
    for (const alias of await aliasesIn(stream, records)) {
      aliases.push(alias);
      if (!origins.has(alias.id)) origins.set(alias.id, stream.id);
    }
  }
  const label = ({ code, name }: Listed['aliases'][0]): string => `${code} · ${name}`;
  const [byId, byLabel] = [groupBy(aliases, ({ id }) => [id]), groupBy(aliases, (each) => [label(each)])];
  const firstIds = new Map<Id, Id>();
  for (const [id, own] of byId) {
    const namesakes = own.flatMap((alias) => byLabel.get(label(alias))!.map((each) => each.id));
    const earlier = [twins.get(id) ?? '', ...namesakes].find(
      (other) => firstIds.has(other) && origins.get(other) !== origins.get(id),
    );
    firstIds.set(id, earlier ? firstIds.get(earlier)! : id);
  }
  return [...groupBy(byId.keys(), (id) => [firstIds.get(id)]).values()].map((ids) => ({
    ids,
    name: unique(ids.map((id) => label(byId.get(id)![0]!))).join(' / '),
    aliases: ids.flatMap((id) => byId.get(id)!),
  }));
}
