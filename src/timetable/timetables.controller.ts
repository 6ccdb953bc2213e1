import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { AsOfDto, CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { timetables } from './domain/events.js';
import { moveLessons, pinLessons } from './domain/move-lessons.js';
import { timetableOn } from './domain/occurrences.js';
import { swapPeriods } from './domain/swap-periods.js';
import { newestFirst, placementsOf, type TimetableState } from './domain/timetable.js';
import { createDraft, publishTimetable, removeDraft, renameTimetable } from './domain/versions.js';
import {
  MovesDto,
  NewDraftDto,
  PeriodSwapDto,
  PinSetDto,
  PlacementsDto,
  PublicationDto,
  TimetableDto,
  TimetableNameDto,
} from './timetables.dto.js';
import { requireVisible } from './views.js';

const Id = (): ParameterDecorator => Param('timetableId');

@SchoolController('timetable', 'timetables')
export class TimetablesController {
  @Get()
  @Route('timetable.read', 'The timetables, newest first. Drafts need `drafts.read`', [TimetableDto])
  list(@AtDesk() desk: Desk<TimetableState>): TimetableDto[] {
    const current = timetableOn(desk.state, desk.now.date);
    return newestFirst(desk.state)
      .filter(({ published }) => published || desk.may('drafts.read'))
      .map((timetable) => ({ ...timetable, inForce: timetable === current }));
  }

  @Post()
  @Route('timetable.edit', 'Start a draft, empty or as a copy', ReceiptDto)
  create(@AtDesk() desk: Desk<TimetableState>, @Body() body: NewDraftDto): Promise<ReceiptDto> {
    return desk.run(createDraft, body, body, { creates: timetables.Added });
  }

  @Get(':timetableId/placements')
  @Route('timetable.read', 'Where each lesson is', PlacementsDto)
  async placements(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Query() query: AsOfDto,
  ): Promise<PlacementsDto> {
    const { state, revision } = await desk.known(query);
    requireVisible(desk, timetableId, state);
    return {
      revision,
      placements: [...placementsOf(state, timetableId)].map(([lessonId, each]) => ({ lessonId, ...each })),
    };
  }

  @Post(':timetableId/moves')
  @Route('timetable.edit', 'Move, place or unplace lessons, each with its coupling', ReceiptDto)
  move(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: MovesDto,
  ): Promise<ReceiptDto> {
    return desk.run(moveLessons, { timetableId, moves: body.moves }, body);
  }

  @Post(':timetableId/publication')
  @Route('timetable.edit', 'Publish a timetable for a range of dates', ReceiptDto)
  publish(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: PublicationDto,
  ): Promise<ReceiptDto> {
    return desk.run(publishTimetable, { timetableId, validity: body.validity }, body);
  }

  @Post(':timetableId/pin-sets')
  @Route('timetable.edit', 'Pin or unpin many lessons at once', ReceiptDto)
  pinMany(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: PinSetDto,
  ): Promise<ReceiptDto> {
    return desk.run(pinLessons, { timetableId, pins: body.pins }, body);
  }

  @Post(':timetableId/period-swaps')
  @Route('timetable.edit', 'Exchange all lessons of two periods', ReceiptDto)
  swap(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: PeriodSwapDto,
  ): Promise<ReceiptDto> {
    return desk.run(swapPeriods, { ...body, timetableId }, body);
  }

  @Post(':timetableId/name')
  @Route('timetable.edit', 'Rename a timetable', ReceiptDto)
  rename(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: TimetableNameDto,
  ): Promise<ReceiptDto> {
    return desk.run(renameTimetable, { ...body, timetableId }, body);
  }

  @Post(':timetableId/remove')
  @Route('timetable.edit', 'Remove a draft', ReceiptDto)
  remove(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removeDraft, { timetableId }, body);
  }
}
