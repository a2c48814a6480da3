import type { ServerResponse } from 'node:http';
import { PassThrough } from 'node:stream';
import { decode } from '../io/decode.js';
import { Undecodable } from '../io/kind.js';
import type { Chunks } from '../io/lookahead.js';
import { type Exchange, Refusal } from './reply.js';

export interface ServiceLimits {
  maxBody: number;
  maxRequests: number;
  timeoutMs: number;
}

/** Over all requests, unless one body may be larger. */
const MOST_GATHERED_BYTES = 128 * 1024 * 1024;
const MOST_UNSENT_BYTES = 32 * 1024 * 1024;

/** Reads request bodies within the service's limits on size, time and memory. */
export class Intake {
  private readonly open = new Set<ServerResponse>();
  private gathered = 0;

  constructor(private readonly limits: ServiceLimits) {}

  /** A whole body, which must arrive within the time limit. */
  async whole(exchange: Exchange): Promise<Buffer> {
    const { maxBody } = this.limits;
    const tooLarge = (): Refusal =>
      new Refusal(413, `the body is over the limit of ${maxBody} bytes; stream a log as application/x-ndjson`);
    if (Number(exchange.request.headers['content-length']) > maxBody) throw tooLarge();
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      for await (const chunk of this.stream(exchange, true)) {
        size += chunk.length;
        this.gathered += chunk.length;
        if (size > maxBody) throw tooLarge();
        this.checkMemory();
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    } finally {
      this.gathered -= size;
    }
  }

  /** A body of lines. What the masker holds of it, an unfinished line or an open document, counts as in progress. */
  async *lines(exchange: Exchange, held: () => number): Chunks {
    let counted = 0;
    try {
      for await (const chunk of this.stream(exchange)) {
        yield chunk;
        const growth = held() - counted;
        counted += growth;
        this.gathered += growth;
        if (growth > 0) this.checkMemory();
      }
    } finally {
      this.gathered -= counted;
    }
  }

  private checkMemory(): void {
    if (this.gathered > Math.max(MOST_GATHERED_BYTES, this.limits.maxBody)) throw busy();
  }

  /** A body as text. Without a deadline it may take any time, as long as it never stalls. */
  private async *stream({ request, response }: Exchange, deadline = false): Chunks {
    const { maxRequests, timeoutMs } = this.limits;
    if (!/^(?:identity|(?:x-)?gzip)?$/i.test(request.headers['content-encoding'] ?? '')) {
      throw new Refusal(415, 'the only Content-Encoding that is understood is gzip');
    }
    if (this.open.size >= maxRequests) throw busy();
    this.open.add(response);

    // A stream in between can be given up while the connection stays to carry the reply.
    const body = request.pipe(new PassThrough()).on('error', () => {});
    const late = (): void => {
      const message = `the body ${deadline ? 'took longer than' : 'stalled for'} ${timeoutMs / 1000} s`;
      body.destroy(new Refusal(408, message, { connection: 'close' }));
      if (response.headersSent) response.destroy();
    };
    const timer = deadline ? setTimeout(late, timeoutMs) : undefined;
    request.setTimeout(timeoutMs, late);
    // A response that waits behind another on its connection hears nothing when the connection is lost.
    const { socket } = request;
    const gone = (): void => {
      socket.off('close', gone);
      this.open.delete(response);
      body.destroy(new Refusal(400, 'the client has gone'));
    };
    response.once('close', gone);
    socket.setMaxListeners(0).once('close', gone);
    try {
      yield* decode(body, () => {});
    } catch (error) {
      throw error instanceof Undecodable ? new Refusal(error.reason === 'gzip' ? 400 : 415, error.message) : error;
    } finally {
      clearTimeout(timer);
      request.unpipe(body);
    }
  }

  /**
   * Resolves when more of a streamed reply may be written. Many clients read nothing until they have sent everything,
   * so replies may pile up to a shared bound before their clients must read.
   */
  async room({ request: { socket }, response }: Exchange): Promise<void> {
    if (!response.writableNeedDrain || socket.destroyed) return;
    let unsent = 0;
    for (const each of this.open) unsent += each.writableLength;
    if (unsent < MOST_UNSENT_BYTES) return;
    await new Promise<void>((resolve) => {
      const done = (): void => {
        response.off('drain', done);
        socket.off('close', done);
        resolve();
      };
      response.on('drain', done);
      socket.on('close', done);
    });
  }
}

function busy(): Refusal {
  return new Refusal(429, 'too many requests are in progress; try again', { 'retry-after': '1' });
}
