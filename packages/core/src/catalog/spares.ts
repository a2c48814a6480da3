// Every way in which a value under a sensitive label stays in the log. `policy/spares.ts` applies this table.
// Each entry judges all of the value. Each is a way to leak, so the tests plant a secret in and around every example.

import { either } from '../regex/parts.js';
import { ONLY_MARKERS } from '../strategies/markers.js';
import type { Meaning } from './entry.js';
import { squash } from './spelling.js';
import { TIMESTAMP, UUID } from './values.js';

/** Where a value stands, as bits. One in quotes, or straight under its key in a record, has none. */
export enum Where {
  /** In text, without quotes. */
  BARE = 1,
  /** After a colon or a flag, or second in a list of two, where its label may be part of a sentence. */
  PROSE = 2,
  /** A member of an object under the label. */
  MEMBER = 4,
  /** An element of a list under the label. */
  ELEMENT = 8,
  /** The second string of a list of two. */
  PAIR = 16,
  /** The label names something else here: a logger, a namespace, or the owner in `expired for jo`. */
  ASIDE = 32,
  /** After `= `, as in source code. */
  ASSIGNED = 64,
}

export interface Spare {
  readonly id: string;
  /** For the docs. */
  readonly says: string;
  /** All of the value must match. What a group captures is free text, in which no part may look random. */
  readonly form?: RegExp;
  /** Words of the closed list must make up the value: a `status`, or the `name` of a field. */
  readonly words?: 'status' | 'name';
  /** The meanings of the labels under which it counts. Default: all. */
  readonly under?: readonly Meaning[];
  /** The value's own key must match, in lower case and without separators. */
  readonly keys?: RegExp;
  /** The value must stand in one of these places, and in none of `notAt`. */
  readonly at?: number;
  readonly notAt?: number;
  readonly holds?: (value: string, key: string, meaning: Meaning | undefined) => boolean;
  /** It is the lack of a value, so a user's own rule leaves it too. */
  readonly forAllRules?: true;
  /** Logs in which it spares what stands in ‹›. */
  readonly examples: readonly string[];
}

const whole = (...forms: RegExp[]): RegExp => new RegExp(`^(?:${either('', ...forms).source})$`);
const anyCase = (...forms: RegExp[]): RegExp => new RegExp(whole(...forms).source, 'i');
const oneOf = (names: string): RegExp => new RegExp(`^(?:${names.trim().split(/\s+/).join('|')})$`);

const STORED: readonly Meaning[] = ['secret', 'token', 'key', 'credentials'];
const DESCRIBED: readonly Meaning[] = ['token', 'key', 'credentials', 'authorization', 'cookie', 'one-time-code'];
const FILED: readonly Meaning[] = ['phone', 'address', 'id-number', 'account'];
const TIMES =
  '(?:(?:last)?(?:created|updated|issued|rotated|changed|used)|expir(?:es|y|ation|ed))(?:in|at|on|date|time)?';

const SIGN_IN_METHOD =
  /p?eap|wpa\d?|ms-?chap|t?tls|psk|ntlm|kerberos|negotiate|scram|sasl|plain|open|local|federated|managed|password|certificate|public-?key|single|multi|two|api-?key|pass/;
const SIGN_IN_DETAIL =
  /factor|auth(?:entication)?|identity|system|personal|enterprise|only|based|text|ssl|sae|gtc|pap|sim|id|connect|sha-?(?:1|256|512)|v\d/;

/** Whether a variable has the label's name, as `$DB_PASSWORD` has after `password=`. */
function isNamesake(value: string, key: string): boolean {
  const [variable, label] = [value.slice(value.lastIndexOf('.') + 1), key].map((name) =>
    name.toLowerCase().replace(/[^a-z]/g, ''),
  );
  return label.endsWith(variable) || variable.endsWith(label);
}

/** A quick test of the first characters, in either case. It passes `<`, `_` and all that is not ASCII. */
function startsAlike(a: string, b: string): boolean {
  const first = a.charCodeAt(0) | 0x20;
  const second = b.charCodeAt(0) | 0x20;
  return first === second || first === 0x3c || Math.max(first, second) > 0x7a;
}

export const SPARES: readonly Spare[] = [
  {
    id: 'nothing',
    says: 'nothing, or markers',
    form: whole(/\s*/, ONLY_MARKERS),
    examples: ['{"password":"‹›"}', '{"token":"‹[REDACTED:jwt]›"}'],
  },
  {
    id: 'no-value',
    says: 'what programs print without quotes for a missing or an unprinted value, or for an SQL parameter',
    form: whole(
      /null|undefined|NaN|None|nil|<nil>|NULL|\.\.\./,
      /\[(?:TRUNCATED(?::(?:depth|record))?|Redacted|FILTERED|PROTECTED|hidden|Unreadable|Object|Array|Getter|object Object)\]/,
      /\[(?:Circular(?: \*\d{1,3})?|(?:Async)?Function(?: \(anonymous\)|: ([\w ]{1,60})))\]/,
      /(?:\?|\$\d{1,3}|@[pP]?\d{1,3})(?:::([a-z]{1,20}))?[,;)]{0,3}/,
    ),
    at: Where.BARE,
    forAllRules: true,
    examples: ['password=‹null›', 'token: ‹[Function: getToken]›', 'where password = ‹$1›'],
  },
  {
    id: 'boolean',
    says: 'a boolean',
    form: whole(/[Tt]rue|TRUE|[Ff]alse|FALSE|YES|NO/),
    examples: ['{"password":"‹false›"}'],
  },
  {
    id: 'placeholder',
    says: 'what a template, a prepared statement or another redactor writes in the place of a value',
    form: anyCase(
      /\*{3,}|\.{3}|-|\[\]|\{\}|%[sdjov]|0{8}(?:-0{4}){3}-0{12}|hidden_due_to_security_reasons/,
      /[[<(](?:redacted|filtered|hidden|masked|null|none|empty|not ?set|sensitive(?: value)?|known after apply)[\]>)]/,
      /<(?:your[ _-])?(?:(?:api|access|auth|bearer|client)[ _-]?)?(?:token|key|secret|password|value|snip|unk|mask|\/?s)>/,
      /\$\{([a-z_]{1,60})\}|([a-z_]{2,30})\((?:\?|\$\d{1,3}|:([a-z_]{1,30}))(?:::([a-z]{1,30})(?:\[\])?)?\){0,3}/,
    ),
    examples: ['{"password":"‹********›"}', 'Authorization: Bearer ‹<token>›', 'set password = ‹crypt(?›, salt)'],
  },
  {
    id: 'status',
    says: 'words of the closed list and small numbers, if one of the words reports a state',
    words: 'status',
    // Read, Long and Will are people's names, and `Done` may be all of a model's reply.
    holds: (value, _key, meaning) =>
      meaning !== 'prompt' && (meaning !== 'name' || !/^[A-Z][a-z]{1,5}(?: [A-Z][a-z]+)*$/.test(value)),
    examples: ['{"token":"‹expired›"}', '{"password":"‹must be at least 12 characters›"}', 'API key: ‹not found›'],
  },
  {
    id: 'flag',
    says: 'the 0, 1 or -1 of a projection or a sort order',
    form: whole(/0|-?1/),
    notAt: Where.MEMBER | Where.ELEMENT,
    examples: ['{"projection":{"password":‹0›}}'],
  },
  {
    id: 'count',
    says: 'a number of up to three digits',
    form: whole(/\d{1,3}(?:\/\d{1,3})?/),
    under: ['token', 'authorization', 'session', 'signature', 'email'],
    notAt: Where.ELEMENT,
    // The bytes of a typed array are written as members that have numbers for keys.
    keys: /[a-z]\d?$/,
    examples: ['{"token":‹3›}'],
  },
  {
    id: 'token-count',
    says: "a language model's count of tokens",
    form: whole(/[\d.,]{1,9}[kKM]?/),
    under: ['token'],
    keys: /(?:input|output|prompt|completion|total)token$/,
    examples: ['{"input_token":‹8120›}'],
  },
  {
    id: 'own-name',
    says: "the label itself, as a form's list of fields has it",
    under: [
      'session',
      'email',
      'phone',
      'name',
      'birth-date',
      'address',
      'ssn',
      'id-number',
      'card',
      'cvv',
      'iban',
      'account',
    ],
    holds: (value, key) =>
      Math.abs(value.length - key.length) < 4 &&
      startsAlike(value, key) &&
      squash(value).replace(/[<>]/g, '') === squash(key),
    examples: ['{"label":"First name","value":"‹firstName›"}'],
  },
  {
    id: 'field-name',
    says: "another field's name, in a list of two",
    form: whole(/(?!(?:secret|password|token)$)[A-Za-z_]{2,40}/),
    words: 'name',
    at: Where.PAIR,
    examples: ['{"changed":["password","‹username›"]}'],
  },
  {
    id: 'variable',
    says: "a variable with the label's name",
    form: whole(/(?:[$:@]|(?:[a-z]|self|this|req\.body|process\.env|settings|config)\.)([A-Za-z_]{3,60});?/),
    at: Where.BARE,
    holds: isNamesake,
    examples: ['password=‹$DB_PASSWORD›'],
  },
  {
    id: 'bound-name',
    says: "a statement's short placeholder",
    form: whole(/:(?:[a-z]{1,3}|val|value)\d{0,2}[,;)]?/),
    at: Where.ASSIGNED,
    examples: ['SET resetToken = ‹:t›'],
  },
  {
    id: 'type',
    says: 'a type, as in a GraphQL query or a usage line',
    form: whole(/string|\[?(?:String|Int|ID|Boolean)!?\]?!?/),
    at: Where.PROSE,
    examples: ['mutation Login($password: ‹String!›)'],
  },
  {
    id: 'source-code',
    says: 'a call or a look-up without a literal, as a traceback quotes it',
    form: whole(
      /((?:await|new) [\w.]{1,80}|[a-z_]{1,40}(?:\.[A-Za-z_]{1,40}){1,6})(?:\(([\w .,=]{0,120})\)|(?:(?<=\.get|env)\(|\[)["']([A-Za-z_-]{1,60})["'][)\]]);?/,
    ),
    at: Where.ASSIGNED,
    examples: ['    password = ‹request.form["password"]›'],
  },
  {
    id: 'version',
    says: "a package's version, or the rest of its coordinates",
    form: whole(
      /(?:([a-z][a-z\d.-]{0,60}):){0,2}[~^>=v]{0,2}\d{1,3}\.\d{1,3}\.(?:\d{1,3}|x)(?:[:.-]([\w.:-]{1,30})| \|\| [~^][\d.]{5,9})?/,
    ),
    under: ['token', 'authorization', 'cookie', 'signature', 'email'],
    examples: ['{"cookie":"‹^0.7.1›"}', 'io.jsonwebtoken:‹jjwt:0.9.1›'],
  },
  {
    id: 'object',
    says: 'an object that Java prints by its class and its address',
    form: whole(/((?:[a-z]\w*\.){2,12}[A-Z][\w$]*)@[\da-f]{5,8}|([A-Z][A-Za-z]{3,40})\{[\da-f]{6,8}/),
    under: ['token', 'session', 'signature'],
    examples: ['stale token: ‹com.shop.ipc.Binder@4f1a2c8›'],
  },
  {
    id: 'file',
    says: "a file's path",
    form: whole(
      /((?:(?:~|\.\.?|\/(?:etc|home|root|run|var|usr|opt|srv|app|mnt|tmp|Users))\/|[A-Z]:\\)[\w./\\ -]{1,200})/,
    ),
    under: STORED,
    examples: ['{"privateKey":"‹/etc/ssl/site.pem›"}'],
  },
  {
    id: 'working-folder',
    says: "the shell's working folder",
    form: whole(/\/|(\/(?:root|tmp|app|srv|etc|opt)|(?:\/[\w.-]{1,60}\/|[A-Z]:\\)[\w./\\ -]{0,200})/),
    under: ['password'],
    keys: /^(?:old)?pwd$/,
    examples: ['{"PWD":"‹/home/deploy›"}'],
  },
  {
    id: 'cloud-name',
    says: 'the name under which a cloud keeps a secret or a key',
    form: whole(
      new RegExp(String.raw`arn:aws[a-z-]{0,8}:kms:([a-z\d-]*):\d{12}:key/(?:${UUID.source}|[\da-f]{8})`),
      /arn:aws[a-z-]{0,8}:secretsmanager:([a-z\d-]*):\d{12}:secret:([\w/.-]{1,200})-[A-Za-z\d]{6}/,
      /arn:aws[a-z-]{0,8}:([a-z\d-]+:[a-z\d-]*):(?:\d{12})?:([\w:/.*-]{1,200})/,
      /(alias\/[\w/-]{1,200}|projects\/[\w-]{1,40}\/(?:secrets|locations)\/[\w/-]{1,200})/,
    ),
    under: STORED,
    examples: [
      '{"masterKey":"‹alias/aws/ebs›"}',
      '{"secret":"‹arn:aws:ssm:eu-west-1:123456789012:parameter/shop/db›"}',
    ],
  },
  {
    id: 'request-id',
    says: 'a UUID that only makes a request repeatable',
    form: anyCase(UUID),
    under: ['token'],
    keys: /^(?:client|creation|request|rotation)token$/,
    // Vault writes a real token under this spelling.
    holds: (_value, key) => key !== 'client_token',
    examples: ['{"clientToken":"‹7c1e5b0d-82a4-4f6e-9b3a-5d2c8e1f0a47›"}'],
  },
  {
    id: 'other-session',
    says: "the number of a terminal's or a process's session, a Windows account, or a Twilio resource",
    form: whole(/-?\d{1,5}|0x[\da-fA-F]{1,16}|S-1-\d{1,2}(?:-\d{1,10}){0,6}|[A-Z]{2}[\da-f]{32}/),
    under: ['session'],
    keys: /^(?!j|php|asp|connect)\w*(?:sessionid|sid)$/,
    examples: ['{"TerminalSessionId":‹4120›}', '{"sid":"‹S-1-5-21-1004›"}'],
  },
  {
    id: 'sign-in-method',
    says: 'the name of a way to sign in',
    form: anyCase(
      new RegExp(`(?:${SIGN_IN_METHOD.source})(?:[-_ ]?(?:${SIGN_IN_METHOD.source}|${SIGN_IN_DETAIL.source})){0,3}`),
    ),
    under: ['authorization'],
    examples: ['{"auth":"‹EAP-TLS›"}'],
  },
  {
    id: 'member-time',
    says: 'a time or a size, in a member that is named for one',
    form: whole(TIMESTAMP, /-?\d{1,13}(?:\.\d{1,6})?/),
    under: [...DESCRIBED, ...FILED],
    keys: oneOf(`${TIMES} exp iat nbf ttl (?:original)?maxage (?:duration|expiration)?seconds length count version`),
    at: Where.MEMBER,
    examples: ['{"token":{"expiresAt":"‹2026-01-14T10:00:00Z›"}}'],
  },
  {
    id: 'member-of-token',
    says: 'a member that describes a token, a key or credentials',
    form: whole(/([^\n]{1,400})/),
    under: DESCRIBED,
    keys: oneOf(`scopes? (?:token|grant|auth|key|credential)?type kind name status state method algorithm alg typ provider
      region issuer iss audience aud version mode format path domain samesite action role effect permissions? decision reason
      (?:role|principal|policy|resource)(?:name|type)? ${TIMES}`),
    at: Where.MEMBER,
    // A name of several capitalised words may be a person's.
    holds: (value, key) => key !== 'name' || !/^[A-Z]\S+ [A-Z]/.test(value),
    examples: ['{"credentials":{"scope":"‹read:orders›"}}'],
  },
  {
    id: 'member-of-entry',
    says: 'a member that only files an address, a phone number or an account',
    form: whole(/([A-Za-z_-]{1,30}|\d{1,3})/),
    under: FILED,
    keys: oneOf('id object use label (?:address|phone|number|account|line)?type kind status'),
    at: Where.MEMBER,
    examples: ['{"address":{"type":"‹home›"}}'],
  },
  {
    id: 'aside',
    says: 'plain words after the name of a logger or a namespace, and who or when a status is about',
    form: whole(TIMESTAMP, /([^\n]{1,200})/),
    at: Where.ASIDE,
    examples: ['token: expired for ‹maren›', 'shop:auth:token:‹legacy› ready', 'c.shop.JwtToken : ‹Looking› up'],
  },
];
