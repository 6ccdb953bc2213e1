import { same, unique } from '../events/domain/collections.js';
import type { Language } from '../events/domain/text.js';
import { weekLetter } from '../school/domain/calendar.js';
import { teacherCode } from '../school/domain/names.js';
import { costsByRule } from '../solver/rule-costs.js';
import { rearranged } from '../solver/spots.js';
import { unpacked, type Parcels } from '../solver/parcels.js';
import type { Choice } from '../timetable/domain/choices.js';
import { Layout } from '../timetable/domain/layout.js';
import { courseName, lessonName, spotName } from '../timetable/domain/names.js';
import { verdictOn } from '../timetable/domain/rules/check.js';
import { placementsOf, spotOf, type Lesson, type TimetableState } from '../timetable/domain/timetable.js';
import { acceptable, type Proposed } from '../timetable/domain/versions.js';
import { shownVerdict } from '../timetable/views.js';
import type { ChoiceDto, ReviewDto, RuleCostDto } from './solving.dto.js';

const MOST_MOVES = 50;

export type Comparison = Pick<
  ReviewDto,
  'moves' | 'firstMoves' | 'choices' | 'current' | 'proposed' | 'costs'
>;

/** For a worker thread, since both timetables are checked in full. */
export const comparePacked = (
  school: Parcels<TimetableState>,
  result: Proposed,
  language: Language,
): Comparison => compare(unpacked(school), result, language);

/** A result beside the present timetable. */
export function compare(state: TimetableState, result: Proposed, language: Language): Comparison {
  const current = new Layout(state, placementsOf(state, result.timetableId));
  const { choices, spots, layout } = acceptable(state, result);
  const proposed = rearranged(layout, []);
  const moves = [...spots].filter(
    ([id, spot]) => proposed.plan.lessons.has(id) && !same(spot, spotOf(current.placementOf(id))),
  );
  return {
    moves: moves.length,
    firstMoves: moves.slice(0, MOST_MOVES).map(([lessonId, spot]) => ({
      lessonId,
      name: lessonName(proposed.state, lessonId),
      from: spotName(state, current.placementOf(lessonId)),
      to: spotName(state, spot),
    })),
    choices: choices.map((choice) => shownChoice(state, choice)),
    current: shownVerdict(current, language),
    proposed: shownVerdict(proposed, language),
    costs: costsBeside(current, proposed, language),
  };
}

/** "MÜL 2+1 (A)". */
function shownChoice(state: TimetableState, { from, to }: Choice): ChoiceDto {
  const split = (lessons: Lesson[]): string => {
    const periods = lessons.map(({ length }) => length / (state.grid.parts ?? 1));
    return periods.length === 1 && periods[0] !== 1 ? `1×${periods[0]}` : periods.join('+');
  };
  const spelt = ({ courses, lessons }: Choice['to']): string =>
    courses
      .map(({ id, teacherIds, weeks }) =>
        [
          teacherIds.map((each) => teacherCode(state, each)).join(', '),
          split(lessons.filter(({ courseId }) => courseId === id)),
          weeks.kind === 'rotation' ? `(${weeks.weeks.map(weekLetter).join('+')})` : '',
        ]
          .filter(Boolean)
          .join(' '),
      )
      .join('; ');
  return {
    courseId: from.course.id,
    name: courseName(state, from.course.id),
    from: spelt({ courses: [from.course], lessons: from.lessons }),
    to: spelt(to),
  };
}

function costsBeside(current: Layout, proposed: Layout, language: Language): RuleCostDto[] {
  const [before, after] = [current, proposed].map(
    (layout) => new Map(costsByRule(verdictOn(layout).soft).map(({ rule, cost }) => [rule[language], cost])),
  );
  return unique([...after!.keys(), ...before!.keys()]).map((rule) => ({
    rule,
    current: before!.get(rule) ?? 0,
    proposed: after!.get(rule) ?? 0,
  }));
}
