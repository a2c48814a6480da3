// Reads a masked log for what was not hidden and may be sensitive, and groups that into rows with a rule for each.

import { createMasker, type Masker, type Rule } from 'piimask';
import { printable } from '../report.js';
import { exactFormOf, literally } from '../rules/patterns.js';
import { DOUBTS } from './doubts.js';
import { type Findings, MOST_LINES, OTHER_PATHS } from './findings.js';

export interface Suspect {
  file: string;
  path: string;
  why: string;
  count: number;
  lines: number[];
  /** Absent only from the row that counts what is past the bound. */
  rule: Rule | undefined;
}

interface Span {
  start: number;
  end: number;
  why: string;
  rank: number;
  /** Undefined for a name, which the detector `name` takes. */
  form?: string;
}

const MOST_ROWS = 2000;
const MOST_DEPTH = 64;
const MOST_KEYS = 10_000;
/** Only so much of a string is read, which bounds the time for a line. */
const LONGEST_TEXT = 16_384;
const REACH = 80;
const NAME_RULE: Rule = { match: { type: 'detector', value: 'name' } };
const PLAIN_WORD = /^[\s"'(]|^[a-z_.-]{0,24}[^\w\s]{0,2}$|^[A-Z]{2,12}$|^[A-Z][a-z]+[:=]$/;
/** What a label has when it has no value. */
const NOTHING = /^(?:\W*|-?[01]|true|false|null|undefined|none|.*\[(?:REDACTED|TRUNCATED).*|pm[he]1_\w+)$/is;

/** A step of a JSONPath. A key that is data itself is not shown. */
function stepOf(key: string): string {
  if (/^[A-Za-z_]\w{0,40}$/.test(key) && !/\d.*\d.*\d/.test(key)) return `.${key}`;
  return /^[a-z_@$][\w.-]{0,60}$/i.test(key) && !/\d.*\d.*\d/.test(key) ? `[${JSON.stringify(key)}]` : '[*]';
}

/**
 * The last two plain words before a value, as a pattern and as a row shows them. A word between them that may be data
 * matches any word. Undefined if no plain word leads to the value.
 */
function wordsBefore(before: string): { source: string; shown: string } | undefined {
  const label = /(?<![A-Za-z\d])[A-Za-z_-]{1,24}[=:]["']?$/.exec(before)?.[0];
  if (label) return { source: literally(label), shown: label };
  const words = (before.slice(before.lastIndexOf(']') + 1).match(/[^\s"'(]+|[\s"'(]+/g) ?? []).slice(-8);
  let [source, shown, plain] = ['', '', 0];
  while (words.length > 0 && plain < 2) {
    const written = words.pop() as string;
    // A word before a lone sign is most often a name, as in `login mo / …`.
    const isPlain = PLAIN_WORD.test(written) && !/^ [/:|] /.test(shown);
    // A wildcard that touches the value would take a part of it.
    if (!isPlain && source === '') return undefined;
    source = (isPlain ? literally(written) : String.raw`\S{1,80}`) + source;
    shown = (isPlain ? written : '…') + shown;
    plain += Number(isPlain && /[a-z]/i.test(written));
  }
  return plain > 0 ? { source, shown: shown.trim() } : undefined;
}

export class Suspects {
  private readonly rows = new Map<string, Suspect & { rank: number }>();
  private readonly names: Masker = createMasker({ presets: ['names'], echoes: false });
  private readonly labels: Masker = createMasker({ presets: ['secrets'] });
  private readonly labelled = new Map<string, boolean>();
  private line = 0;

  constructor(private readonly findings: Findings) {}

  /** The most likely first. */
  get all(): Suspect[] {
    const rows = [...this.rows.values()].sort((a, b) => a.rank - b.rank || b.count - a.count);
    return rows.map(({ rank, ...row }) => row);
  }

  read(text: string, line: number): void {
    this.line = line;
    let record: unknown = text;
    try {
      if (/^\s*[{[]/.test(text)) record = JSON.parse(text);
    } catch {
      // It is a line of text.
    }
    this.visit(record, '$', '', 0);
  }

  private visit(value: unknown, path: string, key: string, depth: number): void {
    if (typeof value === 'string' || typeof value === 'number') this.readValue(String(value), path, key);
    else if (typeof value !== 'object' || value === null || depth === MOST_DEPTH) return;
    else if (Array.isArray(value)) for (const each of value) this.visit(each, `${path}[*]`, key, depth + 1);
    else for (const [name, each] of Object.entries(value)) this.visit(each, path + stepOf(name), name, depth + 1);
  }

  private readValue(whole: string, path: string, key: string): void {
    const byPath = { match: { type: 'path', value: path } };
    if (this.isLabel(key) && !NOTHING.test(whole) && !/^\d{1,5}$/.test(whole)) {
      this.add(path, 'spared under a label', 1, byPath);
      return;
    }
    const text = whole.slice(0, LONGEST_TEXT);
    const spans = this.spansIn(text, key);
    let done = 0;
    for (const { start, end, why, rank, form } of spans.sort((a, b) => a.start - b.start || a.rank - b.rank)) {
      if (start < done) continue;
      // The words of a row stop at the last suspect, which they must not show.
      const words = wordsBefore(text.slice(Math.max(done, start - REACH), start));
      done = end;
      if (end - start === whole.length && path !== '$') this.add(path, why, rank, byPath);
      else if (form === undefined) this.add(path, why, rank, NAME_RULE);
      else {
        const value = `${words?.source ?? ''}(?<value>${words ? form : exactFormOf(text.slice(start, end))})`;
        this.add(path, words ? `${why}, after "${words.shown}"` : why, rank, { match: { type: 'pattern', value } });
      }
    }
  }

  private spansIn(text: string, key: string): Span[] {
    const spans: Span[] = [];
    if (text.length < 6) return spans;
    DOUBTS.forEach(({ why, finds, after, unlessAfter, form }, rank) => {
      for (const { indices = [] } of text.matchAll(finds)) {
        const [start, end] = indices[1] ?? indices[0] ?? [0, 0];
        const before = start === 0 ? key : text.slice(Math.max(0, start - REACH), start);
        if (after?.test(before) !== false && !unlessAfter?.test(before)) spans.push({ start, end, why, rank, form });
      }
    });
    // The dash keeps a text from being read as JSON. A single name is too often a product's.
    for (const { start, end } of /[A-Z][a-z]/.test(text) ? this.names.explain(`- ${text}`) : [])
      if (text.slice(start - 2, end - 2).includes(' '))
        spans.push({ start: start - 2, end: end - 2, why: "looks like a person's name", rank: 5 });
    return spans;
  }

  /** Whether the presets would hide a plain word under this key. */
  private isLabel(key: string): boolean {
    if (this.labelled.size === MOST_KEYS) this.labelled.clear();
    const isLabel = this.labelled.get(key) ?? this.labels.maskField(key, 'otter') !== 'otter';
    if (key.length < 200) this.labelled.set(key, isLabel);
    return isLabel;
  }

  private add(path: string, why: string, rank: number, rule: Rule): void {
    const { findings, rows } = this;
    const { file } = findings;
    if (findings.isInBaseline(JSON.stringify(rule), path)) return;
    const own = `${file}\n${path}\n${JSON.stringify(rule)}`;
    const isOver = rows.size >= MOST_ROWS && !rows.has(own);
    const id = isOver ? file : own;
    const shown = isOver
      ? { path: OTHER_PATHS, why: 'too many rows', rank: DOUBTS.length, rule: undefined }
      : { path, why: printable(why), rank, rule };
    const row = rows.get(id) ?? {
      file,
      path: shown.path,
      why: shown.why,
      count: 0,
      lines: [] as number[],
      rule: shown.rule,
      rank: shown.rank,
    };
    if (row.count++ === 0) rows.set(id, row);
    if (row.lines.length < MOST_LINES && row.lines.at(-1) !== this.line) row.lines.push(this.line);
  }
}
