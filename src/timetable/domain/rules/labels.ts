import { text, type Text } from '../../../events/domain/text.js';
import type { RuleKind } from './rule-kind.js';
import type { Params, ParamTypes, Place, Whom } from './rule.js';

/** A parameter's name means the same in every kind. */
export const PARAM_LABELS: Record<string, Text> = {
  afternoon: text('First period of the afternoon', 'Erste Stunde des Nachmittags'),
  allowEmpty: text('Times without any are allowed', 'Zeiten ohne Unterricht sind erlaubt'),
  allowFreeDays: text('Free days are allowed', 'Freie Tage sind erlaubt'),
  betweenCourses: text('Only between different courses', 'Nur zwischen verschiedenen Unterrichten'),
  changes: text('Changes', 'Wechsel'),
  circular: text('Also from the last day to the first', 'Auch vom letzten Tag zum ersten'),
  countFreeDays: text('A free day counts too', 'Ein freier Tag zählt auch'),
  daily: text('On each day, not in the whole week', 'An jedem Tag statt in der ganzen Woche'),
  days: text('Days', 'Tage'),
  earliest: text('No earlier than period', 'Frühestens zur Stunde'),
  endsDayIfLast: text(
    'Nothing follows a lunch break at the very end',
    'Auf eine Mittagspause ganz am Ende folgt nichts',
  ),
  firstPeriod: text('From period', 'Von Stunde'),
  firstTag: text('After lessons tagged', 'Nach Stunden mit Kennzeichen'),
  fromFirstOpen: text(
    'Count from the first period open to them',
    'Ab der ersten nicht gesperrten Stunde zählen',
  ),
  gaps: text('Gaps', 'Hohlstunden'),
  lastPeriod: text('Through period', 'Bis einschließlich Stunde'),
  latest: text('No later than period', 'Spätestens mit Stunde'),
  lessons: text('Lessons', 'Unterrichtsstunden'),
  longerThan: text('Only on days with more periods than', 'Nur an Tagen mit mehr Stunden als'),
  minutes: text(
    'Breaks of at least so many minutes (0: those marked in the grid)',
    'Pausen ab so vielen Minuten (0: die im Raster markierten)',
  ),
  mostTaught: text('Most periods that they teach that day', 'Höchstens so viele eigene Stunden an dem Tag'),
  ofTeachers: text("In the teachers' day, not the pupils'", 'Im Tag der Lehrkräfte statt der Lernenden'),
  oneLongerDay: text('One day may be a period longer', 'Ein Tag darf eine Stunde länger sein'),
  otherSlots: text('Other times', 'Andere Zeiten'),
  percent: text('Per cent', 'Prozent'),
  periods: text('Periods', 'Stunden'),
  place: text('Place in the day', 'Lage im Tag'),
  ranks: text('Ranks', 'Ränge'),
  reach: text(
    'They teach within so many periods before and after',
    'Eigener Unterricht höchstens so viele Stunden davor und danach',
  ),
  roomCount: text('Rooms', 'Räume'),
  rooms: text('Rooms', 'Räume'),
  secondPeriodStarts: text('Days that may start in the second period', 'Tage mit Beginn zur zweiten Stunde'),
  secondTag: text('Before lessons tagged', 'Vor Stunden mit Kennzeichen'),
  sets: text('One room from each set', 'Ein Raum aus jeder Auswahl'),
  slots: text('Times', 'Zeiten'),
  staying: text('Teachers who have to stay in a lesson', 'Lehrkräfte, die in der Stunde bleiben müssen'),
  subjects: text('Subjects', 'Fächer'),
  teachers: text('Teachers', 'Lehrkräfte'),
};

/** What can cost a rule's weight once. */
export const BREACHES = {
  change: text('each change of building', 'je Gebäudewechsel'),
  day: text('each day', 'je Tag'),
  dayOfPair: text('each day, for each two lessons', 'je Tag und Stundenpaar'),
  dayOfPart: text('each day, for each part of the class', 'je Tag und Teil der Klasse'),
  gap: text('each gap too many', 'je Hohlstunde zu viel'),
  lesson: text('each lesson', 'je Unterrichtsstunde'),
  lessonInSlot: text('each lesson, at each time', 'je Unterrichtsstunde und Zeit'),
  pair: text('each two lessons', 'je Stundenpaar'),
  period: text('each period', 'je Stunde'),
  periodOfPair: text('each period, for each two lessons', 'je Stunde und Stundenpaar'),
  rank: text('each rank below the first, for each lesson', 'je Rang unter dem ersten und Unterrichtsstunde'),
  room: text('each room too many', 'je Raum zu viel'),
  run: text('each run that is too long', 'je zu langer Folge'),
  set: text('the whole set', 'für die ganze Auswahl'),
  subject: text('each subject too many on a day', 'je Fach zu viel an einem Tag'),
  teacher: text('each missing teacher, at each time', 'je fehlender Lehrkraft und Zeit'),
};
export type Breach = keyof typeof BREACHES;

export const PLACE_LABELS: Record<Place, Text> = {
  first: text('first', 'am Anfang'),
  last: text('last', 'am Ende'),
  edge: text('first or last', 'am Anfang oder Ende'),
  middle: text('neither first nor last', 'weder am Anfang noch am Ende'),
};

const BLANK_PARAMS: ParamTypes = {
  count: 1,
  percent: 100,
  flag: false,
  period: 0,
  place: 'edge',
  tag: '',
  slots: [],
  ranks: [],
  rooms: [],
  roomSets: [],
};

/** What a new rule of this kind starts with, in a day of so many periods. */
export const usualParams = ({ params, usual }: RuleKind, periods: number): Params =>
  Object.fromEntries(
    Object.entries(params).map(([name, type]) => {
      const value = usual?.[name] ?? BLANK_PARAMS[type];
      return [name, type === 'period' ? Math.max(0, Math.min(value as number, periods - 1)) : value];
    }),
  );

/** What a rule of this kind asks with its usual parameters. */
export function exampleOf(kind: RuleKind, periods: number): Text {
  const params = Object.entries(usualParams(kind, periods)).map(([name, value]) => [
    name,
    value === '' ? '…' : value,
  ]);
  return kind.describe(Object.fromEntries(params) as Params);
}

/** Whom a rule of this kind can bind, and whether it has to say so. */
export const whomOf = ({ scope, binds }: RuleKind): { types: Whom['type'][]; required: boolean } => ({
  types: binds ?? (scope === 'holder' ? ['teachers', 'groups', 'rooms'] : ['teachers', 'groups']),
  required: scope === 'person' || binds !== undefined,
});

export const DIVISIONS = ['perCourse', 'perSubject', 'perPerson'] as const;
export type Division = (typeof DIVISIONS)[number];

/** The ways in which a selector can split what a rule of this kind judges. */
export function divisionsOf({ scope, perSubject }: RuleKind): Division[] {
  if (scope === 'lesson' || scope === 'staff' || perSubject) return [];
  return scope === 'set' || scope === 'week' ? [...DIVISIONS] : ['perCourse', 'perSubject'];
}
