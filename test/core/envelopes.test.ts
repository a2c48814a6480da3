// Whatever is hidden in a bare log is hidden in each envelope, cut at any byte and with other sources' lines between.
import fc from 'fast-check';
import { createLineMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
import { cases, casesIn } from '../entry-points/cases.js';
import { holds } from '../fuzz/run.js';

const TIME = '2026-03-04T10:15:30.123456789Z';
const NOISE = ['ready', '  indented', '{', 'Error: other', '{"a":1}'];

function mask(log, config = {}, size = Number.POSITIVE_INFINITY) {
  const masker = createLineMasker(config);
  const bytes = Buffer.from(log);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(Buffer.from(masker.write(bytes.subarray(at, at + size))));
  return Buffer.concat([...chunks, masker.end()]);
}

const prefixed = (prefixOf) => ({
  wrap: (text, source) => `${prefixOf(source)} ${text}`,
  unwrap: (line) => (line.startsWith(`${prefixOf(0)} `) ? `${line.slice(prefixOf(0).length + 1)}\n` : ''),
});
const journal = (source, MESSAGE) =>
  JSON.stringify({ _PID: String(source), MESSAGE, __REALTIME_TIMESTAMP: '1772619330123456' });
const otlp = (record, source = 0) =>
  JSON.stringify({
    resourceLogs: [{ resource: { droppedAttributesCount: source }, scopeLogs: [{ logRecords: [record] }] }],
  });
const parsing = (wrap, read) => ({
  wrap,
  unwrap: (line) =>
    read(JSON.parse(line))
      .map((text) => `${text}\n`)
      .join(''),
});

/** `wrap` gives the envelope of a line from source 0 or 1. `unwrap` gives what a line holds of source 0. */
const ENVELOPES = {
  'kubectl logs': prefixed((source) => `[pod/shop-${source}/app] ${TIME}`),
  'docker compose': prefixed((source) => `shop-${source}  |`),
  'RFC 3164': prefixed((source) => `Mar  4 10:15:30 web1 shop[${source}]:`),
  'RFC 5424': prefixed((source) => `<14>1 ${TIME} web1 shop ${source} - -`),
  timestamps: { ...prefixed(() => TIME), isOneSource: true },
  journald: parsing(
    (text, source) => journal(source, text),
    ({ _PID, MESSAGE }) => (_PID === '0' ? [MESSAGE] : []),
  ),
  'journald, as bytes': parsing(
    (text, source) => journal(source, text && [...Buffer.from(text)]),
    ({ _PID, MESSAGE }) => (_PID === '0' ? [String(Buffer.from(MESSAGE))] : []),
  ),
  Loki: parsing(
    (text, source) =>
      JSON.stringify({ streams: [{ stream: { app: `a${source}` }, values: [['1772619330123456789', text]] }] }),
    ({ streams: [{ stream, values }] }) => (stream.app === 'a0' ? [values[0][1]] : []),
  ),
  CloudWatch: parsing(
    (message, source) =>
      JSON.stringify({ messageType: 'DATA_MESSAGE', logStream: `s${source}`, logEvents: [{ id: '1', message }] }),
    ({ logStream, logEvents }) => (logStream === 's0' ? [logEvents[0].message] : []),
  ),
  OTLP: parsing(
    (stringValue, source) => otlp({ body: { stringValue } }, source),
    ({ resourceLogs: [{ resource, scopeLogs }] }) =>
      resource.droppedAttributesCount ? [] : [scopeLogs[0].logRecords[0].body.stringValue],
  ),
  Docker: {
    cuts: (text) => [...text],
    wrap: (text, source, isCut) =>
      JSON.stringify({ log: isCut ? text : `${text}\n`, stream: source ? 'stderr' : 'stdout', time: TIME }),
    unwrap: (line) => (JSON.parse(line).stream === 'stdout' ? JSON.parse(line).log : ''),
  },
  CRI: {
    isBytes: true,
    cuts: (text) => [...Buffer.from(text).toString('latin1')],
    wrap: (text, source, isCut) => `${TIME} ${source ? 'stderr' : 'stdout'} ${isCut ? 'P' : 'F'} ${text}`,
    unwrap: (line) =>
      line.replace(/^\S+ (?:stderr.*|stdout P (.*)|stdout (F) (.*))/s, (_, cut = '', full, text) =>
        full ? `${text}\n` : cut,
      ),
  },
};

/** An envelope inside an envelope is not opened, and syslog cannot carry its own escapes. */
const isBare = ({ input }) => !/^(?:\d{4}-\d\d-\d\dT|[A-Z][a-z]{2} [ \d]\d |\{"log":)|#0[13]|[\r\ufeff]/m.test(input);
const logs = [...cases, ...casesIn('libraries')]
  .filter(isBare)
  .filter(({ config }) => !/encrypt|"plugins"|maxRecordBytes/.test(JSON.stringify(config ?? {})));
const [several, single] = [true, false].map((isLong) => logs.filter(({ input }) => input.includes('\n') === isLong));

describe.each(Object.entries(ENVELOPES))('%s', (_name, { wrap, unwrap, cuts, isBytes, isOneSource }) => {
  it('holds the masked form of the bare log, line for line', () => {
    const log = fc.oneof(fc.constantFrom(...several), fc.constantFrom(...single));
    holds(
      60,
      fc.tuple(log, fc.infiniteStream(fc.nat()), fc.integer({ min: 20, max: 5000 })),
      ([{ input, config }, random, size]) => {
        const next = (bound) => random.next().value % bound;
        const lines = input.split('\n').flatMap((line) => {
          const units = cuts?.(line) ?? [line];
          const places = cuts ? [0, next(units.length + 1), next(units.length + 1)].sort((a, b) => a - b) : [0];
          const pieces = places.map((at, i) => wrap(units.slice(at, places[i + 1]).join(''), 0, i < places.length - 1));
          return pieces.flatMap((piece) =>
            isOneSource || next(3) ? [piece] : [piece, wrap(NOISE[next(NOISE.length)], 1, false)],
          );
        });
        const encoding = isBytes ? 'latin1' : 'utf8';
        const output = mask(Buffer.from(`${lines.join('\n')}\n`, encoding), config, size)
          .toString(encoding)
          .split('\n')
          .slice(0, -1);
        expect(output).toHaveLength(lines.length);
        expect(String(Buffer.from(output.map(unwrap).join(''), encoding))).toBe(String(mask(`${input}\n`, config)));
      },
    );
  });
});

it.each(casesIn('envelopes'))('$name', ({ input, hide, keep }) => {
  const output = String(mask(`${'{"a":1}\n'.repeat(3000)}${input}\n`));
  expect([hide.filter((text) => output.includes(text)), keep.filter((text) => !output.includes(text))]).toEqual([
    [],
    [],
  ]);
});

it('leaves the marker in the first piece of a cut value, and nothing in the second', () => {
  const { wrap } = ENVELOPES.CRI;
  const log = (a, b) => `${wrap(`{"password":${a}`, 0, true)}\n${wrap('ready', 1)}\n${wrap(`${b},"n":1}`, 0)}\n`;
  expect(String(mask(log('"her', 'on"')))).toBe(log('"[REDACTED]"', ''));
});

it("masks an envelope's own fields and their copies, and under allow spares only those that it names", () => {
  const line = (key, MESSAGE, extra) => `${JSON.stringify({ __CURSOR: 's=1', MESSAGE, API_KEY: key, EXTRA: extra })}\n`;
  expect(String(mask(line('k8Tq2mWv', 'sent k8Tq2mWv', 'x')))).toBe(line('[REDACTED]', 'sent [REDACTED]', 'x'));
  expect(String(mask(line('k', '{"a":1,"b":2}', 'x'), { allow: ['a'] }))).toBe(
    line('[REDACTED]', '{"a":1,"b":"[REDACTED]"}', '[REDACTED]'),
  );
  const action = '{"index":{"_index":"logs","_id":"7"}}\n';
  expect(String(mask(`${action}{"a":1,"b":2}\n`, { allow: ['a'] }))).toBe(`${action}{"a":1,"b":"[REDACTED]"}\n`);
});

it('lets a rule for the name before a payload decide it', () => {
  expect(String(mask('Mar  4 10:15:30 web1 password: otter\n'))).toBe('Mar  4 10:15:30 web1 password: [REDACTED]\n');
  expect(String(mask(`${journal(0, 'otter')}\n`, { rules: [{ match: 'message' }] }))).toBe(
    `${journal(0, '[REDACTED]')}\n`,
  );
});

it("keeps OTLP's types valid, reads dotted names as paths, and hides an attribute's copy in the body", () => {
  const record = (pin, id, token) => ({
    body: { stringValue: `sent ${token}` },
    attributes: Object.entries({ pin, 'user.id': id, token: { stringValue: token }, n: { intValue: '3' } }).map(
      ([key, value]) => ({ key, value }),
    ),
  });
  const hidden = { stringValue: '[REDACTED]' };
  const rules = [{ match: { type: 'path', value: 'user.id' } }];
  expect(String(mask(otlp(record({ intValue: '4471' }, { intValue: 7 }, 'k8Tq2mWv')), { rules }))).toBe(
    otlp(record(hidden, hidden, '[REDACTED]')),
  );
});

it("gives a finding its envelope's line, and counts each record once", () => {
  const lines = [];
  const masker = createLineMasker({ onFinding: ({ line }) => lines.push(line) });
  masker.write(Buffer.from(['a-1  | Error: x', 'b-1  | password=otter', 'a-1  |   token=k8Tq2mWv', ''].join('\n')));
  masker.end();
  expect([lines.sort(), masker.stats().records]).toEqual([[2, 3], 3]);
});

it('writes what it holds in a pause, and keeps the context', () => {
  const masker = createLineMasker();
  const step = (text) => String(Buffer.concat([masker.write(Buffer.from(text)), masker.flush()]));
  expect(step("a-1  | Error: x {\na-1  |   password: 'Finch-8810',\n")).toBe(
    "a-1  | Error: x {\na-1  |   password: '[REDACTED]',\n",
  );
  expect(step("a-1  |   note: 'Finch-8810'\n")).toBe("a-1  |   note: '[REDACTED]'\n");
});

it('holds a bounded number of bytes behind a line that never ends', () => {
  const { wrap } = ENVELOPES.CRI;
  const masker = createLineMasker({ limits: { maxRecordBytes: 1000 } });
  const log = Buffer.from(`${wrap('token=k8Tq2mWv', 0, true)}\n${`${wrap('ready', 1)}\n`.repeat(10_000)}`);
  expect(String(masker.write(log))).toBe(String(log).replace('k8Tq2mWv', '[REDACTED]'));
});

const SYSLOG = 'Jan  2 03:04:05 web app';
const armour = (word) => `-----${word} RSA PRIVATE ${'KEY'}-----`;
const twice = ['Zq-plum-41', 'other'].map((stringValue) => ({ key: 'password', value: { stringValue } }));

it.each([
  [
    'an error that reads as a tag',
    '2026-01-02T03:04:05+00:00 ERROR Error: bad password=Zq-plum-41\n    at f (Zq-plum-41)',
  ],
  ['lines without the prefix of their first', 'web-1  | Error: bad password=Zq-plum-41\n    at f (Zq-plum-41)'],
  [
    'a pattern that has the prefix',
    `${SYSLOG}[12]: user Zq`,
    { rules: [{ match: { type: 'pattern', value: '\\]: user (?<value>\\w+)' } }] },
  ],
  ["rsyslog's escape in a quoted value", `${SYSLOG}[12]: {"password":"a#012Zq"}`],
  ['structured data under allow', `<14>1 ${TIME} web app 12 - [u@1 note="Zq"] hi`, { allow: ['msg'] }],
  [
    'a key from several processes',
    [armour('BEGIN'), 'Zq81LmT0'.repeat(8), armour('END')].map((text, i) => `${SYSLOG}[${i}]: ${text}`).join('\n'),
  ],
  [
    "a condition on the envelope's field",
    journal(1, '{"note":"Zq"}'),
    { rules: [{ match: 'note', when: { _PID: '1' } }] },
  ],
  ['an attribute that is given twice', otlp({ body: { stringValue: 'bad Zq-plum-41' }, attributes: twice })],
  ["a copy in the envelope's field", '{"__CURSOR":"s","MESSAGE":"password=Zq-plum-41","_CMDLINE":"app Zq-plum-41"}'],
])('opening an envelope shows no more than masking it whole: %s', (_name, log, config) => {
  expect(String(mask(`${log}\n`, config))).not.toContain('Zq');
});

it("leaves the message after a variable's token", () => {
  expect(String(mask('TOKEN=abc123xyz failed to connect\n'))).toBe('TOKEN=[REDACTED] failed to connect\n');
});
