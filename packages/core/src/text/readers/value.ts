import { Where } from '../../catalog/spares.js';
import { chainOnMembers, type RuleChain } from '../../policy/rule-chain.js';
import { Scope } from '../../policy/scope.js';
import { spareFor } from '../../policy/spares.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import { isAlphanumeric } from '../../scan/symbols.js';
import { BOUNDARY } from '../../strategies/markers.js';
import { plainValue, type Search, type Value } from '../search.js';
import { mayBeInQuotes, readBare, readJsonScalar } from './bare.js';
import { readBlock } from './block.js';
import { PLACEHOLDER, readContainer, WRAPPER } from './container.js';
import type { Name } from './name.js';
import { isQuote, readFenced, readQuoted } from './quoted.js';
import { readRemark } from './remark.js';

/** A field whose name has been read. */
export interface Field {
  readonly name: Name;
  /** The offset after its separator. */
  readonly from: number;
  /** Its separator is also found in sentences: a colon, or the space after a flag. */
  readonly inProse: boolean;
  /** The value is the new one in `old -> new`. */
  readonly isChanged?: true;
}

/** A quote that opens no value, but closes the string around the name, as in `"prompt":"password:","next":1`. */
const CLOSES = /["'`](?:\s*$|\s?[}\])]{1,8}(?:$|[,;\n])|,\s{0,64}(?:["'{]|\w{1,40}: |$)|: |\s[\w.]{1,40}=)/y;
/** What follows the bracket of an object or a list: its end, a quote, a bracket, a name, or a scalar and a comma. */
const FIRST_INSIDE = either(
  '',
  /$|[\s"'{[\]}]|[bu]["']/,
  /[A-Za-z_$][\w$.-]{0,127} ?[=:]/,
  /(?:-?\d[\d.eE+-]{0,400}|true|false|null|True|False|None)\s{0,64}[,\]]/,
);
const STRUCTURE = either('y', sequence('', /[{[]/, FIRST_INSIDE), /\((?:[bu]?["']|\w{1,60}=)/);
/** One value in brackets. */
const BRACKETED = either(
  'y',
  /\[(?![\s"']|[bu]["']|[\d., -]+\])[^[\]{}"\n]+\](?=$|[\s,;)\]}"'])/, // Go's `[Bearer x]`
  /\{(?![\s"']|[\w$.-]+ ?[=:])[^{}\n]+\}(?=$|[\s;"'])/, // ODBC's `{pa;ss}`
);
const BUFFER = /<Buffer [\da-f ]*/y;
/** Spring's report of a field that failed validation. */
const REJECTED = /rejected value \[(.*?)(?:\]; |\]?$)/my;
/** The rest of `==` or `===`. */
const COMPARES = /={1,2} /y;
/** An escaped or encoded quote. The value after it is read once a layer has decoded the text. */
const ENCODED_QUOTE = /\\+["']|&quot;|&#(?:34|39|x22|x27);/y;
const NEXT_FIELD = /[\w.-]{1,40}=[^=\s]|[a-z][a-zA-Z_]{0,20}=(?!\S)/y;
/** What leads to a second value: the arrow of `old -> new` in a plan or a diff, or `||` before a default in code. */
const BECOMES = / (?:->|=>|\u2192) (?=\S)| (?:\|\||\?\?|or) (?=["'`]\w)/y;
const REST_OF_LINE = /[^\r\n]{1,200}(?![^\r\n])/y;
/** A name that is a logger's class or a URL, and is followed by a sentence, as in `c.shop.JwtToken : Looking up`. */
const SOURCE = /^[a-z]\w*(?:\.[a-z]\w*)*\.[A-Z][a-z]+[A-Z$][\w$]*$|^[a-z]\w*(?:\.[a-z]\w*){2,}\.[A-Z]\w*$|^https?:\/\//;
const TWO_WORDS = /[A-Za-z]+,? [\w"'`]/y;
/** Matches at a name inside a namespace of `debug`, whose parts are joined by colons: `shop:auth:token:legacy`. */
const IN_NAMESPACE =
  /(?<=(?:^|\s)(?:[a-z][a-z-]{1,40}:){1,6})(?:(?<=:[a-z-]{2,41}:)|(?=[a-z-]{2,40}:[a-z-]{2,40}:[a-z]))/y;
const LINE_BREAK = /\r?\n\s{0,200}(?=["'`])/y;
const SUM_GOES_ON = / \+\s?$/y;

export function valueStart(text: string, { name, from }: Field): number {
  let start = from;
  for (let code = text.charCodeAt(start); code === 0x20 || code === 0x09 || (code <= 0x0d && name.quote !== ''); ) {
    code = text.charCodeAt(++start);
  }
  // Skip a `+`, which is a space in form encoding.
  if (name.quote !== '' && text[start] === '+') return start + 1;
  return text.charCodeAt(start) <= 0x0d && standsAt(LINE_BREAK, text, start) ? LINE_BREAK.lastIndex : start;
}

/** Reads the values of fields in one text. */
export class ValueReader {
  private readonly search: Search;
  private readonly text: string;
  /** The end of the last container or block that was read, so that one nested in it is not read again. */
  private containerEnd = 0;

  constructor(search: Search, text: string) {
    this.search = search;
    this.text = text;
  }

  /** Offers a field's value to a chain of rules, and returns where the search for more fields goes on. */
  read(field: Field, chain: RuleChain): number {
    const { search, text } = this;
    const { name, from } = field;
    let start = valueStart(text, field);
    if (text[start - 1] === ' ' && standsAt(BECOMES, text, start - 1)) start = BECOMES.lastIndex;
    const first = text.charCodeAt(start);
    // The two usual starts of a value need none of the tests below.
    if (first === 0x22 && name.quote !== '') return this.quoted(field, chain, start);
    if (isAlphanumeric(first) && name.quote === '' && text[from] !== '=' && !standsAt(WRAPPER, text, start))
      return this.bare(field, chain, start);
    if (name.quote === '' && (start === text.length || first <= 0x0d || '|>!'.includes(text[start]))) {
      const end = from < this.containerEnd ? -1 : readBlock(search, text, name, chain);
      if (end !== -1) this.containerEnd = end;
      if (end !== -1 || first <= 0x0d) return from;
    }
    if (start === text.length && name.quote !== '') search.carry ||= text.slice(name.start, from);
    if (start === text.length || standsAt(ENCODED_QUOTE, text, start) || standsAt(COMPARES, text, from)) return from;
    if (standsAt(WRAPPER, text, start)) start = WRAPPER.lastIndex;
    else if (standsAt(PLACEHOLDER, text, start))
      return this.word(field, chain, plainValue(text, start, PLACEHOLDER.lastIndex, Where.BARE));
    else if (text[start] === BOUNDARY && !/\w/.test(text.charAt(start + 1)))
      return this.next(field, chain, start + 1) ?? start + 1;

    const fenced = name.quote === '' ? readFenced(search, text, start) : undefined;
    if (fenced) return search.offer(chain, name.key.name, name.start, fenced) ? fenced.next : from;
    if (isQuote(text.charCodeAt(start))) return this.quoted(field, chain, start);
    if (standsAt(BUFFER, text, start)) {
      search.offer(chain, name.key.name, name.start, plainValue(text, start + '<Buffer '.length, BUFFER.lastIndex));
      return from;
    }
    if (name.quote !== '' && standsAt(REJECTED, text, start)) return this.rejected(field, chain, start);
    if (name.quote === '' && standsAt(BRACKETED, text, start) && !standsAt(PLACEHOLDER, text, start + 1)) {
      const value = plainValue(text, start + 1, BRACKETED.lastIndex - 1);
      search.spend(value.end - start);
      return search.offer(chain, name.key.name, name.start, value) ? value.end : from;
    }
    if (!standsAt(STRUCTURE, text, start)) return this.bare(field, chain, start);
    if (start >= this.containerEnd && (text[start] !== '{' || chainOnMembers(chain))) {
      const scope = new Scope(chain);
      this.containerEnd = readContainer(search, text, start, scope, name.key.name, name.start);
      search.spend(this.containerEnd - start);
    }
    return from;
  }

  private quoted(field: Field, chain: RuleChain, open: number): number {
    const { search, text } = this;
    const { name, from } = field;
    if (name.quote === '' && mayBeInQuotes(text, open) && standsAt(CLOSES, text, open)) return from;
    const value = readQuoted(search, text, open, name.quote !== '');
    if (text[value.next] === ' ' && standsAt(SUM_GOES_ON, text, value.next))
      search.carry ||= `${JSON.stringify(name.key.name)}:`;
    const taken = search.offer(chain, name.key.name, name.start, value);
    return this.next(field, chain, value.next) ?? (taken ? lastSeparator(text, value.start, value.end, 2) : from);
  }

  /** Reads the second value of `old -> new`, if an arrow follows the value that ends at `end`. */
  private next(field: Field, chain: RuleChain, end: number): number | undefined {
    if (field.isChanged || this.text[end] !== ' ' || !standsAt(BECOMES, this.text, end)) return undefined;
    return this.read({ ...field, from: BECOMES.lastIndex, isChanged: true }, chain);
  }

  private rejected({ name, from }: Field, chain: RuleChain, at: number): number {
    REJECTED.lastIndex = at;
    const content = REJECTED.exec(this.text)?.[1] ?? '';
    const start = at + 'rejected value ['.length;
    const value = plainValue(this.text, start, start + content.length, Where.BARE);
    this.search.spend(content.length);
    return this.search.offer(chain, name.key.name, name.start, value) ? value.end : from;
  }

  private bare(field: Field, chain: RuleChain, start: number): number {
    const { search, text } = this;
    const { name, from, inProse } = field;
    const scalar = name.quote === '"' ? readJsonScalar(text, start) : undefined;
    if (scalar) return search.offer(chain, name.key.name, name.start, scalar) ? scalar.end : from;
    // `password= user=jo` has an empty value.
    const spaced = start > from && text[from - 1] === '=';
    if (spaced && text[from - 2] !== ' ' && standsAt(NEXT_FIELD, text, start)) return from;

    const meaning = chain.rules[0].kind?.meaning;
    const code = spaced && meaning ? matchAt(REST_OF_LINE, text, start)?.[0] : undefined;
    if (code && spareFor(code, meaning, name.key.name, Where.ASSIGNED)) return from;

    const isSource =
      inProse && meaning !== 'password' && SOURCE.test(name.key.name) && standsAt(TWO_WORDS, text, start);
    const isAside =
      isSource || (start === from && text[name.start - 1] === ':' && standsAt(IN_NAMESPACE, text, name.start));
    const where =
      Where.BARE | (inProse || spaced ? Where.PROSE : 0) | (isAside ? Where.ASIDE : 0) | (spaced ? Where.ASSIGNED : 0);
    return this.word(field, chain, readBare(search, text, name, start, where));
  }

  /** Offers an unquoted value. If it only starts a remark, as in `token: expired`, the rest of that is read. */
  private word(field: Field, chain: RuleChain, value: Value): number {
    const end = readRemark(this.search, this.text, field.name, chain, value);
    const rest = end === undefined ? field.from : lastSeparator(this.text, value.start, end, end - value.start);
    return this.next(field, chain, end ?? value.end) ?? rest;
  }
}

/** Where to resume after a value: at its last separator, since it may end in the next name (`token: password: x`). */
function lastSeparator(text: string, start: number, end: number, reach: number): number {
  for (let i = end - 1; i >= Math.max(start, end - reach); i--) {
    const code = text.charCodeAt(i);
    if (code === 0x3d || code === 0x3a) return i;
  }
  return end;
}
