import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import Fastify from 'fastify';
import { addKnown, createLineMasker, createMasker, withKnown } from 'piimask';
import { withPiimask } from 'piimask/pino';
import { piimask } from 'piimask/winston';
import pino from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import winston from 'winston';

const masker = createMasker();
const inLine = (msg) => JSON.stringify({ level: 30, msg });
const ROUTES = {
  text: (msg) => masker.maskText(msg),
  JSON: (msg) => JSON.parse(masker.maskJson(inLine(msg))).msg,
  live: (msg) => masker.mask({ msg }).msg,
  stream: (msg) => JSON.parse(String(createLineMasker().write(Buffer.from(`${inLine(msg)}\n`)))).msg,
};

describe.each(Object.entries(ROUTES))('%s', (_name, mask) => {
  it.each([
    [{ name: 'Thandeka Mbatha' }, 'seat for «Thandeka Mbatha», ask «Mbatha» or «MBATHA»'],
    [{ name: 'Li Wei' }, '«Wei» likes Weights'],
    [{ name: 'Mark' }, '«Mark» of Marketing left a mark'],
    [{ name: 'Jens de Vries' }, '«Vries» flew to Rio de Janeiro'],
    [{ name: 'Zoë Ödön' }, '«Zoë» is not Zoëlle, see ?q=«Zo%C3%AB»&n=1'],
    [{ name: '王芳' }, '请联系«王芳»女士'],
    [{ plate: 'KX 4471', none: '', missing: undefined, count: 7 }, 'towed «KX 4471» and 7 more'],
  ])('hides %j as whole words, inside its scope only', (values, marked) => {
    const text = marked.replace(/[«»]/g, '');
    const masked = withKnown(values, () => mask(text));
    expect(masked.replace('%5BREDACTED%3Aknown%5D', '[REDACTED:known]')).toBe(
      marked.replace(/«.*?»/g, '[REDACTED:known]'),
    );
    expect(mask(text)).toBe(text);
  });
});

it('reports the rule known-value, with the member as the kind', () => {
  expect(withKnown({ pet: 'Otto' }, () => masker.explain('fed Otto'))).toMatchObject([
    { rule: 'known-value', kind: 'pet', start: 4, end: 8 },
  ]);
});

it('hides a known value beside one that a key hides, in a masker that has run long', () => {
  const line = '{"password":"q8ZrT2mVx7LpK4wN","msg":"fed Otto"}';
  for (let i = 0; i < 5000; i++) masker.maskJson(line);
  expect(withKnown({ pet: 'Otto' }, () => masker.maskJson(line))).toBe(
    '{"password":"[REDACTED]","msg":"fed [REDACTED:known]"}',
  );
});

it('nests, and adds only to the innermost scope', () => {
  const seen = withKnown({ a: 'Otto' }, () => [
    withKnown({}, () => addKnown({ b: 'Pia' }) && masker.maskText('Otto Pia')),
    masker.maskText('Otto Pia'),
  ]);
  expect(seen).toEqual(['[REDACTED:known] [REDACTED:known]', '[REDACTED:known] Pia']);
  expect(addKnown({ b: 'Pia' })).toBe(false);
});

it('never throws for a value, and never takes the level', () => {
  const values = {
    get broken() {
      throw new Error('no');
    },
    word: 'info',
  };
  expect(withKnown(values, () => masker.maskJson('{"level":"info","a":"info"}'))).toBe(
    '{"level":"info","a":"[REDACTED:known]"}',
  );
  expect(withKnown(null, () => 1)).toBe(1);
});

const nameOf = (n) => `Vel${String(n).replace(/\d/g, (digit) => 'abcdefghik'[digit])}ra`;

/** Each request logs its own name, and that of its neighbour, which is running at the same time. */
async function handle(n, log) {
  addKnown({ name: nameOf(n) });
  await sleep(n % 7);
  log(`${n}: ${nameOf(n)} met ${nameOf(n + 1)}`);
}

const SERVERS = {
  async 'Express with winston'(lines) {
    const sink = new winston.Transport({ log: (info, done) => done(void lines.push(info.message)) });
    const logger = winston.createLogger({ format: piimask(), transports: [sink] });
    const app = express();
    app.use((_req, _res, next) => withKnown({}, next));
    app.use(express.json());
    app.post('/', async (req, res) => res.end(await handle(req.body.n, (text) => logger.info(text))));
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    return `http://127.0.0.1:${server.address().port}`;
  },
  'Fastify with pino'(lines) {
    const logger = pino(withPiimask({ level: 'warn' }), { write: (line) => lines.push(JSON.parse(line).msg) });
    const app = Fastify({ loggerInstance: logger, forceCloseConnections: true });
    app.addHook('onRequest', (_request, _reply, done) => withKnown({}, done));
    app.post('/', async (request) => (await handle(request.body.n, (text) => request.log.warn(text))) ?? '');
    onTestFinished(() => app.close());
    return app.listen({ port: 0, host: '127.0.0.1' });
  },
};

it.each(Object.entries(SERVERS))('keeps the values of concurrent requests apart: %s', async (_name, start) => {
  const lines = [];
  const url = await start(lines);
  const numbers = [...new Array(120).keys()];
  const post = (n) =>
    fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: `{"n":${n}}` });
  // The second half reuses the connections of the first.
  for (const half of [numbers.slice(0, 60), numbers.slice(60)])
    await Promise.all(half.map(async (n) => (await post(n)).text()));
  expect(lines.sort()).toEqual(numbers.map((n) => `${n}: [REDACTED:known] met ${nameOf(n + 1)}`).sort());
});
