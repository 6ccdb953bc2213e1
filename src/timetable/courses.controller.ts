import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { groupBy, unique } from '../events/domain/collections.js';
import { AsOfDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { atomsOf } from '../school/domain/atoms.js';
import {
  CouplingEditsDto,
  CourseCopyDto,
  CourseEditsDto,
  HandoverDateDto,
  NewHandoverDto,
} from './course-edits.dto.js';
import { CoursesDto } from './courses.dto.js';
import { copyCourses } from './domain/copy-courses.js';
import { editCouplings } from './domain/coupling-edits.js';
import { courseFields, editCourses } from './domain/course-edits.js';
import { couplings, courses } from './domain/events.js';
import { handOver, redateHandover } from './domain/handovers.js';
import { roomWishesOf } from './domain/room-wishes.js';
import type { TimetableState } from './domain/timetable.js';

@SchoolController('timetable')
export class CoursesController {
  @Get('courses')
  @Route('timetable.read', 'What is taught: courses, their lessons, and couplings', CoursesDto)
  async courses(@AtDesk() desk: Desk<TimetableState>, @Query() query: AsOfDto): Promise<CoursesDto> {
    const { state } = await desk.known(query);
    const atoms = atomsOf(state);
    const classes = groupBy(state.groups.values(), ({ id, kind }) =>
      kind === 'class' ? atoms.get(id)! : [],
    );
    const classIdsOf = (groupIds: string[]): string[] =>
      unique(groupIds.flatMap((id) => atoms.get(id)!).flatMap((atom) => classes.get(atom) ?? [])).map(
        ({ id }) => id,
      );
    return {
      courses: [...state.courses.values()].map((course) => ({
        id: course.id,
        ...courseFields(course, state),
        ...(!desk.may('drafts.read') && { observerIds: [] }),
        roomIds: roomWishesOf(state, course),
        classIds: classIdsOf(course.groupIds),
      })),
      lessons: [...state.lessons.values()],
      couplings: [...state.couplings.values()],
      handovers: [...state.handovers.values()],
    };
  }

  @Post('courses/edits')
  @Route('school.edit', 'Add, change and remove courses, all at once', ReceiptDto)
  edit(@AtDesk() desk: Desk<TimetableState>, @Body() body: CourseEditsDto): Promise<ReceiptDto> {
    return desk.run(editCourses, body, body, { creates: courses.Added });
  }

  @Post('courses/copies')
  @Route('school.edit', "Give classes another class's courses", ReceiptDto)
  copy(@AtDesk() desk: Desk<TimetableState>, @Body() body: CourseCopyDto): Promise<ReceiptDto> {
    return desk.run(copyCourses, body, body);
  }

  @Post('handovers')
  @Route(
    'school.edit',
    "Give some of a teacher's courses to a colleague, from today or a later day",
    ReceiptDto,
  )
  handOver(@AtDesk() desk: Desk<TimetableState>, @Body() body: NewHandoverDto): Promise<ReceiptDto> {
    return desk.run(handOver, body, body);
  }

  @Post('handovers/:handoverId/date')
  @Route('school.edit', 'Change the day of a handover that is still to come', ReceiptDto)
  redate(
    @AtDesk() desk: Desk<TimetableState>,
    @Param('handoverId') handoverId: string,
    @Body() body: HandoverDateDto,
  ): Promise<ReceiptDto> {
    return desk.run(redateHandover, { ...body, handoverId }, body);
  }

  @Post('couplings/edits')
  @Route('school.edit', 'Add, change and remove couplings, all at once', ReceiptDto)
  couple(@AtDesk() desk: Desk<TimetableState>, @Body() body: CouplingEditsDto): Promise<ReceiptDto> {
    return desk.run(editCouplings, body, body, { creates: couplings.Added });
  }
}
