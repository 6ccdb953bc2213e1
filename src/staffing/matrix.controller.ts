import { Body, Get, Post, Query } from '@nestjs/common';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { teachingName } from '../school/domain/names.js';
import { assignBelow, assignTeachers, deriveQualifications, lockAssignments } from './domain/assign.js';
import { candidatesFor } from './domain/candidates.js';
import { taughtClasses } from './domain/classes.js';
import { balanceOf, deriveCurriculum, generateCourses, missingCourses } from './domain/curriculum.js';
import { Loads } from './domain/loads.js';
import { assignmentOf, type StaffingState } from './domain/staffing.js';
import { objectionTo } from './domain/suitability.js';
import { spanOn } from './domain/terms.js';
import * as dto from './staffing.dto.js';

type Staff = Desk<StaffingState>;

@SchoolController('staffing', 'staffing')
export class MatrixController {
  @Get('matrix')
  @Route(
    'staffing.read',
    'Target against actual by class and subject, and who teaches what',
    dto.StaffingMatrixDto,
  )
  matrix(@AtDesk() { state, now, language }: Staff): dto.StaffingMatrixDto {
    const loads = new Loads(state, spanOn(state, now.date));
    return {
      rows: taughtClasses(state).map((each) => ({
        classId: each.id,
        level: each.level,
        ...balanceOf(state, loads, each),
      })),
      courses: [...state.courses.values()].map((course) => {
        const { id, subjectId, teacherIds } = course;
        const { locked, formerTeacherIds } = assignmentOf(state, id);
        // Of a teacher with no subjects entered, nothing is known.
        const judged = teacherIds.filter((each) => state.teachers.get(each)!.subjectIds.length > 0);
        const objections = judged.flatMap((each) => objectionTo(state, each, course)?.[language] ?? []);
        const name = teachingName(state, course);
        return {
          id,
          name,
          subjectId,
          ...loads.line(course),
          teacherIds,
          formerTeacherIds,
          locked,
          objections,
        };
      }),
      missing: missingCourses(state, {}).length,
    };
  }

  @Get('candidates')
  @Route('staffing.read', 'Who could teach a part of the matrix, best first', [dto.StaffingCandidateDto])
  candidates(
    @AtDesk() { state, now }: Staff,
    @Query() scope: dto.StaffingScopeDto,
  ): dto.StaffingCandidateDto[] {
    return candidatesFor(state, spanOn(state, now.date), scope);
  }

  @Post('curriculum/generate')
  @Route('staffing.edit', 'Add the courses that the curricula ask for and classes lack', ReceiptDto)
  generate(@AtDesk() desk: Staff, @Body() body: dto.GenerateCoursesDto): Promise<ReceiptDto> {
    return desk.run(generateCourses, body, body);
  }

  @Post('curriculum/derive')
  @Route('staffing.edit', "Give each year that has no curriculum one from its classes' courses", ReceiptDto)
  curriculum(@AtDesk() desk: Staff, @Body() body: CommandDto): Promise<ReceiptDto> {
    return desk.run(deriveCurriculum, {}, body);
  }

  @Post('qualifications/derive')
  @Route('staffing.edit', 'Qualify teachers for the subjects that they teach', ReceiptDto)
  qualifications(@AtDesk() desk: Staff, @Body() body: CommandDto): Promise<ReceiptDto> {
    return desk.run(deriveQualifications, {}, body);
  }

  @Post('assignments')
  @Route('staffing.edit', 'Set the teachers of courses, or accept a proposal', ReceiptDto)
  assign(@AtDesk() desk: Staff, @Body() body: dto.AssignTeachersDto): Promise<ReceiptDto> {
    return desk.run(assignTeachers, { ...body, anyway: body.force }, body);
  }

  @Post('assignments/below')
  @Route('staffing.edit', 'Give a subject, a year or a class to a teacher', ReceiptDto)
  below(@AtDesk() desk: Staff, @Body() body: dto.AssignBelowDto): Promise<ReceiptDto> {
    return desk.run(assignBelow, { ...body, anyway: body.force }, body);
  }

  @Post('assignments/lock')
  @Route('staffing.edit', 'Lock or unlock the teachers of courses', ReceiptDto)
  lock(@AtDesk() desk: Staff, @Body() body: dto.LockAssignmentsDto): Promise<ReceiptDto> {
    return desk.run(lockAssignments, body, body);
  }
}
