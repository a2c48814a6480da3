import { isProse } from '../presets/prose.js';
import type { Key, KeyTable } from './keys.js';
import { looksMasked } from './markers.js';
import { type CompiledRule, mergeRules, NO_RULES } from './rule.js';

/** Up to four words, without the marks of a sentence, an address or a URL. */
const NAME = /^[^\s@,;=?]+(?: [^\s@,;=?]+){0,3}$/;
const FLAG = /^--(?:[a-z][\w.-]*(?:=|$)|$)/i;
const FLAT_HEADERS = /^(?:raw_?headers|raw_?trailers|headers)$/i;
const COMMON_HEADER = /^(?:host|user-agent|accept|content-type|content-length|connection|date)$/i;

/** The key that a value names, if it can be a name at all. Masked text is none. */
export function keyNamedBy(keys: KeyTable, value: unknown): Key | undefined {
  const isName = typeof value === 'string' && value.length <= 100 && NAME.test(value) && !looksMasked(value);
  return isName ? keys.get(value) : undefined;
}

/** The rules for the value of a pair, from the pair names among its siblings and what they hold. */
export function rulesForPair(
  keys: KeyTable,
  valueKey: Key,
  names: readonly (readonly [Key, unknown])[],
): readonly CompiledRule[] {
  let rules = NO_RULES;
  for (const [key, value] of names) {
    if (key.pairName & valueKey.pairValue) rules = mergeRules(rules, keyNamedBy(keys, value)?.rules ?? NO_RULES);
  }
  return rules;
}

/** Drops the presets' rules where the value only goes on with a sentence or a list of field names. */
export function rulesBeyondProse(rules: readonly CompiledRule[], value: string): readonly CompiledRule[] {
  const prose = isProse(value);
  return rules.filter(({ kind }) => !kind || (!prose && (kind.inProse?.test(value.slice(0, 256)) ?? true)));
}

export interface List {
  readonly length: number;
  /** The element, if it is a string. */
  stringAt(index: number): string | undefined;
}

/** A marker may have been a number, and a second masking must read a list as the first did. */
function textAt(list: List, index: number): string | undefined {
  const text = list.stringAt(index);
  return text !== undefined && looksMasked(text) ? undefined : text;
}

function isFlatHeaders(list: List, key: string | undefined): boolean {
  if (key !== undefined && FLAT_HEADERS.test(key)) return true;
  if (list.length % 2 === 1 || list.length < 4) return false;
  for (let i = 0; i < list.length; i += 2) {
    // A list of header names alone would have another name here, not a host, a type or a number.
    if (
      COMMON_HEADER.test(list.stringAt(i) ?? '') &&
      /[/.:\d]|^(?:localhost|close|keep-alive)$/.test(textAt(list, i + 1) ?? '')
    )
      return true;
  }
  return false;
}

/**
 * The rules that elements get from the name before them, by index: in an entry `["authorization", "..."]`, in flat
 * headers, and in arguments such as `["--password", "..."]`. The first two start with a string.
 */
export function rulesInList(
  keys: KeyTable,
  list: List,
  key: string | undefined,
): Map<number, readonly CompiledRule[]> | undefined {
  if (list.length < 2) return undefined;
  const flat = textAt(list, 0) !== undefined && isFlatHeaders(list, key);
  let found: Map<number, readonly CompiledRule[]> | undefined;
  for (let i = 1; i < list.length; i++) {
    const name = list.stringAt(i - 1);
    const isFlag = name?.startsWith('--') === true;
    if (!isFlag && !(flat ? i % 2 === 1 : list.length === 2)) continue;
    let rules = keyNamedBy(keys, isFlag ? name.slice(2) : name)?.rules ?? NO_RULES;
    if (rules.length === 0) continue;
    const value = list.stringAt(i);
    if (isFlag && value !== undefined && FLAG.test(value)) continue;
    if (!flat && !isFlag && value !== undefined && isListOfFields(keys, value, rules))
      rules = rules.filter(({ kind }) => !kind);
    found ??= new Map();
    found.set(i, rules);
  }
  return found;
}

/** `["email", "phone"]` and `["password", "username"]` name two fields. `["password", "secret"]` may be an entry. */
function isListOfFields(keys: KeyTable, second: string, rules: readonly CompiledRule[]): boolean {
  if (!/^[a-z_ -]+$/i.test(second)) return false;
  if (rulesBeyondProse(rules, second).length === 0) return true;
  return (
    !/^(?:secret|password|token|pass)$/i.test(second) &&
    !/[ -]/.test(second) &&
    keyNamedBy(keys, second)?.claim !== undefined
  );
}
