import { Body, Get, Param, Patch, Post } from '@nestjs/common';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { teachers } from '../school/domain/events.js';
import {
  AbsenceReasonChangeDto,
  ClassProfileChangeDto,
  CoverSettingsChangeDto,
  CoverSettingsDto,
  NewSupplyTeacherDto,
  TeacherProfileChangeDto,
} from './cover-settings.dto.js';
import { CRITERION_NAMES } from './domain/criterion-names.js';
import { absenceReasons } from './domain/events.js';
import {
  addSupplyTeacher,
  changeClassProfile,
  changeCoverSettings,
  changeTeacherProfile,
  removeAbsenceReason,
  saveAbsenceReason,
} from './domain/settings-commands.js';
import { CRITERIA, isMerit, weightOf } from './domain/settings.js';
import type { SubstitutionState } from './domain/substitution.js';

type CoverDesk = Desk<SubstitutionState>;

@SchoolController('cover', 'cover-settings')
export class CoverSettingsController {
  @Get()
  @Route(
    'cover.read',
    'Weights, edge periods, reasons, stand-by, wishes and long-term covers',
    CoverSettingsDto,
  )
  read(@AtDesk() { state, language }: CoverDesk): CoverSettingsDto {
    const { weights: _, binding, ...rest } = state.coverSettings;
    return {
      ...rest,
      criteria: CRITERIA.map((criterion) => ({
        criterion,
        name: CRITERION_NAMES[criterion][language],
        merit: isMerit(criterion),
        weight: weightOf(state.coverSettings, criterion),
        binding: binding.includes(criterion),
      })),
      reasons: [...state.absenceReasons.values()].map((reason) => ({
        ...reason,
        name: reason.name[language],
      })),
      teachers: [...state.teacherProfiles.values()].filter(({ id }) => state.teachers.has(id)),
      classes: [...state.classProfiles.values()].filter(({ id }) => state.groups.has(id)),
      longTerm: [...state.standingCovers.values()],
    };
  }

  @Patch()
  @Route('cover.edit', 'Change how candidates are ranked, and what counts', ReceiptDto)
  change(@AtDesk() desk: CoverDesk, @Body() body: CoverSettingsChangeDto): Promise<ReceiptDto> {
    return desk.run(changeCoverSettings, body, body);
  }

  @Patch('teachers/:teacherId')
  @Route('cover.edit', "Change a teacher's stand-by periods and wishes", ReceiptDto)
  changeTeacher(
    @AtDesk() desk: CoverDesk,
    @Param('teacherId') teacherId: string,
    @Body() body: TeacherProfileChangeDto,
  ): Promise<ReceiptDto> {
    return desk.run(changeTeacherProfile, { ...body, teacherId }, body);
  }

  @Patch('classes/:groupId')
  @Route('cover.edit', "Change a class's form teachers, and the periods that it may lose", ReceiptDto)
  changeClass(
    @AtDesk() desk: CoverDesk,
    @Param('groupId') groupId: string,
    @Body() body: ClassProfileChangeDto,
  ): Promise<ReceiptDto> {
    return desk.run(changeClassProfile, { ...body, groupId }, body);
  }

  @Post('supply-teachers')
  @Route('cover.edit', 'Add a supply teacher from outside', ReceiptDto)
  addSupply(@AtDesk() desk: CoverDesk, @Body() body: NewSupplyTeacherDto): Promise<ReceiptDto> {
    return desk.run(addSupplyTeacher, body, body, { creates: teachers.Added });
  }

  @Post('reasons')
  @Route('cover.edit', 'Add a reason for absences', ReceiptDto)
  addReason(@AtDesk() desk: CoverDesk, @Body() body: AbsenceReasonChangeDto): Promise<ReceiptDto> {
    return desk.run(saveAbsenceReason, body, body, { creates: absenceReasons.Added });
  }

  @Patch('reasons/:reasonId')
  @Route('cover.edit', 'Change a reason for absences', ReceiptDto)
  changeReason(
    @AtDesk() desk: CoverDesk,
    @Param('reasonId') reasonId: string,
    @Body() body: AbsenceReasonChangeDto,
  ): Promise<ReceiptDto> {
    return desk.run(saveAbsenceReason, { ...body, reasonId }, body);
  }

  @Post('reasons/:reasonId/remove')
  @Route('cover.edit', 'Remove a reason that no absence has', ReceiptDto)
  removeReason(
    @AtDesk() desk: CoverDesk,
    @Param('reasonId') reasonId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(removeAbsenceReason, { reasonId }, body);
  }
}
