import type { Replacement } from '../config/plugin.js';
import { withoutNoise } from '../detectors/noise.js';
import { isUtf8, toBytes, toText } from '../platform/index.js';
import type { KeyFacts } from '../policy/key-facts.js';
import type { Masking, ValueType } from '../policy/masking.js';
import type { Policy } from '../policy/policy.js';
import type { CompiledRule } from '../policy/rule.js';
import type { Scope } from '../policy/scope.js';
import { REDACTED } from '../strategies/markers.js';
import { applyEdits } from '../text/edit.js';
import { asText, editsInKept, editsInString, maskNumber, maskString } from '../text/strings.js';
import { type Bytes, copyOfBytes, viewOf } from './bytes.js';

/** Returned in place of a value that a rule removes. */
export const REMOVED = Symbol('removed');

function asValue(result: Replacement, original: unknown): unknown {
  if (typeof result === 'string') return result;
  return typeof original === 'bigint' && /^-?\d+$/.test(result.json) ? BigInt(result.json) : JSON.parse(result.json);
}

export function replaced(
  masking: Masking,
  rule: CompiledRule,
  text: string,
  type: ValueType,
  key: string | undefined,
  original?: unknown,
): unknown {
  const result = masking.replace(rule, text, type, key);
  return rule.strategy.action === 'remove' ? REMOVED : asValue(result, original);
}

const LONGEST_REMEMBERED = 160;
let misses = 0;

/**
 * A short cut for most members of most records: whether this one, in an object that no rule takes, stays as it is.
 * Many keys hold the same string again and again, so each remembers one that had no candidates.
 */
export function isHarmless(key: KeyFacts, value: unknown, policy: Policy): boolean {
  const { watches } = policy;
  if (key.clean !== true || key.chain !== undefined || watches.everywhere) return false;
  // No card is as short as eleven digits, or starts as a time in milliseconds does.
  if (typeof value === 'number') return watches.shortestNumber > 1 && (value < 1e11 || (value >= 1e12 && value < 2e12));
  if (typeof value !== 'string') return typeof value === 'boolean' || value === null;
  if (value.length > Math.min(LONGEST_REMEMBERED, policy.maxStringLength) || policy.hasProcessors) return false;
  if (value === key.harmless || !watches.searchesStrings) return true;
  if (watches.placesIn(value).length > 0) return false;
  // A copy, since a slice would keep its whole source alive. Only now and then, since ids never come again.
  if (++misses % 7 === 0) key.harmless = ` ${value}`.slice(1);
  return true;
}

function maskUnprocessed(text: string, scope: Scope, key: string | undefined, masking: Masking): unknown {
  const rule = masking.chooseLeaf(scope, text, 'string', key);
  if (rule && rule.strategy.action !== 'keep') return replaced(masking, rule, text, 'string', key);
  return masking.cut(rule ? applyEdits(text, editsInKept(text, masking, key)) : maskString(text, masking, key));
}

export function maskLiveString(text: string, scope: Scope, key: string | undefined, masking: Masking): unknown {
  if (!masking.policy.hasProcessors) return maskUnprocessed(text, scope, key, masking);
  let masked: unknown;
  const result = masking.processed(text, (prepared) => {
    masked = maskUnprocessed(prepared, scope, key, masking);
    return typeof masked === 'string' ? masked : '';
  });
  return result === undefined ? REDACTED : typeof masked === 'string' ? result : masked;
}

export function maskWord(
  value: number | bigint | boolean | null,
  scope: Scope,
  key: string | undefined,
  masking: Masking,
): unknown {
  const type = value === null ? 'null' : typeof value === 'boolean' ? 'boolean' : 'number';
  // JSON writes these as null, and no strategy could give them back as numbers.
  if (typeof value === 'number' && !Number.isFinite(value)) return value;
  const text = String(value);
  const rule = masking.chooseLeaf(scope, text, type, key);
  if (rule)
    return rule.strategy.action === 'keep'
      ? value
      : replaced(masking, rule, text, type === 'null' ? 'boolean' : type, key, value);
  const result = type === 'number' ? maskNumber(text, masking, key) : undefined;
  return result === undefined ? value : asValue(result, value);
}

/** Bytes are masked as the text that they hold. Those under a rule become a string, and the rest stay bytes. */
export function maskBytes(source: Bytes, scope: Scope, key: string | undefined, masking: Masking): unknown {
  const bytes = viewOf(source);
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const text = toText(bytes, encoding);
  const rule = masking.chooseLeaf(scope, text, 'string', key);
  if (rule && rule.strategy.action !== 'keep') return replaced(masking, rule, text, 'string', key);
  const readable = encoding === 'utf8' ? text : toText(withoutNoise(bytes), encoding);
  const masked = applyEdits(text, (rule ? editsInKept : editsInString)(readable, masking, key));
  masking.echoes?.see(masked);
  return masked === text ? copyOfBytes(source) : toBytes(masked, encoding);
}

/** A masked leaf as the string that `maskField` returns. */
export function leafAsText(masked: unknown): string {
  if (masked === REMOVED) return '';
  return typeof masked === 'string' ? masked : asText({ json: JSON.stringify(masked) });
}
