import {
  dutiesIn,
  isTimeFor,
  postKey,
  type DutiesState,
  type Duty,
  type Need,
} from '../../duties/domain/duties.js';
import { duties, dutyPlaces, rosters } from '../../duties/domain/events.js';
import { groupBy, range } from '../../events/domain/collections.js';
import type { Context } from '../../events/domain/command.js';
import type { Event } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { EVERY_WEEK } from '../../school/domain/weeks.js';
import { dayNumberOf, firstPeriodNumber } from './grids.js';
import { loosely, type FileDuty } from './school-file.js';

/** Imported duties have a roster of their own, so that they never replace one that was planned here. */
const ROSTER = 'Untis';

/** Makes the file's places need what it says, and its roster hold just its duties. `validFrom` publishes a new roster. */
export function dutyEvents(
  state: DutiesState,
  lines: FileDuty[],
  { validFrom, skip }: { validFrom?: IsoDate; skip: (why: Text) => void },
  context: Context,
): Event[] {
  const { grid } = state;
  const fitting = lines.flatMap((line) => {
    const day = range(grid.days.length).find((each) => dayNumberOf(grid, each) === line.day);
    const period = line.beforePeriod - firstPeriodNumber(grid) - 0.5;
    if (day !== undefined && period > -1 && isTimeFor(grid, 'break', { day, period }))
      return [{ ...line, day, period }];
    skip(
      text(
        `Not imported: a duty at ${line.place} before period ${line.beforePeriod} of day ${line.day}, which the school does not have.`,
        `Nicht importiert: eine Aufsicht (${line.place}) vor Stunde ${line.beforePeriod} an Tag ${line.day}, die es an der Schule nicht gibt.`,
      ),
    );
    return [];
  });
  if (fitting.length === 0) return [];

  const known = [...state.rosters.values()].find(({ name }) => name === ROSTER);
  const published = validFrom ? { from: validFrom, until: null } : null;
  const roster = known ?? { id: context.newId(), name: ROSTER, published, timetableId: null };
  const events = rosters.save(state, { ...roster, published: roster.published ?? published });
  const keyOf = (duty: Omit<Duty, 'id'>): string => `${postKey(duty)}:${duty.teacherId}`;
  const former = dutiesIn(state, roster.id).filter(
    ({ placeId }) => state.dutyPlaces.get(placeId)?.kind === 'break',
  );
  const had = new Set(former.map(keyOf));
  const wanted = new Map<string, Omit<Duty, 'id'>>();

  for (const [name, own] of groupBy(fitting, ({ place }) => [loosely(place)])) {
    const needs = [...groupBy(own, ({ day, period }) => [`${day} ${period}`]).values()]
      .map((rows): Need => ({
        day: rows[0]!.day,
        period: rows[0]!.period,
        teachers: rows.length,
        minutes: rows[0]!.minutes,
      }))
      .sort((a, b) => a.day - b.day || a.period - b.period);
    const place = [...state.dutyPlaces.values()].find(
      (each) => each.kind === 'break' && loosely(each.name) === name,
    ) ?? { id: context.newId(), kind: 'break' as const, name: own[0]!.place, roomIds: [], value: '1' };
    events.push(...dutyPlaces.save(state, { ...place, needs }));
    for (const { day, period, teacherId } of own) {
      if (!teacherId) continue;
      const duty = {
        rosterId: roster.id,
        placeId: place.id,
        day,
        period,
        teacherId,
        weeks: EVERY_WEEK,
        pinned: true,
      };
      wanted.set(keyOf(duty), duty);
    }
  }
  return [
    ...events,
    ...former.filter((duty) => !wanted.has(keyOf(duty))).map((duty) => duties.Removed.of(duty)),
    ...[...wanted]
      .filter(([key]) => !had.has(key))
      .map(([, duty]) => duties.Added.of({ id: context.newId(), ...duty })),
  ];
}
