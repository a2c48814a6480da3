import { isFullName } from '../catalog/person-names.js';
import { isTimestamp, looksSecret } from '../catalog/values.js';
import type { Policy } from '../policy/policy.js';
import { withoutMarkers } from '../strategies/markers.js';

/** A larger document waits for its end, since masking it again at every pause would not take linear time. */
const LARGEST_PREVIEW = 256 * 1024;
const KEY = /^\s*"([^"\n]{1,128})"\s*:/;

/** Whether any line of an unfinished document may be written before the document ends. */
export function mayPreview(lines: string, policy: Policy): boolean {
  // Removing a last member also removes the comma on the line before it, which would already be written.
  const removes = policy.rules.some(({ strategy }) => strategy.action === 'remove');
  return !(policy.readsRecord || policy.hasProcessors || policy.echoes || removes || lines.length > LARGEST_PREVIEW);
}

function mayBeEcho(values: string): boolean {
  const texts = withoutMarkers(values, ' ').split(/[",]/);
  const isDistinctive = (word: string): boolean => looksSecret(word) || /\d(?:\D?\d){5}/.test(word);
  return texts.some((text) => !isTimestamp(text) && (isFullName(text) || text.split(/[\s=/]/).some(isDistinctive)));
}

/**
 * Whether a masked line of an unfinished document may still change. A later member may name its value, as in
 * `"value": "hunter2", "name": "password"`, or hide a value of which this line has a copy.
 */
export function isUndecided(line: string, policy: Policy): boolean {
  const keys = Array.from(line.matchAll(/"([^"\n]{1,128})"\s*:/g), ([, name]) => policy.keys.get(name));
  return keys.some(({ roles }) => roles?.needs) || (policy.echoes !== false && mayBeEcho(line.replace(KEY, '')));
}
