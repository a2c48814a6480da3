// Takes messages from the shared consumer, and acknowledges each only once its masked form is stored.

import { setTimeout as sleep } from 'node:timers/promises';
import type { JsMsg } from '@nats-io/jetstream';
import { headers, type MsgHdrs, type NatsConnection } from '@nats-io/transport-node';
import { CommandError, notify, printable } from '../report.js';
import { type MessageMasker, partsOf, TOO_LARGE, UNMASKABLE } from './message.js';
import type { Route } from './streams.js';

/** A worker holds at most this many messages that it has pulled, and as many that it is publishing. */
const MOST_HELD = 32;
const RETRY_MS = 500;
const DRAIN_MS = 10_000;
/** Room for the headers that the relay adds. */
const OWN_HEADER_BYTES = 128;

export class Worker {
  private readonly publishing = new Set<Promise<void>>();
  /** Why publishing fails at present, so that each cause is told once. */
  private failure: string | undefined;

  constructor(
    private readonly connection: NatsConnection,
    private readonly route: Route,
    private readonly masker: MessageMasker,
  ) {}

  get isStuck(): boolean {
    return this.failure !== undefined;
  }

  /** Works until `stopped`, and then finishes what it holds. */
  async run(stopped: Promise<unknown>): Promise<void> {
    const { connection, publishing } = this;
    const messages = await this.route.consumer.consume({
      max_messages: MOST_HELD,
      expires: 4000,
      idle_heartbeat: 1000,
    });
    void (async () => {
      for await (const { type } of messages.status())
        if (/_(?:deleted|not_found)$/.test(type)) this.tell(`the input is gone (${type}); waiting for it`);
    })();
    let isStopping = false;
    const late = stopped.then(() => {
      isStopping = true;
      notify('finishing the messages in hand');
      messages.stop();
      return sleep(DRAIN_MS, 'late', { ref: false });
    });
    const work = async (): Promise<void> => {
      for await (const message of messages) {
        const published: Promise<void> = this.relay(message, await this.masker.body(message.data)).finally(() =>
          publishing.delete(published),
        );
        publishing.add(published);
        if (publishing.size >= MOST_HELD) await Promise.race(publishing);
      }
      await Promise.all(publishing);
      if (!connection.isClosed()) await connection.flush();
    };
    const outcome = await Promise.race([work().catch((error: Error) => error), late, connection.closed()]);
    if (outcome === 'late')
      throw new CommandError('stopped before all was stored; the broker will deliver the rest again');
    if (!isStopping)
      throw new CommandError(
        `the server ended the relay${outcome instanceof Error ? `: ${printable(outcome.message)}` : ''}`,
      );
  }

  private async relay(message: JsMsg, body: Buffer | undefined): Promise<void> {
    const { prefix, idStart, largest } = this.route;
    const { seq } = message;
    const subject = `${prefix}.${this.masker.subject(message.subject)}`;
    let own = this.masker.headers(message.headers);
    const roomBeside = (): number => largest - Buffer.byteLength(`${own}${idStart}`) - OWN_HEADER_BYTES;
    if (roomBeside() < largest / 2) {
      notify(`message ${seq} has headers too large for the broker, which were left out`);
      own = headers();
    }
    const parts = partsOf(body ?? UNMASKABLE, Math.max(roomBeside(), TOO_LARGE.length));
    if (!body) notify(`message ${seq} is no text, and became a marker`);
    if (parts.includes(TOO_LARGE)) notify(`message ${seq} has a line too large for the broker, which became a marker`);
    else if (parts.length > 1)
      notify(`message ${seq} became too large for the broker, and is published in ${parts.length} parts`);
    own.set('Piimask-Sequence', String(seq));
    for (const [i, part] of parts.entries()) {
      if (parts.length > 1) own.set('Piimask-Part', String(i));
      if (!(await this.publish(message, subject, part, own, `${idStart}:${seq}:${i}`))) return;
    }
    if (!this.connection.isClosed()) message.ack();
  }

  /** Tries until the part is stored. Its id makes a second try, or another worker's, store nothing. */
  private async publish(message: JsMsg, subject: string, part: Buffer, own: MsgHdrs, msgID: string): Promise<boolean> {
    while (!this.connection.isClosed()) {
      try {
        await this.route.client.publish(subject, part, { headers: own, msgID });
        this.failure = undefined;
        return true;
      } catch (error) {
        const { name, message: cause } = error as Error;
        this.tell(
          `cannot store a result (${name === 'JetStreamNotEnabled' ? 'no stream answers on its subject' : printable(cause)}); trying again`,
        );
        await sleep(RETRY_MS);
        if (!this.connection.isClosed()) message.working();
      }
    }
    return false;
  }

  private tell(failure: string): void {
    if (failure !== this.failure) notify(failure);
    this.failure = failure;
  }
}
