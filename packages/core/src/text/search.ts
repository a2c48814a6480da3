import type { Claim } from '../policy/claim.js';
import type { Pass, ValueType } from '../policy/pass.js';
import type { CompiledRule, Finder } from '../policy/rule.js';

/** A value as a reader found it in a text. */
export interface Value {
  start: number;
  end: number;
  /** The value with its escapes undone. */
  readonly content: string;
  readonly type: ValueType | 'null';
  /** Writes a replacement with the escapes that its place needs. */
  encode: ((text: string) => string) | undefined;
}

/** A span that a rule has taken. Any type but `string` marks an unquoted value in embedded JSON. */
export interface Hit extends Value {
  readonly type: ValueType;
  readonly rule: CompiledRule;
  readonly key: string | undefined;
  /** What found it, unless it is the value of a field. */
  readonly finder: Finder | undefined;
  /** Where the field's name stands, or else where the span starts. */
  anchor: number;
}

const WORK_PER_CHARACTER = 48;

/** The search of one string, through all its layers of encoding. */
export class Search {
  readonly pass: Pass;
  /** The key that the string stands under. */
  readonly key: string | undefined;
  hits: Hit[] = [];
  /** Text that stands for what is still open at the end, such as `"credentials":{`. A stream puts it before the next line. */
  carry = '';
  /** The length of the carry that this text starts with. */
  carried = 0;
  /** Colours mark a line as written for the eye, where a value does not run on to the end of the line. */
  coloured = false;
  private work: number;

  constructor(pass: Pass, key: string | undefined, length: number) {
    this.pass = pass;
    this.key = key;
    this.work = WORK_PER_CHARACTER * length + 4096;
  }

  /** Keeps the search linear. Text that takes too much reading ends it, and is then hidden whole. */
  spend(characters: number): void {
    this.work -= characters;
    if (this.work < 0) throw new RangeError('the text takes too long to search');
  }

  /** Offers a field's value to the rules that claim it, and tells which one took it. */
  offer(claim: Claim | undefined, key: string | undefined, anchor: number, value: Value): CompiledRule | undefined {
    const { start, end, content, type, encode } = value;
    if (start === end || type === 'null') return undefined;
    const rule = this.pass.choose(claim, content, type, key);
    if (rule) this.hits.push({ start, end, content, type, encode, rule, key, finder: undefined, anchor });
    return rule;
  }
}

export function plainValue(text: string, start: number, end: number): Value {
  return { start, end, content: text.slice(start, end), type: 'string', encode: undefined };
}

/** Runs a search. If any part of it fails, the whole text is one hit. */
export function guarded(
  search: Search,
  text: string,
  find: (search: Search, text: string, signals: number) => void,
  signals: number,
): Hit[] {
  try {
    find(search, text, signals);
  } catch {
    const { key, pass, carried } = search;
    const value = plainValue(text, carried, text.length);
    search.hits = [{ ...value, type: 'string', rule: pass.policy.failedDetector, key, finder: undefined, anchor: 0 }];
  }
  return search.hits;
}
