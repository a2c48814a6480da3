import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { readEnvelope } from '../support/envelopes.js';

const ROADS =
  `attachment attribute binary body breadcrumb callback cause console contact context cookie exception feedback
  filename fingerprint header link log metric parameter pino-error pino-field pino-message query span span-data tag trace
  user variable warning`.split(/\s+/);

async function run(mode: string, lifecycle: string) {
  const app = fileURLToPath(new URL('app.mjs', import.meta.url));
  const child = spawn(process.execPath, [app, mode, lifecycle], {
    env: {},
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const [output, errors] = await Promise.all([text(child.stdio[3] as Readable), text(child.stderr as Readable)]);
  if (!output) throw new Error(errors);
  const { sent, baggage } = JSON.parse(output);
  const envelopes = (sent as string[]).map((body) => readEnvelope(Buffer.from(body, 'latin1')));
  const items = envelopes.flatMap((envelope) => envelope.items);
  const payloads = (type: string) => items.filter((item) => item.type === type).map((item) => item.payload);
  return {
    baggage,
    envelopes,
    items,
    payloads,
    entries: (type: string) => payloads(type).flatMap((payload) => payload.items),
    event: (start: string) => payloads('event').find((event) => event.exception.values.at(-1).value.startsWith(start)),
    leaks: [...new Set(Array.from(output.matchAll(/planted-([a-z-]+)-x7/g), ([, road]) => road))].sort(),
  };
}

type Run = Awaited<ReturnType<typeof run>>;

describe.each(['stream', 'static'])('with the trace lifecycle %s', (lifecycle) => {
  let raw: Run;
  let masked: Run;
  beforeAll(async () => {
    [raw, masked] = await Promise.all([run('raw', lifecycle), run('masked', lifecycle)]);
  }, 120_000);

  test('every road leaks without piimask, and none with it', () => {
    expect(raw.leaks).toEqual(ROADS);
    expect(masked.leaks).toEqual([]);
  });

  test('the same kinds of items arrive, and as many events and logs', () => {
    const kinds = ({ items }: Run) => new Set(items.map((item) => item.type));
    expect(kinds(masked)).toEqual(kinds(raw));
    expect([...kinds(masked)]).toEqual(
      expect.arrayContaining(['event', 'feedback', 'session', 'check_in', 'attachment', 'log', 'trace_metric']),
    );
    expect(masked.payloads('event')).toHaveLength(raw.payloads('event').length);
    expect(masked.entries('log')).toHaveLength(raw.entries('log').length);
  });

  test('what Sentry groups by stays: types, mechanisms, frames and their source', () => {
    const grouping = (sent: Run) =>
      JSON.stringify(sent.event('login failed').exception.values, (key, value) =>
        ['value', 'vars', 'pre_context', 'post_context'].includes(key) ? undefined : value,
      );
    expect(JSON.parse(grouping(masked))).toEqual(JSON.parse(grouping(raw)));
    const { stacktrace, value } = masked.event('login failed').exception.values.at(-1);
    expect(value).toBe('login failed: password=[REDACTED]');
    expect(stacktrace.frames.at(-1)).toMatchObject({
      function: 'logIn',
      vars: { memberNo: '[REDACTED]', attempts: 19 },
    });
    expect(masked.event('retry').logentry).toEqual({ message: 'retry %s with password=%s', params: [3, '[REDACTED]'] });
  });

  test("the SDK's own fields stay, and the user's callback sees the raw event", () => {
    const { sdk, modules, release, event_id, extra, breadcrumbs } = masked.event('login failed');
    expect(modules).toMatchObject(raw.event('login failed').modules);
    expect(release).toBe('shop@1.2.3-beta.rc');
    expect(sdk.name).toBe('sentry.javascript.node');
    expect(masked.envelopes.map(({ header }) => header.event_id)).toContain(event_id);
    expect(extra).toEqual({ apiKey: '[REDACTED]', sawEmail: true });
    expect(breadcrumbs.at(-1).data.arguments).toEqual(['password:', '[REDACTED]', 'for order', 4821]);
    expect(masked.payloads('session')[0].sid).toMatch(/^[\da-f]{32}$/);
    expect(masked.payloads('check_in')[0]).toMatchObject({ monitor_slug: 'nightly', status: 'ok', duration: 2 });
  });

  test('a trace stays whole, and its name is masked for other services too', () => {
    const spans = [
      ...masked.entries('span'),
      ...masked.payloads('transaction').flatMap((event) => [event.contexts.trace, ...event.spans]),
    ];
    const mail = spans.find((span) => (span.name ?? span.description) === 'mail [REDACTED:email]');
    expect(spans.map((span) => span.span_id)).toContain(mail.parent_span_id);
    expect(mail.links[0]).toMatchObject({ span_id: mail.parent_span_id, trace_id: mail.trace_id });
    expect(decodeURIComponent(masked.baggage)).toContain(
      `${mail.trace_id},sentry-transaction=job for [REDACTED:email]`,
    );
  });

  test('an attribute gets the type of its masked value', () => {
    expect(masked.entries('log').find((log) => log.body.startsWith('paid')).attributes).toMatchObject({
      cardNumber: { value: '[REDACTED]', type: 'string' },
      count: { value: 3, type: 'integer' },
      'sentry.message.parameter.1': { value: 'order 88', type: 'string' },
    });
    expect(masked.entries('trace_metric')).toMatchObject([{ name: 'logins', type: 'counter', value: 1 }]);
  });

  test('a text attachment is masked, and another is withheld', () => {
    expect(masked.payloads('attachment')).toEqual([
      '{"pin":"[REDACTED]"}\nnaïve\n',
      expect.stringContaining('[REDACTED:attachment]'),
    ]);
  });
});
