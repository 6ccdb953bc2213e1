import { Body, Get, Post } from '@nestjs/common';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { editPartTime, partTimeOf } from './domain/contracts.js';
import type { StaffingState } from './domain/staffing.js';
import * as tables from './domain/tables.js';
import { termsInOrder } from './domain/terms.js';
import * as dto from './tables.dto.js';

type Staff = Desk<StaffingState>;

@SchoolController('staffing', 'staffing')
export class StaffingTablesController {
  @Get()
  @Route(
    'staffing.read',
    'Curricula, contracts, reductions, weights, wishes and terms',
    dto.StaffingTablesDto,
  )
  read(@AtDesk() { state }: Staff): dto.StaffingTablesDto {
    return {
      settings: state.staffingSettings,
      curriculum: [...state.curriculum.values()],
      classes: [...state.classTerms.values()],
      subjects: [...state.subjectTerms.values()],
      posts: [...state.posts.values()],
      partTime: [...state.employments.values()]
        .filter(({ teacherId }) => state.teachers.has(teacherId))
        .map((each) => ({ id: each.id, ...partTimeOf(state, each) })),
      adjustments: [...state.loadAdjustments.values()].map((each) => ({
        id: each.id,
        ...tables.adjustmentFields(each),
      })),
      quotas: [...state.reductionQuotas.values()],
      levels: [...state.levelRanges.values()],
      wishes: [...state.teachingWishes.values()],
      terms: termsInOrder(state),
      consolidatedTermIds: [...state.consolidatedAccounts.keys()],
    };
  }

  @Post('settings')
  @Route('staffing.edit', 'Set the full post, the evening, and how balances are carried', ReceiptDto)
  settings(@AtDesk() desk: Staff, @Body() body: dto.ChangeStaffingSettingsDto): Promise<ReceiptDto> {
    return desk.run(tables.changeStaffingSettings, body, body);
  }

  @Post('curriculum/edits')
  @Route('staffing.edit', "Edit the years' curricula", ReceiptDto)
  curriculum(@AtDesk() desk: Staff, @Body() body: dto.CurriculumEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editCurriculum, body, body);
  }

  @Post('classes/edits')
  @Route('staffing.edit', "Edit classes' years, tracks and weights", ReceiptDto)
  classes(@AtDesk() desk: Staff, @Body() body: dto.ClassTermsEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editClassTerms, body, body);
  }

  @Post('subjects/edits')
  @Route('staffing.edit', "Edit subjects' weights and rotations", ReceiptDto)
  subjects(@AtDesk() desk: Staff, @Body() body: dto.SubjectTermsEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editSubjectTerms, body, body);
  }

  @Post('posts/edits')
  @Route('staffing.edit', "Edit teachers' own full posts", ReceiptDto)
  posts(@AtDesk() desk: Staff, @Body() body: dto.FullPostEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editPosts, body, body);
  }

  @Post('part-time/edits')
  @Route('staffing.edit', 'Edit part-time contracts, which are the shares that overtime goes by', ReceiptDto)
  partTime(@AtDesk() desk: Staff, @Body() body: dto.PartTimeEditsDto): Promise<ReceiptDto> {
    return desk.run(editPartTime, body, body);
  }

  @Post('adjustments/edits')
  @Route('staffing.edit', 'Edit additions, reductions and carried balances', ReceiptDto)
  adjustments(@AtDesk() desk: Staff, @Body() body: dto.LoadAdjustmentEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editAdjustments, body, body);
  }

  @Post('quotas/edits')
  @Route('staffing.edit', 'Edit quotas of reductions', ReceiptDto)
  quotas(@AtDesk() desk: Staff, @Body() body: dto.ReductionQuotaEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editQuotas, body, body);
  }

  @Post('levels/edits')
  @Route('staffing.edit', 'Edit the years that teachers are qualified for', ReceiptDto)
  levels(@AtDesk() desk: Staff, @Body() body: dto.LevelRangeEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editLevelRanges, body, body);
  }

  @Post('wishes/edits')
  @Route('staffing.edit', "Edit teachers' wishes", ReceiptDto)
  wishes(@AtDesk() desk: Staff, @Body() body: dto.TeachingWishEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editWishes, body, body);
  }

  @Post('terms/edits')
  @Route('staffing.edit', 'Edit terms', ReceiptDto)
  terms(@AtDesk() desk: Staff, @Body() body: dto.StaffingTermEditsDto): Promise<ReceiptDto> {
    return desk.run(tables.editTerms, body, body);
  }
}
