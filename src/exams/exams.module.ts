import { Module } from '@nestjs/common';
import { ExamsController } from './exams.controller.js';
import { InvigilationController } from './invigilation.controller.js';
import { ExamSettingsController } from './settings.controller.js';

@Module({ controllers: [ExamsController, InvigilationController, ExamSettingsController] })
export class ExamsModule {}
