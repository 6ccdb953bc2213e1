import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import { SeedDto } from './bands.dto.js';
import { CAUSES, type UnmetChoice } from './domain/board.js';
import type { Demand } from './domain/demand.js';
import { LEVELS, MOST_BLOCKS, MOST_CHOICES, MOST_COURSES, MOST_PUPILS_IN_A_YEAR } from './domain/options.js';
import type { Choice, Level, OptionBlock, OptionCourse, OptionYear } from './domain/options.js';
import { SCOPES, type Scope } from './domain/options.js';
import { ChoiceRuleDto, CourseSizesDto, LevelPeriodsDto } from './edits.dto.js';
import { OfferDto, WishDto } from './pupils.dto.js';

const [optional, nullable] = [true, true];

export class OptionYearDto implements Omit<OptionYear, 'timetabled'> {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown([String]) groupIds!: string[];
  @Shown(CourseSizesDto) sizes!: CourseSizesDto;
  @Shown(LevelPeriodsDto) periods!: LevelPeriodsDto;
  @Shown([ChoiceRuleDto]) rules!: ChoiceRuleDto[];
}

class OptionBlockDto implements OptionBlock {
  @Shown(String) id!: string;
  @Shown(String) yearId!: string;
  @Shown(String) code!: string;
  @Shown(LEVELS, { nullable }) level!: Level | null;
  @Shown(Number, { nullable }) periods!: number | null;
  @Shown(Boolean) closed!: boolean;
  @Shown([String]) barredTeacherIds!: string[];
}

class BoardCellDto {
  @Shown(Number, { description: "The course's pupils who have another course in this block." })
  clashes!: number;
  @Shown(Number, { description: 'By how much the unmet choices would change if it moved here.' })
  change!: number;
  @Shown(String, { nullable, description: 'Why it cannot.' }) obstacle!: string | null;
}

class OptionCourseDto extends OfferDto implements OptionCourse {
  @Shown(String) id!: string;
  @Shown(String) yearId!: string;
  @Shown(String) code!: string;
  @Shown([String]) teacherIds!: string[];
  @Shown([Number]) split!: number[];
  @Shown(Number, { nullable }) most!: number | null;
  @Shown(String, { nullable }) blockId!: string | null;
  @Shown(Boolean) pinned!: boolean;
  @Shown([String]) pupilIds!: string[];
  @Shown([String]) faults!: string[];
  @Shown([BoardCellDto], { description: 'By block.' }) cells!: BoardCellDto[];
}

class SeatedChoiceDto extends WishDto implements Choice {
  @Shown(String, { nullable }) courseId!: string | null;
  @Shown(Boolean) pinned!: boolean;
}

class YearPupilDto {
  @Shown(String) id!: string;
  @Shown(String) name!: string;
  @Shown(String, { nullable }) classId!: string | null;
  @Shown([SeatedChoiceDto]) choices!: SeatedChoiceDto[];
  @Shown([String], { description: 'A sentence for each rule that the choices break.' })
  brokenRules!: string[];
}

class DemandDto extends OfferDto implements Demand {
  @Shown(Number) pupils!: number;
  @Shown(Number) courses!: number;
  @Shown(Number) proposed!: number;
}

class UnmetChoiceDto extends OfferDto {
  @Shown(String) pupilId!: string;
  @Shown(CAUSES) cause!: UnmetChoice['cause'];
  @Shown(String) why!: string;
  @Shown([OfferDto], { description: 'What would fit in its place.' }) alternatives!: OfferDto[];
}

class BlockingFiguresDto {
  @Shown(Number) unmetChoices!: number;
  @Shown(Number, { description: 'Those with an unmet choice.' }) pupilsAffected!: number;
  @Shown(Number, { description: 'The pupils by which courses exceed their limits.' }) overLimit!: number;
  @Shown(Number, { description: 'The largest difference in size between courses of one subject and level.' })
  widestGap!: number;
  @Shown(Number, { description: 'Those who lose or change a seat.' }) movedPupils!: number;
  @Shown([Number], { description: 'The seats that are lost or changed: voluntary, oral, written and exam.' })
  movedSeats!: number[];
  @Shown(Number) movedCourses!: number;
}

export class OptionBoardDto {
  @Shown(OptionYearDto) year!: OptionYearDto;
  @Shown([OptionBlockDto]) blocks!: OptionBlockDto[];
  @Shown([OptionCourseDto]) courses!: OptionCourseDto[];
  @Shown([YearPupilDto]) pupils!: YearPupilDto[];
  @Shown([DemandDto]) demand!: DemandDto[];
  @Shown([UnmetChoiceDto]) unmet!: UnmetChoiceDto[];
  @Shown(BlockingFiguresDto) figures!: BlockingFiguresDto;
  @Shown(Number, { description: 'The most choices that one pupil has.' }) blocksNeeded!: number;
  @Shown(Boolean, {
    description: 'Whether the timetable has the courses, pupils and couplings as they are here.',
  })
  timetabled!: boolean;
}

export class BlockingSearchDto extends SeedDto {
  @Field.integer(1, 120, { optional, description: 'At most; 10 unless given.' }) seconds?: number;
  @Field.oneOf(SCOPES, {
    optional,
    description: 'The courses that may move: `all`, those without a block, or `none`.',
  })
  scope?: Scope;
  @Field.flag({ optional, description: 'Moves as few pupils as it can, exam courses last.' })
  gently?: boolean;
}

class PupilSeatsDto {
  @Field.integer(-1, MOST_COURSES - 1, {
    list: MOST_CHOICES,
    description: "By choice, an index into the year's courses, or -1.",
  })
  courses!: number[];
}

export class BlockingDto extends CommandDto {
  @Field.id({ description: 'Tells whether the year has changed since the search.' }) basis!: string;
  @Field.integer(-1, MOST_BLOCKS - 1, {
    list: MOST_COURSES,
    description: "By course, an index into the year's blocks, or -1.",
  })
  blocks!: number[];
  @Field.nested(PupilSeatsDto, { list: MOST_PUPILS_IN_A_YEAR, description: 'By pupil.' })
  seats!: PupilSeatsDto[];
}

export class BlockingProposalDto {
  @Shown(BlockingDto, { description: 'To be sent back as it is.' }) blocking!: BlockingDto;
  @Shown(BlockingFiguresDto) figures!: BlockingFiguresDto;
  @Shown(Number, { description: 'No blocking leaves fewer choices unmet than this.' }) leastUnmet!: number;
}
