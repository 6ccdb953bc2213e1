import { Module } from '@nestjs/common';
import { BandsController } from './bands.controller.js';
import { OptionCoursesController } from './courses.controller.js';
import { PupilsController } from './pupils.controller.js';
import { OptionYearsController } from './years.controller.js';

@Module({ controllers: [PupilsController, OptionYearsController, OptionCoursesController, BandsController] })
export class OptionsModule {}
