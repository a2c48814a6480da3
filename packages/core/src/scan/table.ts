import { isAscii } from '../catalog/spelling.js';
import { firstSymbols, NUMBER_SHAPES, startState, symbolsAfterWord } from './automata.js';
import { type Cue, NEVER, type Triggers } from './cue.js';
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

/** The characters of logs, from the most frequent on. Any that is not listed is rarer than these. */
const BY_FREQUENCY = ' etoa.rinsc:l-d/pmu"hgf_b,SkCvyAET=wIOxNMPLRD()[]FBGUH\\%Wj;VzKq&';
/** Only this many characters of a long text go into the table. The owner of the cue compares the rest. */
const LONGEST_TEXT = 24;

const ALL_SYMBOLS = Array.from({ length: 256 }, (_, symbol) => symbol);

const GAPS = ALL_SYMBOLS.filter(isGap);
const DIGITS = ALL_SYMBOLS.filter(isDigit);

/** A character as a trigger spells it: a Latin letter in lower case and without its accent, and a gap as a space. */
function asLetter(character: string): string {
  const symbol = symbolOf(character.charCodeAt(0));
  return isLetter(symbol) ? String.fromCharCode(symbol | 0x20) : symbol > L.COMBINING ? character : ' ';
}

const headOf = (hash: number): number => L.HASH_HEADS + (hash >>> (32 - L.HEAD_BITS)) * 4;

/** A cue, and the number by which the pass reports it. */
export type NumberedCue = readonly [id: number, cue: Cue];

/** The triggers of a policy, as the bytes that the kernel and the plain pass read. Entries are never removed. */
export class TriggerTable {
  bytes: Uint8Array;
  ints: Int32Array;
  length: number;
  /** The groups whose cues hold only in names. */
  private readonly forNames = new Set<number>();

  /** Starts empty, or as a copy of another table. */
  constructor(base?: Pick<TriggerTable, 'bytes' | 'length'>) {
    this.length = base?.length ?? L.FIRST_ENTRY;
    this.bytes = new Uint8Array(base ? base.length + 4096 : 2 * L.FIRST_ENTRY);
    if (base) this.bytes.set(base.bytes.subarray(0, base.length));
    this.ints = new Int32Array(this.bytes.buffer);
  }

  /** Adds cues that share triggers, and returns their group. `gate` prefilters hot cues, and may cover others too. */
  addGroup(cues: readonly NumberedCue[], gate?: readonly NumberedCue[]): number {
    if (cues.length > L.MOST_CUES) throw new RangeError('the kernel has a bit for each cue of a group');
    const group = this.reserve(L.GROUP_BYTES + cues.length * L.CUE_BYTES);
    const { ints } = this;
    ints[(group + L.GROUP_GATE) >> 2] = gate
      ? startState(
          gate.map(([, cue]) => cue),
          'after',
        )
      : L.ACCEPT;
    if (cues.every(([, { after }]) => after === NEVER)) this.forNames.add(group);
    ints[(group + L.GROUP_COUNT) >> 2] = cues.length;
    cues.forEach(([id, cue], i) => {
      const at = group + L.GROUP_BYTES + i * L.CUE_BYTES;
      ints[(at + L.CUE_ID) >> 2] = id;
      ints[(at + L.CUE_BEFORE) >> 2] = startState([cue], 'before');
      ints[(at + L.CUE_AFTER) >> 2] = startState([cue], 'after');
      ints[(at + L.CUE_FLAGS) >> 2] = cue.flags ?? 0;
      if (cues.length < L.MANY_CUES) return;
      ints.set(symbolsAfterWord(ints[(at + L.CUE_BEFORE) >> 2]), (at + L.CUE_BEFORE_WORD) >> 2);
      ints.set(symbolsAfterWord(ints[(at + L.CUE_AFTER) >> 2]), (at + L.CUE_AFTER_WORD) >> 2);
    });
    return group;
  }

  addPlace(place: 'number' | 'run', group: number): void {
    this.ints.set(NUMBER_SHAPES, L.NUMBER_SHAPES >> 2);
    this.addEntry(place === 'number' ? L.NUMBER_HEAD : L.RUN_HEAD, 0, 0, 0, 0, 0, group);
  }

  addCombining(group: number): void {
    this.addSign(this.addSymbols('\u0300'), 1, 0, L.LAST_OF_RUN, group);
  }

  /** For rules that may match any name: the last character of every word and number is a trigger. */
  addEveryWord(group: number): void {
    for (const symbol of ALL_SYMBOLS.filter((each) => (isAlphanumeric(each) ? !isUpper(each) : each >= L.WIDE))) {
      const text = this.reserve(4);
      this.bytes[text] = symbol;
      this.addSign(text, 1, 0, symbol < L.WIDE ? L.WHOLE_WORD : L.LAST_OF_RUN | L.EXACT_CASE, group);
    }
  }

  addTriggers({ words, stems, spellings, marks, prefixes, infixes, texts }: Triggers, group: number): void {
    for (const word of words ?? []) this.addWord(word, L.WHOLE_WORD, false, group);
    for (const stem of stems ?? []) this.addStem(stem, group);
    if (spellings?.length) this.ints[L.HAS_OWN_WORDS >> 2] = 1;
    for (const word of spellings ?? []) this.addWord(word, L.WHOLE_WORD, true, group);
    for (const mark of marks ?? []) this.addMark(mark, true, group);
    for (const prefix of prefixes ?? []) this.addPrefix(prefix, group);
    for (const mark of infixes ?? []) this.addMark(mark, false, group);
    for (const text of texts ?? []) this.addText(text, group);
  }

  private addWord(written: string, flags: number, splitsAnywhere: boolean, group: number): void {
    const isPlain = /^[a-z][a-z ]*$/.test(written);
    const whole = isPlain
      ? written
      : written
          .replace(/[^a-z\d]/g, asLetter)
          .replace(/ +/g, ' ')
          .trim();
    // Skip a leading digit, which would be a very frequent trigger: `2fa code` is looked up by `fa code`.
    const phrase = isPlain ? whole : whole.replace(/^.*?(?=[a-z]{2}|[^\0-~])/, '');
    const lead = splitsAnywhere || !/^\d$/.test(whole.slice(0, -phrase.length)) ? '' : whole[0];
    const firstWord = phrase.indexOf(' ');
    const joined = firstWord < 0 ? phrase : phrase.replaceAll(' ', '');
    const text = this.addSymbols(lead + joined) + lead.length;
    const isShort = !splitsAnywhere && lead === '' && joined.length < L.WORD_LETTERS;
    const letters = this.lettersAt(text, joined.length);
    if (letters === 0 || (letters === 1 && joined.length > 1)) {
      // Index it by one character: the pass hashes only words that start with two Latin letters.
      const exact = /[a-z]/.test(joined) ? 0 : L.EXACT_CASE;
      if (splitsAnywhere || joined[0] > '~')
        this.addSign(text, joined.length, 0, L.JOINED | exact, group, splitsAnywhere || firstWord === 1);
      else this.addSign(text, joined.length, this.rarestIn(text, joined.length), 0, group);
      return;
    }
    for (let count = Math.min(letters, L.WORD_LETTERS); count > 0; count--) {
      const isFull = count === Math.min(letters, L.WORD_LETTERS);
      if (!isFull && count !== firstWord && !splitsAnywhere) continue;
      const hash = wordHash(packed(this.bytes, text, count));
      const all = flags | L.JOINED | (isShort ? L.NOT_AFTER_DIGIT : 0);
      this.addHashed(hash, text - lead.length, lead.length + joined.length, lead.length, all, group, count);
    }
  }

  private addStem(stem: string, group: number): void {
    this.addWord(stem, 0, false, group);
    const word = stem.replaceAll(' ', '');
    // A word in another script matches anywhere already.
    if (!isAscii(word)) return;
    // The pass looks up endings by four letters, so index a shorter stem once with each possible letter before it.
    const endings =
      word.length >= L.WORD_LETTERS ? [word] : Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => letter + word);
    for (const ending of endings) {
      const text = this.addSymbols(ending);
      const offset = ending.length - L.WORD_LETTERS;
      const hash = wordHash(packed(this.bytes, text + offset, L.WORD_LETTERS) ^ L.ENDING_SALT);
      this.addHashed(hash, text, ending.length, offset, L.INSIDE_WORD, group);
      if (offset === 0) this.addWord(ending, L.WHOLE_WORD, false, group);
    }
  }

  private addPrefix(prefix: string, group: number): void {
    const text = this.addSymbols(prefix);
    const isToken =
      isAlphanumeric(this.bytes[text]) &&
      [...prefix.slice(0, L.SHORTEST_TOKEN)].every((sign) => sign.charCodeAt(0) >= L.FIRST_OF_TOKEN);
    const next = prefix.length === L.PREFIX_SYMBOLS - 1 ? this.symbolsAfter(group) : undefined;
    if (
      !isToken ||
      (prefix.length < L.PREFIX_SYMBOLS && !next) ||
      this.lettersAt(text, prefix.length) >= L.WORD_LETTERS
    ) {
      this.addMark(prefix, true, group);
      return;
    }
    const hashes = (next ?? [this.bytes[text + 2]]).map((third) =>
      prefixHash(this.bytes[text], this.bytes[text + 1], third),
    );
    for (const hash of new Set(hashes)) this.addHashed(hash, text, prefix.length, 0, L.EXACT_CASE, group);
  }

  /** The symbols that may follow a trigger of this group, or undefined if any may. */
  private symbolsAfter(group: number): number[] | undefined {
    const isAlone = this.ints[(group + L.GROUP_COUNT) >> 2] === 1;
    const cue = group + L.GROUP_BYTES;
    const holdsInNames = this.ints[(cue + L.CUE_FLAGS) >> 2] & L.IN_NAMES;
    const first = isAlone && !holdsInNames ? firstSymbols(this.ints[(cue + L.CUE_AFTER) >> 2]) : undefined;
    return first?.includes(L.WIDE) ? [...first, ...ALL_SYMBOLS.slice(L.COMBINING)] : first;
  }

  /** Indexes a mark by the longest word in it that the pass is sure to look up, or else by its rarest character. */
  private addMark(mark: string, startsWord: boolean, group: number): void {
    const text = this.addSymbols(mark);
    const { bytes } = this;
    let best = -1;
    let bestLetters = 1;
    for (let at = 0; at < mark.length; at++) {
      const previous = bytes[text + at - 1];
      const isStart = at === 0 ? startsWord : !isLetter(previous) || (isLower(previous) && isUpper(bytes[text + at]));
      const letters = isStart ? this.lettersAt(text + at, mark.length - at) : 0;
      if (letters <= bestLetters || (letters < L.WORD_LETTERS && at > 0 && isDigit(previous))) continue;
      const isCut = letters < L.WORD_LETTERS && at + letters === mark.length;
      if (isCut && (this.symbolsAfter(group)?.some(isLetter) ?? true)) continue;
      best = at;
      bestLetters = letters;
    }
    if (best < 0) this.addSign(text, mark.length, this.rarestIn(text, mark.length), L.EXACT_CASE, group);
    else {
      const count = Math.min(bestLetters, L.WORD_LETTERS);
      this.addHashed(wordHash(packed(bytes, text + best, count)), text, mark.length, best, L.EXACT_CASE, group, count);
    }
  }

  private addText(whole: string, group: number): void {
    const length = Math.min(whole.length, LONGEST_TEXT);
    const text = this.addSymbols(whole.slice(0, length));
    if (length < L.GRAM_SYMBOLS + L.GRAM_STRIDE - 1) {
      if (/^[\da-f-]+$/i.test(whole)) this.ints[L.HAS_HEX_TEXTS >> 2] = 1;
      this.addSign(text, length, this.rarestIn(text, length), 0, group);
      return;
    }
    const filter = this.ints[L.GRAM_FILTER_AT >> 2] || this.reserve(4 << L.GRAM_FILTER_BITS);
    this.ints[L.GRAM_FILTER_AT >> 2] = this.ints[L.HAS_DIGIT_TEXTS >> 2] = filter;
    // API keys of one provider share a prefix, so take the n-grams from the end.
    const first = length - L.GRAM_SYMBOLS - L.GRAM_STRIDE + 1;
    for (let offset = first; offset < first + L.GRAM_STRIDE; offset++) {
      const hash = gramHash(this.bytes, text + offset);
      this.ints[(filter >> 2) + (hash >>> (32 - L.GRAM_FILTER_BITS))] |= filterBits(hash);
      this.addEntry(headOf(hash), hash, text, length, offset, 0, group);
    }
  }

  private addSign(
    text: number,
    length: number,
    offset: number,
    flags: number,
    group: number,
    gapMayFollow = false,
  ): void {
    const symbol = this.bytes[text + offset];
    const next = this.bytes[text + offset + 1];
    const isLast = offset === length - 1;
    const known = isLast
      ? this.symbolsAfter(group)
      : flags & L.EXACT_CASE || next > L.WIDE || isDigit(next)
        ? [next]
        : [next, next ^ 0x20];
    const followers = known
      ? [...known, ...(gapMayFollow ? GAPS : []), ...(known.some(isDigit) ? DIGITS : [])]
      : ALL_SYMBOLS;
    if (isDigit(symbol)) this.ints[L.HAS_DIGIT_TEXTS >> 2] = 1;
    const wanted = flags & L.LAST_OF_RUN ? followers.filter((follower) => !isSameRun(symbol, follower)) : followers;
    for (const sign of isLetter(symbol) && !(flags & L.EXACT_CASE) ? [symbol, symbol ^ 0x20] : [symbol]) {
      if (isLast || gapMayFollow || !isLetter(sign) || !isDigit(next))
        this.bytes[L.SIGN_SET + (sign & 15)] |= 1 << (sign >> 4);
      for (const follower of wanted) this.ints[(L.SIGN_PAIRS >> 2) + 8 * sign + (follower >> 5)] |= 1 << follower;
      this.addEntry(L.SIGN_HEADS + sign * 4, 0, text, length, offset, flags, group);
    }
  }

  /** Adds an entry under a hash, and sets its filter bits. For a word's start, `letters` is how many were hashed. */
  private addHashed(
    hash: number,
    text: number,
    length: number,
    offset: number,
    flags: number,
    group: number,
    letters = length,
  ): void {
    const word = hash >>> (32 - L.FILTER_BITS);
    const bits = filterBits(hash);
    this.ints[(L.KEY_FILTER >> 2) + word] |= bits;
    if (!this.forNames.has(group)) this.ints[(L.WORD_FILTER >> 2) + word] |= bits;
    const rest = text + offset + letters;
    const isLonger = rest + 2 <= text + length && this.bytes.subarray(rest, rest + 2).every(isAlphanumeric);
    if (isLonger && !this.hasLonger(hash)) this.addEntry(headOf(hash), hash, 0, letters, 0, L.HAS_LONGER, 0);
    const filed = isLonger ? longerHash(hash, this.bytes, rest) : hash;
    this.addEntry(headOf(filed), filed, text, length, offset, flags, group);
  }

  private hasLonger(hash: number): boolean {
    const { ints } = this;
    for (let entry = ints[headOf(hash) >> 2]; entry !== 0; entry = ints[(entry + L.ENTRY_NEXT) >> 2])
      if (ints[(entry + L.ENTRY_HASH) >> 2] === hash && ints[(entry + L.ENTRY_FLAGS) >> 2] === L.HAS_LONGER)
        return true;
    return false;
  }

  private addEntry(
    head: number,
    hash: number,
    text: number,
    length: number,
    offset: number,
    flags: number,
    group: number,
  ): void {
    const entry = this.reserve(L.ENTRY_BYTES);
    const { ints } = this;
    ints[(entry + L.ENTRY_HASH) >> 2] = hash;
    ints[(entry + L.ENTRY_NEXT) >> 2] = ints[head >> 2];
    ints[(entry + L.ENTRY_TEXT) >> 2] = text;
    ints[(entry + L.ENTRY_LENGTH) >> 2] = length;
    ints[(entry + L.ENTRY_OFFSET) >> 2] = offset;
    const hasDigit = text !== 0 && this.bytes.subarray(text, text + length).some((symbol) => isDigit(symbol | 0x20));
    ints[(entry + L.ENTRY_FLAGS) >> 2] = flags | (hasDigit ? L.HAS_DIGIT : 0);
    ints[(entry + L.ENTRY_GROUP) >> 2] = group;
    ints[head >> 2] = entry;
  }

  private addSymbols(text: string): number {
    const at = this.reserve((text.length + 3) & ~3);
    for (let i = 0; i < text.length; i++) this.bytes[at + i] = symbolOf(text.charCodeAt(i));
    return at;
  }

  private lettersAt(text: number, length: number): number {
    let count = 0;
    while (count < length && isLetter(this.bytes[text + count])) count++;
    return count;
  }

  private rarestIn(text: number, length: number): number {
    const rarity = (at: number): number => {
      const symbol = this.bytes[text + at];
      if (isDigit(symbol)) return -1;
      const rank = BY_FREQUENCY.indexOf(String.fromCharCode(symbol));
      return rank < 0 ? BY_FREQUENCY.length + Number(!isAlphanumeric(symbol)) : rank;
    };
    let rarest = 0;
    // Pick the last symbol only in place of a digit: it has no following symbol for the `SIGN_PAIRS` filter to test.
    for (let at = 1; at < length - Number(rarity(rarest) >= 0); at++) if (rarity(at) > rarity(rarest)) rarest = at;
    return rarest;
  }

  private reserve(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
      this.ints = new Int32Array(larger.buffer);
    }
    return at;
  }
}
