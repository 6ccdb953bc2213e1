import { unique } from '../events/domain/collections.js';
import { missing } from '../events/domain/refusal.js';
import { listed, text, type Language } from '../events/domain/text.js';
import type { Desk } from '../http/desk.js';
import { lightOf, LIGHTS, severityOf } from './domain/figures.js';
import { Layout } from './domain/layout.js';
import { lessonName } from './domain/names.js';
import { BUILT_IN_RULES, kindNamed } from './domain/rules/catalogue.js';
import { verdictOn, type Fault } from './domain/rules/check.js';
import { placementsOf, type TimetableState } from './domain/timetable.js';
import type { FaultDto, VerdictDto } from './timetables.dto.js';

const MOST_FAULTS = 200;

/** To someone who may not see drafts, a draft does not exist. */
export function requireVisible(desk: Desk<TimetableState>, timetableId: string, state = desk.state): void {
  const timetable = state.timetables.get(timetableId);
  if (timetable && (timetable.published || desk.may('drafts.read'))) return;
  throw missing(text('There is no such timetable.', 'Diesen Stundenplan gibt es nicht.'), 'timetableId');
}

export function visibleLayout(desk: Desk<TimetableState>, timetableId: string, state = desk.state): Layout {
  requireVisible(desk, timetableId, state);
  return new Layout(state, placementsOf(state, timetableId));
}

export const shownFault = (fault: Fault, language: Language): FaultDto => ({
  key: fault.key,
  amount: fault.amount,
  ruleId: BUILT_IN_RULES.includes(fault.rule) ? null : fault.rule.id,
  severity: severityOf(fault),
  message: fault.say()[language],
  kind: fault.rule.kind,
  hard: fault.hard,
  cost: fault.cost,
  lessonIds: fault.lessons.map(({ id }) => id),
});

export function shownVerdict(layout: Layout, language: Language, most = MOST_FAULTS): VerdictDto {
  const verdict = verdictOn(layout);
  const { unplaced, hard, soft, cost } = verdict;
  const bySeverity = LIGHTS.flatMap((light) =>
    [...hard, ...soft].filter((fault) => severityOf(fault) === light),
  );
  return {
    light: lightOf(verdict),
    unplaced: unplaced.length,
    hard: hard.length,
    soft: soft.length,
    cost,
    faults: bySeverity.slice(0, most).map((fault) => shownFault(fault, language)),
    faultyIds: unique(hard.flatMap(({ lessons }) => lessons.map(({ id }) => id))),
    tolerated: [...layout.state.tolerances.values()].map(({ id, ruleKind, lessonIds }) => {
      const names = listed(unique(lessonIds.map((lessonId) => lessonName(layout.state, lessonId))));
      return { key: id, label: `${kindNamed(ruleKind).title[language]}: ${names}`, lessonIds };
    }),
  };
}
