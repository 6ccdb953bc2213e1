import { IntersectionType } from '@nestjs/swagger';
import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MoveDto } from '../timetable/timetables.dto.js';
import type { Reassignment } from './domain/assign.js';
import type { Candidate } from './domain/candidates.js';
import type { Cell } from './domain/curriculum.js';
import type { Exchange, Misfit } from './domain/exchanges.js';
import { MOST_COURSES, type Shortfall, type StaffingProposal } from './domain/problem.js';
import type { Scope } from './domain/scope.js';
import { ADJUSTMENT_KINDS, WISH_KINDS, type Adjustment, type TeachingLine } from './domain/staffing.js';
import { QUALIFICATIONS } from './domain/suitability.js';
import { Figure, Level, WeeklyPeriods } from './dto-fields.js';

const [optional, nullable] = [true, true];

export class StaffingTermQueryDto {
  @Field.id({ optional, description: 'Left out, the open term that is running or next.' }) termId?: string;
}

class TeachingLineDto implements TeachingLine {
  @Shown(String) name!: string;
  @Figure('In the average week.') periods!: string;
  @Figure('With all weights.') amount!: string;
}

class AccountLineDto {
  @Shown(ADJUSTMENT_KINDS) kind!: Adjustment['kind'];
  @Figure() amount!: string;
  @Shown(String) why!: string;
}

export class LoadFiguresDto {
  @Figure('Null for a teacher without a full post.', nullable) contract!: string | null;
  @Figure() additions!: string;
  @Figure() reductions!: string;
  @Figure('Plus is overtime.') carried!: string;
  @Figure('', nullable) target!: string | null;
  @Figure() actual!: string;
  @Figure('Actual less target.', nullable) balance!: string | null;
  @Figure('What opens the next term.', nullable) closing!: string | null;
}

class LoadAccountDto extends LoadFiguresDto {
  @Shown(String) teacherId!: string;
  @Shown(String, { description: 'Of a full post, as a decimal.' }) share!: string;
  @Shown([AccountLineDto]) adjustments!: AccountLineDto[];
  @Shown([TeachingLineDto]) teaching!: TeachingLineDto[];
}

class QuotaUseDto {
  @Shown(String) why!: string;
  @Figure() periods!: string;
  @Figure() used!: string;
  @Shown(Boolean) exceeded!: boolean;
}

export class LoadAccountsDto {
  @Shown(String, { nullable, description: 'Null if the school has no open term.' }) termId!: string | null;
  @Shown(Boolean) consolidated!: boolean;
  @Shown([LoadAccountDto]) accounts!: LoadAccountDto[];
  @Shown(LoadFiguresDto) totals!: LoadFiguresDto;
  @Shown([QuotaUseDto]) quotas!: QuotaUseDto[];
}

export class StaffingScopeDto implements Scope {
  @Level({ optional, description: 'A year, such as 5.' }) level?: number;
  @Field.id({ optional }) classId?: string;
  @Field.id({ optional }) subjectId?: string;
  @Field.id({ optional }) courseId?: string;
}

class MatrixCellDto implements Cell {
  @Shown(String) subjectId!: string;
  @Figure('Null outside the curriculum.', nullable) target!: string | null;
  @Figure() actual!: string;
  @Shown([String]) courseIds!: string[];
}

class MatrixRowDto {
  @Shown(String) classId!: string;
  @Shown(Number, { nullable }) level!: number | null;
  @Figure() target!: string;
  @Figure('The sum of its subjects.') actual!: string;
  @Figure('What the pupils with the most lessons attend.') attended!: string;
  @Shown([MatrixCellDto]) cells!: MatrixCellDto[];
}

class StaffedCourseDto extends TeachingLineDto {
  @Shown(String) id!: string;
  @Shown(String) subjectId!: string;
  @Shown([String]) teacherIds!: string[];
  @Shown([String], { description: 'Who taught these pupils the subject last year.' })
  formerTeacherIds!: string[];
  @Shown(Boolean) locked!: boolean;
  @Shown([String], { description: 'What speaks against its teachers.' }) objections!: string[];
}

export class StaffingMatrixDto {
  @Shown([MatrixRowDto]) rows!: MatrixRowDto[];
  @Shown([StaffedCourseDto]) courses!: StaffedCourseDto[];
  @Shown(Number, { description: 'How many courses the curricula would add.' }) missing!: number;
}

export class StaffingCandidateDto implements Candidate {
  @Shown(String) teacherId!: string;
  @Shown(QUALIFICATIONS) qualification!: Candidate['qualification'];
  @Shown(WISH_KINDS, { nullable }) wish!: Candidate['wish'];
  @Shown(['continues', 'rotates'], { nullable }) history!: Candidate['history'];
  @Figure() inSubject!: string;
  @Figure() inOthers!: string;
  @Figure('Negative if they have too much.', nullable) remaining!: string | null;
}

export class GenerateCoursesDto extends IntersectionType(CommandDto, StaffingScopeDto) {}

export class AssignBelowDto extends GenerateCoursesDto {
  @Field.id({ nullable, description: 'Null opens the courses.' }) teacherId!: string | null;
  @Field.flag({ optional, description: 'Also gives away unlocked courses that have a teacher.' })
  replace?: boolean;
}

class ReassignmentDto implements Reassignment {
  @Field.id() courseId!: string;
  @Field.id({ list: 500, description: 'The teachers that the sender saw.' }) from!: string[];
  @Field.id({ list: 500 }) to!: string[];
}

export class AssignTeachersDto extends CommandDto {
  @Field.nested(ReassignmentDto, { list: MOST_COURSES }) changes!: ReassignmentDto[];
}

export class LockAssignmentsDto extends CommandDto {
  @Field.id({ list: MOST_COURSES }) courseIds!: string[];
  @Field.flag() locked!: boolean;
}

export class StaffingRequestDto extends StaffingScopeDto {
  @Field.flag({ optional, description: 'Also gives out anew the unlocked courses that have one teacher.' })
  redo?: boolean;
  @WeeklyPeriods({ optional, description: 'By how much a teacher may exceed their target.' }) over?: string;
  @Field.id({ optional, description: 'Nobody gets two lessons at one time in it. Left out, that in force.' })
  timetableId?: string;
}

class ShortfallDto implements Shortfall {
  @Shown(String) subjectId!: string;
  @Figure() demand!: string;
  @Figure() staffed!: string;
  @Figure('Open because nobody is qualified and willing.') unqualified!: string;
  @Figure('Open because those who are have no time.') noTime!: string;
}

export class StaffingProposalDto implements StaffingProposal {
  @Shown(Boolean, { description: 'False if the time ran out before it was proved best.' }) optimal!: boolean;
  @Shown([ReassignmentDto]) changes!: ReassignmentDto[];
  @Shown([ShortfallDto]) subjects!: ShortfallDto[];
}

export class MisfitQueryDto {
  @Field.id() timetableId!: string;
}

export class ExchangeQueryDto extends MisfitQueryDto {
  @Field.id() courseId!: string;
}

export class MisfitDto implements Misfit {
  @Shown(String) courseId!: string;
  @Shown(Number) unplaced!: number;
  @Shown(Number, { description: 'Hard ones.' }) faults!: number;
}

export class TeacherExchangeDto implements Omit<Exchange, 'moves'> {
  @Shown([ReassignmentDto]) changes!: ReassignmentDto[];
  @Shown([MoveDto]) moves!: MoveDto[];
  @Shown(Number, { description: "Of the two courses' lessons, afterwards." }) unplaced!: number;
  @Shown(Number, { description: 'Their hard faults, afterwards.' }) faults!: number;
  @Shown(Number, { description: 'By how much the soft cost would change.' }) cost!: number;
}

export class ExchangeTeachersDto extends AssignTeachersDto {
  @Field.id() timetableId!: string;
  @Field.nested(MoveDto, { list: 1000 }) moves!: MoveDto[];
}
