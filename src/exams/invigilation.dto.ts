import { RoomsInstead } from '../bookings/covered.dto.js';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { PeriodField } from '../substitution/dto-fields.js';
import type { Assignment, Assignments } from './domain/invigilation-commands.js';
import type { Workload } from './domain/roster.js';
import { ExamDatesDto } from './exams.dto.js';
import { MOST_ASSIGNMENTS, type InvigilationProposal } from './plan-invigilation.js';

const [optional, nullable] = [true, true];

class InvigilatorDto {
  @Shown(String) id!: string;
  @Shown(String) teacherId!: string;
  @Shown(Boolean) binding!: boolean;
  @Shown(Boolean, { description: 'They have been marked absent since. The cover plan has a vacancy for it.' })
  absent!: boolean;
  @Shown(Boolean, { description: 'They teach then, so that lesson needs cover.' }) leavesLesson!: boolean;
}

export class ExamPostDto {
  @Shown(String) id!: string;
  @Shown(String) date!: string;
  @Shown(Number) period!: number;
  @Shown(String, { nullable }) roomId!: string | null;
  @RoomsInstead() roomsInstead!: string | null;
  @Shown([String]) examIds!: string[];
  @Shown(String, { description: 'The names of its exams.' }) papers!: string;
  @Shown(Boolean, { description: 'Only those with extra time are still writing.' }) extraTime!: boolean;
  @Shown(Number) needed!: number;
  @Shown(Boolean, { description: 'All of its pupils are away.' }) lapsed!: boolean;
  @Shown(Number, { description: 'How many it lacks, after absences and cover.' }) open!: number;
  @Shown([InvigilatorDto]) invigilators!: InvigilatorDto[];
  @Shown([String], { description: 'Those whom the cover plan has brought in.' }) substituteIds!: string[];
}

class InvigilationWorkloadDto implements Workload {
  @Shown(String) teacherId!: string;
  @Shown(Number, { description: 'Of a full post.' }) share!: number;
  @Shown(Number, { description: 'The periods of their teaching that lapse for exams.' }) lost!: number;
  @Shown(Boolean) exempt!: boolean;
  @Shown(Number) target!: number;
  @Shown(Number, { description: 'The periods that they really invigilate.' }) assigned!: number;
}

export class InvigilationPlanDto {
  @Shown([ExamPostDto], { description: 'Each room in each period.' }) posts!: ExamPostDto[];
  @Shown([InvigilationWorkloadDto], { description: "Without `exams.edit`, only the caller's own." })
  workloads!: InvigilationWorkloadDto[];
}

export class InvigilatorQueryDto extends ExamDatesDto {
  @Field.id() postId!: string;
}

class InvigilatorReasonDto {
  @Shown(String) text!: string;
  @Shown(Number) points!: number;
}

export class InvigilatorChoiceDto {
  @Shown(String) teacherId!: string;
  @Shown(Number) score!: number;
  @Shown([InvigilatorReasonDto]) reasons!: InvigilatorReasonDto[];
  @Shown(String, { nullable, description: 'Why they cannot.' }) obstacle!: string | null;
  @Shown(String, { nullable, description: 'Why they are never proposed.' }) caution!: string | null;
}

class InvigilatorAssignmentDto implements Assignment {
  @Field.id() postId!: string;
  @Field.id() teacherId!: string;
  @Field.flag({ optional, description: 'Left out, true: no proposal replaces them.' }) binding?: boolean;
}

export class AssignInvigilatorsDto extends CommandDto implements Assignments {
  @Field.nested(InvigilatorAssignmentDto, { optional, list: MOST_ASSIGNMENTS })
  add?: InvigilatorAssignmentDto[];
  @Field.id({ optional, list: MOST_ASSIGNMENTS, description: 'Ids of invigilators, as the plan lists them.' })
  remove?: string[];
}

class ProposedInvigilatorDto {
  @Shown(String) postId!: string;
  @Shown(String) teacherId!: string;
  @Shown([String], { description: 'What speaks for and against them.' }) reasons!: string[];
}

export class InvigilationProposalDto implements Omit<InvigilationProposal, 'add'> {
  @Shown([ProposedInvigilatorDto], { description: 'To be assigned with `binding: false`.' })
  add!: ProposedInvigilatorDto[];
  @Shown([String]) remove!: string[];
  @Shown(Number, { description: 'Places that nobody can fill.' }) open!: number;
  @Shown(Boolean, { description: 'It is proved that no plan has more points.' }) optimal!: boolean;
}

export class CourseTeachersDto extends CommandDto {
  @Field.date() date!: string;
  @PeriodField() period!: number;
}

export class HeadcountDto extends CommandDto {
  @Field.id() postId!: string;
  @Field.integer(0, 50, { nullable, description: 'Null is the usual number.' }) count!: number | null;
}
