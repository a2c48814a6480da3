import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import * as Sentry from '@sentry/node';
import { addSecret, type Config, ConfigError } from 'piimask';
import { withPiimask } from 'piimask-sentry';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { readEnvelope } from '../support/envelopes.js';

afterEach(async () => {
  await Sentry.close();
  Sentry.getCurrentScope().setClient(undefined);
  Sentry.setUser(null);
});

/** The items that the real SDK sends for what `act` does. */
async function sentBy(act: (client: Sentry.NodeClient) => unknown, config?: Config, options: Sentry.NodeOptions = {}) {
  const bodies: (string | Uint8Array)[] = [];
  const transport: Sentry.NodeOptions['transport'] = (settings) =>
    Sentry.createTransport(settings, async ({ body }) => {
      bodies.push(body);
      return {};
    });
  const base = { dsn: 'http://public@127.0.0.1:1/1', release: '1', spotlight: false, tracesSampleRate: 1, transport };
  await act(Sentry.init(withPiimask({ ...base, defaultIntegrations: false, ...options }, config)) as Sentry.NodeClient);
  await Sentry.flush();
  return bodies.flatMap((body) => readEnvelope(body).items);
}

const frameOf = (fields: object) => ({
  exception: { values: [{ type: 'Error', stacktrace: { frames: [{ ...fields }] } }] },
});

test('takes integrations as a function, and leaves the options that it was given as they are', async () => {
  const options = Object.freeze({ integrations: () => [Sentry.dedupeIntegration()] });
  const [{ payload }] = await sentBy(() => Sentry.captureMessage('for ann@example.org'), undefined, options);
  expect(payload).toMatchObject({
    message: 'for [REDACTED:email]',
    sdk: { integrations: expect.arrayContaining(['Dedupe']) },
  });
});

test('refuses a bad configuration at start-up, by its place', () => {
  const start = () => withPiimask({}, { rules: [{ match: 'a' }, { match: 'b', strategy: 'midle' }] });
  expect(start).toThrow(ConfigError);
  expect(start).toThrow('rules[1].strategy');
});

test('Spotlight gets masked envelopes', async () => {
  const sidecar = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void sidecar.close());
  await once(sidecar, 'listening');
  const received = once(sidecar, 'request').then(([request, response]) => text(request).finally(() => response.end()));
  const sidecarUrl = `http://127.0.0.1:${(sidecar.address() as AddressInfo).port}/stream`;
  await sentBy(() => Sentry.captureMessage('for ann@example.org'), undefined, {
    integrations: [Sentry.spotlightIntegration({ sidecarUrl })],
  });
  expect(readEnvelope(await received).items[0].payload.message).toBe('for [REDACTED:email]');
});

test('an id that could be a card number stays, as do the versions of packages with sensitive names', async () => {
  const trace = { trace_id: '4111111111111111'.repeat(2), span_id: '4111111111111111' };
  const modules = { password: 'latest', kit: 'git+https://ci:wren-1@example.org/kit.git' };
  const [{ payload }] = await sentBy(() => Sentry.captureEvent({ contexts: { trace }, modules }));
  expect(payload.contexts.trace).toEqual(trace);
  expect(payload.modules.password).toBe('latest');
  expect(payload.modules.kit).not.toContain('wren');
});

test('a secret that is added after start-up is hidden, also in an earlier breadcrumb and in a fingerprint', async () => {
  const [{ payload }] = await sentBy(() =>
    Sentry.withIsolationScope(() => {
      Sentry.addBreadcrumb({ message: 'GET /v6/wren-4412/latest' });
      onTestFinished(addSecret('wren-4412'));
      Sentry.captureEvent({ message: 'no rates', fingerprint: ['rates', 'wren-4412'] });
    }),
  );
  expect(payload.breadcrumbs.at(-1).message).toBe('GET /v6/[REDACTED:secret]/latest');
  expect(payload.fingerprint).toEqual(['rates', '[REDACTED:secret]']);
});

test('a line of a message that the SDK takes for a frame is masked there too', async () => {
  const [{ payload }] = await sentBy(() => Sentry.captureException(new Error('no reply\nat ann@example.org')));
  expect(payload.exception.values[0].stacktrace.frames.at(-1).filename).toBe('[REDACTED:email]');
});

test('a secret in the source is masked, also over several lines, and each line keeps its place', async () => {
  const fence = (word: string) => `-----${word} PRIVATE ${'KEY'}-----`;
  const frame = {
    pre_context: ['const pem = `', fence('BEGIN'), 'TUlJRXZRSUJBREFOQmdrcWhraUc5dzBC'.repeat(2), fence('END'), '`;'],
    context_line: 'connect(pem);',
    post_context: ["const password = 'wren-1';", '}'],
  };
  const [{ payload }] = await sentBy(() => Sentry.captureEvent(frameOf(frame)));
  const [masked] = payload.exception.values[0].stacktrace.frames;
  expect(JSON.stringify(masked)).not.toMatch(/TUlJ|wren/);
  expect(masked.pre_context).toHaveLength(5);
  expect([masked.pre_context[0], masked.context_line, masked.post_context[1]]).toEqual([
    'const pem = `',
    'connect(pem);',
    '}',
  ]);
});

test.each([
  ['  const password = await vault.read(name);', true],
  ['    password: request.body.password,', true],
  ['  fail(`wrong: password=$' + '{typed}`);', true],
  ['  fail(`wrong: password=$' + '{typed}wren`);', false],
  ["  const password = decode('wren');", false],
  ['  connect("host=db password=wren.lark");', false],
  ['password=wren.lark', false],
  ['  // password: wren.lark,', false],
])('the line of source %j stays: %s', async (line, stays) => {
  const [{ payload }] = await sentBy(() => Sentry.captureEvent(frameOf({ context_line: line })));
  expect(payload.exception.values[0].stacktrace.frames[0].context_line === line).toBe(stays);
});

test("paths start at the event and at the app's own objects", async () => {
  const rules = [{ match: { type: 'path', value: ['order.note', 'user.id'] } }];
  const order = { note: 'wren-1', id: 7 };
  const items = await sentBy(
    () => {
      Sentry.setUser({ id: 'wren-2' });
      Sentry.startSession();
      Sentry.endSession();
      Sentry.logger.info('hello');
      Sentry.captureEvent({ extra: { order }, contexts: { order }, breadcrumbs: [{ data: { order } }] });
    },
    { rules },
  );
  expect(items.map((item) => item.type).sort()).toEqual(['event', 'log', 'session']);
  expect(JSON.stringify(items)).not.toContain('wren');
  expect(JSON.stringify(items).match(/"id":7/g)).toHaveLength(3);
  expect(order.note).toBe('wren-1');
});

test('under an allow list, frames, ids and times stay', async () => {
  const frame = { filename: '/app/pay.js', function: 'pay', lineno: 3, context_line: 'pay();' };
  const items = await sentBy(
    () => {
      Sentry.captureEvent({ ...frameOf(frame), tags: { plan: 'gold', note: 'wren-1' } });
      Sentry.startSpan({ name: 'pay', attributes: { note: 'wren-2' } }, () => {});
    },
    { allow: ['plan', '@span'] },
  );
  const payloadOf = (type: string) => items.find((item) => item.type === type).payload;
  expect(payloadOf('event')).toMatchObject({
    ...frameOf(frame),
    tags: { plan: 'gold' },
    timestamp: expect.any(Number),
  });
  expect(payloadOf('span').items).toMatchObject([{ name: 'pay', status: 'ok', end_timestamp: expect.any(Number) }]);
  expect(JSON.stringify(items)).not.toContain('wren');
});

test('an event or a log past a limit arrives as a marker', async () => {
  const long = `wren ${'x'.repeat(2000)}`;
  const items = await sentBy(
    () => {
      Sentry.logger.info(long);
      Sentry.captureEvent({ extra: { long } });
    },
    { limits: { maxRecordBytes: 1000 } },
  );
  expect(items.map((item) => item.payload)).toMatchObject([
    { event_id: expect.any(String), message: expect.stringContaining('[TRUNCATED:record]') },
    { items: [{ level: 'info', timestamp: expect.any(Number), body: expect.stringContaining('[TRUNCATED:record]') }] },
  ]);
  expect(JSON.stringify(items)).not.toContain('wren');
});

test('a strategy that throws hides the value', async () => {
  const strategy = () => {
    throw new Error('broken');
  };
  const config = { rules: [{ match: 'note', strategy }] };
  const [{ payload }] = await sentBy(() => Sentry.captureEvent({ extra: { note: 'wren-1' } }), config);
  expect(payload.extra).toEqual({ note: '[REDACTED]' });
});

test('an item that cannot be read is dropped and reported, and one of an unknown type is masked whole', async () => {
  const failures: unknown[] = [];
  const onError = (failure: unknown) => {
    failures.push(failure);
    throw new Error('broken');
  };
  const envelope = [
    {},
    [
      [{ type: 'log' }, { items: [{ body: 'wren-1', attributes: { broken: null } }] }],
      [{ type: 'future' }, { password: 'wren-2', count: 1 }],
    ],
  ];
  const items = await sentBy((client) => client.sendEnvelope(envelope as never), { onError });
  expect(items).toEqual([{ type: 'future', payload: { password: '[REDACTED]', count: 1 } }]);
  expect(failures).toEqual([{ source: 'record', message: expect.stringContaining('not sent') }]);
});

test('without onError, the first drop is a warning, and the other logs of its batch are sent', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const broken = { body: 'wren-1', attributes: { broken: null } };
  const logs = [{ type: 'log', item_count: 3 }, { items: [broken, { body: 'for ann@example.org' }, broken] }];
  const items = await sentBy((client) => client.sendEnvelope([{}, [logs]] as never));
  expect(items).toMatchObject([{ item_count: 1, payload: { items: [{ body: 'for [REDACTED:email]' }] } }]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('not sent'), 'piimask']]);
});

/** Each masking adds a pair of brackets, so the result shows how often it was masked. */
const counting = (match: string) => ({
  rules: [{ match, strategy: (value: unknown) => `<${String(value).replace('wren', 'x')}>` }],
});
const noteItem = () => [{ type: 'event' }, { extra: { note: 'wren' } }];

test.each<[string, (client: Sentry.NodeClient) => unknown]>([
  ['through the client', (client) => client.sendEnvelope([{}, [noteItem()]] as never)],
  ['straight to the transport', (client) => client.getTransport()?.send([{}, [noteItem()]] as never)],
  [
    'in an item that a later hook adds',
    (client) => {
      client.on('beforeEnvelope', (envelope) => void envelope[1].push(noteItem() as never));
      return client.sendEnvelope([{}, []] as never);
    },
  ],
  [
    'in a payload that a later hook replaces',
    (client) => {
      client.on('beforeEnvelope', (envelope) => void envelope[1][0].splice(1, 1, noteItem()[1] as never));
      return client.sendEnvelope([{}, [[{ type: 'event' }, {}]]] as never);
    },
  ],
])('what is sent %s is masked exactly once', async (_, send) => {
  expect(await sentBy(send, counting('note'))).toEqual([{ type: 'event', payload: { extra: { note: '<x>' } } }]);
});

test("the trace's name in an envelope's header is masked exactly once", async () => {
  const names: unknown[] = [];
  await sentBy((client) => {
    client.on('afterEnvelope', ([header]) => void names.push(header.trace?.transaction));
    Sentry.startSpan({ name: 'wren' }, () => Sentry.captureMessage('hello'));
  }, counting('transaction'));
  expect(new Set(names)).toEqual(new Set(['<x>']));
});
