import { compilePolicy } from '../policy/compile.js';
import { markerRecord } from '../policy/markers.js';
import { Pass } from '../policy/pass.js';
import type { Policy } from '../policy/policy.js';
import { Leaves } from '../policy/remainder.js';
import { NO_RULES } from '../policy/rule.js';
import { childScope, rootScope, topLevelScope } from '../policy/scope.js';
import { Tally } from '../policy/tally.js';
import { REDACTED } from '../strategies/redact.js';
import { needsMasking } from '../text/key-names.js';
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
  const copy = new Walker(new Pass(copying, new Tally()), toJson).mask(value, rootScope(copying), undefined);
  return JSON.stringify(copy, asPlainData) ?? 'null';
}

/** Every key, string and number of the copy is also added to `left`. */
function walk(value: unknown, pass: Pass, left: Leaves): unknown {
  if (pass.policy.readsRecord && typeof value === 'object') pass.setRecord(() => JSON.parse(toJson(value)));
  const spread = pass.policy.adapter.spreadInto?.(value);
  const marked = spread?.some(isMarked) ? spread.filter(isMarked) : undefined;
  return new Walker(pass, toJson, marked, left).mask(value, rootScope(pass.policy), undefined);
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

function failed(error: unknown, { tally }: Pass): 'tooLong' | 'failed' {
  if (error === TOO_LARGE) tally.limits.maxRecordBytes++;
  else tally.fail('record');
  return error === TOO_LARGE ? 'tooLong' : 'failed';
}

/** Masks one live value and counts it. It never throws: what fails becomes a marker. */
export function maskValue(value: unknown, pass: Pass): unknown {
  pass.tally.records++;
  try {
    const left = new Leaves();
    pass.begin();
    const first = walk(value, pass, left);
    const [masked] = pass.end(left, () => [walk(value, pass, new Leaves())]) ?? [first];
    return masked === REMOVED ? REDACTED : masked;
  } catch (error) {
    const reason = failed(error, pass);
    return pass.policy.adapter.markerFor?.(value, markerRecord(reason).msg) ?? markerFor(value, reason);
  }
}

export function maskField(name: string, value: string, pass: Pass): string {
  const { policy } = pass;
  pass.tally.records++;
  try {
    const key = policy.keys.get(String(name));
    const walker = new Walker(pass, toJson);
    const node = { siblingCount: (): number => 1, value: (): string => value, root: (): object => ({ [name]: value }) };
    const scope = topLevelScope(childScope(policy, rootScope(policy), key, NO_RULES, node), key);
    pass.trail?.push(needsMasking(key, pass, rootScope(policy)) ? REDACTED : key.name);
    return leafAsText(walker.mask(String(value), scope, key.name));
  } catch (error) {
    return markerRecord(failed(error, pass)).msg;
  }
}
