/** Where a value stands in a JSON text. Unlike parsed objects, this keeps big integers, duplicate keys and order. */
export interface Outline {
  /** Its key, in an object. */
  readonly key: string | undefined;
  readonly start: number;
  end: number;
  /** Set for objects and arrays. */
  readonly children: Outline[] | undefined;
  /** It has a preserved key, or something inside it has. */
  preserved: boolean;
}

/** Outlines valid JSON, without recursion. */
export function outline(text: string, preservedKeys: ReadonlySet<string>): Outline {
  const token = /[[\]{}"]|[^\s,:[\]{}"]+/g;
  const document: Outline[] = [];
  const open: Outline[] = [];
  let key: string | undefined;
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    const { 0: first, index: start } = match;
    const parent = open.at(-1);
    if (first === '"') token.lastIndex = endOfString(text, start);
    if (parent && (first === '}' || first === ']')) {
      parent.end = token.lastIndex;
      parent.preserved ||= parent.children?.some((child) => child.preserved) === true;
      open.pop();
    } else if (parent && text[parent.start] === '{' && key === undefined) {
      key = JSON.parse(text.slice(start, token.lastIndex));
    } else {
      const children = first === '{' || first === '[' ? [] : undefined;
      const node = {
        key,
        start,
        end: token.lastIndex,
        children,
        preserved: key !== undefined && preservedKeys.has(key),
      };
      (parent?.children ?? document).push(node);
      if (children) open.push(node);
      key = undefined;
    }
  }
  return document[0];
}

function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}
