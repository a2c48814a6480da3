// Reads and edits the text of a configuration, in YAML or JSON.
import * as jsonc from '@humanwhocodes/momoa';
import * as yaml from 'yaml';
import { parseJson, parseYaml } from '../../packages/core/src/config/parse.js';
import type { Config } from '../../packages/core/src/config/types.js';

/** An object, a member or an element. A member starts at its name. */
interface Part {
  readonly start: number;
  readonly end: number;
  readonly inner: ReadonlyMap<string, Part>;
}

const isJson = (text: string): boolean => /^\s*(?:\{\s*["/]|\/[/*])/.test(text);

/** Reads the text as `loadConfig` reads a file, with the same messages. The result is not checked yet. */
export function readConfig(text: string): Config {
  return (isJson(text) ? parseJson(jsonc, text, 'line') : parseYaml(yaml, text, 'line')) as Config;
}

function jsonPart(node: jsonc.ValueNode, start = node.loc.start.offset): Part {
  const inner = new Map<string, Part>();
  for (const { name, value, loc } of node.type === 'Object' ? node.members : [])
    inner.set(name.type === 'String' ? name.value : name.name, jsonPart(value, loc.start.offset));
  for (const { value } of node.type === 'Array' ? node.elements : []) inner.set(String(inner.size), jsonPart(value));
  return { start, end: node.loc.end.offset, inner };
}

function yamlPart(node: unknown, key: unknown = node): Part {
  const [[start], [, end]] = [key, node ?? key].map((each) => (yaml.isNode(each) && each.range) || [0, 0]);
  const inner = new Map<string, Part>();
  for (const item of yaml.isCollection(node) ? node.items : [])
    if (yaml.isPair(item)) inner.set(String(item.key), yamlPart(item.value, item.key));
    else inner.set(String(inner.size), yamlPart(item));
  return { start, end, inner };
}

/** Undefined if the text is only comments. `readConfig` must have taken it. */
function rootOf(text: string): Part | undefined {
  if (!isJson(text)) {
    const { contents } = yaml.parseDocument(text);
    return yaml.isCollection(contents) ? yamlPart(contents) : undefined;
  }
  const isEmpty = jsonc.tokenize(text, { mode: 'jsonc' }).every(({ type }) => type.endsWith('Comment'));
  return isEmpty ? undefined : jsonPart(jsonc.parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body);
}

/** The line of a place such as `rules[2].strategy`, or of the nearest part around it. */
export function lineOf(text: string, place: string): number {
  let part = rootOf(text);
  for (const [step] of place.matchAll(/[^.[\]]+/g)) part = part?.inner.get(step) ?? part;
  return text.slice(0, part?.start ?? 0).split('\n').length;
}

/** The text with this list of presets, and all else as it was written. */
export function withPresets(text: string, presets: readonly string[]): string {
  const member = isJson(text)
    ? `"presets": [${presets.map((name) => `"${name}"`).join(', ')}]`
    : `presets: [${presets.join(', ')}]`;
  const root = rootOf(text);
  if (!root) return `${text.trimEnd()}\n${isJson(text) ? `{ ${member} }` : member}\n`.trimStart();
  const old = root.inner.get('presets');
  // A block of YAML ends after its last line end.
  if (old) return text.slice(0, old.start) + member + text.slice(text.slice(0, old.end).trimEnd().length);
  const [before, after] = [text.slice(0, root.start), text.slice(root.start)];
  if (after[0] !== '{') return `${before}${member}\n${/ *$/.exec(before)}${after}`;
  return `${before}{${/^\s*/.exec(after.slice(1))}${member}${root.inner.size > 0 ? ',' : ''}${after.slice(1)}`;
}
