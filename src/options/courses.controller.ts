import { Body, Post } from '@nestjs/common';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { moveCourse, seatPupil } from './domain/arranging.js';
import { optionBlocks, optionCourses } from './domain/events.js';
import type { OptionsState } from './domain/options.js';
import { editBlocks, editOptionCourses } from './domain/year-edits.js';
import { BlockMoveDto, OptionBlockEditsDto, OptionCourseEditsDto, SeatRequestDto } from './edits.dto.js';

type At = Desk<OptionsState>;

@SchoolController('options', 'options')
export class OptionCoursesController {
  @Post('blocks/edits')
  @Route('options.edit', 'Add, change and remove blocks, all at once', ReceiptDto)
  blocks(@AtDesk() desk: At, @Body() body: OptionBlockEditsDto): Promise<ReceiptDto> {
    return desk.run(editBlocks, body, body, { creates: optionBlocks.Added });
  }

  @Post('courses/edits')
  @Route('options.edit', 'Add, change, lock and dissolve option courses, all at once', ReceiptDto)
  courses(@AtDesk() desk: At, @Body() body: OptionCourseEditsDto): Promise<ReceiptDto> {
    return desk.run(editOptionCourses, body, body, { creates: optionCourses.Added });
  }

  @Post('moves')
  @Route(
    'options.edit',
    'Move a course to another block. Pupils for whom it clashes change courses',
    ReceiptDto,
  )
  move(@AtDesk() desk: At, @Body() body: BlockMoveDto): Promise<ReceiptDto> {
    return desk.run(moveCourse, body, body);
  }

  @Post('seats')
  @Route('options.edit', 'Put a pupil into a course, pin them there, or take them out', ReceiptDto)
  seat(@AtDesk() desk: At, @Body() body: SeatRequestDto): Promise<ReceiptDto> {
    return desk.run(seatPupil, body, body);
  }
}
