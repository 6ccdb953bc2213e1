import { isPersonal } from '../../events/domain/personal.js';
import { listed, text, type Language, type Text } from '../../events/domain/text.js';
import { CRITERION_NAMES as INVIGILATION_CRITERIA } from '../../exams/domain/invigilators.js';
import { weekLetter } from '../../school/domain/calendar.js';
import { dateText, isIsoDate } from '../../school/domain/dates.js';
import { dayName, periodName, slotName, type Slot } from '../../school/domain/grid.js';
import { MONTH_PATTERN, monthText } from '../../school/domain/months.js';
import { NAMELESS } from '../../school/domain/names.js';
import type { Weeks } from '../../school/domain/weeks.js';
import { decimalText } from '../../statistics/domain/wording.js';
import { CRITERION_NAMES as COVER_CRITERIA } from '../../substitution/domain/criterion-names.js';
import { weekdayName } from '../../substitution/domain/wording.js';
import { courseName, lessonName } from '../../timetable/domain/names.js';
import { PARAM_LABELS } from '../../timetable/domain/rules/labels.js';
import type { TimetableState } from '../../timetable/domain/timetable.js';
import { CHOICE_FIELD, CHOICE_NAMES } from './choice-names.js';
import { FIELD_NAMES } from './field-names.js';

export const MOST_LISTED = 6;
const NOTHING = '–';

// A field's name says how its value is told.
const ID_FIELD =
  /Ids?$|^(ids|except|includes|partOf|combinations|roomWishes|teacherPool|resitOf|rooms|sets|lecture|tutorial|practical)$/;
/** Ids that stand for nothing with a name. Only whether there is one is told. */
const MARK_FIELD = /^(togetherId|seriesId|ownerId|logoId|authorId|bookedBy)$/;
/** Periods are stored from 0. */
const PERIOD_FIELD =
  /^(period|(from|to|first|last)Period|starts|earliest|latest|afternoon|eveningFrom|startUpTo|endFrom|anyFrom)$/;
const PROSE_FIELD = /^(name|code|title|text|note|remark|why|ref)$/;

const CRITERIA: Record<string, Text> = { ...INVIGILATION_CRITERIA, ...COVER_CRITERIA };

/** `within` is the field that holds it, if any. */
export function fieldName(field: string, within: string | undefined, language: Language): string {
  const own = within === 'params' ? PARAM_LABELS : within === 'weights' ? CRITERIA : {};
  return (
    (own[field] ?? FIELD_NAMES[field])?.[language] ??
    field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}

interface Named {
  code?: string;
  name?: string | Text;
  title?: string;
  personal?: { details: Named | null };
}

/** What people call the record with this id, in whichever of the state's tables it is. */
function nameOfId(state: TimetableState, id: string, language: Language): string | undefined {
  if (state.lessons.has(id)) return lessonName(state, id);
  if (state.courses.has(id)) return courseName(state, id);
  for (const table of Object.values(state)) {
    const record = table instanceof Map ? (table.get(id) as Named | undefined) : undefined;
    const name = record?.personal?.details?.code || record?.code || record?.name || record?.title;
    if (name) return typeof name === 'string' ? name : name[language];
  }
  return undefined;
}

function stringText(state: TimetableState, field: string, value: string, language: Language): string {
  if (PROSE_FIELD.test(field)) return value;
  if (ID_FIELD.test(field)) return nameOfId(state, value, language) ?? NAMELESS;
  if (field === 'binding') return CRITERIA[value]?.[language] ?? value;
  // A module's `test` is a teacher, and a policy's a choice.
  if (CHOICE_FIELD.test(field))
    return CHOICE_NAMES[value]?.[language] ?? nameOfId(state, value, language) ?? value;
  if (MONTH_PATTERN.test(value)) return monthText(value)[language];
  if (/^-?\d+\.\d+$/.test(value)) return decimalText(value)[language];
  return isIsoDate(value) ? dateText(value)[language] : value;
}

function numberText({ grid }: TimetableState, field: string, value: number, language: Language): string {
  if (PERIOD_FIELD.test(field)) return periodName(grid, value);
  if (field === 'day') return dayName(grid, value);
  if (field === 'weekday' || field === 'weekdays') return weekdayName(value, language);
  if (field === 'week' || field === 'rotationWeek') return weekLetter(value);
  return decimalText(String(value))[language];
}

function weeksText(weeks: Weeks, language: Language): string {
  if (weeks.kind === 'every') return text('every week', 'jede Woche')[language];
  return weeks.kind === 'rotation'
    ? weeks.weeks.map(weekLetter).join('+')
    : listed(
        weeks.dates.map((date) => dateText(date)[language]),
        MOST_LISTED,
      );
}

const isSlot = (value: object): value is Slot => Object.keys(value).sort().join() === 'day,period';

/** The value of a field, in a school's words. */
export function valueText(state: TimetableState, field: string, value: unknown, language: Language): string {
  if (typeof value === 'boolean' || MARK_FIELD.test(field))
    return (value ? text('yes', 'ja') : text('no', 'nein'))[language];
  if (typeof value === 'number') return numberText(state, field, value, language);
  if (typeof value === 'string') return value ? stringText(state, field, value, language) : NOTHING;
  if (typeof value !== 'object' || value === null) return NOTHING;
  if (isPersonal(value))
    return value.details === null ? NAMELESS : valueText(state, field, value.details, language);
  if (Array.isArray(value)) {
    const told = value.map((part: unknown) => {
      // One number is a count of periods; a list names them.
      const words = valueText(
        state,
        field === 'periods' && typeof part === 'number' ? 'period' : field,
        part,
        language,
      );
      return typeof part === 'object' && words.includes(', ') ? `(${words})` : words;
    });
    return listed(told, MOST_LISTED) || NOTHING;
  }
  if (field === 'weeks') return weeksText(value as Weeks, language);
  if (isSlot(value)) return slotName(state.grid, value);
  const parts = Object.entries(value).flatMap(([name, part]) => {
    const words = valueText(state, name, part, language);
    if (words === NOTHING) return [];
    return name === 'name' || name === 'date' ? words : `${fieldName(name, field, language)} ${words}`;
  });
  return parts.join(', ') || NOTHING;
}
