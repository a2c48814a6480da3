import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
import { unmarked } from './marked.js';

const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const JWT = `${encoded({ alg: 'HS256' })}.${encoded({ sub: 'u-1' })}.c2lnbmF0dXJl`;
const armour = (edge, type = 'RSA ') => `-----${edge} ${type}PRIVATE ${'KEY'}-----`;
const BODY = 'TUlJRXZn'.repeat(8);
const random = (length) => 'a1B2c3D4'.repeat(12).slice(0, length);
const hex = (length) => '0a1b2c3d'.repeat(8).slice(0, length);

/** For each detector: texts with its spans between `«` and `»`, and texts without marks, which it must leave. */
const CASES = {
  'private-key': [
    `key «${armour('BEGIN')}\n${BODY}\n${armour('END')}» loaded`,
    `«${armour('BEGIN', '')}\\n${BODY}\\n${armour('END', '')}»`,
    `cut short: «${armour('BEGIN', 'OPENSSH ')}\n${BODY}\nTUlJ»`,
    `expected ${armour('BEGIN')} and then ${armour('END')}`,
    `-----BEGIN PUBLIC KEY-----\n${BODY}\n-----END PUBLIC KEY-----`,
  ],
  jwt: [
    `got «${JWT}». Done`,
    `unsigned «${encoded({ alg: 'none' })}.${encoded({ sub: 'u-1' })}.» here`,
    `cut «${JWT.slice(0, 30)}»`,
    `encrypted «${encoded({ alg: 'dir', enc: 'A256GCM' })}..aXY.Y2lwaGVy.dGFn»`,
    `a cursor ${encoded({ page: 2, size: 50 })}`,
  ],
  'api-key': [
    ...[
      `AS${'IA'}${'Q7ZP'.repeat(4)}`,
      ...[
        'gh|s_',
        'gl|rt-',
        'xo|xp-',
        'rk|_test_',
        'wh|sec_',
        'ya|29.',
        'GOC|SPX-',
        'sk|-',
        'py|pi-Ag',
        'sq0|atp-',
        'hv|s.',
      ]
        .concat([
          'dckr|_pat_',
          'gl|sa_',
          'lin|_api_',
          'ATA|TT3',
          'sntr|ys_',
          'sb|_secret_',
          'gs|k_',
          'xa|i-',
          '123456789:A|A',
        ])
        .map((prefix) => prefix.replace('|', '') + random(44)),
      ...['S|K', 'ke|y-', 'shp|at_', 'da|pi'].map((prefix) => prefix.replace('|', '') + hex(32)),
      `S${'G'}.${random(22)}.${random(43)}`,
      `do${'p'}_v1_${hex(64)}`,
    ].map((key) => `used «${key}» twice`),
    `refreshed token «${hex(32)}».`,
    `the API key is '«${random(24)}»'`,
    `/callback?code=«${random(22)}»&state=1`,
    `next page token ${random(24)}`,
    `/cache?key=${hex(40)}`,
    'token AuthenticationProviderFactory, secret projects/shop/secrets/database',
    `task-${random(24)} and pk_${'live'}_${random(24)}`,
  ],
  bearer: [
    'sent Bearer «tern-8841».',
    `sent basic «${btoa('jo:hunter2')}» once`,
    'Bearer token is missing; Bearer realm="shop"',
    'Basic plan, basic auth2 and Basic dGVzdA==',
  ],
  'url-credentials': [
    'postgres://shop:«heron-77»@db1:5432/sales',
    'redis://:«heron-77»@cache1',
    'amqp://shop:«p@ss/w#rd»@mq1/vhost',
    'smtp://jo@example.org:«heron-77»@mx1',
    `https://«${hex(32)}»@errors.shop.test/7`,
    'shop:«heron-77»@tcp(db1:3306)/sales',
    'jdbc:oracle:thin:shop/«heron-77»@db1:1521',
    'ssh://git@code.example.org:22/shop and https://shop.test:8443/@jo',
  ],
  email: [
    "<«o'hara+tag@mail.example.co.uk»>, «a_b@example.io».",
    '«jörg@bücher.example» «иван@пример.рф» «用户@例子.广告»',
    '«"jo doe"@example.org»',
    '/find?q=«jo%40example.org»&n=5',
    'left-pad@1.3.0 logo@2x.png getty@tty1.service root@localhost @scope/name git@code.example.org:shop/api',
  ],
  phone: [
    '«+44 20 7946 0958», «+4915112345678», «+1 (415) 555-0100 x12»',
    'order 12 «(415) 555-0100» and «415-555-0100»',
    'mobile «0171 2345678»; call us on «020 7946 0958»; «0171 2345678» (fax)',
    'ref 020 7946 0958 and 4155550100',
    'phone updated 2025-03-12; call 1741774532; call 1234567 took 12 ms',
    '+1234567 rows at +12.345678, offset 10:15:32+01:00',
  ],
  ssn: [
    'for «219-09-9999».',
    'SSN «219099999», social security number «219 09 9999»',
    '000-12-3456 666-12-3456 900-12-3456 219-00-9999 219-09-0000',
    'ref 219099999 and A-219-09-9999',
  ],
  card: [
    '«4012888888881881», «3782 822463 10005», «5555-5555-5555-4444»',
    '«4012 8888 8888 1881» 1229',
    'card «4222222222222»',
    'ref 4222222222222 and 61cc8529-3774-4982-98c2-6b6d22e2315e',
    'a wrong check digit 4012888888881882, no issuer 7012888888881884',
    '0.4012888888881881 and 40128888-8888-1881-9c3e-7ab1d02f5e6c and card 1760000000008',
  ],
  iban: [
    '«DE89370400440532013000», «GB82 WEST 1234 5698 7654 32», «NO93-8601-1117-947»',
    'to «de89370400440532013000» today',
    '«IT60 X 05428 11101 000000123456», «FR14 20041 01005 0500013M026 06», «ES91 2100 0418 45 0200051332»',
    '«GB29 NWBK 601613 31926819», «DE89 370 400 44 0532013000», «LY83 002 048 000020100120361»',
    '«BE68 539-0075470-34», «NO93 8601.11.17947», «NL91 ABNA 041.71.64.300». «ES91-2100-0418-45-0200051332»',
    '«SV 62 CENR 00000000000000700025», «NL 91 ABNA 0417 1643 00», «IT 60 X 05428 11101 000000123456»',
    '«DE 89 370 400 44 0532013000», «GB29NWBK 601613 31926819», «de89 370 400 44 0532013000»',
    'a wrong check DE88 370 400 44 0532013000, and two that pass it: NO 93 86 01 11 17 94 7, no 93 860 111 179 47',
    'a wrong check DE88370400440532013000, a wrong length DE893704004405320130001',
    'job 0BD3CD84-F5E6-4E49-932D-EE16759E75FD finished',
    'BE28D98F-EC2F-4A95-8A3F-0D0A502A79A2',
  ],
  ipv4: [
    'from «203.0.113.58»:443 and «10.0.0.1»-«10.0.0.9»',
    'v3.12.0.4, version 3.12.0.4, Chrome/131.0.0.0, zlib1g (>= 1:1.2.3.4), 1.2.3.4-1',
    '256.1.1.1 and 1.3.6.1.4.1',
  ],
  ipv6: [
    '[«2001:db8::1»]:443, «::1», «::ffff:203.0.113.58», «2001:db8:0:1:2:3:4:5»',
    '10:15:32, Face::add, std::vector, 0a:1b:2c:3d:4e:5f:60:71',
  ],
  mac: ['«00:1a:2b:3c:4d:5e», «00-1A-2B-3C-4D-5E», «001a.2b3c.4d5e»', '24-01-15-10-30-00 and 0a:1b:2c:3d:4e:5f:60:71'],
};

describe.each(Object.entries(CASES))('the detector %s', (name, cases) => {
  const masker = createMasker({ presets: [], rules: [{ match: { type: 'detector', value: name } }] });

  it.each(cases)('finds the marked spans and no others in %j', (marked) => {
    const expected = marked.replace(/«[^»]*»/g, `[REDACTED:${name}]`);
    expect(masker.maskText(unmarked(marked))).toBe(expected);
    expect(JSON.parse(masker.maskJson(JSON.stringify([unmarked(marked)])))).toEqual([expected]);
  });
});

it.each([
  ['secret = <<-EOT\n  otter\n  heron\n  EOT\ntier = 2', 'secret = <<-EOT\n[REDACTED]\n  EOT\ntier = 2'],
  ["$secret = @'\notter\n'@\ndone", "$secret = @'\n[REDACTED]\n'@\ndone"],
  ['SECRET=otter\\\nheron\ndone', 'SECRET=[REDACTED]\ndone'],
])('hides a value over several lines to its end: %j', (text, expected) => {
  expect(createMasker().maskText(text)).toBe(expected);
});
