import { Shown } from '../http/fields.js';
import { AbsenceDto } from './absences.dto.js';
import { MeasureDto } from './decisions.dto.js';
import { STATUSES, type Status } from './domain/actual-day.js';
import type { Candidate } from './domain/candidates.js';
import { ENGAGEMENTS, type Engagement } from './domain/criteria.js';
import type { DayPlan, DayRow } from './domain/day-plan.js';
import { COUNT_KINDS, DECISION_KINDS, type Count, type DecisionKind } from './domain/decision.js';
import { CRITERIA, type Criterion } from './domain/settings.js';
import { NULLABLE } from './dto-fields.js';

class DayRowDto implements DayRow {
  @Shown(Number) period!: number;
  @Shown(String) periodName!: string;
  @Shown(String) start!: string;
  @Shown(String) end!: string;
  @Shown(String) groups!: string;
  @Shown(String) subject!: string;
  @Shown(String) rooms!: string;
  @Shown(String) absent!: string;
  @Shown(String, { ...NULLABLE, description: 'Null unless someone has stepped in.' }) substitute!:
    string | null;

  @Shown(String) date!: string;
  @Shown(String) lessonId!: string;
  @Shown(STATUSES) status!: Status;
  @Shown(String, { ...NULLABLE, description: 'The teacher or room that is lacking, while the row is open.' })
  absentId!: string | null;
  @Shown(['teacher', 'room'], NULLABLE) need!: DayRow['need'];
  @Shown(String, NULLABLE) newSubject!: string | null;
  @Shown(String, NULLABLE) newRooms!: string | null;
  @Shown(String) outcome!: string;
  @Shown(String, { ...NULLABLE, description: 'Why the vacancy is open again.' }) reopened!: string | null;
  @Shown(String, { ...NULLABLE, description: 'The latest decision about it.' }) coverId!: string | null;
  @Shown(String) pupilRemark!: string;
  @Shown(String) staffRemark!: string;
  @Shown(Boolean, { description: 'It has changed since the day was published.' }) isNew!: boolean;
  @Shown(Boolean) doubleBooked!: boolean;
  @Shown(Boolean, { description: 'It was carried out, though its absence or lesson has changed since.' })
  orphaned!: boolean;
}

class DecisionCountDto {
  @Shown(String) teacherId!: string;
  @Shown(String) teacher!: string;
  @Shown(String) amount!: string;
  @Shown(COUNT_KINDS) kind!: Count['kind'];
}

export class DecisionDto {
  @Shown(String) id!: string;
  @Shown(String, { description: 'The date to withdraw or amend it under.' }) date!: string;
  @Shown(DECISION_KINDS) kind!: DecisionKind;
  @Shown(String, NULLABLE) parentId!: string | null;
  @Shown(Number, { description: 'In the tree, from 0.' }) depth!: number;
  @Shown(String) text!: string;
  @Shown([String], { description: 'What it does to other lessons.' }) effects!: string[];
  @Shown([String], { description: 'The vacancies that it has opened and that are still open.' })
  open!: string[];
  @Shown([DecisionCountDto]) counts!: DecisionCountDto[];
  @Shown(String) pupilRemark!: string;
  @Shown(String) staffRemark!: string;
}

export class FreedTeacherDto {
  @Shown(String) teacherId!: string;
  @Shown(String) code!: string;
  @Shown([Number], { description: 'The periods that they have lost, and are still free in.' })
  periods!: number[];
}

export class DayPlanDto implements DayPlan {
  @Shown(String) date!: string;
  @Shown(String, NULLABLE) week!: string | null;
  @Shown(String, NULLABLE) holiday!: string | null;
  @Shown(Boolean) schoolDay!: boolean;
  @Shown(String, { ...NULLABLE, description: 'The school day before it.' }) previous!: string | null;
  @Shown(String, { ...NULLABLE, description: 'The school day after it.' }) next!: string | null;
  @Shown(String, { ...NULLABLE, description: 'The name of the timetable in force.' }) timetable!:
    string | null;
  @Shown(Boolean, { description: 'A timetable is in force, or something is booked.' }) planned!: boolean;
  @Shown(['live', 'draft', 'published']) release!: DayPlan['release'];
  @Shown([AbsenceDto]) absences!: AbsenceDto[];
  @Shown([DayRowDto]) rows!: DayRowDto[];
  @Shown([FreedTeacherDto]) freed!: FreedTeacherDto[];
  @Shown([DecisionDto], { description: 'Depth first, with what is linked to them on other days.' })
  decisions!: DecisionDto[];
}

export class DayLessonDto {
  @Shown(String) date!: string;
  @Shown(Number) period!: number;
  @Shown(String) lessonId!: string;
  @Shown(String) name!: string;
  @Shown([String]) teacherIds!: string[];
}

export class CandidateDto implements Candidate {
  @Shown(String) teacherId!: string;
  @Shown(String) code!: string;
  @Shown(String) name!: string;
  @Shown(Number) score!: number;
  @Shown([CRITERIA]) reasons!: Criterion[];
  @Shown(Number) coversThisMonth!: number;
  @Shown([ENGAGEMENTS], { description: 'By period.' }) day!: Engagement[];
}

class OptionReasonDto {
  @Shown(CRITERIA) criterion!: Criterion;
  @Shown(Number) points!: number;
  @Shown(String) text!: string;
}

export class CoverOptionDto {
  @Shown(MeasureDto, { description: 'Post it to `decisions` to take this option.' }) measure!: MeasureDto;
  @Shown(String) text!: string;
  @Shown(String, { ...NULLABLE, description: 'The code of the teacher who steps in.' }) teacher!:
    string | null;
  @Shown(String, NULLABLE) teacherName!: string | null;
  @Shown(Number) score!: number;
  @Shown(Boolean, { description: 'Whether a proposal may take it.' }) automatic!: boolean;
  @Shown([OptionReasonDto]) reasons!: OptionReasonDto[];
  @Shown([ENGAGEMENTS], { description: "The teacher's day, by period." }) day!: Engagement[];
}

export class DayProposalDto {
  @Shown(Number, { description: 'The revision that it was made for.' }) revision!: number;
  @Shown([CoverOptionDto]) options!: CoverOptionDto[];
  @Shown(Number, { description: 'How many vacancies it leaves open.' }) open!: number;
  @Shown(Number) cost!: number;
  @Shown(Boolean, { description: 'No set of candidates costs less.' }) optimal!: boolean;
}
