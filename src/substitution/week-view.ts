import { text, type Language, type Text } from '../events/domain/text.js';
import { weekdayOf } from '../school/domain/dates.js';
import { periodName } from '../school/domain/grid.js';
import { codesOf, teacherCode } from '../school/domain/names.js';
import { reasonText } from './domain/criterion-names.js';
import { contentOf, dayOf, type Entry } from './domain/day.js';
import type { Ref, When } from './domain/decision.js';
import { HOLD_TEXTS } from './domain/rearranging/accept.js';
import type { Criterion } from './domain/settings.js';
import type { SubstitutionState } from './domain/substitution.js';
import { contentName, teacherCodes, weekdayName } from './domain/wording.js';
import type { Stay, WeekPlan } from './plan-week.js';
import type { WeekLessonDto, WeekProposalDto } from './week.dto.js';

const STAY_TEXTS: Record<Stay, Text> = {
  ...HOLD_TEXTS,
  'other-room': text('It only needs another room.', 'Es fehlt nur ein anderer Raum.'),
  'no-time': text(
    'Its teachers and pupils have no other time in common.',
    'Lehrkräfte und Klasse haben keine andere gemeinsame Zeit.',
  ),
  'no-way': text(
    'No moves were found that keep the rules and leave no gap.',
    'Keine Verlegung gefunden, die die Regeln einhält und keine Lücke lässt.',
  ),
};

export function weekView(
  state: SubstitutionState,
  { ways, open, finished }: WeekPlan,
  language: Language,
): Omit<WeekProposalDto, 'revision'> {
  const entryOf = (ref: Ref): Entry => dayOf(state, ref.date).entry(ref)!;
  const told = ({ date, period }: When, length: number): string => {
    const periods = length > 1 ? [period, period + length - 1] : [period];
    return `${weekdayName(weekdayOf(date), language)} ${periods.map((each) => periodName(state.grid, each)).join('–')}`;
  };
  const lesson = (ref: Ref, length = 1): WeekLessonDto => {
    const content = contentOf(entryOf(ref));
    return {
      name: contentName(state, content),
      teachers: teacherCodes(state, content.teacherIds),
      when: told(ref, length),
    };
  };
  return {
    ways: ways.map(({ moves, drawbacks }) => ({
      rearrangement: { moves },
      lessons: moves.map(({ from, to, roomIds }) => {
        const { length } = state.lessons.get(from.lessonId)!;
        return {
          ...lesson(from, length),
          vacant: dayOf(state, from.date)
            .vacancies()
            .some(({ lessonId }) => lessonId === from.lessonId),
          rooms: codesOf(state.rooms, entryOf(from).content.roomIds),
          newWhen: told(to, length),
          newRooms: codesOf(state.rooms, roomIds),
        };
      }),
      drawbacks: drawbacks.map(([teacherId, traits]) => {
        const said = Object.entries(traits).map(([criterion, times]) =>
          reasonText(criterion as Criterion, times),
        );
        return `${teacherCode(state, teacherId)}: ${said.map((each) => each[language]).join(', ')}`;
      }),
    })),
    open: open.map((vacancy) => ({ ...lesson(vacancy), why: STAY_TEXTS[vacancy.why][language] })),
    finished,
  };
}
