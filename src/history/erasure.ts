import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Accounts } from '../access/accounts.js';
import { Members } from '../access/members.js';
import { Watchdog } from '../access/watchdog.js';
import { Clock } from '../events/clock.js';
import { unique } from '../events/domain/collections.js';
import { SYSTEM_ACTOR } from '../events/domain/commit.js';
import { ownerOf } from '../events/domain/personal.js';
import { conflict, missing } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { Storage } from '../events/storage/storage.js';
import type { Stream } from '../events/stream.js';
import { Streams } from '../events/streams.js';
import type { CommandDto, ReceiptDto } from '../http/common.dto.js';
import type { Desk } from '../http/desk.js';
import { eraseFromNotes } from '../live/yjs/notes-erasure.js';
import type { State } from '../model.js';
import { pupils, teachers } from '../school/domain/events.js';
import { finderOf } from '../school/domain/mentions.js';
import { expiryDue, recordErasure, recordExpiry, setRetention } from './domain/privacy.js';
import { everListed, twinsIn, type Listed } from './people.js';
import type { PersonDto } from './privacy.dto.js';

const RETAINING = 'retention';
const FIRST_CHECK_MS = 60_000;
const CHECK_EVERY_MS = 3_600_000;

type Person = PersonDto & Listed;

/**
 * Destroys keys. Each goes first, and the commit that tells all servers so goes second: if a crash
 * comes between, nothing is on record as erased that can still be read, and doing it again is safe.
 */
@Injectable()
export class Erasure implements OnModuleDestroy {
  private readonly logger = new Logger('Retention');
  private checking: Promise<void> = Promise.resolve();
  private readonly timers = [
    setTimeout(() => this.checkAll(), FIRST_CHECK_MS).unref(),
    setInterval(() => this.checkAll(), CHECK_EVERY_MS).unref(),
  ];

  constructor(
    private readonly streams: Streams<State>,
    private readonly storage: Storage,
    private readonly accounts: Accounts,
    private readonly members: Members,
    private readonly watchdog: Watchdog,
    private readonly clock: Clock,
  ) {}

  /** Teachers with the accounts that are linked to them, then other members and former authors, then pupils. */
  async people({ stream }: Desk<State>): Promise<Person[]> {
    const members = await this.members.list(stream.id);
    const plans = await this.plansOf(stream);
    const [streams, twins] = [[stream, ...plans], await twinsIn(stream, plans)];
    const as = (kind: Person['kind'], listed: Listed): Person => ({
      ...listed,
      id: listed.ids[0]!,
      kind,
      accountIds: members
        .filter(({ teacherId }) => listed.ids.includes(teacherId ?? ''))
        .map(({ accountId }) => accountId),
    });
    const people = (await everListed(streams, teachers, twins)).map((each) => as('teacher', each));
    const actors = members.map(({ accountId }) => accountId);
    for (const { topics, journal } of streams)
      for (const revision of topics.oneOfEachActor()) actors.push((await journal.at(revision))!.actor);
    const linked = new Set(people.flatMap(({ accountIds }) => accountIds));
    for (const id of unique(actors)) {
      const account = linked.has(id) ? undefined : await this.accounts.get(id);
      if (account)
        people.push({ id, ids: [id], kind: 'account', name: account.name, aliases: [], accountIds: [id] });
    }
    return [...people, ...(await everListed(streams, pupils, twins)).map((each) => as('pupil', each))];
  }

  /** The plans for next years. They share the school's keys, but must each be told that one is gone. */
  async plansOf({ id }: Stream<State>): Promise<Stream<State>[]> {
    return Promise.all((await this.streams.planIdsOf(id)).map((each) => this.streams.open(each)));
  }

  async person(desk: Desk<State>, personId: string): Promise<Person> {
    const person = (await this.people(desk)).find(({ ids }) => ids.includes(personId));
    if (person) return person;
    throw missing(
      text(
        'There is no such person, or they have been erased.',
        'Diese Person gibt es nicht, oder sie wurde gelöscht.',
      ),
      'personId',
    );
  }

  async erase(desk: Desk<State>, personId: string, command: CommandDto): Promise<ReceiptDto> {
    const { stream } = desk;
    if (command.commandId !== undefined && (await stream.journal.ofCommand(command.commandId)))
      return desk.run(recordErasure, { personIds: [], keys: [] }, command);
    const { ids, accountIds, aliases, name } = await this.person(desk, personId);
    for (const id of accountIds) {
      if (id !== desk.caller.actor && !(await this.accounts.get(id))?.operator) continue;
      throw conflict(
        'needed-account',
        text(
          "You cannot erase your own account or the operator's.",
          'Das eigene Konto und das des Betreibers lassen sich nicht löschen.',
        ),
      );
    }
    const personIds = unique([...ids, ...accountIds]);
    const keys = (await stream.keyring.names()).filter((key) => personIds.includes(ownerOf(key)));
    const plans = await this.plansOf(stream);
    const finder = finderOf(aliases.length > 0 ? aliases : [{ id: personId, code: '', name }]);
    for (const { id } of [stream, ...plans]) await eraseFromNotes(this.storage.documents, id, finder);
    for (const key of keys) await stream.keyring.erase(key);
    for (const plan of plans)
      await plan.execute(recordErasure, { personIds, keys }, { actor: desk.caller.actor });
    for (const id of accountIds) {
      // Another school may still need the account.
      if ((await this.members.schoolsOf(id)).every((school) => school === stream.id))
        await this.accounts.erase(id);
      await this.members.remove(stream.id, id);
    }
    const receipt = await desk.run(recordErasure, { personIds, keys }, command);
    await this.storage.purge();
    await this.watchdog.sweep();
    return receipt;
  }

  async retain(desk: Desk<State>, months: number | null, command: CommandDto): Promise<ReceiptDto> {
    await this.storage.documents.put(RETAINING, desk.stream.id, {});
    const receipt = await desk.run(setRetention, months, command);
    await this.expireNotes(desk.stream);
    return receipt;
  }

  /** Erases the absence notes whose retention time is over. */
  async expireNotes(stream: Stream<State>): Promise<void> {
    if (stream.state.retentionMonths === null) return;
    const due = expiryDue(stream.state, await stream.keyring.names(), this.clock.now());
    if (due.keys.length === 0) return;
    for (const key of due.keys) await stream.keyring.erase(key);
    await stream.execute(recordExpiry, due, { actor: SYSTEM_ACTOR });
    await this.storage.purge();
  }

  async onModuleDestroy(): Promise<void> {
    this.timers.forEach(clearTimeout);
    await this.checking;
  }

  private checkAll(): void {
    const complain = (error: unknown): void => this.logger.error(error);
    this.checking = this.checking
      .then(async () => {
        for (const id of await this.streams.ids()) {
          // Only schools with a retention time are loaded for this.
          if (!(await this.storage.documents.get(RETAINING, id))) continue;
          await this.streams
            .open(id)
            .then((stream) => this.expireNotes(stream))
            .catch(complain);
        }
      })
      .catch(complain);
  }
}
