import { createParamDecorator, Injectable, type PipeTransform } from '@nestjs/common';
import { Access, forbidden, type Caller } from '../access/access.js';
import { PERMISSIONS_OF, permits, type Grant, type Permission } from '../access/domain/permissions.js';
import type { Admitted } from '../access/needs.js';
import { Clock } from '../events/clock.js';
import type { Command, Sender } from '../events/domain/command.js';
import type { EventKind, Id } from '../events/domain/event.js';
import { invalid, Refusal } from '../events/domain/refusal.js';
import { text, type Language } from '../events/domain/text.js';
import type { Stream } from '../events/stream.js';
import { Streams } from '../events/streams.js';
import { Chronicle } from '../history/chronicle.js';
import { localTime, type LocalTime } from '../school/domain/local-time.js';
import type { SchoolState } from '../school/domain/school.js';
import type { AsOfDto, CommandDto, ReceiptDto } from './common.dto.js';
import { isMoment } from './fields.js';
import { languageOf } from './language.js';
import { Problem } from './problems.js';

const AS_OF = 'Belfry-As-Of';
const NO_MOMENT = text(
  `${AS_OF} must be a moment like 2026-12-21T07:30:00Z.`,
  `${AS_OF} muss ein Zeitpunkt wie 2026-12-21T07:30:00Z sein.`,
);

interface RunOptions<S> {
  /** The event whose `id` the receipt carries. */
  creates?: EventKind<S, { id: Id }>;
  reverts?: number;
}

/** One caller at one school, for the length of a request. `S` is the part of the state that a feature knows. */
export class Desk<S> {
  /** Set if the request asks how things were at a past moment. */
  past?: { revision: number; state: S };
  /** The moment that the request asks about, by header or by query. */
  asOf?: Date;

  constructor(
    readonly stream: Stream<S>,
    readonly caller: Caller,
    readonly grant: Grant,
    readonly language: Language,
    readonly chronicle: Chronicle<S>,
    private readonly clock: Clock,
  ) {}

  get state(): S {
    return this.past?.state ?? this.stream.state;
  }

  /** The present, or the past moment that the request asks about. */
  get moment(): Date {
    const now = this.clock.now();
    return this.asOf && this.asOf < now ? this.asOf : now;
  }

  /** What the school's clock shows at that moment. */
  get now(): LocalTime {
    return localTime(this.moment, (this.state as SchoolState).timeZone);
  }

  get sender(): Sender {
    return { id: this.caller.actor, permissions: PERMISSIONS_OF[this.grant.role] };
  }

  may(permission: Permission): boolean {
    return permits(this.grant, permission);
  }

  /** The state now, or as it was known at a past moment. */
  async known({ asOf }: AsOfDto): Promise<{ revision: number; state: S }> {
    if (asOf === undefined) return this.past ?? { revision: this.stream.revision, state: this.state };
    if (!this.may('history.read')) throw forbidden();
    return this.stream.stateAsOf(new Date(asOf).toISOString());
  }

  /** Sends a command in the caller's name. A refusal names the edit that stood in the way. */
  async run<I>(
    command: Command<S, I>,
    input: I,
    { commandId, reason, force }: CommandDto,
    { creates, reverts }: RunOptions<S> = {},
  ): Promise<ReceiptDto> {
    try {
      const { id: actor, permissions } = this.sender;
      const envelope = { actor, permissions, commandId, reason, force, reverts };
      const { revision, commit, repeated } = await this.stream.execute(command, input, envelope);
      return {
        revision,
        changed: commit !== undefined,
        repeated,
        id: creates?.among(commit?.events ?? [])[0]?.id,
      };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const rival = await this.chronicle.latestAbout(error.details.about ?? []);
      throw Problem.of(
        error,
        rival && { revision: rival.revision, by: rival.by, at: rival.at, summary: rival.lines[0]! },
      );
    }
  }
}

@Injectable()
class DeskPipe implements PipeTransform<Admitted, Promise<Desk<unknown>>> {
  constructor(
    private readonly streams: Streams<unknown>,
    private readonly access: Access,
    private readonly clock: Clock,
  ) {}

  async transform(request: Admitted): Promise<Desk<unknown>> {
    const stream = await this.streams.open(String(request.params['schoolId']));
    const language = languageOf(request);
    const chronicle = new Chronicle(stream, language, (actor) => this.access.nameOf(stream.id, actor));
    const desk = new Desk(stream, request.caller, request.grant, language, chronicle, this.clock);
    if (request.method !== 'GET') return desk;
    const asOf = request.header(AS_OF);
    if (asOf && !isMoment(asOf)) throw invalid(AS_OF, NO_MOMENT);
    if (asOf) desk.past = await desk.known({ asOf });
    const asked = request.query['asOf'] ?? asOf;
    if (typeof asked === 'string' && isMoment(asked) && desk.may('history.read')) desk.asOf = new Date(asked);
    return desk;
  }
}

const TheRequest = createParamDecorator((_, context) => context.switchToHttp().getRequest<Admitted>());

/** Gives a route within a school its `Desk`. */
export const AtDesk = (): ParameterDecorator => TheRequest(DeskPipe);
