import { Module } from '@nestjs/common';
import { RolloverController } from './rollover.controller.js';

@Module({ controllers: [RolloverController] })
export class RolloverModule {}
