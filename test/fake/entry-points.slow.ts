import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { createMasker, createMaskStream, loadConfig, maskLogger } from 'piimask';
import fake from 'piimask-fake';
import pino from 'pino';
import { withPiimask } from 'pino-piimask';
import { afterAll, describe, expect, it } from 'vitest';
import winston from 'winston';
import { piimask } from 'winston-piimask';

const KEY = 'test-key-'.repeat(4);
const rules = [
  { match: 'fullName', strategy: { type: 'fake', faker: 'person.fullName', locale: 'de' } },
  { match: 'email', strategy: { type: 'fake', faker: 'internet.email' } },
  { match: { type: 'detector', value: 'email' }, strategy: { type: 'fake', faker: 'internet.email' } },
  { match: 'age', strategy: { type: 'fake', as: 'number', min: 18, max: 90 } },
  { match: 'born', strategy: { type: 'fake', faker: 'date.past', args: [50] } },
  { match: 'vip', strategy: { type: 'fake', as: 'boolean' } },
  { match: 'tags', strategy: { type: 'fake', as: 'array', count: 2, items: { type: 'string', pattern: 't\\d' } } },
];
const customer = {
  fullName: 'Real Name',
  email: 'real@shop.test',
  age: 7,
  born: 'Real date',
  vip: true,
  tags: ['Real'],
  note: 'wrote to real@shop.test',
  password: 'Real',
};
const line = `${JSON.stringify({ customer })}\n`;
const config = { key: KEY, plugins: [fake], rules };
const plainConfig = { plugins: ['piimask-fake'], rules };
const expected = createMasker(config).mask(customer);

const here = fileURLToPath(new URL('.', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'piimask-fake-'));
const configFile = join(folder, 'piimask.config.json');
writeFileSync(configFile, JSON.stringify(plainConfig));
afterAll(() => rmSync(folder, { recursive: true }));

function node(args, { input = '', key = KEY } = {}) {
  const env = { ...process.env, PIIMASK_KEY: key };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: here, env, input, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

const script = (source, options) => node(['--input-type=module', '-e', source], options);
const transport = (options, key) => node(['fixtures/transport.mjs', JSON.stringify(options), line], { key });
const command = (key) => node(['../../packages/cli/dist/bin.js', '--config', configFile], { input: line, key });

it('fakes each field, and gives an address in a message the fake of its field', () => {
  expect(expected).toEqual({
    fullName: expect.stringMatching(/^(?!Real).+ .+/),
    email: expect.stringMatching(/^\S+@example\.(com|net|org)$/),
    age: expect.toSatisfy((age) => age >= 18 && age <= 90),
    born: expect.stringMatching(/^\d{4}-\d\d-\d\dT/),
    vip: expect.any(Boolean),
    tags: [expect.stringMatching(/^t\d$/), expect.stringMatching(/^t\d$/)],
    note: `wrote to ${expected.email}`,
    password: '[REDACTED]',
  });
});

describe('one key gives the same fakes through', () => {
  const entryPoints = {
    maskJson: () => createMasker(config).maskJson(line),
    maskText: () => createMasker(config).maskText(`INFO ${line}`).slice('INFO '.length),
    'a stream': () => text(Readable.from([Buffer.from(line)]).pipe(createMaskStream(config))),
    'a configuration file': async () => createMasker({ ...(await loadConfig(configFile)), key: KEY }).maskJson(line),
    maskLogger: () =>
      new Promise((resolve) => maskLogger({ info: resolve }, config).info({ customer })).then(JSON.stringify),
    "pino's hook": () => new Promise((write) => pino(withPiimask({}, config), { write }).info({ customer })),
    "pino's transport, in another process": () => transport(plainConfig, KEY),
    "pino's transport with a configuration file": () => transport({ configFile }, KEY),
    'the command, in another process': () => command(KEY),
    winston: () => {
      const stream = new PassThrough();
      const format = winston.format.combine(piimask(config), winston.format.json());
      winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] }).info('x', { customer });
      return new Promise((resolve) => stream.once('data', resolve));
    },
  };

  it.each(Object.keys(entryPoints))('%s', async (name) => {
    expect(JSON.parse(await entryPoints[name]()).customer).toEqual(expected);
  });

  it('maskField', () => {
    expect(createMasker(config).maskField('fullName', customer.fullName)).toBe(expected.fullName);
  });
});

it('gives other fakes with another key, and new ones in each process with none', () => {
  const emails = [`${KEY}!`, '', ''].map((key) => JSON.parse(command(key)).customer.email);
  expect(new Set([...emails, expected.email, customer.email]).size).toBe(5);
});

it('gives an entity the same fakes in two processes with one key', () => {
  const source = `import { createEntityMask } from 'piimask-fake';
    const schema = { name: { type: 'string', faker: 'person.fullName' }, code: true };
    console.log(JSON.stringify(createEntityMask({ key: 'id', schema }).scramble({ id: 1, name: 'Real', code: 'Real' })));`;
  const first = script(source);
  expect(first).not.toContain('Real');
  expect(script(source)).toBe(first);
  expect(script(source, { key: `${KEY}!` })).not.toBe(first);
});

describe('loading', () => {
  function heavyModulesOf(...names) {
    const log = join(folder, `${names.join('+')}.log`);
    node(['fixtures/list-modules.mjs', log, ...names]);
    return [...new Set(readFileSync(log, 'utf8').match(/@faker-js\/faker|fast-json-stringify/g))];
  }

  it('keeps faker and fast-json-stringify to the package that needs each', () => {
    expect(heavyModulesOf('piimask', 'pino-piimask', 'winston-piimask')).toEqual([]);
    expect(heavyModulesOf('piimask-fake')).toEqual(['@faker-js/faker']);
    expect(heavyModulesOf('piimask-schema')).toEqual(['fast-json-stringify']);
  });
});
