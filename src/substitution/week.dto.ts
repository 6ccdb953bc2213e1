import { CommandDto } from '../http/common.dto.js';
import { Field, Shown } from '../http/fields.js';
import type { When } from './domain/decision.js';
import type { Rearrangement } from './domain/rearranging/accept.js';
import type { LessonMove } from './domain/rearranging/shifts.js';
import { PeriodField } from './dto-fields.js';

const MOST_REARRANGEMENTS = 500;
const MOST_MOVES = 200;
const MOST_ROOMS = 50;

class LessonStartDto implements When {
  @Field.date() date!: string;
  @PeriodField({ description: "The lesson's first, from 0." }) period!: number;
}

class MovingLessonDto extends LessonStartDto {
  @Field.id() lessonId!: string;
}

class DatedMoveDto implements LessonMove {
  @Field.nested(MovingLessonDto) from!: MovingLessonDto;
  @Field.nested(LessonStartDto) to!: LessonStartDto;
  @Field.id({ list: MOST_ROOMS }) roomIds!: string[];
}

class RearrangementDto implements Rearrangement {
  @Field.nested(DatedMoveDto, { list: MOST_MOVES }) moves!: DatedMoveDto[];
}

export class NewRearrangementsDto extends CommandDto {
  @Field.nested(RearrangementDto, {
    list: MOST_REARRANGEMENTS,
    description: 'Each becomes one decision. All are made, in this order, or none.',
  })
  rearrangements!: RearrangementDto[];
}

export class WeekLessonDto {
  @Shown(String) name!: string;
  @Shown(String) teachers!: string;
  @Shown(String) when!: string;
}

class MovedLessonDto extends WeekLessonDto {
  @Shown(Boolean, { description: 'It lacks a teacher or a room where it is.' }) vacant!: boolean;
  @Shown(String) rooms!: string;
  @Shown(String) newWhen!: string;
  @Shown(String) newRooms!: string;
}

class WeekWayDto {
  @Shown(RearrangementDto, { description: 'Post it to `rearrangements` to take this way.' })
  rearrangement!: RearrangementDto;
  @Shown([MovedLessonDto], { description: 'One for each move.' }) lessons!: MovedLessonDto[];
  @Shown([String], { description: 'What speaks against the new times.' }) drawbacks!: string[];
}

class UnmovedLessonDto extends WeekLessonDto {
  @Shown(String) why!: string;
}

export class WeekProposalDto {
  @Shown(Number, { description: 'The revision that it was made for.' }) revision!: number;
  @Shown([WeekWayDto]) ways!: WeekWayDto[];
  @Shown([UnmovedLessonDto], { description: 'The vacancies that stay open.' }) open!: UnmovedLessonDto[];
  @Shown(Boolean, { description: 'False if the time ran out.' }) finished!: boolean;
}
