import { Logger, type OnModuleDestroy } from '@nestjs/common';
import { WebSocketGateway, type OnGatewayConnection, type OnGatewayInit } from '@nestjs/websockets';
import type { DefaultEventsMap, Server, Socket } from 'socket.io';
import { Access, type Caller } from '../access/access.js';
import { Watchdog } from '../access/watchdog.js';
import { Refusal } from '../events/domain/refusal.js';
import { asIs } from '../events/domain/text.js';
import { Streams } from '../events/streams.js';
import { Problem } from '../http/problems.js';
import type { PublishingState } from '../publishing/domain/publishing.js';
import { CHANNELS, type Channel } from './domain/protocol.js';
import { Feeds } from './feeds.js';
import type { Listener, School } from './school-feed.js';

/** A client with more messages than this waiting is dropped. When it comes back, it starts afresh. */
const MOST_WAITING = 500;
const BACKLOG_CHECK_MS = 1000;

interface Admission {
  caller: Caller;
  stream: School;
  channels: Channel[];
  profileId?: string;
}
type Client = Socket<DefaultEventsMap, DefaultEventsMap, DefaultEventsMap, Admission>;

const isChannel = (name: unknown): name is Channel =>
  typeof name === 'string' && Object.hasOwn(CHANNELS, name);

/** Pushes to pages, displays and programs. A client names its channels in the handshake, and sends nothing after. */
@WebSocketGateway({
  serveClient: false,
  maxHttpBufferSize: 16 * 1024,
  pingInterval: 10_000,
  pingTimeout: 10_000,
  // Upgrades to other paths belong to the Yjs server.
  destroyUpgrade: false,
})
export class LiveGateway implements OnGatewayInit, OnGatewayConnection, OnModuleDestroy {
  private readonly logger = new Logger('Live');
  private readonly timer = setInterval(() => this.dropSlowClients(), BACKLOG_CHECK_MS).unref();
  /** Clients with the same secret, school and channels are watched as one. */
  private readonly crowds = new Map<string, { clients: Set<Client>; unwatch(): void }>();
  private server?: Server;

  constructor(
    private readonly access: Access,
    private readonly watchdog: Watchdog,
    private readonly streams: Streams<PublishingState>,
    private readonly feeds: Feeds,
  ) {}

  afterInit(server: Server): void {
    this.server = server;
    this.feeds.sendThrough((room, event, payload) => server.to(room).emit(event, payload));
    // Nest's guards do not run when a connection is accepted, so this is middleware.
    server.use((client: Client, next) => {
      this.admit(client).then(
        (admission) => next(void (client.data = admission)),
        (error: unknown) => next(this.refusalOf(error)),
      );
    });
  }

  handleConnection(client: Client): void {
    const { caller, stream, channels, profileId } = client.data;
    const listener: Listener = {
      actor: caller.actor,
      channels,
      profileId,
      join: (room) => void client.join(room),
      leave: (room) => void client.leave(room),
      send: (event, payload) => client.emit(event, payload),
    };
    this.watch(client);
    client.on('disconnect', () => this.feeds.remove(stream, listener));
    client.onAny(() => client.disconnect(true));
    this.feeds.add(stream, listener);
  }

  /** Drops the transport only. Had the server said goodbye, clients would not come back after a restart. */
  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.server?.engine.close();
  }

  dropSlowClients(): void {
    for (const { conn } of this.server?.sockets.sockets.values() ?? []) {
      const { writeBuffer } = conn as unknown as { writeBuffer: unknown[] };
      if (writeBuffer.length > MOST_WAITING) conn.close(true);
    }
  }

  /** Cuts the client off once its permission has gone. */
  private watch(client: Client): void {
    const { caller, stream, channels } = client.data;
    const key = [caller.secret, stream.id, ...channels].join(' ');
    const clients = this.crowds.get(key)?.clients ?? new Set<Client>();
    clients.add(client);
    if (!this.crowds.has(key)) {
      const unwatch = this.watchdog.watch({
        schoolId: stream.id,
        allowed: () =>
          this.access.stillAllows(caller, stream.id, ...channels.map((channel) => CHANNELS[channel])),
        cut: () => [...clients].forEach((each) => each.emit('revoked') && each.disconnect(true)),
      });
      this.crowds.set(key, { clients, unwatch });
    }
    client.on('disconnect', () => {
      clients.delete(client);
      if (clients.size > 0) return;
      this.crowds.get(key)?.unwatch();
      this.crowds.delete(key);
    });
  }

  private async admit({ request, handshake }: Client): Promise<Admission> {
    const { token, schoolId, channels, profileId } = handshake.auth as Record<string, unknown>;
    this.access.requireOwnOrigin(request);
    const caller = await this.access.callerOf(request, typeof token === 'string' ? token : null);
    const school = schoolId ?? caller.token?.schoolId;
    if (
      typeof school !== 'string' ||
      !Array.isArray(channels) ||
      channels.length === 0 ||
      !channels.every(isChannel)
    ) {
      const expected = `auth needs schoolId, and channels from: ${Object.keys(CHANNELS).join(', ')}.`;
      throw new Problem(400, 'invalid', asIs(expected));
    }
    await this.access.require(caller, school, ...channels.map((channel) => CHANNELS[channel]));
    return {
      caller,
      stream: await this.streams.open(school),
      channels: [...new Set(channels)],
      profileId: typeof profileId === 'string' ? profileId : undefined,
    };
  }

  private refusalOf(error: unknown): Error {
    const problem = error instanceof Refusal ? Problem.of(error) : error;
    if (problem instanceof Problem)
      return Object.assign(new Error(problem.message), { data: problem.in('en') });
    this.logger.error(error);
    return new Error('The server could not finish the handshake.');
  }
}
