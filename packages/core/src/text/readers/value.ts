import { isNothing, isPlaceholder } from '../../catalog/prose.js';
import { rulesBeyondProse } from '../../context/lists.js';
import { either, sequence } from '../../patterns/parts.js';
import { standsAt } from '../../patterns/sticky.js';
import { chainOnMembers, type RuleChain } from '../../policy/rule-chain.js';
import { BOUNDARY } from '../../strategies/markers.js';
import { plainValue, type Search } from '../search.js';
import { mayBeInQuotes, readBare, readJsonScalar } from './bare.js';
import { readBlock } from './block.js';
import { PLACEHOLDER, readContainer, WRAPPER } from './container.js';
import { goesOnAsSentence, isReference } from './mention.js';
import type { Name } from './name.js';
import { isQuote, readQuoted } from './quoted.js';

/** A field whose name has been read. */
export interface Field {
  readonly name: Name;
  /** The offset after its separator. */
  readonly from: number;
  /** Its separator is also found in sentences: a colon, or the space after a flag. */
  readonly inProse: boolean;
}

/** The quote closes the string that the name stands in, as in `"prompt":"password:","next":1`. */
const CLOSES = /["'`](?:\s*$|\s?[}\])]{1,8}(?:$|[,;\n])|,\s{0,64}(?:["'{]|\w{1,40}: |$)|: |\s[\w.]{1,40}=)/y;
/** What shows a bracket to open an object or a list: its end, a quote, another bracket, a name, or a scalar and a comma. */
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
/** The value is escaped or encoded, and is read in the next layer. */
const ENCODED_QUOTE = /\\+["']|&quot;|&#(?:34|39|x22|x27);/y;
const NEXT_FIELD = /[\w.-]{1,40}=[^=\s]|[a-z][a-zA-Z_]{0,20}=(?!\S)/y;
/** `member_no = $1` holds no value, for a user's rule either. */
const SQL_PARAMETER = /^(?:\?|\$\d{1,3}|@[pP]?\d{1,3})(?:::\w{1,20})?[,;)]{0,3}$/;
const LINE_BREAK = /\r?\n\s{0,200}(?=["'`])/y;
const SUM_GOES_ON = / \+\s?$/y;

export function valueStart(text: string, { name, from }: Field): number {
  let start = from;
  for (let code = text.charCodeAt(start); code === 0x20 || code === 0x09 || (code <= 0x0d && name.quote !== ''); ) {
    code = text.charCodeAt(++start);
  }
  // A form writes a space as `+`.
  if (name.quote !== '' && text[start] === '+') return start + 1;
  return standsAt(LINE_BREAK, text, start) ? LINE_BREAK.lastIndex : start;
}

/** Reads the values of fields in one text. */
export class ValueReader {
  private readonly search: Search;
  private readonly text: string;
  /** A container inside one that has been read is not read again. */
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
    const first = text.charCodeAt(start);
    if (name.quote === '' && (start === text.length || first <= 0x0d || '|>!'.includes(text[start]))) {
      const end = from < this.containerEnd ? -1 : readBlock(search, text, name, chain);
      if (end !== -1) this.containerEnd = end;
      if (end !== -1 || first <= 0x0d) return from;
    }
    if (start === text.length && name.quote !== '') search.carry ||= text.slice(name.start, from);
    if (start === text.length || standsAt(ENCODED_QUOTE, text, start) || standsAt(COMPARES, text, from)) return from;
    if (standsAt(WRAPPER, text, start)) start = WRAPPER.lastIndex;
    else if (standsAt(PLACEHOLDER, text, start)) return PLACEHOLDER.lastIndex;
    else if (text[start] === BOUNDARY && !/\w/.test(text.charAt(start + 1))) return start + 1;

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
      const scope = { chain, paths: undefined, allowed: true };
      this.containerEnd = readContainer(search, text, start, scope, name.key.name, name.start);
      search.spend(this.containerEnd - start);
    }
    return from;
  }

  private quoted({ name, from }: Field, chain: RuleChain, open: number): number {
    const { search, text } = this;
    if (name.quote === '' && mayBeInQuotes(text, open) && standsAt(CLOSES, text, open)) return from;
    const value = readQuoted(search, text, open, name.quote !== '');
    if (standsAt(SUM_GOES_ON, text, value.next)) search.carry ||= `${JSON.stringify(name.key.name)}:`;
    return search.offer(chain, name.key.name, name.start, value)
      ? lastSeparator(text, value.start, value.end, 2)
      : from;
  }

  private rejected({ name, from }: Field, chain: RuleChain, at: number): number {
    REJECTED.lastIndex = at;
    const content = REJECTED.exec(this.text)?.[1] ?? '';
    const start = at + 'rejected value ['.length;
    const value = plainValue(this.text, start, start + content.length);
    this.search.spend(content.length);
    return !isNothing(content) && this.search.offer(chain, name.key.name, name.start, value) ? value.end : from;
  }

  private bare({ name, from, inProse }: Field, chain: RuleChain, start: number): number {
    const { search, text } = this;
    const scalar = name.quote === '"' ? readJsonScalar(text, start) : undefined;
    if (scalar) return search.offer(chain, name.key.name, name.start, scalar) ? scalar.end : from;
    // `password= user=jo` has an empty value.
    const spaced = start > from && text[from - 1] === '=';
    if (spaced && text[from - 2] !== ' ' && standsAt(NEXT_FIELD, text, start)) return from;

    const value = readBare(search, text, name, start);
    if (isNothing(value.content) || SQL_PARAMETER.test(value.content)) return from;
    let { rules } = chain;
    if (inProse || spaced) rules = rulesBeyondProse(rules, value.content, name.key.name);
    else if (isPlaceholder(value.content)) rules = rules.filter(({ kind }) => !kind);
    const holdsNone =
      /^(?:true|false)$/i.test(value.content) ||
      isReference(text, name, start, value.content) ||
      (inProse && goesOnAsSentence(text, name, start));
    if (holdsNone) rules = rules.filter(({ kind }) => !kind);
    const taken = search.offer({ rules, outer: undefined }, name.key.name, name.start, value);
    return taken ? lastSeparator(text, start, value.end, value.end - start) : from;
  }
}

/** A value may end in the name of the next field, as in `token: password: x`, so the search goes on from there. */
function lastSeparator(text: string, start: number, end: number, reach: number): number {
  for (let i = end - 1; i >= Math.max(start, end - reach); i--) if (text[i] === '=' || text[i] === ':') return i;
  return end;
}
