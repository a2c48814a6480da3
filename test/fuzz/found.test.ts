// Inputs on which a long run has failed.
import { createLineMasker, createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { expectNothingMoreShown } from '../support/second-masking.js';
import { JWT } from './inputs.js';

const { maskJson } = createMasker();

it.each([
  `{"msg":"{ api_key: [ 'wren-1', 'a\\`,
  '{"body":"<s:X-Auth-Token>wren-1</s:X-Auth-Token><s:X-Auth-Token>a\\',
  '{"body":"password=wren-1 \\u00',
  'mysql -pwren-1 -h db -pwren-2',
  '{"args":["ssh-keygen","-p","-P","wren one","-N","wren two"]}',
  '{"email":{"type":"work","value":"wren.smith"}}',
  '{"password":{"type":"format","value":"wren"}}',
])('hides the secret in %s', (line) => {
  expect(maskJson(line)).not.toContain('wren');
});

it.each([
  'https://jo:%22@api_key%40',
  'https://k8Tq2mWv5Lr7Xp3Nd6jo:%22k8Tq2mWv5Lr7Xp3Nd6@host',
  '{"rawHeaders":[4111111111111111,0,"password",0]}',
  '["jo@example.org password",1]',
  '["host",4111111111111111,"password",""]',
  '["--token","--- jo@example.org"]',
  '["<password>&gt;<password>",0]',
  '["--token","Wombat7Kettle","auth","#"]',
  '["hset","Wombat7Kettle","jo@example.com","password"]',
  '["hset","","<password>&gt;",0]',
  `["auth","${JWT.repeat(2)}","12"]`,
  'mysql -ppassword -ppassword',
  'mysql -ppasswordAuthorization -ppassword;',
  'pass=x word k8Tq2mWv5Lr7Xp3Nd6',
  'pass: word é\u001b[32mk8Tq2mWv5Lr7Xp3Nd6',
  'https://host.example%40host.examplejo:&@https://',
  "AUTH k8Tq2mWv5Lr7Xp3Nd6'Wombat7Kettle'user: k8Tq2mWv5Lr7Xp3Nd6/reset/",
  '{"msg":"update t set pin = ? where a = ?","params":"4111111111111111"}',
  '{"params":[0,0,"wren"],"msg":"insert into t (a, pin) values (?, ?) -- PARAMETERS: insert into t (a) values (?)"}',
  '{"address":["4111111111111111.4111111111111111"],"password":4111111111111111}',
  '{"a":{"pesel":4111111111111111},"params":{"address":"k8Tq2mWv5Lr7Xp3Nd6.4111111111111111"}}',
  '{"user":[{"name":"Failing row contains (é"}]}',
  '{"user":{"name":"Odile Brandvik jo@example.com"}}',
  '{"user":{"name":"Odile Brandvik +1 415 555 0132"}}',
  `{"address":"host${JWT}"}`,
  `{"calle":["비밀번호${JWT}${'k8Tq2mWv5L'.repeat(20)}"]}`,
  `${JWT}&lt;Bearer ]]>password`,
])('hides something in %s, and shows no more after a second masking', (line) => {
  const once = maskJson(line);
  expect(once).not.toBe(line);
  expectNothingMoreShown(once, maskJson(once));
});

it('counts a byte that is not UTF-8 as one byte of a record', () => {
  const line = Buffer.from('Gr\xfc\xdfe aus K\xf6ln\n', 'latin1');
  const within = (maxRecordBytes: number) => createLineMasker({ limits: { maxRecordBytes } }).write(line);
  expect(within(line.length - 1)).toEqual(line);
  expect(within(line.length - 2).toString()).toContain('[TRUNCATED:record]');
});

it.each([
  '\\u0070"ssn":\\u0070',
  `${'-'.repeat(5)}END PRIVATE KEY-----é7-----BEGIN ${'PRIVATE'} KEY-----7-----BEGIN ${'PRIVATE'} KEY-----4111111111111111`,
])('finds the same echoes in the JSON and in the object of %s', (msg) => {
  expect(JSON.parse(maskJson(JSON.stringify({ msg })))).toEqual(createMasker().mask({ msg }));
});

it.each([[['--to[ken', 'auth']], [{ name: 'to-ken', value: 'wren1' }], [['hset', 'Wombat7Kettle', 1e164, 'password']]])(
  'takes no name from words that only join by chance, in the JSON or in the object of %j',
  (record) => {
    expect(JSON.parse(maskJson(JSON.stringify(record)))).toEqual(record);
    expect(createMasker().mask(record)).toEqual(record);
  },
);

it('takes a negative number for no card, also beside a rule that looks at every number', () => {
  const { maskJson } = createMasker({ rules: [{ match: { type: 'pattern', value: '[jq]{9}' } }] });
  expect(maskJson('[-4012888888881881,4111111111111111]')).toBe('[-4012888888881881,"[REDACTED:card]"]');
});

it('keeps the rest of a text that has three encodings', () => {
  const cookie = `_gitlab_session=${'5dd377b0'.repeat(4)}`;
  const masker = createMasker();
  const masked = masker.maskText(`AUTH &gt;\\\\/reset/${cookie}${cookie}%40${cookie}`);
  expect(masked).toMatch(/^AUTH /);
  expect(masked).not.toContain('5dd377b0');
  expect(masker.stats().errors).toBe(0);
});

it.each([
  ['4111111111111111DE89 3704 0044 0532 0130 00-4111111111111111', /\d/],
  ['jo@example.org-219-09-9999', /\d/],
  ['4111111111111111+1 415 555 0132', /\d/],
  [`re_${'NIoCxku7'}_miJ1RFOojbMQqHsL9Dzm2NU2${JWT}`, /NIoC|NU2/],
  [
    '/reset/k8Tq2mWv5Lr7Xp3Nd6$scrypt$ln=16,r=8,p=1$Z3ghjBBvZiUXOmS8nl7krW$yKnCYrTfzFxVPsp2xUQk3VDRibE61SLIF4r',
    /Z3gh|yKnC/,
  ],
])('hides all values that are glued together in %s', (glued, trace) => {
  expect(maskJson(`got ${glued} today`)).toMatch(/^got \S+ today$/);
  expect(maskJson(`got ${glued} today`)).not.toMatch(trace);
});

it('finds a command in a string of a broken record, with escapes and without', () => {
  for (const word of ['correcthorse', 'correct\\u0068orse'])
    expect(maskJson(`["AUTH ${word}"`)).toBe('["AUTH [REDACTED]"');
});

it.each(['"', "'"])('takes the end of an escaped string in %s for the end of a text', (quote) => {
  const escaped = Buffer.from('030 123456 mobile').toString('hex').replace(/../g, '\\x$&');
  expect(createMasker().maskText(`x: ${quote}${escaped}${quote} y`)).toContain(`${quote}[REDACTED`);
});

it('finds a command in a string that is cut after an escape', () => {
  expect(maskJson('{"a":["AUTH Zq9\\n')).toBe('{"a":["AUTH [REDACTED]\\n');
});

it('hides a name in a nested list of a record, in the JSON and in the object', () => {
  const record = { name: [['Odile Brandvik']], senha: 'Wombat7Kettle', level: 0 };
  const masked = { name: [['[REDACTED]']], senha: '[REDACTED]', level: 0 };
  expect(JSON.parse(maskJson(JSON.stringify(record)))).toEqual(masked);
  expect(createMasker().mask(record)).toEqual(masked);
});

it('reads no more fields for a rule that may match any name, and matches none', () => {
  const text = 'password\u001b12\\": password';
  const ruled = createMasker({ rules: [{ match: { type: 'regex', value: '^[jq]{9}$' } }] });
  expect(ruled.maskText(text)).toBe(createMasker().maskText(text));
});

it('reads a string of a broken record alike, whether or not another one has colours', () => {
  const after = (first: string) => maskJson(`{"a":"${first}","type":"secret: x +\\n  "}{}`).split('"type"')[1];
  expect(after('\\u001b[32m pin=1')).toBe(after('pin=1'));
});

it("finds a card in the name of a form's field, though its value is hidden too", () => {
  const form = (card: string, cvv: string) => `cards%5B${card}%5D%5Bcvv%5D=${cvv}&a=1`;
  expect(createMasker().maskText(form(['4111', '1111', '1111', '1111'].join(''), '731'))).toBe(
    form('[REDACTED:card]', '[REDACTED]'),
  );
});

it("finds a user's word at the start of a long quoted name", () => {
  const masker = createMasker({ rules: [{ match: { type: 'word', value: 'member' } }] });
  const text = (value: string) => `got 'member number as it is given on the back of your club card': '${value}'`;
  expect(masker.maskText(text('A17'))).toBe(text('[REDACTED]'));
});

it('hides a password that starts with `>`, and leaves the end of a tag', () => {
  const { maskText } = createMasker();
  expect(maskText('password >Wombat7Kettle')).toBe('password [REDACTED]');
  expect(maskText('<пароль>Wombat7Kettle</пароль>')).toBe('<пароль>[REDACTED]</пароль>');
});

it('finds an echo in a number of a live object, after a scheme and two spaces', () => {
  expect(createMasker().mask({ cookie: 'Basic  4155550132', seen: 4155550132 }).seen).toBe('[REDACTED]');
});
