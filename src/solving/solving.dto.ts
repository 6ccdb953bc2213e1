import { EntryDto } from '../history/history.dto.js';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_DAYS } from '../school/domain/grid.js';
import { REASON_TYPES, type Reason } from '../solver/reason.js';
import type { Progress } from '../solver/watch.js';
import { VerdictDto } from '../timetable/timetables.dto.js';
import { RUN_STATUSES, type CurvePoint, type Run, type ShownRun } from './run.js';

export class NewRunDto {
  @Field.id() timetableId!: string;
  @Field.integer(1, 3600, { optional: true, description: '30 if left out.' }) seconds?: number;
  @Field.integer(0, 2 ** 32, { optional: true }) seed?: number;
  @Field.flag({ optional: true, description: 'Stop at the first complete timetable.' }) first?: boolean;
  @Field.id({ optional: true, list: 5000, description: 'With `groupIds`: move only the lessons of these.' })
  teacherIds?: string[];
  @Field.id({ optional: true, list: 5000 }) groupIds?: string[];
  @Field.integer(0, MOST_DAYS - 1, {
    optional: true,
    list: MOST_DAYS,
    description: 'Move lessons only within these days, counted from 0.',
  })
  days?: number[];
  @Field.flag({
    optional: true,
    description: 'Mend hard faults and place the unplaced, with as few moves as it can find.',
  })
  repair?: boolean;
  @Field.flag({
    optional: true,
    description: 'Choose among the splits, teachers and weeks that courses offer. True if left out.',
  })
  choose?: boolean;
  @Field.flag({
    optional: true,
    description: 'If it cannot finish otherwise, break the least strict hard rules.',
  })
  relax?: boolean;
}

export class AcceptDto extends CommandDto {
  @Field.integer(0, Number.MAX_SAFE_INTEGER, { description: 'From the review that the sender saw.' })
  seenRevision!: number;
}

class RuleTextDto {
  @Shown(String) en!: string;
  @Shown(String) de!: string;
}

class RunningCostDto {
  @Shown(RuleTextDto) rule!: RuleTextDto;
  @Shown(Number) cost!: number;
}

class ProgressDto implements Progress {
  @Shown(Number) lessons!: number;
  @Shown(Number) placed!: number;
  @Shown(Number, { nullable: true, description: 'Null while lessons are still being placed.' }) cost!:
    number | null;
  @Shown([RunningCostDto], { optional: true, description: 'The dearest rules, while it improves.' })
  costs?: RunningCostDto[];
}

class CurvePointDto implements CurvePoint {
  @Shown(Number, { description: 'Since the start.' }) seconds!: number;
  @Shown(Number) unplaced!: number;
  @Shown(Number, { nullable: true }) cost!: number | null;
}

export class RunDto implements ShownRun {
  @Shown(String) id!: string;
  @Shown(String) timetableId!: string;
  @Shown(Number, { description: 'Of the snapshot that it works on.' }) revision!: number;
  @Shown(String) startedBy!: string;
  @Shown(String) startedAt!: string;
  @Shown(Number) seconds!: number;
  @Shown(RUN_STATUSES) status!: Run['status'];
  @Shown(ProgressDto) progress!: ProgressDto;
  @Shown([CurvePointDto], { description: 'The best timetable over time, in up to 60 points.' })
  curve!: CurvePointDto[];
}

export class RuleCostDto {
  @Shown(String, { description: 'What the rules counted here ask.' }) rule!: string;
  @Shown(Number) current!: number;
  @Shown(Number) proposed!: number;
}

class FailureReasonDto {
  @Shown(REASON_TYPES, { description: 'Only `proof` means that no complete timetable exists.' })
  type!: Reason['type'];
  @Shown(String) message!: string;
  @Shown([String]) lessonIds!: string[];
  @Shown([String]) ruleIds!: string[];
}

class UnplacedLessonDto {
  @Shown(String) lessonId!: string;
  @Shown(String) name!: string;
  @Shown(String, { nullable: true }) why!: string | null;
}

class ProposedMoveDto {
  @Shown(String) lessonId!: string;
  @Shown(String) name!: string;
  @Shown(String, { description: 'Empty if unplaced.' }) from!: string;
  @Shown(String) to!: string;
}

export class ChoiceDto {
  @Shown(String) courseId!: string;
  @Shown(String) name!: string;
  @Shown(String, { description: 'Teachers, split and weeks.' }) from!: string;
  @Shown(String) to!: string;
}

export class ReviewDto {
  @Shown(Number, { description: 'Pass as `seenRevision` to accept.' }) revision!: number;
  @Shown(Number, { description: 'How many lessons accepting would move.' }) moves!: number;
  @Shown(VerdictDto) current!: VerdictDto;
  @Shown(VerdictDto) proposed!: VerdictDto;
  @Shown([ProposedMoveDto], { description: 'The first 50.' }) firstMoves!: ProposedMoveDto[];
  @Shown([ChoiceDto], { description: 'The courses that accepting would change.' }) choices!: ChoiceDto[];
  @Shown([String], { description: 'The names of other timetables in which those courses are placed.' })
  alsoChanged!: string[];
  @Shown([RuleCostDto]) costs!: RuleCostDto[];
  @Shown([FailureReasonDto], { description: 'Why the result is incomplete, if it is.' })
  reasons!: FailureReasonDto[];
  @Shown([UnplacedLessonDto], { description: 'The first 30 lessons that found no place.' })
  unplaced!: UnplacedLessonDto[];
  @Shown([EntryDto], { description: 'The latest 50 changes since the snapshot, newest first.' })
  changesSince!: EntryDto[];
  @Shown(Number) changeCount!: number;
}

export class SolverDto {
  @Shown(RunDto, { nullable: true }) run!: RunDto | null;
  @Shown(ReviewDto, { nullable: true, description: 'Set while a result waits to be accepted.' })
  review!: ReviewDto | null;
}
