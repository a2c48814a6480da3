// Checks the two streams of a relay, and makes the consumer that all its copies share.

import {
  AckPolicy,
  type Consumer,
  type JetStreamClient,
  type JetStreamManager,
  jetstreamManager,
  type StreamInfo,
} from '@nats-io/jetstream';
import { type NatsConnection, nanos } from '@nats-io/transport-node';
import { CommandError, printable } from '../report.js';

export interface Route {
  readonly client: JetStreamClient;
  readonly consumer: Consumer;
  readonly prefix: string;
  /** Starts the id of each result. A stream that is made anew counts from 1 again, so this has its time too. */
  readonly idStart: string;
  /** The most bytes that a message may have, with its headers. */
  readonly largest: number;
}

const ACK_WAIT_SECONDS = 30;
/** Enough for a thousand workers. */
const MOST_PENDING = 64_000;

/** Whether a stream is `target`, or gets messages from it, in any number of steps. */
async function drawsFrom(
  manager: JetStreamManager,
  { config }: StreamInfo,
  target: string,
  seen = new Set<string>(),
): Promise<boolean> {
  if (config.name === target) return true;
  seen.add(config.name);
  for (const { name } of [config.mirror ?? [], config.sources ?? []].flat()) {
    const source = seen.has(name) ? undefined : await manager.streams.info(name).catch(() => undefined);
    if (source && (await drawsFrom(manager, source, target, seen))) return true;
  }
  return false;
}

async function check(
  connection: NatsConnection,
  stream: string,
  prefix: string,
  ackWait: number | undefined,
): Promise<Route> {
  const manager = await jetstreamManager(connection);
  const input = await manager.streams.info(stream).catch((error: Error) => {
    throw error.name === 'StreamNotFoundError'
      ? new CommandError(`there is no stream ${printable(stream)}; make it first`)
      : error;
  });
  const outputs = await manager.streams.list(`${prefix}.>`).next();
  if (outputs.length === 0) throw new CommandError(`no stream stores ${prefix}.>; make one for the masked messages`);
  for (const { config } of outputs) {
    if (await drawsFrom(manager, input, config.name))
      throw new CommandError(
        `--to ${prefix} would feed ${printable(stream)}, its own input; store ${prefix}.> in another stream`,
      );
  }
  const name = `piimask-${prefix.replaceAll('.', '__')}`;
  const wait = { ack_wait: nanos(1000 * (ackWait ?? ACK_WAIT_SECONDS)) };
  const existing = await manager.consumers.info(stream, name).catch(() => undefined);
  if (!existing)
    await manager.consumers.add(stream, {
      durable_name: name,
      ack_policy: AckPolicy.Explicit,
      max_ack_pending: MOST_PENDING,
      ...wait,
    });
  else if (ackWait !== undefined && existing.config.ack_wait !== wait.ack_wait)
    await manager.consumers.update(stream, name, wait);
  const client = manager.jetstream();
  const sizes = [connection.info?.max_payload ?? 0, ...outputs.map(({ config }) => config.max_msg_size)].filter(
    (size) => size > 0,
  );
  return {
    client,
    consumer: await client.consumers.get(stream, name),
    prefix,
    idStart: `${name}:${stream}:${input.created}`,
    largest: Math.min(...sizes),
  };
}

export function openRoute(...args: Parameters<typeof check>): Promise<Route> {
  return check(...args).catch((error: Error) => {
    throw error instanceof CommandError
      ? error
      : new CommandError(`JetStream refused to set the relay up: ${printable(error.message)}`);
  });
}
