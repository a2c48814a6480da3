// A user's Jest test. commonjs.slow.ts runs it in a project that has piimask installed.
const { writeFileSync } = require('node:fs');
const { ConfigError, createLineMasker, createMasker, loadConfig } = require('piimask');
const cases = require('./cases.json');

test('the shared cases give what they give outside Jest', () => {
  for (const { config, input, onNode } of cases) expect(createMasker(config).maskJson(input)).toBe(onNode.maskJson);
});

test('bytes are masked', () => {
  expect(String(createLineMasker().write(Buffer.from('{"token":"é"}\n')))).toBe('{"token":"[REDACTED]"}\n');
});

test('an encrypted value opens again', () => {
  const masker = createMasker({ key: 'k'.repeat(32), rules: [{ match: 'a', strategy: 'encrypt' }] });
  const masked = masker.maskJson('{"a":"wren"}');
  expect([masked.includes('wren'), masker.reveal(masked)]).toEqual([false, '{"a":"wren"}']);
});

test.each([
  ['config.json', '{ "rules": [{ "match": "a", "strategy": "full" }] } // JSON'],
  ['config.yaml', 'rules: [{ match: a, strategy: full }]'],
  ['config.cjs', "module.exports = { rules: [{ match: { type: 'regex', value: /a/ }, strategy: 'full' }] };"],
  ['config.mjs', "export default { rules: [{ match: { type: 'regex', value: /a/ }, strategy: 'full' }] };"],
  [
    'plugin.yaml',
    'plugins: [piimask/fake]\nrules: [{ match: a, strategy: { type: fake, as: string, pattern: "[*]{4}" } }]',
  ],
])('%s loads', async (name, text) => {
  writeFileSync(name, text);
  expect(createMasker(await loadConfig(name)).maskJson('{"a":"wren"}')).toBe('{"a":"****"}');
});

test("piimask/pino masks, and throws the core's error", () => {
  const { withPiimask } = require('piimask/pino');
  const lines = [];
  require('pino/pino.js')(withPiimask(), { write: (line) => lines.push(JSON.parse(line)) }).info({
    password: 'wren-1',
  });
  expect(lines).toMatchObject([{ password: '[REDACTED]' }]);
  expect(() => withPiimask({}, { presets: ['unknown'] })).toThrow(ConfigError);
});

test('piimask/winston masks', () => {
  const info = require('piimask/winston').piimask().transform({ level: 'info', message: 'to wren@example.org' });
  expect(info.message).toBe('to [REDACTED:email]');
});

test('piimask/fake loads a locale', () => {
  const strategy = { type: 'fake', faker: 'location.city', locale: 'ja' };
  const masker = createMasker({ plugins: [require('piimask/fake').default], rules: [{ match: 'city', strategy }] });
  expect(masker.mask({ city: 'Leeds' }).city).toMatch(/\p{Script=Han}/u);
});

test('piimask/schema masks', () => {
  const schema = { type: 'object', properties: { city: { type: 'string', 'x-piimask': 'full' } } };
  expect(require('piimask/schema').createSerializer(schema)({ city: 'wren' })).toBe('{"city":"****"}');
});

test('the other entries load', () => {
  expect(require('piimask/opentelemetry').maskSpanExporter).toBeInstanceOf(Function);
  expect(require('piimask/sentry').withPiimask).toBeInstanceOf(Function);
  expect([require('piimask/jsonpath'), require('piimask/re2')]).toEqual([{}, {}]);
});
