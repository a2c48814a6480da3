// Tells when a rule is about an envelope and its line together. Such a line is not opened, and is masked as one.

import type { Span } from '../../config/plugin.js';
import { decodeBytes } from '../../text/bytes.js';
import type { Finder } from '../../text/detectors/detector.js';
import { WHOLE_TEXT } from '../../text/search.js';
import type { Engine } from '../../text/watches.js';
import type { Opened } from './table.js';

/** Whether a pattern finds something in the payload that it would not find without the prefix. */
function needsPrefix({ detector }: Finder, prefix: string, payload: string): boolean {
  const endsIn = (text: string): number[] =>
    ([detector.find(text, WHOLE_TEXT, undefined) ?? []].flat() as Span[]).map(({ end }) => text.length - end);
  const alone = new Set(endsIn(payload));
  return endsIn(prefix + payload).some((fromEnd) => fromEnd < payload.length && !alone.has(fromEnd));
}

export function wholeLineTest(policy: Engine): (line: string, envelope: Opened) => boolean {
  const { keys, pathEnds, outsideAllow, rules, finders, config } = policy;
  const patterns = finders.filter(
    ({ rule, detector }) => detector.readsWhole && rule.index < (config.rules?.length ?? 0),
  );
  const conditions = rules.flatMap(({ when, strategy }) => (when && strategy.action !== 'keep' ? when : []));
  return (line, { label, hasData, own, payloads: [payload] }) => {
    const key = label === undefined ? undefined : keys.get(label);
    // A path that ends in `message` is more likely about the line than about CloudWatch's event.
    if (key && (key.chain || (key.allowed && label === 'MESSAGE') || (label !== 'message' && pathEnds?.has(key.name))))
      return true;
    if (hasData && outsideAllow) return true;
    try {
      if (own)
        return (
          conditions.length > 0 &&
          [JSON.parse(decodeBytes(line))].some((record) => conditions.some((holds) => holds(record)))
        );
      return patterns.some((finder) =>
        needsPrefix(finder, decodeBytes(line.slice(0, payload.start)), decodeBytes(line.slice(payload.start))),
      );
    } catch {
      // Masking the line will meet the same failure, and hide more.
      return true;
    }
  };
}
