// Finds the rules that the elements of a list give each other, and the key that a value names.

import { STORES } from '../../catalog/shapes.js';
import { Where } from '../../catalog/spares.js';
import { looksMasked } from '../../strategies/markers.js';
import type { KeyFacts } from '../key-facts.js';
import type { Policy } from '../policy.js';
import { type CompiledRule, NO_RULES } from '../rule.js';
import { takes } from '../spares.js';
import { secretsIn } from './phrasings.js';

/** Up to four words, without the punctuation of a sentence, an email address or a URL. */
const NAME = /^[^\s@,;=?]+(?: [^\s@,;=?]+){0,3}$/;
const FLAG = /^--(?:[a-z][\w.-]*(?:=|$)|$)/i;
const FLAT_HEADERS = /^(?:raw_?headers|raw_?trailers|headers)$/i;
const COMMON_HEADER = /^(?:host|user-agent|accept|content-type|content-length|connection|date)$/i;

/** `form-data` keeps the head of a part and its value as two elements. */
const PART_HEAD = /form-data; name="([^"]{1,100})"\r\n\r\n$/;

/** A permission such as `user:email` or `ses:SendEmail`. The next element is another permission, not its value. */
const PERMISSION = /^[a-z][\w-]*:[A-Za-z]+$/;

const MOST_ARGUMENTS = 256;
const LONGEST_ARGUMENT = 512;

const firstRuleOf = ({ rules }: KeyFacts): number => rules[0]?.index ?? Number.POSITIVE_INFINITY;

/**
 * The key that a value names, or undefined if it cannot be a name or is masked text. A path such as `/user/password` or
 * `["user", "password", 0]` names its last part.
 */
export function keyNamedBy(policy: Policy, value: unknown): KeyFacts | undefined {
  const name: unknown = Array.isArray(value)
    ? value.findLast((part) => typeof part === 'string' && !/^\d+$/.test(part))
    : value;
  if (typeof name !== 'string' || name.length > 200 || !NAME.test(name)) return undefined;
  const whole = policy.keys.get(name);
  if (whole.named === undefined) whole.named = resolve(policy, whole);
  return whole.named ?? undefined;
}

function resolve({ keys, watches }: Policy, whole: KeyFacts): KeyFacts | null {
  const { name } = whole;
  if (looksMasked(name)) return null;
  const last = /([^\s/.[\]'"$]*[^\s\d/.[\]'"$]\d*)[\d/.[\]'"]*$/.exec(name.slice(-100))?.[1];
  const part = last === undefined || last === name ? whole : keys.get(last);
  const key = firstRuleOf(part) < firstRuleOf(whole) ? part : whole;
  // Ignore a name without a trigger, such as `to-ken`, whose words only join by chance: the kernel skips it too.
  return key.chain && !watches.mayName(name) ? null : key;
}

/** Rules for the values of a Redis command, named by the field before or a part of the key: `SET otp:7731 482913`. */
function storedValueRules(
  policy: Policy,
  list: List,
  words: readonly string[],
): Map<number, readonly CompiledRule[]> | undefined {
  const store = STORES.get(words[0].toLowerCase());
  if (!store) return undefined;
  const found = new Map<number, readonly CompiledRule[]>();
  for (let name = store.name; name + store.gap < words.length; name += store.repeats ? 2 : words.length) {
    if (typeof list[name] !== 'string') continue;
    const named = words[name].split(':', 8).map((part) => keyNamedBy(policy, part));
    const rules = named.findLast((key) => key?.chain)?.rules;
    // Skip a stored JSON document: its own keys say what is sensitive in it.
    if (rules && !/^"?[{[]|^=$/.test(words[name + store.gap])) found.set(name + store.gap, rules);
  }
  return found;
}

/**
 * The rules for a command's arguments that are credentials, by index. The words are joined and searched as one line.
 * `isSure` means that the words are known to be a command, and not just a list that starts with a command's name.
 */
export function argumentRules(
  policy: Policy,
  words: readonly unknown[],
  isSure = false,
): Map<number, readonly CompiledRule[]> | undefined {
  const written = words.slice(0, MOST_ARGUMENTS).map((word, i) => {
    const text = typeof word === 'string' || typeof word === 'number' ? String(word).slice(0, LONGEST_ARGUMENT) : '';
    // Also quote the last word of a known command: a phrasing takes even a plain word as a credential if it is quoted.
    const isQuoted = /^$|[\s"']/.test(text) || (isSure && i > 0 && i === words.length - 1 && /^[a-z]+$/i.test(text));
    return isQuoted ? `${/^-\w/.exec(text)?.[0] ?? ''}"${text.replace(/[\s"']/g, '_')}"` : text;
  });
  const line = written.join(' ');
  let found = storedValueRules(policy, words, written);
  const secretsAt = secretsIn(line);
  const wordAt = (offset: number): number => line.slice(0, offset).split(' ').length - 1;
  for (const place of policy.watches.placesIn(line)) {
    for (const secret of secretsAt(place)) {
      const argument = wordAt(secret.start);
      // Skip a secret in the same word as its trigger: the search of that word alone finds it.
      if (argument <= wordAt(place.start)) continue;
      found ??= new Map();
      found.set(argument, policy.keys.get(secret.as).rules);
    }
  }
  return found;
}

/** The strings of a list. Its other elements may be missing. */
type List = readonly unknown[];

const stringAt = (list: List, index: number): string | undefined =>
  typeof list[index] === 'string' ? list[index] : undefined;

function isFlatHeaders(list: List, key: string | undefined): boolean {
  if (key !== undefined && FLAT_HEADERS.test(key)) return true;
  if (list.length % 2 === 1 || list.length < 4) return false;
  for (let i = 0; i < list.length; i += 2) {
    // Require a host, a type or a number after the header: a list of header names would have another name there.
    if (
      COMMON_HEADER.test(stringAt(list, i) ?? '') &&
      /[/.:\d]|^(?:localhost|close|keep-alive)$/.test(stringAt(list, i + 1) ?? '')
    )
      return true;
  }
  return false;
}

/**
 * The rules that elements get from the name before them, by index: in an entry `["authorization", "..."]`, in flat
 * headers, and in arguments such as `["--password", "..."]` and `["AUTH", "..."]`.
 */
export function rulesInList(
  policy: Policy,
  list: List,
  key: string | undefined,
): Map<number, readonly CompiledRule[]> | undefined {
  if (list.length < 2) return undefined;
  const flat = stringAt(list, 0) !== undefined && isFlatHeaders(list, key);
  let found = stringAt(list, 0) === undefined ? undefined : argumentRules(policy, list);
  for (let i = 1; i < list.length; i++) {
    const name = stringAt(list, i - 1);
    const isFlag = name?.startsWith('--') === true;
    const part = name?.endsWith('\n') ? keyNamedBy(policy, PART_HEAD.exec(name)?.[1]) : undefined;
    if (part?.chain) {
      found ??= new Map();
      found.set(i, part.rules);
      continue;
    }
    if (!isFlag && !(flat ? i % 2 === 1 : list.length === 2 && !PERMISSION.test(name ?? ''))) continue;
    let rules = keyNamedBy(policy, isFlag ? name.slice(2) : name)?.rules ?? NO_RULES;
    if (rules.length === 0) continue;
    const value = stringAt(list, i);
    if (isFlag && value !== undefined && FLAG.test(value)) continue;
    // Test a plain word as prose, since it may be another name: `["email", "phone"]` lists two fields.
    if (!flat && !isFlag && value !== undefined && /^[a-z_ -]+$/i.test(value))
      rules = rules.filter((rule) => !rule.kind || takes(rule, value, name as string, Where.PROSE | Where.PAIR));
    found ??= new Map();
    found.set(i, rules);
  }
  return found;
}
