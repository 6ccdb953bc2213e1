import { text, type Text } from '../../../events/domain/text.js';
import { adjacentIfSameDay } from './kinds/adjacent-if-same-day.js';
import { allowedSlots } from './kinds/allowed-slots.js';
import { allowedStarts } from './kinds/allowed-starts.js';
import { breaks } from './kinds/breaks.js';
import { coupled } from './kinds/coupled.js';
import { earlyStart } from './kinds/early-start.js';
import { endsDay } from './kinds/ends-day.js';
import { maxDays } from './kinds/max-days.js';
import { maxGapsDaily } from './kinds/max-gaps-daily.js';
import { maxGapsWeekly } from './kinds/max-gaps-weekly.js';
import { maxLessonsDaily } from './kinds/max-lessons-daily.js';
import { minDaysApart } from './kinds/min-days-apart.js';
import { minPeriodsApart } from './kinds/min-periods-apart.js';
import { minPeriodsDaily } from './kinds/min-periods-daily.js';
import { pupilClash, roomClash, teacherClash } from './kinds/no-clash.js';
import { roomCapacity } from './kinds/room-capacity.js';
import { roomUnavailable } from './kinds/room-unavailable.js';
import { allowedRooms, courseRooms, homeRooms } from './kinds/room-wishes.js';
import { sameStart } from './kinds/same-start.js';
import { unavailable } from './kinds/unavailable.js';
import {
  maxBuildingChangesDaily,
  maxBuildingChangesWeekly,
  minPeriodsBetweenBuildings,
  travelTime,
} from './kinds/buildings.js';
import { maxPeriodsDaily, maxPeriodsInARow, maxPeriodsWithin, maxSpanDaily } from './kinds/daily-load.js';
import { maxDaysWithin, minDays, minRest } from './kinds/free-time.js';
import { minPeriodsBetweenTags } from './kinds/min-periods-between-tags.js';
import { maxDaysApart, notOverlapping, sameDay, samePeriod } from './kinds/relative-times.js';
import { consecutive, grouped, ordered, orderedIfSameDay } from './kinds/sequences.js';
import { maxRooms, sameRoomIfAdjacent } from './kinds/shared-rooms.js';
import { maxOccupiedSlots, maxSimultaneous, minSimultaneous } from './kinds/simultaneous.js';
import { minCoverOptions, minReserves } from './kinds/cover-capacity.js';
import { dayEndsAt, dayStartsAt, evenDays, exclusiveTimes } from './kinds/day-shape.js';
import { equalProgress, finishTogether, wholeAndDividedApart } from './kinds/divided-classes.js';
import { minEarlyFinishes, minFreeDays, minFreeHalfDays, minLateStarts } from './kinds/free-days.js';
import { lunchBreak } from './kinds/lunch-break.js';
import { maxGapsWithin } from './kinds/max-gaps-within.js';
import { maxReluctant } from './kinds/max-reluctant.js';
import { minShareWithin } from './kinds/min-share-within.js';
import { notAcrossBreaks } from './kinds/not-across-breaks.js';
import { maxPeriodsAt, minPeriodsAt } from './kinds/periods-at.js';
import { rankedSlots } from './kinds/ranked-slots.js';
import { closeTogether, spacing } from './kinds/spacing.js';
import { maxDoubledSubjects, maxSubjectsDaily } from './kinds/subjects-daily.js';
import { pauseAfterLongDay, placeInDay } from './kinds/surrounding-day.js';
import { studyPath } from './kinds/study-path.js';
import { virtualRoom } from './kinds/virtual-room.js';
import type { RuleKind } from './rule-kind.js';
import type { Rule } from './rule.js';

/** These hold in every school, without a rule that says so. */
const BUILT_IN: RuleKind[] = [teacherClash, pupilClash, roomClash, roomCapacity, coupled, courseRooms];

/** The kinds of which a school can make rules, as the editor and docs/rules.md list them. */
export const TOPICS: { title: Text; kinds: RuleKind[] }[] = [
  {
    title: text('The time of a lesson', 'Die Zeit einer Stunde'),
    kinds: [
      breaks,
      unavailable,
      allowedStarts,
      allowedSlots,
      rankedSlots,
      notAcrossBreaks,
      endsDay,
      placeInDay,
    ],
  },
  {
    title: text('Spreading lessons', 'Stunden verteilen'),
    kinds: [
      minDaysApart,
      maxDaysApart,
      minPeriodsApart,
      spacing,
      notOverlapping,
      studyPath,
      maxLessonsDaily,
      minPeriodsBetweenTags,
    ],
  },
  {
    title: text('Keeping lessons together', 'Stunden zusammenhalten'),
    kinds: [
      sameStart,
      sameDay,
      samePeriod,
      closeTogether,
      adjacentIfSameDay,
      consecutive,
      grouped,
      ordered,
      orderedIfSameDay,
    ],
  },
  {
    title: text('Gaps and breaks', 'Hohlstunden und Pausen'),
    kinds: [maxGapsWeekly, maxGapsDaily, maxGapsWithin, lunchBreak, maxPeriodsInARow, minRest],
  },
  {
    title: text('Free days and half-days', 'Freie Tage und Halbtage'),
    kinds: [minFreeDays, minFreeHalfDays, minLateStarts, minEarlyFinishes, maxDays, minDays, maxDaysWithin],
  },
  {
    title: text('The shape of a day', 'Der Tagesablauf'),
    kinds: [
      minPeriodsDaily,
      maxPeriodsDaily,
      maxPeriodsWithin,
      maxSpanDaily,
      evenDays,
      earlyStart,
      dayStartsAt,
      dayEndsAt,
      exclusiveTimes,
    ],
  },
  {
    title: text('How much at certain times', 'Wie viel zu bestimmten Zeiten'),
    kinds: [maxReluctant, maxPeriodsAt, minPeriodsAt, maxOccupiedSlots, maxSimultaneous, minSimultaneous],
  },
  {
    title: text("Subjects in the pupils' day", 'Fächer im Tag der Lernenden'),
    kinds: [maxSubjectsDaily, maxDoubledSubjects, minShareWithin, pauseAfterLongDay],
  },
  {
    title: text('Divided classes', 'Geteilte Klassen'),
    kinds: [equalProgress, wholeAndDividedApart, finishTogether],
  },
  { title: text('Cover capacity', 'Vertretungsreserve'), kinds: [minCoverOptions, minReserves] },
  {
    title: text('Rooms and buildings', 'Räume und Gebäude'),
    kinds: [
      roomUnavailable,
      allowedRooms,
      homeRooms,
      virtualRoom,
      maxRooms,
      sameRoomIfAdjacent,
      maxBuildingChangesDaily,
      maxBuildingChangesWeekly,
      minPeriodsBetweenBuildings,
      travelTime,
    ],
  },
];

export const CATALOGUE: RuleKind[] = [...BUILT_IN, ...TOPICS.flatMap(({ kinds }) => kinds)];

export const BUILT_IN_RULES: Rule[] = BUILT_IN.map(({ name }) => ({
  id: name,
  kind: name,
  whom: null,
  lessons: {},
  params: {},
  weight: null,
  enabled: true,
}));

const byName = new Map(CATALOGUE.map((kind) => [kind.name, kind]));

export function kindNamed(name: string): RuleKind {
  const kind = byName.get(name);
  if (!kind) throw new Error(`The rule kind ${name} is unknown; it was written by a newer Belfry`);
  return kind;
}

export const describeRule = ({ kind, params }: Rule): Text => kindNamed(kind).describe(params);
