import { BOUNDARY } from '../strategies/markers.js';
import type { Phrases, Shape } from './entry.js';
import { MEANINGS } from './meanings.js';
import { PEOPLE_OR_PROGRAMS } from './people.js';
import { isCommonName, isFullName, isNameOrSurname, isPersonName, isTypedName } from './person-names.js';
import { phrasesOf } from './spelling.js';
import { looksRandom, looksSecret } from './values.js';
import { ENGLISH } from './words/en.js';
import { LANGUAGES } from './words/index.js';
import { isSaid } from './words/optional.js';

/** Members that name a field, and the members beside them that hold its value. */
export const PAIRS: readonly (readonly [names: Phrases, values: Phrases])[] = [
  [
    `key, name, path, param, parameter, property, property name, property path, field, field name, attribute, attribute name,
      column, column name, loc, pointer, parameter key, parameter name, option name, header, header name, variable, setting,
      label, display name, friendly name, title`,
    `value, values, val, input, received, actual, provided, original value, rejected value, invalid value, attempted value,
      new value, old value, previous value, current value, string value, parameter value, attribute value, property value,
      field value, default value`,
  ],
  ['instance path, data path', 'data'],
  ['field, attribute, property, column', 'from, to, before, after, old, new'],
  ['type, system, document type, id type', 'value, values, vals, number, document number, id number'],
];

/** Members that hold a statement of SQL or GraphQL, and those that hold its parameters. */
export const STATEMENTS: Phrases =
  'sql, query, text, statement, stmt, db statement, db query text, msg, message, source, raw query, raw sql, sql text, sql query, cql';
export const PARAMETERS: Phrases =
  'params, parameters, parameter, values, bindings, binds, bind, replacements, args, arguments, variables, db statement parameters, ' +
  'query params, query parameters, sql params, bind params, bind values, db postgresql values, expression attribute values';
/** DynamoDB has its statement in several members, and may name a column by an alias such as `#n`. */
export const EXPRESSIONS: Phrases =
  'update expression, condition expression, filter expression, key condition expression';
export const ALIASES: Phrases = 'expression attribute names';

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
    'name, names, display name, display name normalized, formatted name, preferred name, public name, verified name, nickname, cn, common name',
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
    starts: /(?:\[ ?["'])? ?(?:[A-Z\x7f]|[a-z]+ +[a-z])/,
    examples: [
      '{"owners":[{"names":["«Ilse Varnholt»"]}]}',
      '{"author":{"id":7,"name":"«Ilse Varnholt»"}}',
      '{"customer":{"name":"«ilse varnholt»"}}',
    ],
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
    id: 'postal-code',
    beside: ['address'],
    when: 'line 1',
    hides: 'postal code, post code, zip, zip code',
    as: 'address',
    holds: (value) => /\d/.test(value),
    starts: /[A-Z]{0,2}\d/,
    examples: ['{"street":"«7 Heron Walk»","zip":"«53703»"}'],
    counterExamples: ['{"city":"Madison","zip":"53703"}'],
  },
  {
    id: 'bank-account',
    beside: ['account', 'iban'],
    when: 'bic, bsb, routing, bank name, bank code',
    hides: 'account, acct',
    as: 'account',
    holds: (value) => /^\d[\d -]{5,20}$/.test(value),
    starts: /\d[\d -]{5}/,
    examples: ['{"account":"«73920418»","bsb":null}'],
    counterExamples: ['{"account":"111122223333","region":"eu-west-1"}'],
  },
  {
    id: 'identity-document',
    beside: ['name', 'email', 'birth-date'],
    when: 'nationality, issuing country',
    hides: 'document number, document no, id number',
    as: 'id-number',
    holds: MEANINGS['id-number'].looksLike,
    starts: /\w/,
    examples: ['{"nationality":"US","document_number":"«P48207731»"}'],
    counterExamples: ['{"ledger":"sales","document_number":"4500017731"}'],
  },
  {
    id: 'fhir-person',
    when: 'resource type',
    is: ['Patient', 'Practitioner', 'RelatedPerson', 'Person'],
    hides: 'identifier',
    as: 'id-number',
    holds: (_value, key) => key === 'value',
    examples: ['{"resourceType":"Patient","identifier":[{"system":"urn:clinic","value":"«MR5530917»"}]}'],
    counterExamples: ['{"resourceType":"Device","identifier":[{"value":"D5530917"}]}'],
  },
  {
    id: 'fhir-reference',
    when: 'reference',
    is: /\b(?:Patient|Practitioner|RelatedPerson)\//,
    hides: 'display',
    as: 'name',
    starts: /[A-Z\x7f]/,
    examples: ['{"reference":"Patient/p-19","display":"«Maren Oakhurst»"}'],
    counterExamples: ['{"reference":"Location/l-2","display":"North Wing"}'],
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
    id: 'code-to-send',
    when: 'to, recipient, destination',
    is: { test: (value) => /^\+\d{7}|.@/.test(value) || value === BOUNDARY },
    hides: 'code',
    as: 'one-time-code',
    holds: (value) => /^\d{6}$/.test(value),
    starts: /\d{6}\D/,
    examples: ['{"to":"«mo@example.org»","code":"«482913»"}'],
    counterExamples: ['{"to":"queue-7","code":"482913"}'],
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
  {
    id: 'llm-message',
    when: 'role',
    is: ['user', 'assistant', 'system', 'developer', 'tool', 'function', 'model', 'human'],
    hides: 'content, parts, text, refusal, reasoning, reasoning content',
    as: 'prompt',
    holds: (value, key) => key === 'content' || isSaid(value, key),
    examples: ['{"role":"user","content":[{"type":"image_url","image_url":{"url":"«scan.png»"}}]}'],
    counterExamples: ['{"role":"banner","content":"Spring sale"}'],
  },
  {
    id: 'llm-part',
    when: 'type',
    is: phrasesOf(`tool_use, tool_result, tool-call, tool-result, function_call, function_call_output, text_delta, text-delta,
      input_json_delta, thinking, thinking_delta, input_text, output_text, response.output_text.delta, human, ai`),
    hides: 'input, args, arguments, output, result, content, text, text delta, delta, thinking, partial json',
    as: 'prompt',
    holds: (_value, key) => key !== 'type',
    examples: ['{"type":"tool_use","name":"find_order","input":{"name":"«Odile»"}}'],
  },
  {
    id: 'llm-tool-call',
    when: 'tool name, tool call id, additional kwargs',
    under:
      'function, function call, function response, tool call, tool calls, delta, kwargs, human message, ai message',
    hides: 'arguments, args, input, output, result, response, content',
    as: 'prompt',
    starts: /\S/,
    examples: ['{"function":{"name":"find_order","arguments":"«order 7»"}}'],
  },
  {
    id: 'llm-request',
    when: 'model, model id, model name, finish reason, stop reason',
    hides: 'system, instructions, input, contents, content, text, output text, response',
    as: 'prompt',
    holds: isSaid,
    starts: /\S/,
    examples: ['{"model":"m-1","system":"«Be brief.»","max_tokens":200}'],
    counterExamples: ['{"page":"about","content":"Opening hours"}'],
  },
];
