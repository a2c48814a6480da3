import type { Span } from '../config/plugin.js';
import type { Detector } from './detector.js';
import { ANY } from './signals.js';

const HEAD_LENGTH = 4;

/**
 * Finds exact texts. They are indexed by their first characters and their lengths, so that the cost at each place
 * does not grow with their number: a record under `echoes` may hold thousands.
 */
export function literals(texts: ReadonlySet<string>): Detector {
  const firstCodes = new Set<number>();
  const lengthsByHead = new Map<string, number[]>();
  let headLength = HEAD_LENGTH;
  for (const text of texts) headLength = Math.min(headLength, text.length);
  for (const text of texts) {
    firstCodes.add(text.charCodeAt(0));
    const head = text.slice(0, headLength);
    const lengths = lengthsByHead.get(head) ?? [];
    if (!lengths.includes(text.length))
      lengthsByHead.set(
        head,
        [...lengths, text.length].sort((a, b) => b - a),
      );
  }

  function find(text: string): Span[] {
    const spans: Span[] = [];
    let work = 256 * text.length + 65_536;
    for (let start = 0; start + headLength <= text.length; start++) {
      if (!firstCodes.has(text.charCodeAt(start))) continue;
      for (const length of lengthsByHead.get(text.slice(start, start + headLength)) ?? []) {
        if (start + length > text.length) continue;
        // Long texts that repeat themselves would take quadratic time; hiding everything is safe and quick.
        work -= length;
        if (work < 0) return [{ start: 0, end: text.length }];
        if (!texts.has(text.slice(start, start + length))) continue;
        spans.push({ start, end: start + length });
        break;
      }
    }
    return spans;
  }

  return { signals: ANY, find };
}
