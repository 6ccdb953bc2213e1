import { Body, Get, Post, Query } from '@nestjs/common';
import { AsOfDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { bans, seasons } from './domain/events.js';
import { changeExamRules, editBans, editSeasons, setExtraTime } from './domain/settings-commands.js';
import * as dto from './settings.dto.js';
import type { ExamDesk } from './views.js';

@SchoolController('exams', 'exams')
export class ExamSettingsController {
  @Post('seasons/edits')
  @Route('exams.edit', 'Add, change and remove exam seasons', ReceiptDto)
  seasons(@AtDesk() desk: ExamDesk, @Body() body: dto.ExamSeasonEditsDto): Promise<ReceiptDto> {
    return desk.run(editSeasons, body, body, { creates: seasons.Added });
  }

  @Post('bans/edits')
  @Route('exams.edit', 'Add, change and remove dates on which no exam may be set', ReceiptDto)
  bans(@AtDesk() desk: ExamDesk, @Body() body: dto.ExamBanEditsDto): Promise<ReceiptDto> {
    return desk.run(editBans, body, body, { creates: bans.Added });
  }

  @Post('rules')
  @Route('exams.edit', 'Change the limits, the notice, or how invigilators are chosen', ReceiptDto)
  rules(@AtDesk() desk: ExamDesk, @Body() body: dto.ChangeExamRulesDto): Promise<ReceiptDto> {
    const { commandId: _id, reason: _reason, force: _force, ...change } = body;
    return desk.run(changeExamRules, change, body);
  }

  @Get('extra-time')
  @Route('pupils.read', 'The pupils who have extra time', [dto.ExtraTimeDto])
  async extraTimes(@AtDesk() desk: ExamDesk, @Query() query: AsOfDto): Promise<dto.ExtraTimeDto[]> {
    const { state } = await desk.known(query);
    return [...state.extraTimes.values()].map(({ id, percent }) => ({ pupilId: id, percent }));
  }

  @Post('extra-time')
  @Route('exams.edit', "Set a pupil's extra time in all exams", ReceiptDto)
  extraTime(@AtDesk() desk: ExamDesk, @Body() body: dto.SetExtraTimeDto): Promise<ReceiptDto> {
    return desk.run(setExtraTime, body, body);
  }
}
