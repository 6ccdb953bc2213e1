import { Module } from '@nestjs/common';
import { AbsencesController } from './absences.controller.js';
import { CoverSettingsController } from './cover-settings.controller.js';
import { DaysController } from './days.controller.js';
import { DecisionsController } from './decisions.controller.js';
import { WeekController } from './week.controller.js';

@Module({
  controllers: [
    AbsencesController,
    DaysController,
    DecisionsController,
    WeekController,
    CoverSettingsController,
  ],
})
export class SubstitutionModule {}
