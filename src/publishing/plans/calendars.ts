import { setImmediate as breathe } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../events/clock.js';
import { same } from '../../events/domain/collections.js';
import { update } from '../../events/storage/document-store.js';
import { Storage } from '../../events/storage/storage.js';
import type { Stream } from '../../events/stream.js';
import { localTime } from '../../school/domain/local-time.js';
import { digest } from '../digest.js';
import {
  appointmentsIn,
  calendarStart,
  calendarWeeks,
  cancelledSummary,
  type Appointment,
} from '../domain/calendar.js';
import type { PublishingState } from '../domain/publishing.js';
import { targetOf } from '../domain/targets.js';
import type { CalendarLink } from './calendar-links.js';

const EDITIONS = 'calendar-states';

/** An appointment as it was last served. It names no person. */
interface Served extends Pick<Appointment, 'date' | 'start' | 'end' | 'nameless'> {
  /** Of all that it said; empty once it has gone from the plan. */
  digest: string;
  sequence: number;
  stamp: string;
}

/** By UID. A list, because some stores take no dots in the names of fields. */
interface Edition {
  revision: number;
  served: [string, Served][];
}

/** Writes iCalendar feeds, and remembers what they said, so that SEQUENCE rises exactly when an event changes. */
@Injectable()
export class Calendars {
  constructor(
    private readonly storage: Storage,
    private readonly clock: Clock,
  ) {}

  async write(stream: Stream<PublishingState>, { kind, targetId, language }: CalendarLink): Promise<string> {
    const [{ default: ical, ICalEventStatus }, { Temporal }] = await Promise.all([
      import('ical-generator'),
      import('temporal-polyfill'),
    ]);
    const { state, revision } = stream;
    const target = targetOf(state, kind, targetId);
    const today = localTime(this.clock.now(), state.timeZone).date;
    const feed = `${stream.id}/${kind}/${targetId}/${language}`;
    const current = new Map<string, Appointment>();
    for (const week of calendarWeeks(state, today)) {
      await breathe();
      for (const each of appointmentsIn(state, target, week, language))
        current.set(`${digest(`${feed} ${each.id}`)}@belfry`, each);
    }

    const next = (last?: Edition): Edition =>
      // A server that lags behind must not take back what another has served.
      last && last.revision > revision
        ? last
        : {
            revision,
            served: this.served(last?.served ?? [], current, calendarStart(state, today), state.timeZone),
          };
    const last = (await this.storage.documents.get<Edition>(EDITIONS, feed))?.value;
    const edition =
      last && same(next(last).served, last.served)
        ? last
        : await update(this.storage.documents, EDITIONS, feed, next);

    // Each event is a moment in UTC, worked out for its own date, so no reader needs the zone's rules.
    const moment = (date: string, time: string): Date =>
      new Date(
        Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(state.timeZone).epochMilliseconds,
      );
    const calendar = ical({
      name: `${target.code} · ${state.name}`,
      prodId: '//Belfry//Timetable//EN',
      ttl: 3600,
    });
    for (const [id, { date, start, end, nameless, sequence, stamp }] of edition.served) {
      const now = current.get(id);
      calendar.createEvent({
        id,
        sequence,
        stamp: new Date(stamp),
        start: moment(date, start),
        end: moment(date, end),
        summary: now && !now.cancelled ? now.summary : cancelledSummary(now?.summary ?? nameless, language),
        location: now?.location || null,
        description: now?.description || null,
        status: now && !now.cancelled ? ICalEventStatus.CONFIRMED : ICalEventStatus.CANCELLED,
      });
    }
    return `${calendar.toString()}\r\n`;
  }

  /** What has gone from the plan stays, as cancelled, until it is too old for the feed. */
  private served(
    last: Edition['served'],
    current: Map<string, Appointment>,
    from: string,
    zone: string,
  ): Edition['served'] {
    const served = new Map(last.filter(([, { date }]) => date >= from));
    const stamp = this.clock.now().toISOString();
    for (const id of new Set([...served.keys(), ...current.keys()])) {
      const [before, now] = [served.get(id), current.get(id)];
      const said = now ? digest(JSON.stringify([now, zone])) : '';
      if (before?.digest === said) continue;
      const { date, start, end, nameless } = now ?? before!;
      served.set(id, {
        date,
        start,
        end,
        nameless,
        digest: said,
        sequence: (before?.sequence ?? -1) + 1,
        stamp,
      });
    }
    return [...served];
  }
}
