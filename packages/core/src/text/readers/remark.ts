// Reads the words after a label in prose. A status stays, but a secret after it is hidden: `token: expired k8Tq2mWv`.

import type { Meaning } from '../../catalog/entry.js';
import { MEANINGS } from '../../catalog/meanings.js';
import { Where } from '../../catalog/spares.js';
import type { WordClass } from '../../catalog/status-words.js';
import { isPlainText } from '../../catalog/values.js';
import type { RuleChain } from '../../policy/rule-chain.js';
import { listedAs, reportsState, spareFor } from '../../policy/spares.js';
import { standsAt } from '../../regex/sticky.js';
import { BOUNDARY } from '../../strategies/markers.js';
import { plainValue, type Search, type Value } from '../search.js';
import { readBare, wordEnd } from './bare.js';
import type { Name } from './name.js';
import { isQuote, readQuoted } from './quoted.js';

const MOST_WORDS = 24;
/** What stands before the next word. An option, a pipe, a closing bracket or `name=` starts something else. */
const GAP = /[,;]?[ \t]{1,4}(?![\w.-]{1,40}=[^=]|--?[a-z]|[|)\]}])(?:\((?=["'`]))?(?=\S)/y;
const ARROW = /[-=]{1,2}>|[-=:\u2013\u2014\u2192](?!\S)/y;
/** The first word of a remark is short, and has no digit between its letters. */
const MAY_START_REMARK = /^[^\s\d]{0,30}[\d.,;:)]{0,6}(?:\s|$)/;
/** Words that introduce who or what a status is about, as in `expired for jo`. */
const BEFORE_OWNER = /^(?:for|by|of|from|in|on|at|since|until|user|client)$/i;
/** Words that may introduce the value itself. */
const BEFORE_VALUE = /^(?:to|is|was|now|with|as|value|[-=]+>)$/i;
/** The meanings whose values may be several plain words. */
const IS_PHRASE: Partial<Record<Meaning, true>> = { password: true, secret: true, name: true, address: true };

interface Word extends Value {
  /** Undefined if the word is not listed in `catalog/status-words.ts`. */
  readonly wordClass: WordClass | undefined;
}

class Remark {
  /** The end of the last value that a rule has taken. */
  taken: number | undefined = undefined;

  /** `value` is the longest span that the field's value could have. */
  constructor(
    private readonly search: Search,
    private readonly text: string,
    private readonly name: Name,
    private readonly chain: RuleChain,
    private readonly meaning: Meaning,
    private readonly value: Value,
  ) {}

  read(isHidden: boolean): void {
    const { text, value } = this;
    const first = this.wordAt(value.start);
    if (first.wordClass !== undefined && (isHidden || !/^\d+$/.test(value.content))) this.readClause(first);
    else if (isHidden) this.offer(value);
    // A weak label tests the form of its value, which the rest of the line would spoil.
    else if (first.next < value.end && !spareFor(value.content, this.meaning, this.name.key.name, value.where))
      this.offer(first);
    else if (text[value.end] === ' ' && standsAt(GAP, text, value.end)) {
      // The value stays and starts no clause, so only the next word can be the real value.
      const next = this.wordAt(GAP.lastIndex);
      if (this.looksLikeValue(next) && text[next.end] !== ':') this.offer(next);
    }
  }

  private readClause(first: Word): void {
    const { value, meaning } = this;
    const words = this.clauseFrom(first);
    const unlisted = words.findIndex(({ wordClass }) => wordClass === undefined);
    const lead = unlisted < 0 ? words : words.slice(0, unlisted);
    const has = (wanted: WordClass): boolean => lead.some(({ wordClass }) => wordClass === wanted);
    // Whether the value has more than listed words and placeholders: `Basic k8Tq2mWv` does, `Basic <token>` does not.
    const holdsMore =
      words.some((word) => word.start < value.end && !this.isNothing(word)) || words[words.length - 1].next < value.end;
    const inProse = (value.where & Where.PROSE) !== 0;
    const joins = (at: number): boolean => words[at]?.wordClass === 'grammar';
    const isSentence = has('setting') || (inProse && joins(0) && (IS_PHRASE[meaning] ? joins(1) : words.length > 1));
    if (!has('state') && (holdsMore || !isSentence)) this.offer(value);

    for (let i = lead.length; i < words.length; i++) {
      const [before, word] = [words[i - 1].content, words[i]];
      if (this.isNothing(word) || word.start < (this.taken ?? 0)) continue;
      // The first unlisted word may be the value, in any form. A later one must be announced or look like a value.
      const mayBeAnything =
        (i === lead.length && this.taken === undefined) || (meaning === 'password' && BEFORE_VALUE.test(before));
      if (!(mayBeAnything && (inProse || IS_PHRASE[meaning])) && !this.looksLikeValue(word)) continue;
      if (BEFORE_OWNER.test(before) && words[i + 1]?.content !== 'to')
        this.offer(Object.assign(word, { where: word.where | Where.ASIDE }));
      else this.offer(this.extended(word));
    }
  }

  /** Extends a word to the whole value. The listed words before it may start a passphrase: `too many owls`. */
  private extended(word: Word): Value {
    const { search, text, name, value } = this;
    if (word.encode) return word;
    if (word.start < value.end && IS_PHRASE[this.meaning] && this.taken === undefined)
      return isPlainText(word.content) ? value : plainValue(text, word.start, value.end, word.where);
    const longer = readBare(search, text, name, word.start, word.where);
    return longer.end > word.next ? longer : word;
  }

  /** The words up to the end of the line or of the quotes, or up to the next field. */
  private clauseFrom(first: Word): Word[] {
    const { text } = this;
    const words = [first];
    while (words.length < MOST_WORDS && standsAt(GAP, text, words[words.length - 1].next)) {
      const word = this.wordAt(GAP.lastIndex);
      // A word with a colon starts the next field, unless it is in a chain of causes: `token: request failed: …`.
      const isField = text[word.end] === ':' && /^[($A-Za-z]\w*$/.test(word.content);
      if (isField && !reportsState(word.wordClass) && !BEFORE_VALUE.test(word.content)) break;
      words.push(word);
    }
    return words;
  }

  private wordAt(start: number): Word {
    const { search, text } = this;
    if (standsAt(ARROW, text, start))
      return Object.assign(plainValue(text, start, ARROW.lastIndex), { wordClass: 'grammar' } as const);
    const quoted = isQuote(text.charCodeAt(start)) ? readQuoted(search, text, start, true) : undefined;
    const isValue = start === this.value.start && !this.value.content.includes(' ');
    const next = quoted?.next ?? (isValue ? this.value.end : Math.max(start + 1, wordEnd(text, start)));
    // Leave out a trailing full stop or colon, which belongs to the sentence.
    const end = next - Number(next > start + 1 && '.:'.includes(text[next - 1]));
    const word = quoted ?? plainValue(text, start, end, this.value.where);
    search.spend(next - start);
    const wordClass = listedAs(word.content, text.slice(next + 1, next + 12), this.meaning, this.name.key.name);
    return Object.assign(word, { wordClass, next });
  }

  private isNothing({ wordClass, content }: Word): boolean {
    if (wordClass !== undefined || content === BOUNDARY) return true;
    return spareFor(content, this.meaning, this.name.key.name, Where.BARE) !== undefined;
  }

  private looksLikeValue({ content }: Word): boolean {
    return MEANINGS[this.meaning].looksLike(content, this.name.key.name);
  }

  private offer(value: Value): void {
    if (this.search.offer(this.chain, this.name.key.name, this.name.start, value)) this.taken = value.end;
  }
}

/** Offers a field's unquoted value, or what follows it if it only starts a remark. Returns the end of what was taken. */
export function readRemark(
  search: Search,
  text: string,
  name: Name,
  chain: RuleChain,
  value: Value,
): number | undefined {
  const meaning = chain.rules.find(({ kind }) => kind)?.kind?.meaning;
  const rule = search.choose(chain, name.key.name, value);
  // A user's own rule takes the value as it is, even if it is a status word.
  const isOneValue = rule && (!rule.kind || !MAY_START_REMARK.test(value.content));
  if (isOneValue) search.add(value, rule, name.key.name, name.start);
  if (isOneValue || meaning === undefined) return rule && value.end;
  const remark = new Remark(search, text, name, chain, meaning, value);
  remark.read(rule !== undefined);
  return remark.taken;
}
