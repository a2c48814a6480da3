import { isUuid } from '../../catalog/values.js';
import type { Span } from '../../config/plugin.js';
import { lazyPattern } from '../../regex/lazy-pattern.js';
import { either } from '../../regex/parts.js';
import { asciiTable, standsAt } from '../../regex/sticky.js';
import type { Detector } from './detector.js';
import { urlPasswordAround } from './url-credentials.js';

// Lone low surrogates stand for bytes that are not UTF-8, such as the letters of Latin-1.
const WIDE_LETTER = lazyPattern(String.raw`[\p{L}\p{M}\p{N}\udc80-\udcff]`, 'uy');
const ASCII_DOMAIN =
  /(?:[a-z\d][a-z\d-]{0,62}\.){1,10}(?:xn--[a-z\d-]{2,59}|[a-z]{2,24})(?![a-z\u0080-\u052f]|\.[^\0-\x7f])/iy;
const WIDE_DOMAIN = lazyPattern(
  String.raw`(?:[\p{L}\p{N}\udc80-\udcff][\p{L}\p{M}\p{N}\udc80-\udcff-]{0,62}\.){1,10}(?:[a-z]{2,24}|[\p{L}\p{M}]{2,24})`,
  'iuy',
);

/** File endings that look like a domain: images (`logo@2x.png`) and stack frames (`run@app.js`). */
const FILE_ENDING = /\.(?:png|jpe?g|gif|svg|webp|avif|ico|[cm]?jsx?|tsx?|s?css|json|html?|wasm|node|tgz|gz)$/;
const SYSTEM_ENDING = /\.(?:patch|ya?ml|log|txt|conf|lock|service|socket|slice|scope|timer|target|mount|device)$/;
const PACKAGE_VERSION = /^v?\d+\.(?:\d+[.-]|x\b)/;
const SSH_ALGORITHM = /^(?:openssh\.com|libssh\.org|lysator\.liu\.se)$/;
const NOT_A_DOMAIN = either('i', FILE_ENDING, SYSTEM_ENDING, PACKAGE_VERSION, SSH_ALGORITHM);
/** The user or the password of a URL, unless another `@` follows, as in `smtp://jo@example.org:pw@host`. */
const URL_AUTHORITY = /(?<=:\/\/(?:[^\s/@:]{0,128}:)?)(?![^\s/@]+@[^\s/@]+@)/y;
/** Names of mail ids. Such an id looks like an address, but identifies a message and not a person. */
const MESSAGE_ID = '(?:message[-_. ]?id|msg[-_]?id|in[-_]?reply[-_]?to|references|content[-_]?id)';
const MESSAGE_ID_KEY = new RegExp(`${MESSAGE_ID}$`, 'i');
const MESSAGE_ID_BEFORE = new RegExp(
  String.raw`(?<=${MESSAGE_ID}["']?[:=] ?["']?(?:<[^<>]{1,200}> ){0,8}<[^\s<>@]{0,128})`,
  'iy',
);
/** The rest of a Git remote: `org-17@github.com:larch/shop.git`. */
const GIT_PATH = /:[\w.~/-]{1,200}\.git\b/y;
const IN_PASSWORD = '@!#$%^*~:/';
const QUOTED_LOCAL = /(?<=(?<![\w"])("[\w .+-]{1,64}"))/y;

const IN_LOCAL_PART = asciiTable(/[\w.+-]/);

function localStart(text: string, at: number): number {
  let start = at;
  while (start > 0) {
    const code = text.charCodeAt(start - 1);
    const isPlain = code > 0x7f ? standsAt(WIDE_LETTER(), text, start - 1) : IN_LOCAL_PART[code] === 1;
    if (!isPlain && !(code === 0x27 && start < at && /\w/.test(text.charAt(start - 2)))) break;
    start--;
  }
  // The tail of a percent escape, as in `to%20jo@example.org`, is not part of the address.
  if (start > 0 && text[start - 1] === '%' && at - start > 2 && /^[0-7][\da-f]/i.test(text.slice(start, start + 2)))
    start += 2;
  while (start < at && text[start] === '.') start++;
  if (start < at || text[at - 1] !== '"') return start;
  QUOTED_LOCAL.lastIndex = at;
  return at - (QUOTED_LOCAL.exec(text)?.[1].length ?? 0);
}

function domainEnd(text: string, from: number): number {
  if (standsAt(ASCII_DOMAIN, text, from)) return ASCII_DOMAIN.lastIndex;
  const hasWideLetter = /[^\0-\x7f]/.test(text.slice(from, from + 256));
  return hasWideLetter && standsAt(WIDE_DOMAIN(), text, from) ? WIDE_DOMAIN().lastIndex : -1;
}

function isMessageId(text: string, start: number, end: number, key = ''): boolean {
  if (MESSAGE_ID_KEY.test(key) && (text[end] === '>' || /\d.*\d.*\d.*\d.*@/.test(text.slice(start, end)))) return true;
  return (
    text[end] === '>' && (standsAt(MESSAGE_ID_BEFORE, text, start) || isUuid(text.slice(start, end).split('@')[0]))
  );
}

/** The address whose `@` stands here. */
export function addressAt(text: string, at: number, start = localStart(text, at)): Span | undefined {
  const end = start < at ? domainEnd(text, at + 1) : -1;
  return end === -1 || NOT_A_DOMAIN.test(text.slice(at + 1, end)) ? undefined : { start, end };
}

export const email: Detector = {
  cues: [{ on: { texts: ['@'] }, before: /[\w\x7f".+-]/, after: /[\w\x7f-]+\.[\w\x7f]/ }],
  find(text, { start: at }, key) {
    const start = localStart(text, at);
    const before = text.charAt(start - 1);
    if ((before === '/' || before === ':') && standsAt(URL_AUTHORITY, text, start)) return undefined;
    const address = addressAt(text, at, start);
    if (!address) return undefined;
    const { end } = address;
    // In `db://jo:p@ss@host` and `db://jo:p%40ss@host`, what looks like an address is the password's end and the host.
    const isAfterSign = start > 0 && (IN_PASSWORD.includes(before) || text.charAt(start - 3) === '%');
    if (isAfterSign && urlPasswordAround(text, at)?.end === at) return undefined;
    if (text[end] === ':' && (text.slice(start, at) === 'git' || standsAt(GIT_PATH, text, end))) return undefined;
    // A workflow at a Git ref: `ci.yml@release.next`.
    if (before === '/' && /\.ya?ml$/.test(text.slice(start, at))) return undefined;
    return isMessageId(text, start, end, key) ? undefined : address;
  },
};
