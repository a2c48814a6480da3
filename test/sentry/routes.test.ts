import { MULTIPLEXED_TRANSPORT_EXTRA_KEY as KEY, makeMultiplexedTransport } from '@sentry/browser';
import * as Sentry from '@sentry/node';
import type { Config } from 'piimask';
import { withPiimask } from 'piimask-sentry';
import { expect, test } from 'vitest';
import { readEnvelope } from '../support/envelopes.js';

const PUBLIC_KEY = '5c0e'.repeat(8);
const dsnOf = (project: number, login = PUBLIC_KEY) => `http://${login}@127.0.0.1:1/${project}`;

/** The requests that a multiplexed transport makes for one event. */
async function requestsFor(
  extra: Record<string, unknown>,
  config?: Config,
  matcher?: Parameters<typeof makeMultiplexedTransport>[1],
) {
  const requests: { url: string; body: string }[] = [];
  const inner = (settings) =>
    Sentry.createTransport(settings, async ({ body }) => {
      requests.push({ url: settings.url, body: String(body) });
      return {};
    });
  const options = {
    dsn: dsnOf(1),
    integrations: [],
    stackParser: () => [],
    transport: makeMultiplexedTransport(inner, matcher),
  };
  const client = new Sentry.NodeClient(withPiimask(options, config));
  client.init();
  client.captureEvent({ extra });
  await client.close();
  expect(JSON.stringify(requests)).not.toContain('wren');
  return requests.map(({ url, body }) => {
    const { pathname, searchParams } = new URL(url);
    return [pathname, searchParams.get('sentry_key'), readEnvelope(body).items[0].payload.release];
  });
}

test.each<[string, Config]>([
  ['the presets', {}],
  ['an allow list', { allow: ['message'] }],
  ['a limit that it is past', { limits: { maxRecordBytes: 1000 } }],
])('an event reaches the projects that it names under %s', async (_, config) => {
  const routes = [dsnOf(2), { dsn: dsnOf(3), release: 'cart@1.0.0', password: 'wren-1' }];
  expect(await requestsFor({ [KEY]: routes, password: 'wren-2', long: 'x '.repeat(1000) }, config)).toEqual([
    ['/api/2/envelope/', PUBLIC_KEY, undefined],
    ['/api/3/envelope/', PUBLIC_KEY, 'cart@1.0.0'],
  ]);
});

test("a matcher of the app's own finds its routes in ROUTE_TO", async () => {
  const matcher = ({ getEvent }) => getEvent().extra.ROUTE_TO;
  const requests = await requestsFor({ ROUTE_TO: [{ dsn: dsnOf(2), release: '7' }] }, undefined, matcher);
  expect(requests).toEqual([['/api/2/envelope/', PUBLIC_KEY, '7']]);
});

test("an old DSN loses its secret, and a database's DSN is no route", async () => {
  const routes = [{ dsn: dsnOf(2, `${PUBLIC_KEY}:wren1`) }, { dsn: 'postgres://app:wren2@db.invalid/shop' }];
  expect(await requestsFor({ [KEY]: routes })).toEqual([['/api/2/envelope/', PUBLIC_KEY, undefined]]);
});
