import { Module } from '@nestjs/common';
import { ClassTestsController } from './class-tests.controller.js';
import { ExamsController } from './exams.controller.js';
import { InvigilationController } from './invigilation.controller.js';
import { ExamSettingsController } from './settings.controller.js';

@Module({
  controllers: [ExamsController, ClassTestsController, InvigilationController, ExamSettingsController],
})
export class ExamsModule {}
