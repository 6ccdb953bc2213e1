import { Module } from '@nestjs/common';
import { AdviceController } from './advice.controller.js';
import { AttendanceController } from './attendance.controller.js';
import { CoursesController } from './courses.controller.js';
import { RulesController } from './rules.controller.js';
import { TimetablesController } from './timetables.controller.js';

@Module({
  controllers: [
    CoursesController,
    RulesController,
    TimetablesController,
    AdviceController,
    AttendanceController,
  ],
})
export class TimetableModule {}
