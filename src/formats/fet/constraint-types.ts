import { kindNamed } from '../../timetable/domain/rules/catalogue.js';
import type { RuleKind } from '../../timetable/domain/rules/rule-kind.js';

/** One of FET's constraint types, as data, so that it can be read into a rule and written from one. */
export interface FetType {
  /** The element's name, less the leading "Constraint". */
  name: string;
  list: 'Time' | 'Space';
  kind: RuleKind;
  /** One teacher, all teachers, one set of students, all students, or one room. */
  whom: 'Teacher' | 'Teachers' | 'StudentsSet' | 'Students' | 'Room' | null;
  /**
   * How it selects activities: not at all, by one `Activity_Id` or by several, as first, second and third,
   * or by describing them with those of teacher, students, subject, tag, duration and component that are listed.
   */
  lessons: 'all' | 'one' | 'listed' | 'two' | 'three' | Described[];
  /** The element that holds each of the kind's parameters; for a list, the name of its items. */
  params: Record<string, string>;
}

export type Described = 'teacherId' | 'groupId' | 'subjectId' | 'tag' | 'length' | 'position';

export const ORDINALS = ['First_Activity_Id', 'Second_Activity_Id', 'Third_Activity_Id'];

type Row = [name: string, kind: string, lessons: FetType['lessons'], params?: FetType['params']];

const ACTIVITIES: Described[] = ['teacherId', 'groupId', 'subjectId', 'tag', 'length'];
const SUBACTIVITIES: Described[] = [...ACTIVITIES, 'position'];
const STARTS = { slots: 'Preferred_Starting_Time' };
const SLOTS = { slots: 'Preferred_Time_Slot' };
const SELECTED = { slots: 'Selected_Time_Slot' };
const CLOSED = { slots: 'Not_Available_Time' };
/** FET's interval ends before its end hour, and an empty end hour is the end of the day. */
const INTERVAL = { firstPeriod: 'Interval_Start_Hour', lastPeriod: 'Interval_End_Hour' };

const ACTIVITY_TIMES: Row[] = [
  ['BreakTimes', 'breaks', 'all', { slots: 'Break_Time' }],
  ['ActivityPreferredStartingTimes', 'allowed-starts', 'one', STARTS],
  ['ActivitiesPreferredStartingTimes', 'allowed-starts', ACTIVITIES, STARTS],
  ['SubactivitiesPreferredStartingTimes', 'allowed-starts', SUBACTIVITIES, STARTS],
  ['ActivityPreferredTimeSlots', 'allowed-slots', 'one', SLOTS],
  ['ActivitiesPreferredTimeSlots', 'allowed-slots', ACTIVITIES, SLOTS],
  ['SubactivitiesPreferredTimeSlots', 'allowed-slots', SUBACTIVITIES, SLOTS],
  ['ActivityEndsStudentsDay', 'ends-day', 'one'],
  ['ActivitiesEndStudentsDay', 'ends-day', ['teacherId', 'groupId', 'subjectId', 'tag']],
  ['ActivitiesSameStartingTime', 'same-start', 'listed'],
  ['ActivitiesSameStartingDay', 'same-day', 'listed'],
  ['ActivitiesSameStartingHour', 'same-period', 'listed'],
  ['ActivitiesNotOverlapping', 'not-overlapping', 'listed'],
  ['MinDaysBetweenActivities', 'min-days-apart', 'listed', { days: 'MinDays' }],
  ['MaxDaysBetweenActivities', 'max-days-apart', 'listed', { days: 'MaxDays' }],
  ['MinGapsBetweenActivities', 'min-periods-apart', 'listed', { periods: 'MinGaps' }],
  ['TwoActivitiesConsecutive', 'consecutive', 'two'],
  ['TwoActivitiesGrouped', 'grouped', 'two'],
  ['ThreeActivitiesGrouped', 'grouped', 'three'],
  ['TwoActivitiesOrdered', 'ordered', 'two'],
  ['TwoActivitiesOrderedIfSameDay', 'ordered-if-same-day', 'two'],
  [
    'ActivitiesMaxSimultaneousInSelectedTimeSlots',
    'max-simultaneous',
    'listed',
    { ...SELECTED, lessons: 'Max_Number_of_Simultaneous_Activities' },
  ],
  [
    'ActivitiesMinSimultaneousInSelectedTimeSlots',
    'min-simultaneous',
    'listed',
    { ...SELECTED, lessons: 'Min_Number_of_Simultaneous_Activities', allowEmpty: 'Allow_Empty_Slots' },
  ],
  [
    'ActivitiesOccupyMaxTimeSlotsFromSelection',
    'max-occupied-slots',
    'listed',
    { ...SELECTED, periods: 'Max_Number_of_Occupied_Time_Slots' },
  ],
];

/** Each of these comes for one room, and with an "s" for several. */
const roomChoice = (name: string, kind: string, lessons: FetType['lessons']): Row[] => [
  [name, kind, lessons, { rooms: 'Room' }],
  [`${name}s`, kind, lessons, { rooms: 'Preferred_Room' }],
];

const ACTIVITY_ROOMS: Row[] = [
  ...roomChoice('ActivityPreferredRoom', 'allowed-rooms', 'one'),
  ...roomChoice('SubjectPreferredRoom', 'allowed-rooms', ['subjectId']),
  ...roomChoice('ActivityTagPreferredRoom', 'allowed-rooms', ['tag']),
  ...roomChoice('SubjectActivityTagPreferredRoom', 'allowed-rooms', ['subjectId', 'tag']),
  [
    'ActivitiesOccupyMaxDifferentRooms',
    'max-rooms',
    'listed',
    { roomCount: 'Max_Number_of_Different_Rooms' },
  ],
  ['ActivitiesSameRoomIfConsecutive', 'same-room-if-adjacent', 'listed'],
];

const PEOPLE_TIMES: Row[] = [
  ['MaxGapsPerWeek', 'max-gaps-weekly', 'all', { gaps: 'Max_Gaps' }],
  ['MaxGapsPerDay', 'max-gaps-daily', 'all', { gaps: 'Max_Gaps' }],
  ['MaxDaysPerWeek', 'max-days', 'all', { days: 'Max_Days_Per_Week' }],
  [
    'MinHoursDaily',
    'min-periods-daily',
    'all',
    { periods: 'Minimum_Hours_Daily', allowFreeDays: 'Allow_Empty_Days' },
  ],
  ['MaxHoursDaily', 'max-periods-daily', 'all', { periods: 'Maximum_Hours_Daily' }],
  ['ActivityTagMaxHoursDaily', 'max-periods-daily', ['tag'], { periods: 'Maximum_Hours_Daily' }],
  ['MaxHoursDailyInInterval', 'max-periods-within', 'all', { ...INTERVAL, periods: 'Maximum_Hours_Daily' }],
  ['MaxHoursContinuously', 'max-periods-in-a-row', 'all', { periods: 'Maximum_Hours_Continuously' }],
  [
    'ActivityTagMaxHoursContinuously',
    'max-periods-in-a-row',
    ['tag'],
    { periods: 'Maximum_Hours_Continuously' },
  ],
  ['IntervalMaxDaysPerWeek', 'max-days-within', 'all', { ...INTERVAL, days: 'Max_Days_Per_Week' }],
  [
    'MaxSpanPerDay',
    'max-span-daily',
    'all',
    { periods: 'Max_Span', oneLongerDay: 'Allow_One_Day_Exception_of_Plus_One' },
  ],
  ['MinRestingHours', 'min-rest', 'all', { periods: 'Minimum_Resting_Hours', circular: 'Circular' }],
  [
    'MinGapsBetweenOrderedPairOfActivityTags',
    'min-periods-between-tags',
    'all',
    { firstTag: 'First_Activity_Tag', secondTag: 'Second_Activity_Tag', periods: 'MinGaps' },
  ],
];

const PEOPLE_ROOMS: Row[] = [
  [
    'MaxBuildingChangesPerDay',
    'max-building-changes-daily',
    'all',
    { changes: 'Max_Building_Changes_Per_Day' },
  ],
  [
    'MaxBuildingChangesPerWeek',
    'max-building-changes-weekly',
    'all',
    { changes: 'Max_Building_Changes_Per_Week' },
  ],
  [
    'MinGapsBetweenBuildingChanges',
    'min-periods-between-buildings',
    'all',
    { periods: 'Min_Gaps_Between_Building_Changes' },
  ],
];

const types = (list: FetType['list'], whoms: FetType['whom'][], rows: Row[]): FetType[] =>
  whoms.flatMap((whom) =>
    rows.map(([name, kind, lessons, params = {}]) => ({
      name: (whom ?? '') + name,
      list,
      kind: kindNamed(kind),
      whom,
      lessons,
      params,
    })),
  );

const ANYONE: FetType['whom'][] = ['Teacher', 'Teachers', 'StudentsSet', 'Students'];

/** Pins, couplings and what a weighted MinDays implies are not in here; see `constraints.ts`. */
export const FET_TYPES: FetType[] = [
  ...types('Time', [null], ACTIVITY_TIMES),
  ...types('Time', ANYONE, PEOPLE_TIMES),
  ...types('Time', ['Teacher', 'StudentsSet'], [['NotAvailableTimes', 'unavailable', 'all', CLOSED]]),
  ...types(
    'Time',
    ['Teacher', 'Teachers'],
    [['MinDaysPerWeek', 'min-days', 'all', { days: 'Minimum_Days_Per_Week' }]],
  ),
  ...types(
    'Time',
    ['StudentsSet', 'Students'],
    [
      [
        'EarlyMaxBeginningsAtSecondHour',
        'early-start',
        'all',
        { secondPeriodStarts: 'Max_Beginnings_At_Second_Hour' },
      ],
    ],
  ),
  ...types('Space', [null], ACTIVITY_ROOMS),
  ...types('Space', ANYONE, PEOPLE_ROOMS),
  ...types('Space', ['Teacher', 'StudentsSet'], roomChoice('HomeRoom', 'home-rooms', 'all')),
  ...types('Space', ['Room'], [['NotAvailableTimes', 'room-unavailable', 'all', CLOSED]]),
];
