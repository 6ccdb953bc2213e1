import { Module } from '@nestjs/common';
import { RostersController } from './rosters.controller.js';
import { DutySetUpController } from './set-up.controller.js';

@Module({ controllers: [RostersController, DutySetUpController] })
export class DutiesModule {}
