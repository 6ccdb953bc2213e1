import { Module } from '@nestjs/common';
import { PublishingModule } from '../publishing.module.js';
import { RosterPrintController } from './roster-print.controller.js';

@Module({ imports: [PublishingModule], controllers: [RosterPrintController] })
export class DutiesPapersModule {}
