import { standsAt } from '../regex/sticky.js';
import * as T from './tape.js';

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

export function skipSpace(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) break;
  }
  return at;
}

/** The offset after the string that opens here, negated if it holds an escape, or 0 if it is no valid string. */
export function stringEnd(text: string, open: number): number {
  let sign = 1;
  for (let at = open + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) return sign * (at + 1);
    if (code < 0x20) break;
    if (code !== 0x5c) continue;
    if (!standsAt(ESCAPE, text, at)) break;
    sign = -1;
    at = ESCAPE.lastIndex - 1;
  }
  return 0;
}

/** The offset after the number, boolean or null that starts here, or 0. */
export function wordEnd(text: string, start: number): number {
  if (text.startsWith('true', start) || text.startsWith('null', start)) return start + 4;
  if (text.startsWith('false', start)) return start + 5;
  return standsAt(NUMBER, text, start) ? NUMBER.lastIndex : 0;
}

/**
 * Validates one JSON document and returns its tape, or undefined if it is not valid. This is the fallback for the
 * kernel. It is one flat loop with its own stack, so that deep nesting cannot overflow the call stack.
 */
export function scanScalar(text: string, maxDepth: number): Int32Array | undefined {
  let tape = new Int32Array(T.ENTRY * (8 + Math.min(text.length >> 4, 4096)));
  let top = 0;
  /** Stacks of the open containers: the closing bracket, and up to `maxDepth` the entry and the count of children. */
  let closers = new Uint8Array(32);
  const entries: number[] = [];
  const counts: number[] = [];
  let depth = 0;
  let at = skipSpace(text, 0);
  for (;;) {
    const keyStart = at;
    let key = depth > 0 && depth <= maxDepth ? counts[depth - 1]++ : 0;
    if (depth > 0 && closers[depth - 1] === 0x7d) {
      const end = text.charCodeAt(at) === 0x22 ? Math.abs(stringEnd(text, at)) : 0;
      if (end === 0) return undefined;
      key = ~(end - at - 2);
      at = skipSpace(text, end);
      if (text.charCodeAt(at) !== 0x3a) return undefined;
      at = skipSpace(text, at + 1);
    }

    const code = text.charCodeAt(at);
    const opens = code === 0x7b || code === 0x5b;
    const end = opens ? at + 1 : code === 0x22 ? stringEnd(text, at) : wordEnd(text, at);
    if (end === 0) return undefined;
    if (depth <= maxDepth) {
      if (top === tape.length) tape = doubled(tape, new Int32Array(top * 2));
      tape[top + T.INFO] = opens && depth === maxDepth ? T.DEEP : kindOf(code) | (end < 0 ? T.ESCAPED : 0);
      tape[top + T.KEY] = key;
      tape[top + T.KEY_START] = keyStart;
      tape[top + T.START] = at;
      tape[top + T.END] = Math.abs(end);
      tape[top + T.NEXT] = top + T.ENTRY;
      entries[depth] = top;
      counts[depth] = 0;
      top += T.ENTRY;
    }
    at = skipSpace(text, Math.abs(end));
    if (opens) {
      if (depth === closers.length) closers = doubled(closers, new Uint8Array(depth * 2));
      closers[depth++] = code + 2;
      if (text.charCodeAt(at) !== code + 2) continue;
    }

    while (depth > 0 && text.charCodeAt(at) === closers[depth - 1]) {
      if (--depth <= maxDepth) {
        tape[entries[depth] + T.END] = at + 1;
        tape[entries[depth] + T.NEXT] = top;
      }
      at = skipSpace(text, at + 1);
    }
    if (depth === 0) return at === text.length ? tape : undefined;
    if (text.charCodeAt(at) !== 0x2c) return undefined;
    at = skipSpace(text, at + 1);
  }
}

function kindOf(first: number): number {
  if (first === 0x22) return T.STRING;
  if (first === 0x7b || first === 0x5b) return first === 0x7b ? T.OBJECT | T.HAS_CONTEXT : T.ARRAY;
  return first === 0x6e ? T.NULL : first > 0x39 ? T.BOOLEAN : T.NUMBER;
}

function doubled<List extends Int32Array | Uint8Array>(list: List, larger: List): List {
  larger.set(list);
  return larger;
}
