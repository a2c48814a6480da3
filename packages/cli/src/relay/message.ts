// Masks one message: its subject, its headers and its lines.

import { headers, type MsgHdrs } from '@nats-io/transport-node';
import {
  type Config,
  createLineMasker,
  createMasker,
  type LineMasker,
  MARKERS,
  type Masker,
  type Stats,
} from 'piimask';
import { decode } from '../io/decode.js';
import { kindOf } from '../io/kind.js';
import { addStats, meter } from '../stats.js';

const LARGEST_UNPACKED = 64 * 1024 * 1024;
const LINE_FEED = 0x0a;
const markerLine = (msg: string): Buffer => Buffer.from(`${JSON.stringify({ level: 50, msg })}\n`);
export const UNMASKABLE = markerLine(MARKERS.failedRecord);
export const TOO_LARGE = markerLine('[TRUNCATED:record] piimask dropped a line that is too large for the broker');

export class MessageMasker {
  private readonly lines: LineMasker;
  private readonly fields: Masker;
  private readonly meters: (() => Stats)[];

  constructor(config: Config) {
    this.lines = createLineMasker(config);
    // An allow list is about records, and would leave no subject to route by.
    this.fields = createMasker({ ...config, allow: undefined });
    this.meters = [meter(this.lines), meter(this.fields)];
  }

  /** What has been counted since the last call. A subject or a header is no record. */
  counted(): Stats {
    const [ofLines, ofFields] = this.meters.map((read) => read());
    return addStats(ofLines, { ...ofFields, records: 0 });
  }

  subject(subject: string): string {
    return this.fields.maskText(subject).replace(/[\s*>]/g, '_');
  }

  /** The server's own headers are left out: they would tell the next stream what to expect or to purge. */
  headers(given: MsgHdrs | undefined): MsgHdrs {
    const masked = headers();
    for (const [name, values] of given ?? []) {
      if (/^(?:nats|piimask)-/i.test(name)) continue;
      const safeName = this.fields.maskText(name).replace(/[^!-9;-~]/g, '-');
      for (const value of values) masked.append(safeName, this.fields.maskField(name, value).replace(/[\r\n]/g, ' '));
    }
    return masked;
  }

  /** The masked lines, or undefined if the bytes are no log. */
  async body(data: Uint8Array): Promise<Buffer | undefined> {
    const { lines } = this;
    const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
    try {
      const text = kindOf(bytes) === 'text' ? bytes : await unpacked(bytes);
      const [masked, rest] = [lines.write(text), lines.end()];
      return rest.length === 0 ? masked : Buffer.concat([masked, rest]);
    } catch {
      lines.abort();
      return undefined;
    }
  }
}

async function unpacked(bytes: Buffer): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  const source = (async function* (): AsyncIterable<Buffer> {
    yield bytes;
  })();
  for await (const chunk of decode(source, () => {})) {
    size += chunk.length;
    if (size > LARGEST_UNPACKED) throw new RangeError('the message unpacks to too much');
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

/** Cuts a result between lines into parts that the broker takes. A line that is too large by itself becomes a marker. */
export function partsOf(body: Buffer, largest: number): Buffer[] {
  const parts: Buffer[] = [];
  let at = 0;
  while (body.length - at > largest) {
    const end = body.lastIndexOf(LINE_FEED, at + largest - 1) + 1;
    parts.push(end > at ? body.subarray(at, end) : TOO_LARGE);
    at = end > at ? end : body.indexOf(LINE_FEED, at) + 1 || body.length;
  }
  return at < body.length || parts.length === 0 ? [...parts, body.subarray(at)] : parts;
}
