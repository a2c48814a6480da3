import { Where } from '../../catalog/spares.js';
import type { KeyFacts } from '../../policy/key-facts.js';
import type { CompiledRule } from '../../policy/rule.js';
import type { Scope } from '../../policy/scope.js';
import { type Cursor, Walk } from '../../policy/walk.js';
import { either } from '../../regex/parts.js';
import { standsAt } from '../../regex/sticky.js';
import * as T from '../../scan/tape.js';
import { TapeWriter } from '../../scan/tape-writer.js';
import { plainValue, type Search, type Searcher, type Value } from '../search.js';
import { readJsonScalar } from './bare.js';
import { isQuote, readQuoted } from './quoted.js';

/** A placeholder that a limit, `util.inspect` or Rails writes in brackets for a value. It is one value, not a list. */
export const PLACEHOLDER =
  /\[(?:TRUNCATED|Redacted|FILTERED|PROTECTED|hidden|Unreadable|Object|Array|Getter|Circular|(?:Async)?Function|object)(?:[ :][^\]\n]{0,80})?\](?![^\s,;:.)\]}>"'&\\])|\((?:sensitive value|known after apply|not set)\)(?!\S)/y;
/** A prefix that a language prints before a value, such as a class name. It is not part of the value. */
export const WRAPPER = either(
  'y',
  /\[Object: null prototype\] (?=\{)/,
  /[A-Z]\w{0,60}(?:\(\d+\))? (?=[{[]\s)/, // `Credentials {`, `Map(2) {`
  /[A-Z][A-Za-z]{0,60}(?=[{[(](?:["']|\w+[=:]))/, // `Some("`, `User(name=`
  /[a-z][a-z_\d]{1,30}(?=\(')/, // SQL's `crypt('`
  /map(?=\[)/, // Go
  /(?<= )[NE](?=')|[bu](?=["'])/, // the prefixes of strings in SQL and Python
  /string\(\d{1,9}\) (?=")/, // PHP
);
const SEPARATOR = /[ \t]{0,40}(?:=>|:(?!\/\/)|=(?![=\s,}]))/y;
const IDENTIFIER = /[A-Za-z_$][\w$.-]{0,127}/y;
const WORD = /[^\s,[\]{}()]+/y;
const MOST_CARRIED = 64;
/** Deeper containers are read as part of the one around them. */
const DEEPEST = 256;

/** A container that is open. */
interface Frame {
  readonly entry: number;
  readonly opener: string;
  index: number;
  /** The key of the member that is being read, and whether it is written as in JSON. */
  key: KeyFacts | undefined;
  isJson: boolean;
}

/** Parses an object or a list, as any language prints it, onto a tape. One cut short runs to the end of the text. */
class Printed extends TapeWriter implements Cursor {
  readonly values: Value[] = [];
  private readonly keys: (KeyFacts | undefined)[] = [];

  constructor(
    private readonly search: Search,
    private readonly text: string,
  ) {
    super();
  }

  keyAt(entry: number): KeyFacts | undefined {
    return this.keys[entry / T.ENTRY];
  }

  textAt(entry: number): string {
    return this.values[entry / T.ENTRY].content;
  }

  dataAt(): never {
    throw new TypeError('printed text is not parsed');
  }

  /** Reads from an opening bracket, and returns where the container ends. `name` is its key. */
  read(open: number, name: string | undefined, isJson: boolean): number {
    const { text } = this;
    const stack: Frame[] = [];
    let flattened = 0;
    for (let i = open; i < text.length; ) {
      const frame = stack.at(-1);
      const sign = text[i];
      if (sign <= ' ' || (sign > '\x7f' && /\s/.test(sign))) i++;
      else if (frame && sign === ',') {
        frame.index++;
        frame.key = undefined;
        i++;
      } else if (sign === '}' || sign === ']' || sign === ')') {
        i++;
        if (flattened > 0) flattened--;
        else this.end(stack.pop() as Frame, i);
        if (stack.length === 0) return i;
      } else if (frame && standsAt(WRAPPER, text, i)) i = WRAPPER.lastIndex;
      else if (frame && (!'{[('.includes(sign) || standsAt(PLACEHOLDER, text, i))) i = this.readToken(i, frame);
      else if (stack.length === DEEPEST) [flattened, i] = [flattened + 1, i + 1];
      else {
        const entry = this.push(sign === '{' ? T.OBJECT : T.ARRAY, frame, plainValue(text, i, ++i));
        stack.push({ entry, opener: sign, index: 0, key: undefined, isJson: frame?.isJson ?? isJson });
      }
    }
    this.search.carry ||= stack
      .slice(0, MOST_CARRIED)
      .map(({ entry, opener }) => {
        const key = entry === 0 ? name : this.keyAt(entry)?.name;
        return key === undefined ? opener : `${JSON.stringify(key.slice(-128))}:${opener}`;
      })
      .join('');
    for (const frame of stack) this.end(frame, text.length);
    return text.length;
  }

  /** Reads a key or a leaf, and returns where it ends. */
  private readToken(start: number, frame: Frame): number {
    const { search, text } = this;
    const quoted = isQuote(text.charCodeAt(start)) ? readQuoted(search, text, start, true) : undefined;
    const mayBeKey = frame.opener !== '[' && (frame.key === undefined || /\s/.test(text[start - 1]));
    const keyEnd = quoted ? quoted.next : mayBeKey && standsAt(IDENTIFIER, text, start) ? IDENTIFIER.lastIndex : -1;
    if (keyEnd !== -1 && standsAt(SEPARATOR, text, keyEnd)) {
      const next = SEPARATOR.lastIndex;
      frame.key = search.policy.keys.get(quoted ? quoted.content : text.slice(start, keyEnd));
      frame.isJson = text[start] === '"';
      return next;
    }
    const scalar = quoted ?? (frame.isJson ? readJsonScalar(text, start) : undefined);
    const word = [PLACEHOLDER, WORD].find((pattern) => !scalar && standsAt(pattern, text, start));
    const value = scalar ?? plainValue(text, start, word?.lastIndex ?? start + 1, Where.BARE);
    // `NO_CANDIDATES` stops the walk from looking for context: the `lists` and `members` readers do that in text.
    this.push(T.STRING | T.NO_CANDIDATES, frame, value);
    return value.next;
  }

  private push(info: number, frame: Frame | undefined, value: Value): number {
    this.keys.push(frame?.key);
    this.values.push(value);
    return this.add(info, frame?.index ?? 0);
  }

  private end({ entry, opener }: Frame, end: number): void {
    const value = this.values[entry / T.ENTRY];
    Object.assign(value, plainValue(this.text, value.start, end), { type: opener === '[' ? 'array' : 'object' });
    this.close(entry);
  }
}

/** Offers each value of a container to its rules. Keys and the insides of strings are left to the text's own search. */
class PrintedWalk extends Walk<Printed, Searcher> {
  constructor(
    printed: Printed,
    private readonly search: Search,
    private readonly anchor: number,
  ) {
    super(printed, search.judge, -1);
  }

  override root(): never {
    return this.cursor.dataAt();
  }

  protected leaf(entry: number, { chain, isElement }: Scope, key: string | undefined): void {
    const value = this.cursor.values[entry / T.ENTRY];
    if (isElement) value.where |= Where.ELEMENT;
    this.search.offer(chain, key, this.anchor, value);
  }

  protected whole(entry: number, rule: CompiledRule, key: string | undefined): void {
    this.search.add(this.cursor.values[entry / T.ENTRY], rule, key, this.anchor);
  }

  protected name(): void {}

  protected encoded(): boolean {
    return false;
  }
}

/** Offers the values of the printed object or list that opens here to the rules of a scope, and returns where it ends. */
export function readContainer(
  search: Search,
  text: string,
  open: number,
  scope: Scope,
  name: string | undefined,
  anchor: number,
): number {
  const printed = new Printed(search, text);
  const end = printed.read(open, name, text[anchor] === '"');
  new PrintedWalk(printed, search, anchor).visit(0, scope, name);
  printed.release();
  return end;
}
