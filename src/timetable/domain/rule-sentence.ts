import { groupBy, range, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { asIs, inEachLanguage, joinTexts, listed, text, type Text } from '../../events/domain/text.js';
import { weekLetter } from '../../school/domain/calendar.js';
import { dayName, periodName, type Grid, type Slot } from '../../school/domain/grid.js';
import { codeOf, codesOf, teacherCode } from '../../school/domain/names.js';
import { lessonName } from './names.js';
import { describeRule, kindNamed } from './rules/catalogue.js';
import type { LessonSelector, ParamTypes, Rule, Whom } from './rules/rule.js';
import type { TimetableState } from './timetable.js';

const EVERY: Record<Whom['type'], Text> = {
  teachers: text('All teachers', 'Alle Lehrkräfte'),
  groups: text('All classes', 'Alle Klassen'),
  rooms: text('All rooms', 'Alle Räume'),
};

function whomText(state: TimetableState, { type, ids, except = [] }: Whom): Text {
  const names = (some: Id[]): string =>
    type === 'teachers' ? listed(some.map((id) => teacherCode(state, id))) : codesOf(state[type], some);
  const bound = ids ? asIs(names(ids)) : EVERY[type];
  return except.length > 0
    ? text(`${bound.en} except ${names(except)}`, `${bound.de} außer ${names(except)}`)
    : bound;
}

function selectorTexts(state: TimetableState, selector: LessonSelector): Text[] {
  const { ids, subjectId, groupId, teacherId, tag, length, position, perCourse } = selector;
  const { subjectIds, exceptTag, coursePeriods, divided, rotationWeek, perSubject, perPerson } = selector;
  const week = rotationWeek !== undefined && weekLetter(rotationWeek);
  return [
    ids && asIs(listed(unique(ids.map((id) => lessonName(state, id))))),
    subjectId && asIs(codeOf(state.subjects, subjectId)),
    subjectIds && asIs(codesOf(state.subjects, subjectIds)),
    groupId && asIs(codeOf(state.groups, groupId)),
    teacherId && asIs(teacherCode(state, teacherId)),
    tag && text(`tagged ${tag}`, `Kennzeichen ${tag}`),
    exceptTag && text(`not tagged ${exceptTag}`, `ohne Kennzeichen ${exceptTag}`),
    length && text(`length ${length}`, `Länge ${length}`),
    position !== undefined &&
      text(`lesson ${position + 1} of its course`, `${position + 1}. Block des Unterrichts`),
    coursePeriods && text(`${coursePeriods}-period courses`, `${coursePeriods}-stündiger Unterricht`),
    divided === true && text('split groups', 'geteilte Gruppen'),
    divided === false && text('whole classes', 'ganze Klassen'),
    week && text(`in week ${week}`, `in Woche ${week}`),
    perCourse && text('within each course', 'je Unterricht'),
    perSubject && text('within each subject', 'je Fach'),
    perPerson && text('for each of them', 'jeweils für sich'),
  ].filter((each): each is Text => typeof each === 'object');
}

/** "1–3, 6", for numbers in order. */
function runsText(numbers: number[], nameOf: (number: number) => string): string {
  const firsts = numbers.filter((each) => !numbers.includes(each - 1));
  const lasts = numbers.filter((each) => !numbers.includes(each + 1));
  return firsts.map((first, index) => unique([first, lasts[index]!]).map(nameOf).join('–')).join(', ');
}

const MOST_PATTERNS = 3;

/** "Mon–Thu 1–3; Fri". Days with the same periods are named together, and a whole day without its periods. */
function timesText(grid: Grid, slots: Slot[]): string {
  const patterns = groupBy(range(grid.days.length), (day) => {
    const periods = unique(slots.filter((slot) => slot.day === day).map(({ period }) => period)).sort(
      (a, b) => a - b,
    );
    if (periods.length === grid.periods.length) return [''];
    return periods.length > 0 ? [` ${runsText(periods, (period) => periodName(grid, period))}`] : [];
  });
  const named = [...patterns].map(([periods, days]) => runsText(days, (day) => dayName(grid, day)) + periods);
  return named.slice(0, MOST_PATTERNS).join('; ') + (named.length > MOST_PATTERNS ? '; …' : '');
}

/** The times and rooms that a parameter names. A kind's own description cannot know what they are called. */
function paramTexts({ grid, rooms }: TimetableState, type: keyof ParamTypes, value: unknown): string[] {
  if (type === 'slots') return [timesText(grid, value as Slot[]) || '–'];
  if (type === 'rooms') return [codesOf(rooms, value as Id[])];
  if (type === 'roomSets') return (value as Id[][]).map((set) => codesOf(rooms, set));
  if (type !== 'ranks') return [];
  const ranks = (value as Slot[][]).filter(({ length }) => length > 0);
  return [
    listed(
      ranks.map((slots) => timesText(grid, slots)),
      MOST_PATTERNS,
    ),
  ];
}

/** "All teachers except MÜL: At most 2 gaps a week". */
export function ruleSentence(state: TimetableState, rule: Rule): Text {
  const [asks, whom] = [describeRule(rule), rule.whom && whomText(state, rule.whom)];
  const which = joinTexts(selectorTexts(state, rule.lessons), ', ');
  const named = Object.entries(kindNamed(rule.kind).params)
    .flatMap(([name, type]) => paramTexts(state, type, rule.params[name]))
    .join(' / ');
  return inEachLanguage(
    (each) =>
      (whom ? `${whom[each]}: ` : '') +
      asks[each] +
      (named && `: ${named}`) +
      (which[each] && ` (${which[each]})`),
  );
}

/** The rules that are switched on, by kind: what a solver run goes by, besides the rules that always hold. */
export const rulesInForce = (
  state: TimetableState,
): { kind: string; label: Text; hard: number; soft: number }[] =>
  [...groupBy(state.rules.values(), ({ kind, enabled }) => (enabled ? [kind] : []))].map(([kind, all]) => {
    const hard = all.filter(({ weight }) => weight === null).length;
    return {
      kind,
      label: all.length === 1 ? ruleSentence(state, all[0]!) : kindNamed(kind).title,
      hard,
      soft: all.length - hard,
    };
  });
