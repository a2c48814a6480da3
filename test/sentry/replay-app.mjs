// A page with Session Replay. It prints each request's body in base64. Arguments: `raw` or a configuration, and
// `compressed` or `plain`.
import { resolveObjectURL } from 'node:buffer';
import { setTimeout } from 'node:timers/promises';
import { compileFunction } from 'node:vm';
import { JSDOM } from 'jsdom';
import { withPiimask } from 'piimask-sentry';

const [config, form] = process.argv.slice(2);
const planted = (name) => `planted-${name}-x7`;
const mail = (name) => `${planted(name)}@example.org`;

const { window } = new JSDOM(
  `<!doctype html>
   <main class="cart"><p>Hello ${mail('text')}</p><a href="/leave?token=${planted('link')}">Leave</a></main>`,
  { url: `https://shop.test/reset?token=${planted('url')}`, pretendToBeVisual: true },
);

/** Runs the SDK's own compressor, which jsdom has no thread for. */
window.Worker = class extends EventTarget {
  #inside = new EventTarget();
  constructor(url) {
    super();
    const postMessage = (data) => this.dispatchEvent(new MessageEvent('message', { data }));
    const listen = this.#inside.addEventListener.bind(this.#inside);
    resolveObjectURL(url)
      .text()
      .then((code) => compileFunction(code, ['addEventListener', 'postMessage'])(listen, postMessage));
  }
  postMessage(data) {
    setImmediate(() => this.#inside.dispatchEvent(new MessageEvent('message', { data })));
  }
  terminate() {}
};
for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(window))) {
  if (!(name in globalThis) && 'value' in field) globalThis[name] = field.value;
}
for (const name of ['window', 'document', 'location', 'history', 'navigator']) {
  Object.defineProperty(globalThis, name, { value: window[name] });
}
for (const name of ['addEventListener', 'removeEventListener']) globalThis[name] = window[name].bind(window);
// Under Node.js, Replay runs only in Electron's pages.
process.type = 'renderer';

const Sentry = await import('@sentry/browser');
const bodies = [];
const transport = (settings) =>
  Sentry.createTransport(settings, async ({ body }) => {
    bodies.push(Buffer.from(body).toString('base64'));
    return { statusCode: 200 };
  });
const replay = Sentry.replayIntegration({
  useCompression: form === 'compressed',
  maskAllText: false,
  minReplayDuration: 0,
});
const options = {
  dsn: 'http://public@127.0.0.1:1/1',
  transport,
  defaultIntegrations: false,
  integrations: [replay],
  initialScope: { user: { email: mail('user') } },
  replaysSessionSampleRate: 1,
};
Sentry.init(config === 'raw' ? options : withPiimask(options, JSON.parse(config)));
// Replay takes its timers from a frame that it removes, and jsdom stops those. So each segment is flushed here.
while (bodies.length === 0) {
  await setTimeout(20);
  await replay.flush();
}

const main = document.querySelector('main');
main.append(`Sent to ${mail('added')}`);
main.setAttribute('data-password', planted('attribute'));
const words = ['password:', planted('argument')];
Sentry.addBreadcrumb({ category: 'console', message: words.join(' '), data: { arguments: words } });
Sentry.addBreadcrumb({ category: 'cart', data: { order: { note: planted('path'), items: 2 } } });
await setTimeout(20);
await replay.flush();
await Sentry.flush();
process.stdout.write(JSON.stringify(bodies), () => process.exit());
