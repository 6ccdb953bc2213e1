import { Module } from '@nestjs/common';
import { Logos } from '../paper/logos.js';
import { Printer } from '../paper/printer.js';
import { OptionsPapersController } from './options-papers.controller.js';

@Module({ controllers: [OptionsPapersController], providers: [Logos, Printer] })
export class OptionsPapersModule {}
