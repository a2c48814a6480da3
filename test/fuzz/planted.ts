import { inspect } from 'node:util';
import fc from 'fast-check';
import { scramble } from 'piimask-fake';

/** No detector knows these secrets, so only their keys can give them away. Any four of their characters show a leak. */
const secrets = fc.stringMatching(/^[QZXJ7]{8,20}$/);
export const TRACE = /[QZXJ7]{4}/;

const SENSITIVE = ['password', 'clientSecret', 'api_key', 'X-Auth-Token', 'authorization', 'credentials', 'passphrase'];
const HARMLESS = ['user', 'data', 'items', 'note', 'status'];
const harmless = fc.oneof(
  fc.constantFrom('ok', 'two words', "it's", 'a"b', 'a\\b', 'é', 'x=1&y=2', '<b>', '{', 'one\ntwo', ''),
  fc.nat(60),
  fc.constantFrom(true, null),
);
const awkward = fc
  .tuple(fc.constantFrom('', '', 'a b ', 'a"', "a'", 'a\\', 'a,', 'a}', 'a&', 'é'), secrets)
  .map((parts) => parts.join(''));
const hidden = fc.oneof(
  secrets,
  awkward,
  fc.array(awkward, { minLength: 1, maxLength: 2 }),
  fc.tuple(fc.constantFrom(null, true, 1e-7), awkward),
  fc.record({ a: awkward, b: fc.tuple(secrets) }),
);

const { record } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, harmless, tie('record'), fc.array(tie('record'), { maxLength: 2 })),
  record: fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(...HARMLESS), tie('value')), { maxLength: 3 }),
      fc.tuple(fc.constantFrom(...SENSITIVE), hidden),
    )
    .map(([members, secret]) => Object.fromEntries([...members, secret])),
}));

/** Records with secrets under sensitive keys, with members added, removed and reordered by the scrambler. */
export const plantedRecords = fc
  .tuple(record, fc.nat())
  .map(
    ([data, seed]) =>
      scramble(data as object, { seed, chaos: 20, scrambleStructureOnly: true, preserveAllKeys: true }) as object,
  )
  // What the scrambler adds may look like a secret by chance.
  .filter((data) => !TRACE.test(JSON.stringify(data, (key, value) => (SENSITIVE.includes(key) ? 0 : value))));

const json = (value: unknown) => JSON.stringify(value);
const entities = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function xml(value: unknown, tag: string): string {
  if (Array.isArray(value)) return value.map((item) => xml(item, tag)).join('');
  const name = /^[A-Za-z][\w-]*$/.test(tag) ? tag : 'item';
  const isLeaf = typeof value !== 'object' || value === null;
  const content = isLeaf
    ? entities(String(value))
    : Object.entries(value)
        .map(([key, member]) => xml(member, key))
        .join('');
  return `<s:${name}>${content}</s:${name}>`;
}

function fields(value: unknown, name = 'form'): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, member]) => fields(member, `${name}[${key}]`));
}

/** The ways in which a record turns up in a log. Each gives one line. */
export const FORMS: Readonly<Record<string, (data: object) => string>> = {
  record: json,
  'after a prefix': (data) => `12:00:01 INFO sent ${json(data)}`,
  'inside a sentence': (data) => `sent ${json(data)} in 12 ms`,
  'as a string': (data) => json({ body: json(data) }),
  'escaped three times': (data) => json({ msg: `got ${json({ reply: json({ body: json(data) }) })}` }),
  'pretty-printed in a string': (data) => json({ body: JSON.stringify(data, null, 2) }),
  'util.inspect': (data) => json({ msg: inspect(data, { depth: null }) }),
  'util.inspect in colour': (data) => json({ msg: inspect(data, { depth: null, colors: true }) }),
  'in a URL': (data) => `GET /search?state=${encodeURIComponent(json(data))}&page=2`,
  'a form': (data) => json({ body: String(new URLSearchParams(fields(data))) }),
  XML: (data) => json({ body: xml(data, 'Envelope') }),
  'in an XML attribute': (data) => `<call args="${entities(json(data))}"/>`.replaceAll('\n', ' '),
};
