import { Module } from '@nestjs/common';
import { BoardFileController } from './board-file.controller.js';

@Module({ controllers: [BoardFileController] })
export class SemesterPapersModule {}
