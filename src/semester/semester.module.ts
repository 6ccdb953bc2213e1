import { Module } from '@nestjs/common';
import { PathsController } from './paths.controller.js';
import { SemesterController } from './semester.controller.js';

@Module({ controllers: [SemesterController, PathsController] })
export class SemesterModule {}
