// Sends something down each of Sentry's roads, and prints the envelopes as they would go on the wire.
// Usage: node app.mjs <masked | raw> <stream | static>
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import * as Sentry from '@sentry/node';
import { withPiimask } from 'piimask-sentry';

const [mode, traceLifecycle] = process.argv.slice(2);
// Each road has a value of its own, made at run time so that no line of source holds it.
const secret = (road) => ['planted', road, 'x7'].join('-');
const email = (road) => `${secret(road)}@example.org`;

const sent = [];
let hasVariables = false;
const options = {
  dsn: 'http://public@127.0.0.1:1/1',
  release: 'shop@1.2.3-beta.rc',
  traceLifecycle,
  tracesSampleRate: 1,
  enableLogs: true,
  sendDefaultPii: true,
  includeLocalVariables: true,
  integrations: [
    // Sentry 9 has neither this nor metrics.
    Sentry.pinoIntegration?.({ error: { levels: ['error'] } }) ?? Sentry.dedupeIntegration(),
    Sentry.consoleLoggingIntegration(),
    Sentry.captureConsoleIntegration({ levels: ['warn'] }),
  ],
  transport: (transportOptions) =>
    Sentry.createTransport(transportOptions, async ({ body }) => {
      sent.push(Buffer.from(body).toString('latin1'));
      return { statusCode: 200 };
    }),
  beforeSend(event) {
    if (event.exception?.values.at(-1).value.startsWith('warming up')) {
      hasVariables = event.exception.values.at(-1).stacktrace.frames.some((frame) => frame.vars);
      return null;
    }
    return {
      ...event,
      extra: { ...event.extra, apiKey: secret('callback'), sawEmail: event.user?.email === email('user') },
    };
  },
};
Sentry.init(mode === 'masked' ? withPiimask(options, { rules: [{ match: ['memberNo', 'x-shop-pass'] }] }) : options);
const { default: pino } = await import('pino');

function logIn(message, memberNo) {
  const attempts = memberNo.length;
  throw new Error(message, { cause: new Error(`${attempts} ${message.length} tries, reach us at ${email('cause')}`) });
}
function attempt(message) {
  try {
    logIn(message, secret('variable'));
  } catch (error) {
    Sentry.captureException(error);
  }
}
// The thread that reads local variables takes a while to start.
for (let round = 0; !hasVariables && round < 300; round++) {
  attempt(`warming up ${round}`);
  await sleep(100);
}
await Sentry.flush();
sent.length = 0;

Sentry.setUser({ email: email('user') });
Sentry.startSession();
Sentry.setTag('contact', email('tag'));
Sentry.setContext('order', { id: 4821, memberNo: secret('context') });
Sentry.addBreadcrumb({ category: 'auth', message: `token=${secret('breadcrumb')}` });
console.log('password:', secret('console'), 'for order', 4821);
const typed = secret('exception');
attempt(`login failed: password=${typed}`);
console.warn('secret:', secret('warning'));
Sentry.captureMessage(Sentry.parameterize`retry ${3} with password=${secret('parameter')}`);
Sentry.withScope((scope) => {
  scope.setFingerprint(['checkout', email('fingerprint')]);
  scope.addAttachment({ filename: `${email('filename')} log`, data: `{"pin":"${secret('attachment')}"}\nnaïve\n` });
  scope.addAttachment({ filename: 'dump.bin', data: Buffer.from(`\0\xff${secret('binary')}`, 'latin1') });
  Sentry.captureMessage('with attachments');
});
Sentry.captureFeedback({ message: `I typed password=${secret('feedback')}`, email: email('contact') });
Sentry.captureCheckIn({ monitorSlug: 'nightly', status: 'ok', duration: 2 });
Sentry.logger.info(Sentry.logger.fmt`paid with password=${secret('log')} for ${'order 88'}`, {
  'app.memberNo': secret('attribute'),
  cardNumber: 4111111111111111,
  count: 3,
});
Sentry.metrics?.count('logins', 1, { attributes: { who: email('metric') } });
const log = pino({}, { write() {} });
log.info({ password: secret('pino-field') }, `hello ${email('pino-message')}`);
log.error({ err: new Error(`postgres://shop:${secret('pino-error')}@db/shop`) }, 'no database');

let baggage;
const server = createServer(async (request, response) => {
  await once(
    request.on('data', () => {}),
    'end',
  );
  if (request.url === '/next') baggage = request.headers.baggage;
  else Sentry.captureMessage('in a request');
  response.end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
await Sentry.startNewTrace(() =>
  Sentry.startSpan({ name: `job for ${email('trace')}`, op: 'task' }, async (root) => {
    const links = [{ context: root.spanContext(), attributes: { password: secret('link') } }];
    Sentry.startSpan(
      { name: `mail ${email('span')}`, attributes: { 'db.password': secret('span-data') }, links },
      () => {},
    );
    await fetch(`${origin}/next`);
    await fetch(`${origin}/pay?memberNo=${secret('query')}&page=2`, {
      method: 'POST',
      headers: {
        'x-shop-pass': secret('header'),
        cookie: `basket=${secret('cookie')}`,
        'content-type': 'application/json',
      },
      body: JSON.stringify({ memberNo: secret('body') }),
    });
  }),
);
server.close();
server.closeAllConnections();
await once(server, 'close');
Sentry.endSession();
await Sentry.close();
writeSync(3, JSON.stringify({ sent, baggage }));
