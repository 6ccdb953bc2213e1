import { Body, Get, Param, Post, Query } from '@nestjs/common';
import type { Id } from '../events/domain/event.js';
import { conflict } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { lessonsForTests, setClassTest, withdrawClassTest } from './domain/class-tests.js';
import { exams } from './domain/events.js';
import { examName } from './domain/exams.js';
import { ClassTestDto, ExamDatesDto, TestLessonDto } from './exams.dto.js';
import type { ExamDesk } from './views.js';

function teacherAt({ grant }: ExamDesk): Id {
  if (grant.teacherId) return grant.teacherId;
  throw conflict(
    'no-teacher',
    text('Your account is not linked to a teacher.', 'Ihr Konto ist mit keiner Lehrkraft verknüpft.'),
  );
}

/** What teachers may do themselves. None of it can be forced. */
@SchoolController('exams', 'exams/tests')
export class ClassTestsController {
  @Get('lessons')
  @Route('exams.book', "The caller's coming lessons, with what stands against a test in each", [
    TestLessonDto,
  ])
  async lessons(@AtDesk() desk: ExamDesk, @Query() query: ExamDatesDto): Promise<TestLessonDto[]> {
    const { state } = await desk.known(query);
    return lessonsForTests(state, teacherAt(desk), query, desk.now).map(({ test, obstacle, ...block }) => ({
      ...block,
      name: examName(state, test),
      obstacle: obstacle?.[desk.language] ?? null,
    }));
  }

  @Post()
  @Route('exams.book', "Set a test in one of the caller's own lessons", ReceiptDto)
  set(@AtDesk() desk: ExamDesk, @Body() body: ClassTestDto): Promise<ReceiptDto> {
    const input = { ...body, teacherId: teacherAt(desk) };
    return desk.run(setClassTest, input, { ...body, force: false }, { creates: exams.Added });
  }

  @Post(':examId/withdraw')
  @Route('exams.book', "Withdraw a coming test of the caller's own", ReceiptDto)
  withdraw(
    @AtDesk() desk: ExamDesk,
    @Param('examId') examId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(withdrawClassTest, { examId, teacherId: teacherAt(desk) }, { ...body, force: false });
  }
}
