import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { CommandDto, ReceiptDto } from '../../http/common.dto.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Route, SchoolController } from '../../http/routes.js';
import * as commands from '../domain/commands.js';
import { displayOf, profileFor } from '../domain/display.js';
import { displayProfiles } from '../domain/events.js';
import { displayProfilesOf, profileName } from '../domain/profiles.js';
import type { PublishingState } from '../domain/publishing.js';
import {
  DisplayDto,
  DisplayQueryDto,
  DisplaySettingsDto,
  PublicViewDto,
  SaveDisplayProfileDto,
} from './display.dto.js';

type At = Desk<PublishingState>;

@SchoolController('publishing')
export class DisplayController {
  @Get('display')
  @Route('display.read', 'What a display shows. The `display` channel pushes the same', DisplayDto)
  read(@AtDesk() { state, caller, moment }: At, @Query() { profileId }: DisplayQueryDto): DisplayDto {
    return displayOf(state, profileFor(state, caller.actor, profileId), moment);
  }

  @Get('display-profiles')
  @Route('publishing.manage', 'The display profiles, and whether the public view is on', DisplaySettingsDto)
  profiles(@AtDesk() { state, language }: At): DisplaySettingsDto {
    const profiles = [...displayProfilesOf(state.displayProfiles).values()];
    return {
      profiles: profiles.map((profile) => ({ ...profile, name: profileName(profile)[language] })),
      publicView: state.publicView,
    };
  }

  @Post('display-profiles')
  @Route('publishing.manage', 'Make or change a display profile', ReceiptDto)
  saveProfile(@AtDesk() desk: At, @Body() body: SaveDisplayProfileDto): Promise<ReceiptDto> {
    return desk.run(commands.saveDisplayProfile, body.profile, body, { creates: displayProfiles.Added });
  }

  @Post('display-profiles/:profileId/remove')
  @Route('publishing.manage', 'Remove a display profile. Its screens get the public one', ReceiptDto)
  removeProfile(
    @AtDesk() desk: At,
    @Param('profileId') id: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(commands.removeDisplayProfile, { id }, body);
  }

  @Post('public-view')
  @Route('access.manage', 'Switch the public view on or off', ReceiptDto)
  switchPublicView(@AtDesk() desk: At, @Body() body: PublicViewDto): Promise<ReceiptDto> {
    return desk.run(commands.switchPublicView, { on: body.on }, body);
  }
}
