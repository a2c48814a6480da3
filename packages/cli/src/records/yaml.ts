// Rewrites a YAML file as the data that it is. Only the scalars that change are written anew, in quotes, so that the
// result parses to the same structure.

import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type { Document, Scalar } from 'yaml';
import type { Rewriter } from '../io/pump.js';
import { notify } from '../report.js';

const LARGEST = 8 * 1024 * 1024;
const COMMENT = /(?<=^|\s)#.*/g;
const WORD = /[^\s#]+/g;
/** A password that starts with one of these signs parses as the tag or the anchor of nothing. */
const LONE_PROPERTY = /(?<=: +)[!&]\S+(?=\s*$)/;
const REDACTED = '[REDACTED]';

type Yaml = typeof import('yaml');

export class YamlRewriter implements Rewriter {
  private held: Buffer[] | undefined = [];
  private size = 0;
  private readonly yaml: Yaml = createRequire(import.meta.url)('yaml');
  /** The new text of each scalar that changes. */
  private readonly changes = new Map<Scalar, string>();

  /** `records` masks lines, and gets the file itself if that is large or no valid YAML. `uncounted` does so in silence. */
  constructor(
    private readonly records: Rewriter,
    private readonly uncounted: Rewriter,
    private readonly name: string,
  ) {}

  write(chunk: Uint8Array): Buffer {
    if (!this.held) return this.records.write(chunk);
    this.held.push(Buffer.from(chunk));
    this.size += chunk.length;
    if (this.size <= LARGEST) return Buffer.alloc(0);
    const bytes = Buffer.concat(this.held);
    this.held = undefined;
    return this.records.write(bytes);
  }

  abort(): Buffer {
    return this.records.abort();
  }

  end(): Buffer {
    const bytes = Buffer.concat(this.held ?? []);
    const masked = bytes.length > 0 && isUtf8(bytes) ? this.rewrite(bytes.toString()) : undefined;
    if (masked === undefined && this.size > 0)
      notify(`${this.name} is too large or no valid YAML, so it was masked as lines`);
    return masked === undefined ? Buffer.concat([this.records.write(bytes), this.records.end()]) : Buffer.from(masked);
  }

  private maskLine(line: string): string {
    return Buffer.concat([this.records.write(Buffer.from(line)), this.records.end()]).toString();
  }

  private rewrite(text: string): string | undefined {
    const { yaml, changes } = this;
    const documents = yaml.parseAllDocuments(text, { logLevel: 'silent' });
    const scalars: Scalar[] = [];
    let records: string[];
    try {
      if (documents.some(({ errors }) => errors.length > 0)) return undefined;
      for (const document of documents) yaml.visit(document, { Scalar: (_key, node) => void scalars.push(node) });
      records = documents.map((document) => JSON.stringify(document.toJS()));
    } catch {
      // Its aliases make a cycle, or too much data.
      return undefined;
    }
    documents.forEach((document, i) => {
      this.compare(document, document.contents, JSON.parse(records[i]), JSON.parse(this.maskLine(records[i])));
    });
    // The data says nothing of comments, so they lose the words that the file loses as lines, and those hidden in the data.
    const asLines = Buffer.concat([this.uncounted.write(Buffer.from(text)), this.uncounted.end()]).toString();
    const shown = new Set(asLines.match(WORD));
    for (const { source = '' } of changes.keys()) if (/\d/.test(source)) shown.delete(source);
    const withoutSecrets = (gap: string): string =>
      gap.replace(COMMENT, (comment) => comment.replace(WORD, (word) => (shown.has(word) ? word : REDACTED)));
    let [result, copied] = ['', 0];
    for (const scalar of scalars) {
      const [start, end] = scalar.range ?? [copied, copied];
      const written = text.slice(start, end);
      // A block scalar ends with its line end.
      const changed = changes.has(scalar) ? changes.get(scalar) + (/\r?\n$/.exec(written)?.[0] ?? '') : written;
      const gap = withoutSecrets(text.slice(copied, start));
      result +=
        written === ''
          ? gap.replace(LONE_PROPERTY, (word) => (shown.has(word) ? word : `"${REDACTED}"`))
          : gap + changed;
      copied = end;
    }
    return result + withoutSecrets(text.slice(copied));
  }

  /** Notes the scalars whose value differs after masking. What is gone from the masked data is redacted. */
  private compare(document: Document, written: unknown, raw: unknown, masked: unknown): void {
    const { isAlias, isMap, isScalar, isSeq } = this.yaml;
    const node = isAlias(written) ? written.resolve(document) : written;
    const inside = (data: unknown, step: string | number): unknown =>
      typeof data === 'object' && data !== null && Object.hasOwn(data, step) ? Reflect.get(data, step) : undefined;
    if (isScalar(node) && node.value !== null && (raw !== masked || raw === undefined))
      this.changes.set(node, JSON.stringify(masked === undefined || typeof masked === 'object' ? REDACTED : masked));
    else if (isSeq(node)) {
      const isSame = Array.isArray(masked) && masked.length === node.items.length;
      node.items.forEach((item, i) => {
        this.compare(document, item, inside(raw, i), isSame ? masked[i] : undefined);
      });
    } else if (isMap(node)) {
      const renamed = Object.keys(Object(masked)).filter((key) => inside(raw, key) === undefined);
      for (const { key, value } of node.items) {
        const name = isScalar(key) ? String(key.value) : '';
        const newName = inside(masked, name) === undefined && typeof masked === 'object' ? renamed.shift() : undefined;
        if (!isScalar(key)) this.compare(document, key, undefined, undefined);
        else if (newName !== undefined) this.changes.set(key, JSON.stringify(newName));
        this.compare(document, value, inside(raw, name), inside(masked, newName ?? name));
      }
    }
  }
}
