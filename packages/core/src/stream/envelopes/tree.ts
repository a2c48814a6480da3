// A line of JSON as a tree whose nodes know their offsets. The line is bytes, as Latin-1.

import type { Span } from '../../config/plugin.js';
import { scanScalar } from '../../scan/json.js';
import * as T from '../../scan/tape.js';
import { decodeBytes } from '../../text/bytes.js';

export interface Node extends Span {
  /** One of the kinds of `scan/tape.ts`. */
  readonly kind: number;
  /** As it is written. */
  readonly key: string | undefined;
  readonly children: readonly Node[];
}

const DEEPEST = 128;

export function treeOf(line: string): Node | undefined {
  const tape = scanScalar(line, DEEPEST);
  if (!tape) return undefined;
  const nodeAt = (entry: number, inObject: boolean): Node => {
    const kind = tape[entry + T.INFO] & T.KIND;
    const children: Node[] = [];
    for (let child = entry + T.ENTRY; child < tape[entry + T.NEXT]; child = tape[child + T.NEXT])
      children.push(nodeAt(child, kind === T.OBJECT));
    const key = inObject ? line.substr(tape[entry + T.KEY_START] + 1, ~tape[entry + T.KEY]) : undefined;
    return { kind, key, start: tape[entry + T.START], end: tape[entry + T.END], children };
  };
  return nodeAt(0, false);
}

export const member = (node: Node | undefined, key: string): Node | undefined =>
  node?.children.find((child) => child.key === key);

export const itemsOf = (node: Node | undefined, key: string): readonly Node[] => member(node, key)?.children ?? [];

export const writtenAt = (line: string, node: Span | undefined): string =>
  node ? line.slice(node.start, node.end) : '';

export const valueAt = (line: string, node: Node): unknown => JSON.parse(decodeBytes(writtenAt(line, node)));
