import { Module, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { AccessModule } from '../access/access.module.js';
import { Clock } from '../events/clock.js';
import { Leases } from '../events/storage/leases.js';
import { Storage } from '../events/storage/storage.js';
import { Streams } from '../events/streams.js';
import { FormatsModule } from '../formats/formats.module.js';
import { HistoryModule } from '../history/history.module.js';
import { Origins } from '../http/origins.js';
import { ProblemFilter } from '../http/problems.js';
import { Validation } from '../http/validation.js';
import { LiveModule } from '../live/live.module.js';
import type { State } from '../model.js';
import { PublishingModule } from '../publishing/publishing.module.js';
import { StatementsModule } from '../publishing/statements/statements.module.js';
import { SchoolModule } from '../school/school.module.js';
import { SolvingModule } from '../solving/solving.module.js';
import { StatisticsModule } from '../statistics/statistics.module.js';
import { SubstitutionModule } from '../substitution/substitution.module.js';
import { TimetableModule } from '../timetable/timetable.module.js';
import { DutiesModule } from '../duties/duties.module.js';
import { OptionsModule } from '../options/options.module.js';
import { ExamsModule } from '../exams/exams.module.js';
import { MeetingsModule } from '../meetings/meetings.module.js';
import { StaffingModule } from '../staffing/staffing.module.js';
import { CollegeModule } from '../college/college.module.js';
import { SemesterModule } from '../semester/semester.module.js';
import { RolloverModule } from '../rollover/rollover.module.js';
import { ExamsPapersModule } from '../publishing/exams/exams-papers.module.js';
import { DutiesPapersModule } from '../publishing/duties/duties-papers.module.js';
import { OptionsPapersModule } from '../publishing/options/options-papers.module.js';
import { SemesterPapersModule } from '../publishing/semester/semester-papers.module.js';
import { Backups } from './backups.js';
import { Metrics } from './metrics.js';
import { Settings } from './settings.js';
import { StatusController } from './status.controller.js';
import { Traffic } from './traffic.js';

export interface Foundations {
  storage: Storage;
  streams: Streams<State>;
  clock: Clock;
  origins: Origins;
  settings: Settings;
  traffic: Traffic;
}

@Module({
  imports: [
    AccessModule,
    SchoolModule,
    TimetableModule,
    SolvingModule,
    SubstitutionModule,
    StatisticsModule,
    HistoryModule,
    PublishingModule,
    StatementsModule,
    DutiesModule,
    OptionsModule,
    ExamsModule,
    MeetingsModule,
    StaffingModule,
    CollegeModule,
    SemesterModule,
    RolloverModule,
    ExamsPapersModule,
    DutiesPapersModule,
    OptionsPapersModule,
    SemesterPapersModule,
    FormatsModule,
    LiveModule,
  ],
  controllers: [StatusController],
  providers: [
    Backups,
    Metrics,
    { provide: APP_FILTER, useClass: ProblemFilter },
    { provide: APP_PIPE, useClass: Validation },
  ],
})
export class AppModule {
  static on({ storage, streams, clock, origins, settings, traffic }: Foundations): DynamicModule {
    const providers = [
      { provide: Storage, useValue: storage },
      { provide: Streams, useValue: streams },
      { provide: Clock, useValue: clock },
      { provide: Origins, useValue: origins },
      { provide: Settings, useValue: settings },
      { provide: Traffic, useValue: traffic },
      { provide: Leases, useValue: new Leases(storage.documents) },
    ];
    return { module: AppModule, global: true, providers, exports: providers };
  }
}
