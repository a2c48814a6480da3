import { compilePolicy } from '../compile/policy.js';
import { needsMasking } from '../objects/key-names.js';
import { Masking } from '../policy/masking.js';
import type { Policy } from '../policy/policy.js';
import { Leaves } from '../policy/remainder.js';
import { NO_RULES } from '../policy/rule.js';
import { childScope, rootScope, topLevelScope } from '../policy/scope.js';
import { Tally } from '../policy/tally.js';
import { markerRecord, REDACTED } from '../strategies/markers.js';
import { isMarked } from './decorator.js';
import { isError } from './errors.js';
import { leafAsText, REMOVED } from './leaves.js';
import { TOO_LARGE, Walker } from './walker.js';

/** A word, perhaps in colour. */
const LEVEL_NAME = /^(?:.\[\d\dm)?[a-z]{1,12}(?:.\[\d\dm)?$/i;

let copying: Policy | undefined;

function asPlainData(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  return typeof value === 'object' && value && isError(value)
    ? { ...value, message: value.message, stack: value.stack }
    : value;
}

/** Any value as JSON text, for filters, conditions and `whole` strategies. A walk with no rules takes out the cycles. */
function toJson(value: unknown): string {
  copying ??= compilePolicy({ presets: [], scanText: false });
  const copy = new Walker(new Masking(copying, new Tally()), toJson).mask(value, rootScope(copying), undefined);
  return JSON.stringify(copy, asPlainData) ?? 'null';
}

/** Every key, string and number of the copy is also added to `left`. */
function walk(value: unknown, masking: Masking, left: Leaves): unknown {
  if (masking.policy.readsRecord && typeof value === 'object') masking.setRecord(() => JSON.parse(toJson(value)));
  const spread = masking.policy.adapter.spreadInto?.(value);
  const marked = spread?.some(isMarked) ? spread.filter(isMarked) : undefined;
  return new Walker(masking, toJson, marked, left).mask(value, rootScope(masking.policy), undefined);
}

/** The marker in the shape of the record, which for winston is a level's name and a `message`. */
function markerFor(value: unknown, reason: 'tooLong' | 'failed'): unknown {
  const marker = markerRecord(reason);
  if (typeof value === 'string') return marker.msg;
  try {
    const { level, time, message } = value as Record<string, unknown>;
    if (typeof level === 'string' && message !== undefined && LEVEL_NAME.test(level))
      return { level, message: marker.msg };
    if (typeof level !== 'number') return marker;
    return markerRecord(reason, `{"level":${level},${typeof time === 'number' ? `"time":${time},` : ''}`);
  } catch {
    return marker;
  }
}

function failed(error: unknown, { tally }: Masking): 'tooLong' | 'failed' {
  if (error === TOO_LARGE) tally.limits.maxRecordBytes++;
  else tally.fail('record');
  return error === TOO_LARGE ? 'tooLong' : 'failed';
}

/** Masks one live value and counts it. It never throws: what fails becomes a marker. */
export function maskValue(value: unknown, masking: Masking): unknown {
  masking.tally.records++;
  try {
    const left = new Leaves();
    masking.begin();
    const first = walk(value, masking, left);
    const [masked] = masking.end(left, () => [walk(value, masking, new Leaves())]) ?? [first];
    return masked === REMOVED ? REDACTED : masked;
  } catch (error) {
    const reason = failed(error, masking);
    return masking.policy.adapter.markerFor?.(value, markerRecord(reason).msg) ?? markerFor(value, reason);
  }
}

export function maskField(name: string, value: string, masking: Masking): string {
  const { policy } = masking;
  masking.tally.records++;
  try {
    const key = policy.keys.get(String(name));
    const walker = new Walker(masking, toJson);
    const node = { siblingCount: (): number => 1, value: (): string => value, root: (): object => ({ [name]: value }) };
    const scope = topLevelScope(childScope(policy, rootScope(policy), key, NO_RULES, node), key);
    masking.trail?.push(needsMasking(key, masking, rootScope(policy)) ? REDACTED : key.name);
    return leafAsText(walker.mask(String(value), scope, key.name));
  } catch (error) {
    return markerRecord(failed(error, masking)).msg;
  }
}
