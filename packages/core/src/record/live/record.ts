import { NO_RULES } from '../../policy/rule.js';
import { childScope, rootScope, topLevelScope } from '../../policy/scope.js';
import { markerRecord, REDACTED } from '../../strategies/markers.js';
import { isClean } from '../key-names.js';
import { asText, type Masking } from '../masking.js';
import { LiveCursor, toJson } from './cursor.js';
import { isMarked } from './decorator.js';
import { REMOVED, TOO_LARGE } from './snapshot.js';

/** Matches the name of a level: one word, perhaps between colour codes. */
const LEVEL_NAME = /^(?:.\[\d\dm)?[a-z]{1,12}(?:.\[\d\dm)?$/i;

/** The marker that replaces a record, in the record's shape. For winston that is a level's name and a `message`. */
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
  if (error === TOO_LARGE) tally.exceed('maxRecordBytes');
  else tally.fail('record');
  return error === TOO_LARGE ? 'tooLong' : 'failed';
}

/** Masks one live value and counts it. It never throws: what fails becomes a marker. */
export function maskValue(value: unknown, masking: Masking): unknown {
  masking.tally.records++;
  try {
    const { policy } = masking;
    if (policy.readsRecord && typeof value === 'object') masking.setRecord(() => JSON.parse(toJson(value)));
    const spread = policy.adapter.spreadInto?.(value);
    const cursor = new LiveCursor(masking, spread?.some(isMarked) ? spread.filter(isMarked) : undefined);
    cursor.read(value, 0, undefined);
    const masked = cursor.mask(rootScope(policy), undefined, true);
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
    const node = { siblingCount: (): number => 1, value: (): string => value, root: (): object => ({ [name]: value }) };
    const scope = topLevelScope(childScope(policy, rootScope(policy), key, NO_RULES, node), key);
    masking.trail &&= [isClean(key, policy) ? key.name : REDACTED];
    const cursor = new LiveCursor(masking);
    cursor.read(String(value), 0, undefined);
    const masked = cursor.mask(scope, key.name, false);
    return masked === REMOVED ? '' : typeof masked === 'string' ? masked : asText({ json: JSON.stringify(masked) });
  } catch (error) {
    return markerRecord(failed(error, masking)).msg;
  }
}
