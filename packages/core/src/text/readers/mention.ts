import { opensSentence } from '../../catalog/prose.js';
import { either, sequence } from '../../patterns/parts.js';
import { standsAt } from '../../patterns/sticky.js';
import type { Name } from './name.js';

/** `failed to load the`, `could not read`, `error refreshing`: what follows the name is the cause. */
const FAILURE =
  /\b(?:(?:failed|unable|error) to|cannot|can't|could not|couldn't|(?:error|failed)(?: while)? (?=[a-z]{2,16}ing ))/;
const VERB_AND_WORDS = / ?[a-z]{2,20} (?:(?!with |using |for |by |and )[A-Za-z]{1,20} ){0,3}/;
const FAILED_TO = sequence('iy', '(?<=', FAILURE, VERB_AND_WORDS, ')');
/** The package that wrote a cause, as in `crypto/rsa: `. */
const CAUSE_SOURCE = /[a-z]{1,15}(?:\/[a-z]{1,15}|\d{1,3})?: |EOF(?!\S)/y;
/** A cause in words. A word before `for` or `is` is more likely the value itself. */
const CAUSE = /[A-Z]?[a-z]{1,15} (?![\w.-]{1,40}=|(?:for|from|of|in|by|is|was|has|does|did|not|[a-z]+ed)\b)[\w"/]/y;
const MID_SENTENCE = /(?<=[a-z:] )|\w*passwd:/y;
const WORD_THEN_MORE = /([A-Z]?[a-z]{1,15}),? (?![\w.-]{1,40}=)[\w"`]/y;
/** The subject of a sentence: a logger's class, a quoted URL, or a quoted thing such as `volume "db-secret" :`. */
const SUBJECT = /^[a-z]\w*(?:\.[a-z]\w*)+\.[A-Z][a-z]+[A-Z]\w*$|^https?:\/\//;
const PASSWD_REPORT = /password (?:updated|changed|unchanged|expiry)/y;

/** Whether what follows `name:` is the rest of a sentence. */
export function goesOnAsSentence(text: string, name: Name, start: number): boolean {
  const kind = name.key.rules.find((rule) => rule.kind)?.kind;
  // Names, streets and passphrases are made of words, and a password may be.
  if (kind === undefined || kind.extent === 'name' || kind.extent === 'phrase') return false;
  const isPassword = kind.meaning === 'password';
  const isCause = standsAt(CAUSE_SOURCE, text, start) || (!isPassword && standsAt(CAUSE, text, start));
  if (isCause && standsAt(FAILED_TO, text, name.start)) return true;
  if (isPassword && !standsAt(MID_SENTENCE, text, name.start)) return false;
  WORD_THEN_MORE.lastIndex = start;
  const word = WORD_THEN_MORE.exec(text)?.[1];
  if (word === undefined) return false;
  if (opensSentence(word) || SUBJECT.test(name.key.name) || standsAt(PASSWD_REPORT, text, start)) return true;
  return name.quote !== '' && text.startsWith(' : ', start - 3) && text[name.start - 2]?.match(/[a-z]/) != null;
}

/** `self.client.fetch(url)`, `await load()` and `os.environ["TOKEN"]`, as a traceback quotes them. They hold no literal. */
const CALLEE = /(?:await|new) [\w.]{1,80}|[a-z_]{1,40}(?:\.[A-Za-z_]{1,40}){1,6}/;
const CALL = /\([\w .,=]{0,120}\)/;
const LOOK_UP = /(?<=\.get|env)\((["'])[A-Za-z_-]{1,60}\1\)|\[(["'])[A-Za-z_-]{1,60}\2\]/;
const EXPRESSION = sequence('y', CALLEE, either('', CALL, LOOK_UP), /(?=;?(?:$|\r?\n))/);
/** `$DB_PASSWORD`, SQL's `:token` and `u.token`, `req.body.password`. */
const VARIABLE = /^(?:[$:@]|(?:[a-z]|self|this|req\.body|process\.env|settings|config)\.)([A-Za-z_]{1,60});?$/;
/** SQL's `crypt(?, salt)`. */
const CALL_WITH_PARAMETER = /^\w{2,30}\((?:\?|\$\d{1,3}|:[a-z]\w{0,30})(?:::[\w[\]]{1,30})?\){0,3}$/;
/** The rest of `io.jsonwebtoken:jjwt:0.9.1`. */
const COORDINATES = /^(?:[a-z][a-z\d.-]{0,60}:){0,2}\d{1,3}\.\d{1,3}\.\d{1,3}(?:[:.-][\w.:-]{1,30})?$/;
/** The padding of a hash in base64, whose last letters spell a short name by chance. */
const PADDING = /(?<=[a-z\d+/]{24}(?:pwd?|sig|pin|otp|jwt|psk)\d?=)[ ?=]/iy;

/** Whether an unquoted value is source code, a usage line or a package, which names a secret and does not hold it. */
export function isReference(text: string, name: Name, start: number, value: string): boolean {
  const separator = text[start - 1];
  if (separator === ':' && COORDINATES.test(value) && (text[name.start - 1] === ':' || name.key.name.includes('.')))
    return true;
  if (separator === ' ' && text[start - 2] === '=' && standsAt(EXPRESSION, text, start)) return true;
  if (standsAt(PADDING, text, separator === ' ' ? start - 1 : start)) return true;
  if (value.length > 80) return false;
  if (CALL_WITH_PARAMETER.test(value)) return true;
  const isMetavariable = /^\[?--/.test(text.slice(name.start, name.start + 3)) && /^[A-Z_]+\]?$/.test(value);
  const variable = isMetavariable ? value.replace(']', '') : VARIABLE.exec(value)?.[1];
  if (variable === undefined) return false;
  const [written, own] = [variable, name.key.name].map((word) => word.toLowerCase().replace(/[^a-z]/g, ''));
  return own.endsWith(written) || (!isMetavariable && written.endsWith(own));
}
