import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { encodingsFound } from '../support/leaks.js';
import { startReceiver } from '../support/receiver.js';

const ROADS =
  `attribute bearer body bytes cookie event event-attribute exception header late-resource link log-attribute
  log-event name query resource scope set-cookie statement status structure trace-state`.split(/\s+/);
const TRACE_ID = '4111111111111111'.repeat(2);

async function run(mode: string) {
  const receiver = await startReceiver();
  const app = fileURLToPath(new URL('app.cjs', import.meta.url));
  await promisify(execFile)(process.execPath, [app, mode, receiver.url], { env: {} }).finally(receiver.close);
  const bodies = receiver.requests.map(({ body }) => JSON.parse(body.toString()));
  const resourceSpans = bodies.flatMap((body) => body.resourceSpans ?? []);
  const resourceLogs = bodies.flatMap((body) => body.resourceLogs ?? []);
  return {
    resourceSpans,
    resourceLogs,
    spans: resourceSpans.flatMap((group) => group.scopeSpans).flatMap((group) => group.spans),
    logs: resourceLogs.flatMap((group) => group.scopeLogs).flatMap((group) => group.logRecords),
    leaks: ROADS.filter((road) => encodingsFound(JSON.stringify(bodies), `planted-${road}-x7`).length > 0),
  };
}

const valuesOf = ({ attributes }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

let raw: Awaited<ReturnType<typeof run>>;
let masked: typeof raw;
beforeAll(async () => {
  [raw, masked] = await Promise.all([run('raw'), run('masked')]);
});

test('every part of a span and a log record leaks without piimask, and none with it', () => {
  expect(raw.leaks).toEqual(ROADS);
  expect(masked.leaks).toEqual([]);
});

test('the same fields arrive, in the same groups', () => {
  const shape = (value: unknown) =>
    JSON.stringify(value, (key, member) => (typeof member === 'object' || key === 'key' ? member : typeof member));
  const sorted = (groups: unknown) =>
    shape(groups)
      .split(/[,[\]{}]+/)
      .sort();
  expect(sorted(masked.resourceSpans)).toEqual(sorted(raw.resourceSpans));
  expect(sorted(masked.resourceLogs)).toEqual(sorted(raw.resourceLogs));
});

test('the trace stays whole, though its ids could be card numbers', () => {
  const [client, server, mail] = [3, 2, 1].map((kind) => masked.spans.find((span) => span.kind === kind));
  expect([client, server, mail].map((span) => span.parentSpanId)).toEqual([
    '4111111111111111',
    client.spanId,
    server.spanId,
  ]);
  expect(mail).toMatchObject({ traceId: TRACE_ID, traceState: 'ot=th:0,shop=eu1', links: [{ spanId: server.spanId }] });
  expect(masked.logs[0]).toMatchObject({
    traceId: TRACE_ID,
    spanId: server.spanId,
    severityNumber: 9,
    severityText: 'INFO',
  });
  expect(BigInt(mail.endTimeUnixNano)).toBeGreaterThan(BigInt(server.startTimeUnixNano));
});

test('what is harmless stays', () => {
  const [server, mail] = [2, 1].map((kind) => masked.spans.find((span) => span.kind === kind));
  expect(valuesOf(server)).toMatchObject({
    'url.path': '/pay',
    'url.query': 'access_token=[REDACTED]&page=2',
    'http.response.status_code': 200,
  });
  expect(mail).toMatchObject({ name: 'mail [REDACTED:email]', status: { code: 2, message: 'token=[REDACTED]' } });
  expect(valuesOf(mail)).toMatchObject({
    'db.query.text': "SELECT id FROM users WHERE password = '[REDACTED]'",
    'app.items': 3,
  });
  expect(valuesOf(mail.events[1])).toMatchObject({
    'exception.type': 'TypeError',
    'exception.stacktrace': expect.stringMatching(/at pay \(.*app\.cjs:\d+/),
  });
  expect(valuesOf(masked.resourceSpans[0].resource)).toMatchObject({
    'service.name': 'shop',
    'telemetry.sdk.language': 'nodejs',
  });
});
