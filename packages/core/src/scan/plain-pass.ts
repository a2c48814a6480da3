// The prefilter in plain JavaScript, one symbol at a time. kernel/assembly/pass.ts does the same with 48 at a time, and
// a property test checks that the two agree.
import { luhn } from '../catalog/ids/checksums.js';
import { nextState } from './automata.js';
import type { Candidates } from './cue.js';
import * as L from './layout.js';
import {
  filterBits,
  gramHash,
  isAlphanumeric,
  isDigit,
  isGap,
  isLetter,
  isLower,
  isSameRun,
  isUpper,
  longerHash,
  packed,
  prefixHash,
  symbolOf,
  wordHash,
} from './symbols.js';
import type { TriggerTable } from './table.js';

/** Zeros on both sides of the symbols, so that looking behind or ahead needs no bounds check. */
const MARGIN = 16;
/** A UUID, a `traceparent`, and a hash: it has letters between its first digits, and is no text in hexadecimal. */
const ID =
  /^(?:(?=[\da-fA-F-]+$)(?:\w{8}(?:-\w{4}){3}-\w{12}|\w\w-\w{32}-\w{16}-\w\w|(?!(?:[0-7].){8})(?=.{0,12}\d[a-f](?:.{0,12}\d[a-f](?<!.{17})))\w{16,64}))$/;
const reused = new Uint8Array(4096);

/** A digit, a space, or one of `()*+,-./`. */
const isOfNumber = (symbol: number): boolean => symbol === 0x20 || (symbol >= 0x28 && symbol <= 0x39);

const isOfToken = (symbol: number): boolean => symbol >= L.FIRST_OF_TOKEN && symbol <= L.WIDE;

const isAnyLetter = (symbol: number): boolean => isLetter(symbol) || symbol > L.COMBINING;

class PlainPass {
  readonly found: number[] = [];
  private readonly bytes: Uint8Array;
  private readonly ints: Int32Array;
  private readonly symbols: Uint8Array;
  private readonly end: number;
  private readonly isName: boolean;
  private readonly wordFilter: number;
  private encodings = 0;

  constructor(table: TriggerTable, text: string, mode: number) {
    this.bytes = table.bytes;
    this.ints = table.ints;
    this.isName = mode !== L.IN_TEXT;
    this.wordFilter = mode === L.IN_KEY ? L.KEY_FILTER : L.WORD_FILTER;
    this.end = MARGIN + text.length;
    this.symbols = this.end + MARGIN <= reused.length ? reused : new Uint8Array(this.end + MARGIN);
    for (let i = 0; i < text.length; i++) this.symbols[MARGIN + i] = symbolOf(text.charCodeAt(i));
    this.symbols.fill(L.EDGE, this.end, this.end + MARGIN);
  }

  /** In an id, only the texts that match anywhere are looked for. */
  find(isId: boolean): void {
    const { symbols, ints, end } = this;
    const gramFilter = ints[L.GRAM_FILTER_AT >> 2];
    for (let at = MARGIN; at < end; at++) {
      if (gramFilter !== 0 && (at - MARGIN) % L.GRAM_STRIDE === 0 && at + L.GRAM_SYMBOLS <= end)
        this.lookUp(gramFilter, gramHash(symbols, at), at, L.GRAM_FILTER_BITS);
      if (isId) continue;
      const symbol = symbols[at];
      const signEntry = ints[(L.SIGN_HEADS >> 2) + symbol];
      const next = symbols[at + 1];
      if (ints[(L.SIGN_PAIRS >> 2) + 8 * symbol + (next >> 5)] & (1 << next)) this.tryEntries(signEntry, 0, at);
      if (isLetter(symbol)) this.atLetter(at);
      else if (!isDigit(symbol)) continue;
      else if (!isDigit(symbols[at - 1]) && this.startsNumber(at)) this.tryEntries(ints[L.NUMBER_HEAD >> 2], 0, at);
      if (isAlphanumeric(symbols[at - 1])) continue;
      if (this.count(isOfToken, at, L.SHORTEST_TOKEN) === L.SHORTEST_TOKEN)
        this.lookUp(this.wordFilter, prefixHash(symbol, symbols[at + 1], symbols[at + 2]), at);
      if (this.count(isAlphanumeric, at, L.SHORTEST_RUN) === L.SHORTEST_RUN)
        this.tryEntries(ints[L.RUN_HEAD >> 2], 0, at);
    }
  }

  private atLetter(at: number): void {
    const { symbols } = this;
    if ((!isLetter(symbols[at - 1]) || this.changesCase(at)) && !isDigit(symbols[at + 1]) && !this.isInId(at)) {
      const letters = this.count(isLetter, at, L.WORD_LETTERS);
      this.lookUp(this.wordFilter, wordHash(packed(symbols, at, letters)), at);
      // Also look up a short word that ends at a change of case: `pinCode` is looked up as `pinc` and as `pin`.
      let short = 1;
      while (short < letters && !this.changesCase(at + short)) short++;
      if (short < letters) this.lookUp(this.wordFilter, wordHash(packed(symbols, at, short)), at);
    }
    const last = at + 1 - L.WORD_LETTERS;
    if (this.endsWord(at + 1) && this.count(isLetter, last - 1, L.WORD_LETTERS) === L.WORD_LETTERS)
      this.lookUp(this.wordFilter, wordHash(packed(symbols, last, L.WORD_LETTERS) ^ L.ENDING_SALT), last);
  }

  /** Whether up to three letters stand here between digits, as in a hexadecimal id. */
  private isInId(at: number): boolean {
    const { symbols } = this;
    if (this.isName || this.ints[L.HAS_OWN_WORDS >> 2] !== 0 || !isDigit(symbols[at - 1])) return false;
    const letters = this.count(isLetter, at, L.WORD_LETTERS);
    return letters < L.WORD_LETTERS && isDigit(symbols[at + letters]);
  }

  /** Whether a long number starts here, or the digits of a code such as `GB82`. */
  private startsNumber(at: number): boolean {
    const { symbols } = this;
    let letters = 0;
    while (letters < 3 && isLetter(symbols[at - letters - 1])) letters++;
    if (letters > 0 && isDigit(symbols[at - letters - 1])) return false;
    const isCode =
      isDigit(symbols[at + 1]) && this.count(isLetter, at - 2, 2) === 2 && !isAlphanumeric(symbols[at - 3]);
    return (
      isCode ||
      this.count(isDigit, at, L.SHORTEST_DIGITS) === L.SHORTEST_DIGITS ||
      this.count(isOfNumber, at, L.SHORTEST_NUMBER) === L.SHORTEST_NUMBER
    );
  }

  /** Whether a word starts here by its case alone, as `Key` does in `apiKey` and in `APIKey`. */
  private changesCase(at: number): boolean {
    const { symbols } = this;
    return isUpper(symbols[at]) && (isLower(symbols[at - 1]) || (isUpper(symbols[at - 1]) && isLower(symbols[at + 1])));
  }

  private endsWord(after: number): boolean {
    return !isLetter(this.symbols[after]) || !isLetter(this.symbols[after - 1]) || this.changesCase(after);
  }

  private count(isOfKind: (symbol: number) => boolean, from: number, most: number): number {
    let count = 0;
    while (count < most && isOfKind(this.symbols[from + count])) count++;
    return count;
  }

  private lookUp(filter: number, hash: number, at: number, filterSize = L.FILTER_BITS): void {
    const bits = filterBits(hash);
    if ((this.ints[(filter >> 2) + (hash >>> (32 - filterSize))] & bits) !== bits) return;
    const letters = this.tryEntries(this.firstOf(hash), hash, at);
    if (letters === 0) return;
    const longer = longerHash(hash, this.symbols, at + letters);
    this.tryEntries(this.firstOf(longer), longer, at);
  }

  private firstOf(hash: number): number {
    return this.ints[(L.HASH_HEADS >> 2) + (hash >>> (32 - L.HEAD_BITS))];
  }

  /** Tries a chain of entries. Returns the count of hashed letters if it has a `HAS_LONGER` entry, or else 0. */
  private tryEntries(first: number, hash: number, at: number): number {
    const { ints } = this;
    let letters = 0;
    for (let entry = first; entry !== 0; entry = ints[(entry + L.ENTRY_NEXT) >> 2]) {
      const start = at - ints[(entry + L.ENTRY_OFFSET) >> 2];
      if (ints[(entry + L.ENTRY_HASH) >> 2] !== hash || start < MARGIN) continue;
      if (ints[(entry + L.ENTRY_FLAGS) >> 2] === L.HAS_LONGER) letters = ints[(entry + L.ENTRY_LENGTH) >> 2];
      else {
        const end = this.textEnd(entry, start);
        if (end !== 0) this.tryCues(ints[(entry + L.ENTRY_GROUP) >> 2], start, end);
      }
    }
    return letters;
  }

  /** The end of an entry's text if it matches at `start`, or else 0. */
  private textEnd(entry: number, start: number): number {
    const { ints, bytes, symbols } = this;
    const flags = ints[(entry + L.ENTRY_FLAGS) >> 2];
    const text = ints[(entry + L.ENTRY_TEXT) >> 2];
    const fold = flags & L.EXACT_CASE ? 0 : 0x20;
    if (flags & L.NOT_AFTER_DIGIT && !this.isName && isDigit(symbols[start - 1])) return 0;
    if (flags & L.INSIDE_WORD && (!isLetter(symbols[start - 1]) || this.changesCase(start))) return 0;
    let at = start;
    for (let i = 0, gap = 0; i < ints[(entry + L.ENTRY_LENGTH) >> 2]; at++) {
      if (at === this.end) return 0;
      if ((symbols[at] | fold) === (bytes[text + i] | fold)) {
        i++;
        gap = 0;
      } else if (!(flags & L.JOINED) || !isGap(symbols[at]) || ++gap > L.LONGEST_GAP) return 0;
    }
    if (flags & L.LAST_OF_RUN) {
      const letters = symbols[at - 1] === L.COMBINING ? this.count(isAnyLetter, at, L.LETTERS_BETWEEN_ACCENTS) : 0;
      if (isSameRun(symbols[at - 1], symbols[at + letters])) return 0;
    }
    return flags & L.WHOLE_WORD && !this.endsWord(at) ? 0 : at;
  }

  private tryCues(group: number, start: number, end: number): void {
    const { ints } = this;
    if (!this.accepts(ints[(group + L.GROUP_GATE) >> 2], end, 1)) return;
    for (let i = 0; i < ints[(group + L.GROUP_COUNT) >> 2]; i++) {
      const cue = group + L.GROUP_BYTES + i * L.CUE_BYTES;
      const flags = ints[(cue + L.CUE_FLAGS) >> 2];
      if (flags & this.encodings) continue;
      const holds =
        (this.isName && (flags & L.IN_NAMES) !== 0) ||
        (this.accepts(ints[(cue + L.CUE_BEFORE) >> 2], start - 1, -1) &&
          this.accepts(ints[(cue + L.CUE_AFTER) >> 2], end, 1));
      if (!holds || (flags & L.CHECKS_LUHN && !this.passesLuhn(end))) continue;
      this.encodings |= flags & L.SHOWS_ENCODING;
      this.found.push(start - MARGIN, end - MARGIN, ints[(cue + L.CUE_ID) >> 2]);
    }
  }

  private passesLuhn(from: number): boolean {
    return luhn(String.fromCharCode(...this.symbols.subarray(from, from + this.count(isDigit, from, 20))));
  }

  private accepts(first: number, from: number, step: 1 | -1): boolean {
    let state = first;
    for (let at = from, steps = 0; state > L.ACCEPT && steps < L.MOST_STEPS; at += step, steps++) {
      state = nextState(state, Math.min(this.symbols[at], L.WIDE));
      if (this.symbols[at] === L.EDGE) return state === L.ACCEPT;
    }
    return state !== L.REJECT;
  }
}

export function plainPass(table: TriggerTable, text: string, mode: number): Candidates {
  const mayBeId = text.length <= 64 && mode !== L.IN_KEY && table.ints[L.HAS_HEX_TEXTS >> 2] === 0;
  const isId =
    mayBeId &&
    (mode === L.IN_TEXT || table.ints[L.HAS_OWN_WORDS >> 2] === 0) &&
    ID.test(text.replace(/[\u2010-\u2015]/g, '-'));
  const pass = new PlainPass(table, text, mode);
  pass.find(isId);
  return { triples: pass.found, from: 0, to: pass.found.length };
}
