import { Body, Get, Param, Post } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { codeOf, teacherCode } from '../school/domain/names.js';
import type { CollegeState } from './domain/college.js';
import { removeTarget, removeTerms, setTarget, setTerms } from './domain/terms.js';
import { CollegeIdDto } from './fields.js';
import { CollegeTermsDto, SetLecturerTermsDto, SetSubjectTargetDto } from './reports.dto.js';

type College = Desk<CollegeState>;

@SchoolController('college', 'college/terms')
export class CollegeTermsController {
  @Get()
  @Route('college.read', "Lecturers' rates and targets, and subjects' targets", CollegeTermsDto)
  read(@AtDesk() { state }: College): CollegeTermsDto {
    return {
      lecturers: [...state.lecturerTerms.values()]
        .map((each) => ({ ...each, teacher: teacherCode(state, each.teacherId) }))
        .sort((a, b) => naturally(a.teacher, b.teacher) || a.from.localeCompare(b.from)),
      subjects: [...state.subjectTargets.values()]
        .map((each) => ({
          ...each,
          subject: codeOf(state.subjects, each.subjectId),
          group: each.groupId && codeOf(state.groups, each.groupId),
        }))
        .sort((a, b) => naturally(a.subject, b.subject) || naturally(a.group ?? '', b.group ?? '')),
    };
  }

  @Post('lecturers')
  @Route('college.edit', "Set a lecturer's rate and targets from a date on", ReceiptDto)
  lecturer(@AtDesk() desk: College, @Body() body: SetLecturerTermsDto): Promise<ReceiptDto> {
    return desk.run(setTerms, body, body);
  }

  @Post('lecturers/:id/remove')
  @Route('college.edit', "Remove a lecturer's terms", ReceiptDto)
  removeLecturer(
    @AtDesk() desk: College,
    @Param() { id }: CollegeIdDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removeTerms, id, body);
  }

  @Post('subjects')
  @Route('college.edit', 'Set the hours of a subject that a group is to get', ReceiptDto)
  subject(@AtDesk() desk: College, @Body() body: SetSubjectTargetDto): Promise<ReceiptDto> {
    return desk.run(setTarget, body, body);
  }

  @Post('subjects/:id/remove')
  @Route('college.edit', "Remove a subject's target", ReceiptDto)
  removeSubject(
    @AtDesk() desk: College,
    @Param() { id }: CollegeIdDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removeTarget, id, body);
  }
}
