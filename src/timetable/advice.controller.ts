import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { found, invalid } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import {
  ChainDto,
  FaultKeyDto,
  FiguresDto,
  FitDto,
  FitQueryDto,
  RoomOptionDto,
  TargetDto,
  TimetableComparisonDto,
  ToleranceDto,
} from './advice.dto.js';
import { chainsFor } from './domain/chains.js';
import { differencesBetween, figuresOf } from './domain/figures.js';
import { fitsAt, hintsFor, lessonsOf, roomOptionsFor } from './domain/hints.js';
import type { Layout } from './domain/layout.js';
import { withTeachersOf } from './domain/teachers-on-date.js';
import type { TimetableState } from './domain/timetable.js';
import { stopTolerating, tolerateFault } from './domain/tolerance.js';
import { HintDto, VerdictDto } from './timetables.dto.js';
import { shownFault, shownVerdict, visibleLayout } from './views.js';

const Id = (): ParameterDecorator => Param('timetableId');

const layoutOf = (desk: Desk<TimetableState>, timetableId: string): Layout =>
  visibleLayout(desk, timetableId, withTeachersOf(desk.state, timetableId, desk.now.date));

/** What is wrong with a timetable, and what could be done about it. */
@SchoolController('timetable', 'timetables/:timetableId')
export class AdviceController {
  @Get('hints/:lessonId')
  @Route('drafts.read', 'What moving a lesson to each slot would break', [HintDto])
  hints(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Param('lessonId') lessonId: string,
  ): HintDto[] {
    const layout = layoutOf(desk, timetableId);
    return hintsFor(layout, found(layout.plan.lessons, lessonId, 'lessonId')).map(
      ({ slot, cost, faults, obstacles }) => ({
        slot,
        cost,
        faults: faults.map((fault) => shownFault(fault, desk.language)),
        obstacleIds: obstacles.map(({ id }) => id),
      }),
    );
  }

  @Get('chains/:lessonId')
  @Route('drafts.read', 'Ways to bring a lesson to a slot by moving others aside', [ChainDto])
  chains(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Param('lessonId') lessonId: string,
    @Query() { day, period }: TargetDto,
  ): ChainDto[] {
    const layout = layoutOf(desk, timetableId);
    const lesson = found(layout.plan.lessons, lessonId, 'lessonId');
    if (day !== undefined && period !== undefined) return chainsFor(layout, lesson, { day, period });
    if (day === period) return chainsFor(layout, lesson);
    throw invalid(
      'period',
      text('Give both day and period, or neither.', 'Bitte day und period angeben, oder keines.'),
    );
  }

  @Get('fits')
  @Route('drafts.read', 'The lessons of a teacher, group or room that fit a slot', [FitDto])
  fits(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Query() { day, period, ...owner }: FitQueryDto,
  ): FitDto[] {
    const layout = layoutOf(desk, timetableId);
    found<unknown>(layout.state[owner.type], owner.id, 'id');
    return fitsAt(layout, { day, period }, lessonsOf(layout, owner)).map(({ lesson, faults, cost }) => ({
      lessonId: lesson.id,
      faults: faults.map((fault) => shownFault(fault, desk.language)),
      cost,
    }));
  }

  @Get('rooms/:lessonId')
  @Route('drafts.read', 'Every room for a lesson where it is, best first', [RoomOptionDto])
  rooms(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Param('lessonId') lessonId: string,
  ): RoomOptionDto[] {
    const layout = layoutOf(desk, timetableId);
    return roomOptionsFor(layout, found(layout.plan.lessons, lessonId, 'lessonId')).map(
      ({ holder, faults, ...option }) => ({
        ...option,
        faults: faults.map((fault) => shownFault(fault, desk.language)),
        holderId: holder?.id ?? null,
      }),
    );
  }

  @Get('faults')
  @Route('drafts.read', 'The rules that a timetable breaks', VerdictDto)
  faults(@AtDesk() desk: Desk<TimetableState>, @Id() timetableId: string): VerdictDto {
    return shownVerdict(layoutOf(desk, timetableId), desk.language);
  }

  @Post('tolerances')
  @Route('timetable.edit', 'Tolerate a fault, in every timetable, as long as it gets no worse', ReceiptDto)
  tolerate(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: ToleranceDto,
  ): Promise<ReceiptDto> {
    return desk.run(tolerateFault, { ...body, timetableId }, body);
  }

  @Post('tolerances/remove')
  @Route('timetable.edit', 'Count a tolerated fault again', ReceiptDto)
  stopTolerating(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Body() body: FaultKeyDto,
  ): Promise<ReceiptDto> {
    layoutOf(desk, timetableId);
    return desk.run(stopTolerating, body, body);
  }

  @Get('figures')
  @Route('drafts.read', 'Gaps, working days and balances of each class and teacher', [FiguresDto])
  figures(@AtDesk() desk: Desk<TimetableState>, @Id() timetableId: string): FiguresDto[] {
    return figuresOf(layoutOf(desk, timetableId));
  }

  @Get('comparison/:otherId')
  @Route('drafts.read', 'How two timetables differ, in quality and lesson by lesson', TimetableComparisonDto)
  compare(
    @AtDesk() desk: Desk<TimetableState>,
    @Id() timetableId: string,
    @Param('otherId') otherId: string,
  ): TimetableComparisonDto {
    const [own, other] = [layoutOf(desk, timetableId), layoutOf(desk, otherId)];
    return {
      own: shownVerdict(own, desk.language, 0),
      other: shownVerdict(other, desk.language, 0),
      differences: differencesBetween(own, other),
    };
  }
}
