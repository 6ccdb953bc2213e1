import { groupBy, same, sum } from '../events/domain/collections.js';
import type { Language } from '../events/domain/text.js';
import { kindTopic, revisionsAfter } from '../events/topic-index.js';
import type { Desk } from '../http/desk.js';
import { rearranged } from '../solver/spots.js';
import type { Layout } from '../timetable/domain/layout.js';
import { lessonName, spotName } from '../timetable/domain/names.js';
import { describeRule } from '../timetable/domain/rules/catalogue.js';
import { verdictOn } from '../timetable/domain/rules/check.js';
import { spotOf, type TimetableState } from '../timetable/domain/timetable.js';
import { acceptable } from '../timetable/domain/versions.js';
import { shownVerdict, visibleLayout } from '../timetable/views.js';
import { unmasked } from './masks.js';
import type { Run, StoredRun } from './run.js';
import type { ReviewDto, RuleCostDto } from './solving.dto.js';

const MOST_CHANGES = 50;

/** What a result rests on: the timetable's own placements, and all that the solver reads. */
export const groundsOf = ({ timetableId }: Run): string[] => [
  `timetable:${timetableId}`,
  'setting:grid',
  ...['course', 'lesson', 'coupling', 'rule', 'group', 'room', 'building'].map(kindTopic),
];

/** What accepting a result would do today. */
export async function review(
  desk: Desk<TimetableState>,
  { run, spots, explanation }: StoredRun,
): Promise<ReviewDto> {
  const { stream, state, language, chronicle } = desk;
  const { revision } = stream;
  const current = visibleLayout(desk, run.timetableId);
  const accepted = [...acceptable(state, { timetableId: run.timetableId, spots: spots! }).spots];
  const proposed = rearranged(current, accepted);
  const moves = accepted.filter(([lessonId, spot]) => !same(spot, spotOf(current.placementOf(lessonId))));
  const changes = revisionsAfter(stream.topics, groundsOf(run), run.revision).reverse();
  return {
    revision,
    moves: moves.length,
    firstMoves: moves.slice(0, MOST_CHANGES).map(([lessonId, spot]) => ({
      lessonId,
      name: lessonName(state, lessonId),
      from: spotName(state, current.placementOf(lessonId)),
      to: spotName(state, spot),
    })),
    current: shownVerdict(current, language),
    proposed: shownVerdict(proposed, language),
    costs: costsByRule(current, proposed, language),
    reasons: (explanation?.reasons ?? []).map((reason) => ({
      ...reason,
      message: unmasked(state, reason.message[language]),
    })),
    unplaced: (explanation?.unplaced ?? []).map(({ why, ...lesson }) => ({
      ...lesson,
      why: why && unmasked(state, why[language]),
    })),
    changesSince: await Promise.all(changes.slice(0, MOST_CHANGES).map((each) => chronicle.entry(each))),
    changeCount: changes.length,
  };
}

/** Rules that read alike are counted together: a school has one for each course, and wants their sum. */
function costsByRule(current: Layout, proposed: Layout, language: Language): RuleCostDto[] {
  const [before, after] = [current, proposed].map((layout) =>
    groupBy(verdictOn(layout).soft, ({ rule }) => [describeRule(rule)[language]]),
  );
  const costOf = (faults: { cost: number }[] = []): number =>
    Math.round(sum(faults, ({ cost }) => cost) * 1e4) / 1e4;
  return [...new Set([...after!.keys(), ...before!.keys()])]
    .map((rule) => ({ rule, current: costOf(before!.get(rule)), proposed: costOf(after!.get(rule)) }))
    .sort((a, b) => b.proposed - a.proposed || b.current - a.current);
}
