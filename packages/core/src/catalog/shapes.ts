import { BOUNDARY } from '../strategies/markers.js';
import type { Phrases, Shape } from './entry.js';
import { MEANINGS } from './meanings.js';
import { PEOPLE_OR_PROGRAMS } from './people.js';
import { isCommonName, isFullName, isNameOrSurname, isPersonName, isTypedName } from './person-names.js';
import { phrasesOf } from './spelling.js';
import { looksRandom, looksSecret } from './values.js';
import { ENGLISH } from './words/en.js';
import { LANGUAGES } from './words/index.js';

/** Members that name a field, and the members beside them that hold its value. */
export const PAIRS: readonly (readonly [names: Phrases, values: Phrases])[] = [
  [
    `key, name, path, param, parameter, property, property name, property path, field, field name, attribute, attribute name,
      column, column name, loc, pointer, parameter key, parameter name, option name, header, header name, variable, setting,
      label, display name, title`,
    `value, values, val, input, received, actual, provided, original value, rejected value, invalid value, attempted value,
      new value, old value, previous value, current value, string value, parameter value, attribute value, default value`,
  ],
  ['instance path, data path', 'data'],
  ['field, attribute, property, column', 'from, to, before, after, old, new'],
  ['type, system, document type, id type', 'value, number, document number, id number'],
];

/** Members that hold an SQL statement, and those that hold its parameters. */
export const STATEMENTS: Phrases =
  'sql, query, text, statement, stmt, db statement, db query text, msg, message, source, raw query, raw sql, sql text, sql query, cql';
export const PARAMETERS: Phrases =
  'params, parameters, parameter, values, bindings, binds, bind, replacements, args, arguments, variables, db statement parameters, ' +
  'query params, query parameters, sql params, bind params, bind values, db postgresql values';

/** Members that name a program or a command, and those that list its arguments. */
export const PROGRAMS: Phrases = 'command, cmd, name, program, executable, exe, file, spawnfile, path';
export const ARGUMENTS: Phrases = 'args, argv, arguments, spawnargs';

/** Redis's commands that store values: which word is the first name, how far after it its value is, and whether pairs follow. */
export const STORES: ReadonlyMap<string, { name: number; gap: number; repeats?: boolean }> = new Map([
  ['set', { name: 1, gap: 1 }],
  ['setnx', { name: 1, gap: 1 }],
  ['getset', { name: 1, gap: 1 }],
  ['setex', { name: 1, gap: 2 }],
  ['psetex', { name: 1, gap: 2 }],
  ['mset', { name: 1, gap: 1, repeats: true }],
  ['hset', { name: 2, gap: 1, repeats: true }],
  ['hmset', { name: 2, gap: 1, repeats: true }],
  ['hsetnx', { name: 2, gap: 1 }],
  ['xadd', { name: 3, gap: 1, repeats: true }],
]);

/** Words for a person, in every language. */
export const PEOPLE: Phrases = [ENGLISH, ...LANGUAGES].map(({ people }) => people).join(', ');

const MAYBE_PEOPLE = new Set(phrasesOf(PEOPLE_OR_PROGRAMS));
const NAME = {
  hides:
    'name, display name, display name normalized, formatted name, preferred name, public name, verified name, nickname, cn, common name',
  as: 'name',
  holds: isFullName,
  notInThings: true,
  starts: / ?[A-Z\x7f]/,
} as const;

export const SHAPES: readonly Shape[] = [
  {
    id: 'person',
    under: phrasesOf(PEOPLE)
      .filter((word) => !MAYBE_PEOPLE.has(word))
      .join(', '),
    ...NAME,
    holds: isTypedName,
    starts: / ?(?:[A-Z\x7f]|[a-z]+ +[a-z])/,
    examples: ['{"author":{"id":7,"name":"«Ilse Varnholt»"}}', '{"customer":{"name":"«ilse varnholt»"}}'],
    counterExamples: ['{"product":{"name":"Desk Lamp"}}', '{"user":{"name":"Deploy Bot"}}'],
  },
  {
    id: 'contact',
    beside: ['email', 'phone', 'birth-date', 'ssn'],
    when: 'mail',
    ...NAME,
    holds: isPersonName,
    examples: ['{"name":"«Ilse»","email":null}'],
    counterExamples: ['{"shop":{"name":"Larch Lamps","email":null}}'],
  },
  {
    id: 'account-holder',
    beside: ['name', 'card', 'cvv', 'iban', 'id-number', 'password', 'address'],
    under: PEOPLE_OR_PROGRAMS,
    when: 'user principal name, upn, alternate id, avatar url, login, username, user name, job title, gender, last4, exp month, oid, iat, age',
    ...NAME,
    examples: ['{"displayName":"«Maren Oakhurst»","login":"mo"}'],
    counterExamples: [
      '{"type":"AppInstance","alternateId":"a1","displayName":"Larch Lamps"}',
      '{"name":"Hello-World","full_name":"larch/Hello-World"}',
    ],
  },
  {
    id: 'typed-person',
    when: 'type, kind, object, typename, actor type, entity type, object type, resource type, target type, principal type',
    is: ['User', 'user', 'USER', 'Person', 'person', 'customer', 'Customer'],
    ...NAME,
    holds: isTypedName,
    examples: ['{"type":"User","displayName":"«Maren Oakhurst»"}'],
  },
  {
    id: 'common-name',
    when: 'name, display name',
    is: { test: isCommonName },
    ...NAME,
    holds: isCommonName,
    examples: ['{"id":7,"name":"«Helen Varnholt»"}'],
    counterExamples: ['{"book":{"name":"Jane Eyre"}}', '{"id":7,"name":"Desk Lamp"}'],
  },
  {
    id: 'name-in-parts',
    when: 'first, given, family, given name, family name',
    onlyUnder: 'name, names',
    hides: 'first, middle, last, given, family, formatted, full',
    as: 'name',
    holds: isNameOrSurname,
    starts: /\[? ?["']?[A-Z\x7f]/,
    examples: ['{"name":{"first":"«Maren»","last":"«Oakhurst»"}}'],
    counterExamples: ['{"days":{"first":"Monday","last":"Friday"}}'],
  },
  {
    id: 'name-beside-contact',
    beside: ['email', 'phone', 'birth-date'],
    hides: 'first, middle, last, given, family, formatted, full',
    as: 'name',
    holds: isPersonName,
    starts: /[A-Z\x7f]/,
    examples: ['{"first":"«Maren»","last":"«Oakhurst»","email":null}'],
    counterExamples: ['{"first":10,"last":"Unknown","email":null}'],
  },
  {
    id: 'directory-entry',
    when: 'given name, object class, sam account name',
    hides: 'sn',
    as: 'name',
    holds: isNameOrSurname,
    starts: /[A-Z\x7f][a-z\x7f]/,
    examples: ['{"objectClass":"person","sn":"«Oakhurst»"}'],
    counterExamples: ['{"model":"X1","sn":"Unknown"}'],
  },
  {
    id: 'address-lines',
    when: 'postal code, post code, zip, zip code, city',
    hides: 'line 1, line 2',
    as: 'address',
    starts: /[\w\x7f]/,
    examples: ['{"line1":"«Larkfield 92»","city":"Leeds"}'],
    counterExamples: ['{"line1":"Ready","line2":"Tray 2"}'],
  },
  {
    id: 'mailbox',
    when: 'address, to',
    is: { test: (value) => value.includes('@') || value === BOUNDARY },
    hides: 'name',
    as: 'name',
    holds: isPersonName,
    starts: /[A-Z\x7f]/,
    examples: ['{"to":[{"address":"«mo@example.org»","name":"«Maren Oakhurst»"}]}'],
  },
  {
    id: 'kubernetes-secret',
    when: 'kind',
    is: ['Secret'],
    hides: 'data, string data',
    as: 'secret',
    examples: ['{"kind":"Secret","metadata":{"name":"shop"},"data":{"url":"«cG9zdGdyZXM=»"}}'],
    counterExamples: ['{"kind":"ConfigMap","data":{"url":"db1"}}'],
  },
  {
    id: 'secure-string',
    when: 'type',
    is: ['SecureString', 'securestring', 'secureString', 'SECRET', 'secret_text'],
    hides: 'value',
    as: 'secret',
    examples: ['{"Name":"/shop/db","Type":"SecureString","Value":"«orca-8816»"}'],
  },
  {
    id: 'private-jwk',
    when: 'kty',
    hides: 'd, p, q, dp, dq, qi, k',
    as: 'key',
    examples: ['{"kty":"EC","kid":"k1","x":"pubx","d":"«c2VjcmV0»"}'],
  },
  {
    id: 'oauth-exchange',
    when: 'grant type, redirect uri, code verifier, state, session state',
    under: 'query',
    hides: 'code, device code, assertion',
    as: 'token',
    holds: (value) =>
      value.length >= 12 &&
      looksSecret(value) &&
      !/^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$|^[a-z]+(?:[_.-][a-z]+\d?)+$/.test(value),
    starts: /[\w/.~-]{12}/,
    examples: ['{"query":{"code":"«9f8e7d6c5b4a39281706»","state":"s1"}}'],
    counterExamples: ['{"state":"failed","code":"ERR_HTTP2_STREAM_ERROR"}'],
  },
  {
    id: 'oauth-grant',
    when: 'grant type',
    hides: 'code',
    as: 'token',
    holds: (value) => value.length >= 6 && !/^[A-Z_]+$|^[a-z]+(?:_[a-z]+)+$/.test(value),
    examples: ['{"grant_type":"authorization_code","code":"«4f9a1c77»"}'],
    counterExamples: ['{"grant_type":"refresh_token","code":"invalid_grant"}'],
  },
  {
    id: 'code-to-verify',
    beside: ['email', 'phone'],
    hides: 'code',
    as: 'one-time-code',
    holds: (value) => /^\d{6}$/.test(value),
    starts: /\d{6}\D/,
    examples: ['{"phone":null,"code":"«482913»"}'],
    counterExamples: ['{"email":null,"code":"23505"}'],
  },
  {
    id: 'key-in-query',
    under: 'query, params, qs, api, ssl, tls, encryption',
    hides: 'key',
    as: 'key',
    // A path or a hash under this name is a stored object's.
    holds: (value) => /^[\w-]{20,}$/.test(value) && looksRandom(value) && !/^[\da-f-]+$/.test(value),
    starts: /[\w-]{20}/,
    examples: ['{"params":{"q":"Lisbon","key":"«q8ZrT2mVx7LpK4wNb9YcD3hJ»"}}'],
    counterExamples: ['{"params":{"key":"0c6803c4e922103c4dca5963aad36ddf"}}'],
  },
  {
    id: 'key-as-user',
    under: 'auth',
    hides: 'user, username',
    as: 'key',
    holds: looksRandom,
    starts: /[\w-]{15}/,
    examples: ['{"auth":{"username":"«q8ZrT2mVx7LpK4wNb9YcD3hJ»","timeout":5}}'],
  },
  {
    id: 'cookie-jar',
    when: 'http only, same site',
    hides: 'value',
    as: 'cookie',
    examples: ['{"name":"basket","value":"«b-7731»","httpOnly":true}'],
  },
  {
    id: 'database-error',
    when: 'routine, sql state, sql message, driver error',
    hides: 'parameters, params, bindings',
    as: 'parameter',
    holds: MEANINGS.parameter.looksLike,
    examples: ['{"routine":"_bt_check_unique","parameters":["«Odile»",7,null]}'],
  },
];
