import { Module } from '@nestjs/common';
import { PlansController } from './plans.controller.js';
import { Plans } from './plans.js';
import { RolloverController } from './rollover.controller.js';

@Module({ controllers: [RolloverController, PlansController], providers: [Plans] })
export class RolloverModule {}
