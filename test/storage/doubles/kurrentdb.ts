// Speaks as much of KurrentDB's gRPC protocol as the adapter makes the official client use. It follows the
// client's own protocol files, and is no proof of how a real server behaves.
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { Server, ServerCredentials, status } from '@grpc/grpc-js';
import { onTestFinished } from 'vitest';

const require = createRequire(createRequire(import.meta.url).resolve('@kurrent/kurrentdb-client'));
const protocol = (name) => require(`../generated/kurrentdb/protocols/v1/${name}.js`);
const { ReadResp, BatchAppendResp } = protocol('streams_pb');
const { Empty, MaximumAppendSizeExceeded, Timeout, WrongExpectedVersion } = protocol('shared_pb');
const { SupportedMethod, SupportedMethods } = protocol('serverfeatures_pb');
const { Status } = protocol('status_pb');
const { Any } = require('google-protobuf/google/protobuf/any_pb');

const MAX_APPEND_BYTES = 2 ** 20;

const nameOf = (identifier) => Buffer.from(identifier.getStreamName_asU8()).toString();

function failure(type, details) {
  const any = new Any();
  any.pack(details.serializeBinary(), `event_store.client.${type}`);
  return new BatchAppendResp().setError(new Status().setDetails(any));
}

export class KurrentDouble {
  url = '';
  /** The next append to a stream whose name holds this is stored, and then answered with a timeout. */
  timeOut = null;
  /** The same, but nothing is stored. */
  dropAppend = null;
  /** The next read of a stream whose name holds this breaks off after its first event. */
  cutRead = null;
  private readonly streams = new Map();
  private readonly subscriptions = new Map();
  private position = 0;
  private server;

  static async start() {
    const double = new KurrentDouble();
    await double.listen();
    onTestFinished(() => double.stop());
    return double;
  }

  async listen() {
    const server = (this.server = new Server());
    const batchAppend = new SupportedMethod().setServiceName('event_store.client.streams.streams');
    const features = new SupportedMethods().setEventStoreServerVersion('25.0.0');
    features.addMethods(batchAppend.setMethodName('batchappend'));
    server.addService(protocol('serverfeatures_grpc_pb').ServerFeaturesService, {
      getSupportedMethods: (_, answer) => answer(null, features),
    });
    server.addService(protocol('streams_grpc_pb').StreamsService, {
      read: (call) => (call.request.getOptions().hasSubscription() ? this.subscribe(call) : this.read(call)),
      batchAppend: (call) =>
        call.on('data', (request) => {
          const answer = this.append(request).setCorrelationId(request.getCorrelationId());
          call.write(answer.setStreamIdentifier(request.getOptions().getStreamIdentifier()));
        }),
    });
    const address = `127.0.0.1:${this.url ? new URL(this.url).port : 0}`;
    const port = await promisify(server.bindAsync.bind(server))(address, ServerCredentials.createInsecure());
    this.url = `kurrentdb://127.0.0.1:${port}?tls=false`;
  }

  stop() {
    this.server.forceShutdown();
  }

  dropSubscriptions() {
    for (const call of this.subscriptions.keys())
      call.emit('error', { code: status.ABORTED, details: 'Too slow' });
    this.subscriptions.clear();
  }

  private append(request) {
    const [options, messages] = [request.getOptions(), request.getProposedMessagesList()];
    const name = nameOf(options.getStreamIdentifier());
    const events = this.streams.get(name) ?? [];
    if (messages.reduce((sum, message) => sum + message.getData_asU8().length, 0) > MAX_APPEND_BYTES) {
      return failure(
        'MaximumAppendSizeExceeded',
        new MaximumAppendSizeExceeded().setMaxappendsize(MAX_APPEND_BYTES),
      );
    }
    const expected = options.hasNoStream() ? 0 : Number(options.getStreamPosition()) + 1;
    if (!options.hasAny() && expected !== events.length)
      return failure('WrongExpectedVersion', new WrongExpectedVersion());
    if (this.strikes('dropAppend', name)) return failure('Timeout', new Timeout());

    this.streams.set(name, events);
    for (const message of messages) {
      events.push(this.recorded(options.getStreamIdentifier(), events.length, message));
      for (const [call, prefixes] of this.subscriptions) {
        if (prefixes.some((prefix) => name.startsWith(prefix))) call.write(events.at(-1));
      }
    }
    if (this.strikes('timeOut', name)) return failure('Timeout', new Timeout());
    return new BatchAppendResp().setSuccess(
      new BatchAppendResp.Success().setCurrentRevision(`${events.length - 1}`),
    );
  }

  private strikes(fault, name) {
    if (this[fault] === null || !name.includes(this[fault])) return false;
    this[fault] = null;
    return true;
  }

  private recorded(identifier, revision, message) {
    const position = `${++this.position}`;
    const event = new ReadResp.ReadEvent.RecordedEvent()
      .setId(message.getId())
      .setStreamIdentifier(identifier)
      .setStreamRevision(`${revision}`)
      .setCommitPosition(position)
      .setPreparePosition(position)
      .setData(message.getData_asU8());
    message.getMetadataMap().forEach((value, key) => event.getMetadataMap().set(key, value));
    event.getMetadataMap().set('created', `${Date.now()}0000`);
    return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(event).setNoPosition(new Empty()));
  }

  private read(call) {
    const options = call.request.getOptions();
    const identifier = options.getStream().getStreamIdentifier();
    const events = this.streams.get(nameOf(identifier));
    const from = Number(options.getStream().getRevision());
    if (this.strikes('cutRead', nameOf(identifier)))
      return call.write(events[from], () =>
        call.emit('error', { code: status.UNAVAILABLE, details: 'Gone' }),
      );
    const notFound = new ReadResp().setStreamNotFound(
      new ReadResp.StreamNotFound().setStreamIdentifier(identifier),
    );
    for (const answer of events?.slice(from, from + Number(options.getCount())) ?? [notFound])
      call.write(answer);
    call.end();
  }

  private subscribe(call) {
    this.subscriptions.set(call, call.request.getOptions().getFilter().getStreamIdentifier().getPrefixList());
    call.on('cancelled', () => this.subscriptions.delete(call));
    call.write(
      new ReadResp().setConfirmation(new ReadResp.SubscriptionConfirmation().setSubscriptionId('1')),
    );
  }
}
