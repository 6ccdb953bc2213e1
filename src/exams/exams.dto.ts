import { RoomsInstead } from '../bookings/covered.dto.js';
import { AsOfDto, CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { MOST_PERIODS } from '../school/domain/grid.js';
import { EditsDto } from '../school/master-data.dto.js';
import { PeriodField } from '../substitution/dto-fields.js';
import type { Block } from './domain/class-tests.js';
import type { ExamFields, Placing } from './domain/commands.js';
import { MOST_IN_SEASON, type Seats } from './domain/exams.js';
import { FAULT_KINDS, type Fault } from './domain/faults.js';
import type { ClassLoad, Load } from './domain/load.js';
import { ExamBanDto, ExamRulesDto, ExamSeasonDto } from './settings.dto.js';

const [optional, nullable] = [true, true];
const MOST_ROOMS = 200;

export class ExamStartDto {
  @Field.date() date!: string;
  @PeriodField({ description: 'From 0.' }) period!: number;
}

export class ExamSeatsDto implements Seats {
  @Field.id() roomId!: string;
  @Field.integer(0, 100_000, { nullable, description: 'Null is as many as are free.' }) seats!: number | null;
}

class ExamFieldsDto implements Partial<ExamFields> {
  @Field.text(200, { optional, description: 'Needed if there is no subject.' }) title?: string;
  @Field.id({ optional, nullable }) subjectId?: string | null;
  @Field.id({ optional, nullable, description: 'Null is a test during term.' }) seasonId?: string | null;
  @Field.id({ optional, list: 500 }) groupIds?: string[];
  @Field.id({
    optional,
    nullable,
    list: 5000,
    description: 'Only these sit it. Null is everyone in its groups.',
  })
  pupilIds?: string[] | null;
  @Field.integer(0, 100_000, { optional, nullable, description: 'Null follows from its groups or pupils.' })
  size?: number | null;
  @Field.id({ optional, list: 100, description: 'Empty is those who teach its pupils the subject.' })
  teacherIds?: string[];
  @Field.id({ optional, nullable }) resitOf?: string | null;
  @Field.integer(1, MOST_PERIODS, { optional, description: 'In periods, without extra time.' })
  length?: number;
  @Field.integer(1, 1440, { optional, nullable, description: 'Null is from bell to bell.' }) minutes?:
    number | null;
  @Field.nested(ExamStartDto, { optional, nullable }) start?: ExamStartDto | null;
  @Field.flag({ optional, description: 'The scheduler keeps its time and rooms.' }) pinned?: boolean;
  @Field.nested(ExamSeatsDto, { optional, list: MOST_ROOMS }) rooms?: ExamSeatsDto[];
  @Field.id({
    optional,
    list: MOST_ROOMS,
    description: "The scheduler chooses among these. Empty is the season's.",
  })
  allowedRoomIds?: string[];
  @Field.flag({ optional, description: "Its pupils' lessons lapse." }) lessonsLapse?: boolean;
  @Field.flag({ optional, description: 'Those are minus for their teachers.' }) lapsesCount?: boolean;
  @Field.pattern(
    /^\d(\.\d{1,4})?$/,
    'what invigilating one period counts for: a decimal like "0.5", as text',
    { optional },
  )
  value?: string;
}

export class ExamEditsDto extends EditsDto(ExamFieldsDto) {}

export class CourseExamsDto extends CommandDto {
  @Field.id({ list: MOST_IN_SEASON }) courseIds!: string[];
  @Field.id({ nullable }) seasonId!: string | null;
  @Field.integer(1, MOST_PERIODS) length!: number;
}

export class ClassTestDto extends CommandDto implements Block {
  @Field.id() courseId!: string;
  @Field.date() date!: string;
  @PeriodField({ description: 'From 0.' }) period!: number;
  @Field.integer(1, MOST_PERIODS, { description: 'In periods.' }) length!: number;
  @Field.text(200, { optional, description: 'Left out, the subject.' }) title?: string;
}

export class TestLessonDto implements Block {
  @Shown(String) courseId!: string;
  @Shown(String, { description: 'Its subject and groups.' }) name!: string;
  @Shown(String) date!: string;
  @Shown(Number) period!: number;
  @Shown(Number) length!: number;
  @Shown(String, { nullable, description: 'Why no test can be set in it.' }) obstacle!: string | null;
}

export class JoinExamsDto extends CommandDto {
  @Field.id({ list: MOST_IN_SEASON }) examIds!: string[];
  @Field.flag({ description: 'False frees them from those that they start with.' }) together!: boolean;
}

export class ExamPlacingDto implements Placing {
  @Field.id() examId!: string;
  @Field.nested(ExamStartDto, { nullable, description: 'The start that the sender saw.' })
  from!: ExamStartDto | null;
  @Field.nested(ExamStartDto, { nullable }) start!: ExamStartDto | null;
  @Field.nested(ExamSeatsDto, { list: MOST_ROOMS }) rooms!: ExamSeatsDto[];
}

export class PlaceExamsDto extends CommandDto {
  @Field.nested(ExamPlacingDto, { list: MOST_IN_SEASON }) placings!: ExamPlacingDto[];
}

export class ExamSearchDto {
  @Field.id() seasonId!: string;
  @Field.integer(1, 300, { optional, description: 'Left out, 3.' }) seconds?: number;
  @Field.integer(0, 2 ** 31, { optional, description: 'Left out, another each time.' }) seed?: number;
}

class ExamTroubleDto {
  @Shown(String) examId!: string;
  @Shown(String) why!: string;
}

export class ExamProposalDto {
  @Shown([ExamPlacingDto], { description: 'To be sent to `placements`.' }) placings!: ExamPlacingDto[];
  @Shown([ExamTroubleDto], { description: 'Exams that are left without a time or a room.' })
  troubles!: ExamTroubleDto[];
  @Shown(Number, { description: 'How often a pupil has two exams on one day.' }) sameDay!: number;
  @Shown(Number, { description: 'How often on two days running.' }) nextDay!: number;
}

class ExamSittingDto {
  @Shown(String, { nullable }) roomId!: string | null;
  @RoomsInstead() roomsInstead!: string | null;
  @Shown(Number) size!: number;
}

export class ExamDto implements ExamFields {
  @Shown(String) id!: string;
  @Shown(String, { description: 'Its title or subject, and its groups.' }) name!: string;
  @Shown(String) title!: string;
  @Shown(String, { nullable }) subjectId!: string | null;
  @Shown(String, { nullable }) seasonId!: string | null;
  @Shown([String]) groupIds!: string[];
  @Shown([String], { nullable, description: 'A list is empty without `pupils.read`.' }) pupilIds!:
    string[] | null;
  @Shown(Number, { nullable }) size!: number | null;
  @Shown([String]) teacherIds!: string[];
  @Shown(String, { nullable }) resitOf!: string | null;
  @Shown(String, { nullable, description: 'Exams that have the same one start together.' }) togetherId!:
    string | null;
  @Shown(Number) length!: number;
  @Shown(Number, { nullable }) minutes!: number | null;
  @Shown(ExamStartDto, { nullable }) start!: ExamStartDto | null;
  @Shown(Boolean) pinned!: boolean;
  @Shown([ExamSeatsDto]) rooms!: ExamSeatsDto[];
  @Shown([String]) allowedRoomIds!: string[];
  @Shown(Boolean) lessonsLapse!: boolean;
  @Shown(Boolean) lapsesCount!: boolean;
  @Shown(String) value!: string;
  @Shown(Number, { description: 'How many sit it. 0 if nothing says.' }) candidates!: number;
  @Shown([ExamSittingDto], { description: 'How they are spread over its rooms.' })
  sittings!: ExamSittingDto[];
  @Shown([String], { description: 'Those who are really there.' }) invigilatorIds!: string[];
  @Shown(Number, { description: 'The periods of invigilation that its rooms still lack.' })
  unstaffed!: number;
  @Shown(Boolean, { description: 'It is a class test that the caller may withdraw as its teacher.' })
  withdrawable!: boolean;
}

class ExamFaultDto {
  @Shown(FAULT_KINDS) kind!: Fault['kind'];
  @Shown(String) date!: string;
  @Shown([String]) examIds!: string[];
  @Shown(String) message!: string;
  @Shown([String], { description: 'The names of those concerned. Empty without `pupils.read`.' })
  pupils!: string[];
}

export class ExamsDto {
  @Shown([ExamDto], { description: 'By start; those without come first.' }) exams!: ExamDto[];
  @Shown([ExamFaultDto], { description: 'From today on.' }) faults!: ExamFaultDto[];
  @Shown(Boolean, { description: 'The caller is a teacher, and may set tests in their own lessons.' })
  setsTests!: boolean;
  @Shown([ExamSeasonDto]) seasons!: ExamSeasonDto[];
  @Shown([ExamBanDto]) bans!: ExamBanDto[];
  @Shown(ExamRulesDto) rules!: ExamRulesDto;
}

export class ExamDatesDto extends AsOfDto {
  @Field.date() from!: string;
  @Field.date() to!: string;
}

class ExamLoadDto implements Load {
  @Shown(String, { description: "The day, or the week's first." }) date!: string;
  @Shown([String]) examIds!: string[];
  @Shown(Number, { description: 'The most that one pupil sits.' }) most!: number;
  @Shown(['below', 'full', 'over'], { description: 'Compared with the limit.' }) level!: Load['level'];
}

export class ClassExamLoadDto implements ClassLoad {
  @Shown(String) groupId!: string;
  @Shown([ExamLoadDto]) days!: ExamLoadDto[];
  @Shown([ExamLoadDto]) weeks!: ExamLoadDto[];
  @Shown([String], { description: 'The exam-free dates that bind any of its pupils.' }) banIds!: string[];
}
