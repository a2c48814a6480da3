import { isUtf8 } from 'node:buffer';
import { ConfigError } from 'piimask';
import { Outlet, pump } from '../io/pump.js';
import { isRecord } from '../records/is-record.js';
import { notify } from '../report.js';
import type { Intake } from './intake.js';
import type { Metrics } from './metrics.js';
import { type Exchange, JSON_TYPE, Refusal, reply, replyJson } from './reply.js';
import type { Settings } from './settings.js';

export interface Parts {
  readonly settings: Settings;
  readonly intake: Intake;
  readonly metrics: Metrics;
}

export interface Route {
  method: 'GET' | 'POST' | 'PUT';
  /** When it needs the bearer token. */
  token: 'never' | 'unless loopback' | 'always';
  handle(exchange: Exchange, parts: Parts): Promise<void> | void;
}

export const ROUTES: ReadonlyMap<string, Route> = new Map<string, Route>([
  ['/mask', { method: 'POST', token: 'unless loopback', handle: mask }],
  ['/field', { method: 'POST', token: 'unless loopback', handle: field }],
  ['/strategies', { method: 'GET', token: 'unless loopback', handle: strategies }],
  ['/health', { method: 'GET', token: 'never', handle: (exchange) => replyJson(exchange, { status: 'ok' }) }],
  ['/metrics', { method: 'GET', token: 'unless loopback', handle: metrics }],
  ['/config', { method: 'PUT', token: 'always', handle: config }],
]);

const NDJSON = /^application\/(?:(?:x-)?(?:ndjson|jsonl|jsonlines|json-lines)|stream\+json)$/;
const JSON_DOCUMENT = /^application\/(?:[\w.-]+\+)?json$/;
// A form is what curl calls a body when it is not told otherwise.
const TEXT = /^(?:text\/[\w.+-]+|application\/(?:x-www-form-urlencoded|(?:[\w.-]+\+)?xml)|)$/;

async function mask(exchange: Exchange, parts: Parts): Promise<void> {
  const type = (exchange.request.headers['content-type'] ?? '').split(';')[0].trim().toLowerCase();
  if (NDJSON.test(type)) return maskStream(exchange, parts);
  const isJson = JSON_DOCUMENT.test(type);
  if (!isJson && !TEXT.test(type)) {
    throw new Refusal(415, 'set Content-Type to application/json, application/x-ndjson or text/plain');
  }
  const body = await parts.intake.whole(exchange);
  const { maskers } = parts.settings;
  if (isJson && parse(body) !== undefined) {
    const masked = maskers.withMasker((masker) => masker.maskJson(textOf(body)));
    return reply(exchange, 200, JSON_TYPE, masked);
  }
  // Broken JSON is still a log, and some shippers send their lines under JSON's name.
  const masked = await maskers.withLines(async (lines) => Buffer.concat([Buffer.from(lines.write(body)), lines.end()]));
  reply(exchange, 200, isUtf8(masked) ? 'text/plain; charset=utf-8' : 'text/plain', masked);
}

async function maskStream(exchange: Exchange, { settings, intake }: Parts): Promise<void> {
  const { response } = exchange;
  response.setHeader('content-type', 'application/x-ndjson');
  const outlet = new Outlet(async (bytes) => {
    if (!response.destroyed) response.write(bytes);
    await intake.room(exchange);
  });
  await settings.maskers.withLines((lines) => pump(intake.lines(exchange, lines.held), outlet.sink(lines)), outlet);
  response.end();
}

async function field(exchange: Exchange, { settings, intake }: Parts): Promise<void> {
  const sent = parse(await intake.whole(exchange));
  const { name, value } = isRecord(sent) ? sent : ({} as Record<string, unknown>);
  if (typeof name !== 'string' || typeof value !== 'string') {
    throw new Refusal(400, 'expected JSON with two strings, as { "name": "email", "value": "..." }');
  }
  replyJson(exchange, { value: settings.maskers.withMasker((masker) => masker.maskField(name, value)) });
}

function strategies(exchange: Exchange, { settings }: Parts): void {
  replyJson(exchange, { strategies: settings.maskers.strategies() });
}

async function metrics(exchange: Exchange, { metrics: { registry } }: Parts): Promise<void> {
  reply(exchange, 200, registry.contentType, await registry.metrics());
}

async function config(exchange: Exchange, { settings, intake }: Parts): Promise<void> {
  const sent = parse(await intake.whole(exchange));
  if (sent === undefined) throw new Refusal(400, 'the body is not valid JSON; the old configuration stays');
  try {
    await settings.replace(sent);
  } catch (error) {
    throw error instanceof ConfigError ? new Refusal(400, error.message) : error;
  }
  notify('took a new configuration from PUT /config');
  replyJson(exchange, { status: 'applied' });
}

function textOf(body: Buffer): string {
  return body.toString().replace(/^\ufeff+/, '');
}

/** The body's value, or `undefined`. The parser's own message would quote the body. */
function parse(body: Buffer): unknown {
  try {
    return isUtf8(body) ? JSON.parse(textOf(body)) : undefined;
  } catch {
    return undefined;
  }
}
