import { Module } from '@nestjs/common';
import { PupilsController } from './pupils.controller.js';

@Module({ controllers: [PupilsController] })
export class OptionsModule {}
