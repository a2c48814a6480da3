import { Where } from '../../catalog/spares.js';
import { PERCENT } from '../layers/encodings.js';
import { decoded, plainValue, type Search } from '../search.js';
import { once, type Reader } from './reader.js';

/** `/name/value`, unless the name is a host, or the value is a route's `:parameter` or a file in a stack trace. */
const SEGMENT = /(?<!\/)\/([A-Za-z][\w.-]{0,80})(?=\/(?![:{]|[\w.-]{1,80}\.[cm]?[jt]sx?:\d)([^\s/?#"'<>\\]+))/g;

/** Reads `/name/value` in a path as a field. */
function readUrlSegments(search: Search, text: string): void {
  for (const { 0: all, 1: name, 2: written, index } of text.matchAll(SEGMENT)) {
    const { chain } = search.policy.keys.get(name);
    const start = index + all.length + 1;
    if (!chain) continue;
    const value = plainValue(text, start, start + written.length, Where.BARE);
    search.offer(chain, name, index, decoded(value, PERCENT));
  }
}

/** This reader runs only if the option `urlSegments` is set. */
export const urlSegments: Reader = {
  cues: [{ on: 'name', before: /\/[\w.-]*/, after: /[\w.-]*\/[^\s/]/ }],
  open: once(readUrlSegments),
};
