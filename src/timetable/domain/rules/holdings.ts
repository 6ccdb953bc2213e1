import { groupBy, range, sum, unique } from '../../../events/domain/collections.js';
import { derived } from '../../../events/domain/derived.js';
import type { Id } from '../../../events/domain/event.js';
import { asIs, counted, text, type Text } from '../../../events/domain/text.js';
import { slotKey } from '../../../school/domain/grid.js';
import { codeOf } from '../../../school/domain/names.js';
import type { Layout, Placed } from '../layout.js';
import { planOf, type PlannedLesson } from '../plan.js';
import type { TimetableState } from '../timetable.js';
import { dayNames, nameOf, periodsIn, spareOf, taughtIn } from './findings.js';
import { virtualRoomsOf } from './kinds/virtual-room.js';
import type { Binding, Finding } from './rule-kind.js';
import { courseOf, names, selectedLessons } from './selectors.js';

type Bound = Pick<Binding, 'rule' | 'lessons' | 'person'>;

/** The lessons of one person, room or set, for rules that count alike for all three. */
export interface Holding {
  key: string;
  name: Text;
  placed: Placed[];
  /** The periods that could still be added. */
  spare: number;
}

const roomRules = derived(
  (state: TimetableState) => [planOf(state), state.rules],
  (state) =>
    groupBy(state.rules.values(), (rule) =>
      rule.enabled && rule.params['rooms'] ? selectedLessons(state, rule) : [],
    ),
);

/** Each room that a rule names, with those of its lessons that are in it or could be given it. */
export function roomUsers({ rule, lessons }: Bound, layout: Layout): [Id, PlannedLesson[]][] {
  const { state } = layout;
  const users = groupBy(lessons, (lesson) => {
    const ruled = (roomRules(state).get(lesson) ?? []).flatMap(({ params }) => params['rooms'] as Id[]);
    const rooms = [...layout.placementOf(lesson.id).roomIds, ...lesson.course.roomWishes, ...ruled];
    return unique(rooms.flatMap((id) => [id, ...(virtualRoomsOf(state).get(id)?.flat() ?? [])]));
  });
  return [...state.rooms.keys()].filter((id) => names(rule.whom, id)).map((id) => [id, users.get(id) ?? []]);
}

export function holdingsOf(binding: Bound, layout: Layout): Holding[] {
  if (binding.rule.whom?.type === 'rooms') {
    return roomUsers(binding, layout).map(([id, lessons]) => ({
      key: id,
      name: text(`Room ${codeOf(layout.state.rooms, id)}`, `Raum ${codeOf(layout.state.rooms, id)}`),
      placed: layout.placed(lessons).filter(({ roomIds }) => roomIds.includes(id)),
      spare: spareOf(layout, lessons),
    }));
  }
  const { lessons, person } = binding;
  const oneCourse = lessons.every((lesson) => courseOf(lesson) === courseOf(lessons[0]!));
  const own = person?.name ?? (oneCourse && nameOf(layout, lessons[0]!));
  const name = own === false ? text('A set of lessons', 'Eine Auswahl von Stunden') : asIs(own);
  return [{ key: '', name, placed: layout.placed(lessons), spare: spareOf(layout, lessons) }];
}

/** A day, or the whole week, with how many of the chosen slots are taken in it. */
export interface Span {
  days: number[];
  taken: number;
  /** " on Monday", or nothing. */
  when: Text;
}

export function spansOf(
  layout: Layout,
  { placed }: Holding,
  chosen: ReadonlySet<number>,
  daily: boolean,
): Span[] {
  const byDay = groupBy(placed, ({ day }) => [day]);
  const takenOn = (day: number): number =>
    taughtIn(byDay.get(day) ?? []).filter((period) => chosen.has(slotKey(day, period))).length;
  const days = range(layout.state.grid.days.length);
  if (!daily) return [{ days, taken: sum(days, takenOn), when: text('', '') }];
  return days.map((day) => {
    const name = dayNames(layout, [{ day }]);
    return { days: [day], taken: takenOn(day), when: text(` on ${name}`, ` am ${name}`) };
  });
}

/** A finding for each holder and span with more than so many periods at the chosen slots, which are called `times`. */
export const overBudget = (
  binding: Bound,
  layout: Layout,
  chosen: ReadonlySet<number>,
  { periods: most, daily }: { periods: number; daily: boolean },
  times: Text,
): Finding[] =>
  holdingsOf(binding, layout).flatMap((holding) =>
    spansOf(layout, holding, chosen, daily)
      .filter(({ taken }) => taken > most)
      .map(({ days, taken, when }) => ({
        lessons: holding.placed
          .filter((each) => days.includes(each.day) && periodsIn(chosen, each) > 0)
          .map(({ lesson }) => lesson),
        amount: taken - most,
        key: `${holding.key}@${daily ? days[0] : ''}`,
        say: () =>
          text(
            `${holding.name.en} has ${counted(taken, 'period')} at ${times.en}${when.en}; the limit is ${most}.`,
            `${holding.name.de} hat${when.de} ${counted(taken, 'Stunde', 'Stunden')} zu ${times.de}; erlaubt: ${most}.`,
          ),
      })),
  );

/** "2 periods a day". */
export const budgetText = ({ periods, daily }: { periods: number; daily: boolean }): Text =>
  text(
    `${counted(periods, 'period')} a ${daily ? 'day' : 'week'}`,
    `${counted(periods, 'Stunde', 'Stunden')} pro ${daily ? 'Tag' : 'Woche'}`,
  );
