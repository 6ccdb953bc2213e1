import { Injectable } from '@nestjs/common';
import type { ExamsState } from '../exams/domain/exams.js';
import type { State } from '../model.js';
import { Threads } from '../threads/threads.js';
import type { ExportFormat } from './domain/export-formats.js';
import type { ExportOptions } from './output/writer.js';
import type { decideUpload, previewUpload, Upload } from './upload.js';
import type { writeFiles, Written } from './write-files.js';

/** Reads, compares and writes files on threads of their own, so that a large one keeps nobody else waiting. */
@Injectable()
export class FileWorkers {
  private readonly threads = new Threads({ atOnce: 2, seconds: 60 });

  preview(state: State, upload: Upload): ReturnType<typeof previewUpload> {
    return this.threads.run<typeof previewUpload>('formats/upload.js', 'previewUpload', state, upload);
  }

  decide(state: State, upload: Upload): ReturnType<typeof decideUpload> {
    return this.threads.run<typeof decideUpload>('formats/upload.js', 'decideUpload', state, upload);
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
