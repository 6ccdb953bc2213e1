import { naturally } from '../events/domain/collections.js';
import type { LocalTime } from '../school/domain/local-time.js';
import { codeOf } from '../school/domain/names.js';
import { inThread } from '../threads/threads.js';
import {
  councilsFor,
  dateSittings,
  type Council,
  type CouncilTerms,
  type Sitting,
} from './domain/councils.js';
import { timesIn, type Window } from './domain/free-time.js';
import type { MeetingsState } from './domain/meetings.js';
import type { packCouncils } from './pack-councils.js';

/** Packs class councils into the fewest sittings, on a worker thread, and gives each a time. */
export async function planCouncils(
  state: MeetingsState,
  terms: CouncilTerms & Window & { mostParallel?: number },
  now: LocalTime,
): Promise<{ sittings: Sitting[]; optimal: boolean }> {
  const [councils, times] = [councilsFor(state, terms, terms.from), timesIn(state, terms, now, terms.length)];
  const { sittings, optimal } = await inThread<typeof packCouncils>(
    'meetings/pack-councils.js',
    'packCouncils',
    councils.map(({ teacherIds }) => teacherIds.filter((id) => !terms.floatingIds.includes(id))),
    Math.min(terms.mostParallel ?? Infinity, terms.roomIds.length || Infinity),
  );
  const byClass = (a: Council, b: Council): number =>
    naturally(codeOf(state.groups, a.classId), codeOf(state.groups, b.classId));
  const packed = sittings.map((sitting) => sitting.map((index) => councils[index]!).sort(byClass));
  return {
    sittings: dateSittings(
      state,
      terms,
      packed.sort((a, b) => byClass(a[0]!, b[0]!)),
      times,
    ),
    optimal,
  };
}
