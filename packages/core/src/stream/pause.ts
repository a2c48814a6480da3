import type { Policy } from '../policy/policy.js';

/** A larger document waits for its end, since masking it again at every pause would not take linear time. */
const LARGEST_PREVIEW = 256 * 1024;
/** Members that are judged by a sibling, which may come later: `"value": "hunter2", "name": "password"`. */
const JUDGED_BY_SIBLING = /value|input|received|actual|name|^(?:data|val|params?|parameters|bindings|args|[dkpq])$/i;
const KEY = /"([^"\n]{1,64})"\s*:/g;

/** How many lines of an unfinished document are masked the same whatever follows them. */
export function decidedLines(lines: string, policy: Policy): number {
  const { echoes, pairs = [] } = policy.config;
  // A removed last member takes the comma of the line before it.
  const removes = policy.rules.some(({ strategy }) => strategy.action === 'remove');
  if (policy.readsRecord || policy.hasProcessors || echoes || removes || lines.length > LARGEST_PREVIEW) return 0;
  const paired = pairs.map(([, value]) => value.toLowerCase());
  const undecided = [...lines.matchAll(KEY)].find(
    ([, key]) => JUDGED_BY_SIBLING.test(key) || paired.includes(key.toLowerCase()),
  );
  return lines.slice(0, undecided?.index).split('\n').length - 1;
}
