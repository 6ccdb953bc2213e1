import { Injectable } from '@nestjs/common';
import type { ExamsState } from '../exams/domain/exams.js';
import { Threads } from '../threads/threads.js';
import type { ExportFormat } from './domain/export-formats.js';
import type { Answers } from './domain/questions.js';
import type { ExportOptions } from './output/writer.js';
import type { Reading, readUpload } from './read-files.js';
import type { writeFiles, Written } from './write-files.js';

/** Reads and writes files on threads of their own, so that a large one keeps nobody else waiting. */
@Injectable()
export class FileWorkers {
  private readonly threads = new Threads({ atOnce: 2, seconds: 60 });

  read(name: string, bytes: Buffer, answers: Answers): Promise<Reading> {
    return this.threads.run<typeof readUpload>('formats/read-files.js', 'readUpload', name, bytes, answers);
  }

  write(format: ExportFormat, state: ExamsState, options: ExportOptions): Promise<Written> {
    return this.threads.run<typeof writeFiles>(
      'formats/write-files.js',
      'writeFiles',
      format,
      state,
      options,
    );
  }
}
