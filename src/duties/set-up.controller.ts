import { Body, Get, Param, Patch, Post } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { profileOf, type DutiesState } from './domain/duties.js';
import { dutyPlaces } from './domain/events.js';
import { changeDutySettings, editDutyPlaces, setDutyProfile } from './domain/set-up.js';
import {
  DutyPlaceEditsDto,
  DutyProfileChangeDto,
  DutySettingsChangeDto,
  DutySetUpDto,
} from './set-up.dto.js';

type At = Desk<DutiesState>;

@SchoolController('duties', 'duties')
export class DutySetUpController {
  @Get('set-up')
  @Route('duties.edit', "The places, each teacher's terms, and the school's rules for duties", DutySetUpDto)
  setUp(@AtDesk() { state }: At): DutySetUpDto {
    return {
      places: [...state.dutyPlaces.values()].sort((a, b) => naturally(a.name, b.name)),
      profiles: [...state.teachers.keys()].map((id) => profileOf(state, id)),
      settings: state.dutySettings,
    };
  }

  @Post('places')
  @Route(
    'duties.edit',
    'Add, change and remove places and stand-by rotas. Their duties go with them',
    ReceiptDto,
  )
  places(@AtDesk() desk: At, @Body() body: DutyPlaceEditsDto): Promise<ReceiptDto> {
    return desk.run(editDutyPlaces, body, body, { creates: dutyPlaces.Added });
  }

  @Patch('teachers/:teacherId')
  @Route('duties.edit', "Change a teacher's weight, limits or wishes", ReceiptDto)
  profile(
    @AtDesk() desk: At,
    @Param('teacherId') teacherId: string,
    @Body() body: DutyProfileChangeDto,
  ): Promise<ReceiptDto> {
    return desk.run(setDutyProfile, { ...body, teacherId }, body);
  }

  @Patch('settings')
  @Route('duties.edit', "Change the school's limits and points for duties", ReceiptDto)
  settings(@AtDesk() desk: At, @Body() body: DutySettingsChangeDto): Promise<ReceiptDto> {
    const { commandId, reason, force, ...change } = body;
    return desk.run(changeDutySettings, change, body);
  }
}
