import { Catch, HttpException, Logger, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Request, Response } from 'express';
import { Refusal } from '../events/domain/refusal.js';
import { asIs, text, type Language, type Text } from '../events/domain/text.js';
import { StoreFull, StoreUnavailable } from '../events/storage/failures.js';
import { StreamBusy } from '../events/stream.js';
import type { ProblemDto } from './common.dto.js';
import { languageOf } from './language.js';

const STATUSES = { invalid: 400, forbidden: 403, missing: 404, conflict: 409, 'too-large': 413, busy: 429 };

/** An answer other than success, for reasons that lie outside the domain. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly text: Text,
    readonly details: Pick<ProblemDto, 'field' | 'forceable' | 'conflict'> = {},
  ) {
    super(text.en);
  }

  static of(
    { kind, code, text, details: { field, forceable } }: Refusal,
    conflict?: ProblemDto['conflict'],
  ): Problem {
    return new Problem(STATUSES[kind], code, text, {
      field,
      forceable,
      conflict,
    });
  }

  in(language: Language): ProblemDto {
    return { status: this.status, code: this.code, message: this.text[language], ...this.details };
  }
}

const CODES: Record<number, string> = { 404: 'not-found', 413: 'too-large' };

const STORAGE_FULL = text(
  "This was not saved: the server's disk is full. Please tell whoever runs the server.",
  'Das wurde nicht gespeichert: Der Speicher des Servers ist voll. Bitte die Administration verständigen.',
);
const OUTCOME_UNKNOWN = text(
  'The database did not answer, so a change may or may not have been saved. Try again shortly.',
  'Die Datenbank hat nicht geantwortet; ob eine Änderung gespeichert wurde, ist offen. Bitte gleich erneut versuchen.',
);

/** Gives every failure the shape of `ProblemDto`. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('Request');

  catch(error: unknown, host: ArgumentsHost): void {
    const problem = this.problemOf(error).in(languageOf(host.switchToHttp().getRequest<Request>()));
    host.switchToHttp().getResponse<Response>().status(problem.status).json(problem);
  }

  private problemOf(error: unknown): Problem {
    if (error instanceof Problem) return error;
    if (error instanceof Refusal) return Problem.of(error);
    if (error instanceof StreamBusy) {
      return new Problem(
        503,
        'busy',
        text('The school is busy; try again.', 'Die Schule ist ausgelastet; bitte erneut versuchen.'),
      );
    }
    // Nest's own exceptions, and those of Express's body parser.
    const status =
      error instanceof HttpException ? error.getStatus() : (error as { status?: number } | null)?.status;
    if (status && status >= 400 && status < 500) {
      const { message } = error as Error;
      return new Problem(status, CODES[status] ?? 'bad-request', asIs(message));
    }
    this.logger.error(error);
    if (error instanceof StoreFull) return new Problem(507, 'storage-full', STORAGE_FULL);
    if (error instanceof StoreUnavailable) return new Problem(503, 'outcome-unknown', OUTCOME_UNKNOWN);
    return new Problem(
      500,
      'server-error',
      text(
        'The server could not finish this. Its log has the cause.',
        'Der Server konnte das nicht abschließen. Die Ursache steht in seinem Protokoll.',
      ),
    );
  }
}
