import { ConfigError } from '../../config/error.js';
import type { Segment } from './segment.js';

// A bracket with a quoted or a bare name, or a bare name; then the dot that may follow.
const PART = /(?:\[\s*(?:"([^"]*)"|'([^']*)'|`([^`]*)`|([^[\]"'`,]*))\s*\]|([^.[\],]+))\.?/y;

/**
 * Reads a path as pino's `redact` option does, with `**` for any number of levels.
 * It gives two paths for a final `**`: the node itself, and all below it.
 */
export function parsePinoPath(path: string, place: string): Segment[][] {
  const segments: Segment[] = [];
  let descendant = false;
  PART.lastIndex = path.startsWith('.') ? 1 : 0;
  do {
    const at = PART.lastIndex;
    const match = PART.exec(path);
    if (!match) throw new ConfigError(place, `invalid path at character ${at + 1}; ${fixFor(path.slice(at))}`);
    const quoted = match[1] ?? match[2] ?? match[3];
    const name = quoted ?? match[4]?.trim() ?? match[5];
    const slip = quoted === undefined ? slipIn(name, match[4] !== undefined) : undefined;
    if (slip) throw new ConfigError(place, `invalid path at character ${at + 1}; ${slip}, or quote the key: ["…"]`);
    if (name === '**' && quoted === undefined) {
      descendant = true;
    } else {
      segments.push(segmentFor(name, descendant));
      descendant = false;
    }
  } while (PART.lastIndex < path.length);
  return descendant ? [segments, [...segments, segmentFor('*', true)]] : [segments];
}

function segmentFor(name: string, descendant: boolean): Segment {
  // As in JavaScript, `0` names both an element and a member. For pino, even a quoted `*` is a wildcard.
  const steps = /^(?:0|[1-9]\d*)$/.test(name) ? [name, Number(name)] : [name];
  return { descendant, wildcard: name === '*', steps: name === '*' ? [] : steps, conditions: [] };
}

/** Advice for a likely mistake. pino reads these as plain names, so the path never matches and its field leaks. */
function slipIn(name: string, inBrackets: boolean): string | undefined {
  if (inBrackets && name === '') return 'write "[*]" for every element';
  if (inBrackets && /^(?:\?|-\d+$|-?\d*:[\d:-]*$)/.test(name)) {
    return 'filters, slices and negative indexes need JSONPath: start the path with "$."';
  }
  if (name.includes('*') && !/^\*\*?$/.test(name)) return '"*" stands for a whole key: use a "regex" matcher';
  return name === name.trim() ? undefined : 'remove the space';
}

function fixFor(rest: string): string {
  if (rest.startsWith('.')) return 'write "**" for any depth, as in "a.**.b"';
  if (rest.startsWith(',')) return 'give several paths as a list';
  return 'write it as a.b, a[*].c or a["x-y"], or start it with "$" for JSONPath';
}
