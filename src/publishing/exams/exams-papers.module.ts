import { Module } from '@nestjs/common';
import { PublishingModule } from '../publishing.module.js';
import { ExamPrintController } from './exam-print.controller.js';

@Module({ imports: [PublishingModule], controllers: [ExamPrintController] })
export class ExamsPapersModule {}
