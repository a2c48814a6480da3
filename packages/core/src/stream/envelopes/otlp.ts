// Reads OTLP's lists of keys and typed values as the plain fields that they stand for, and writes their masked form back.

import { REDACTED } from '../../strategies/markers.js';
import { encodeBytes } from '../../text/bytes.js';
import type { Edit } from '../../text/edit.js';
import { itemsOf, member, type Node, valueAt } from './tree.js';

type Fields = Record<string, unknown>;

const keyOf = (line: string, pair: Node): string => {
  const key = member(pair, 'key');
  return key ? String(valueAt(line, key)) : '';
};

/** Whether a list is only pairs of a key and one typed value. Any other is left to the envelope's own masking. */
export function isRegular(pairs: readonly Node[]): boolean {
  const isPair = ({ children }: Node): boolean =>
    children.length === 2 &&
    children.some(({ key }) => key === 'key') &&
    children.some((each) => each.key === 'value' && isTyped(each));
  return pairs.every(isPair);
}

export function isTyped({ children, start, end }: Node): boolean {
  const [typed] = children;
  if (!typed) return end - start === 2;
  if (children.length > 1 || !typed.key?.endsWith('Value')) return false;
  if (typed.key !== 'kvlistValue' && typed.key !== 'arrayValue') return typed.children.length === 0;
  const items = itemsOf(typed, 'values');
  return (
    typed.children.every(({ key }, i) => key === 'values' && i === 0) &&
    (typed.key === 'arrayValue' ? items.every(isTyped) : isRegular(items))
  );
}

export function fieldsOf(line: string, pairs: readonly Node[]): Fields {
  return Object.fromEntries(pairs.map((pair) => [keyOf(line, pair), plainValue(line, member(pair, 'value') as Node)]));
}

export function plainValue(line: string, { children: [typed] }: Node): unknown {
  if (!typed) return null;
  if (typed.key === 'kvlistValue') return fieldsOf(line, itemsOf(typed, 'values'));
  if (typed.key === 'arrayValue') return itemsOf(typed, 'values').map((item) => plainValue(line, item));
  const value = valueAt(line, typed);
  return typed.key === 'intValue' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

const replaced = ({ start, end }: Node, value: unknown): Edit => ({
  start,
  end,
  text: encodeBytes(JSON.stringify(value)),
});

/** A marker fits in no type but a string. */
export function valueEdits(line: string, node: Node, masked: unknown): Edit[] {
  const [typed] = node.children;
  const items = itemsOf(typed, 'values');
  const isContainer = typeof masked === 'object' && masked !== null;
  if (typed?.key === 'kvlistValue' && isContainer) return pairEdits(line, items, masked as Fields);
  if (typed?.key === 'arrayValue' && Array.isArray(masked) && masked.length === items.length)
    return items.flatMap((item, i) => valueEdits(line, item, masked[i]));
  if (masked === plainValue(line, node)) return [];
  return [replaced(node, { stringValue: isContainer || masked === undefined ? REDACTED : String(masked) })];
}

export function pairEdits(line: string, pairs: readonly Node[], masked: Fields): Edit[] {
  const keys = new Set(pairs.map((pair) => keyOf(line, pair)));
  const renamed = Object.keys(masked).filter((key) => !keys.has(key));
  return pairs.flatMap((pair) => {
    const key = keyOf(line, pair);
    if (Object.hasOwn(masked, key)) return valueEdits(line, member(pair, 'value') as Node, masked[key]);
    // The member was removed, or its key was masked.
    return [replaced(pair, { key: renamed.shift() ?? REDACTED, value: { stringValue: REDACTED } })];
  });
}
