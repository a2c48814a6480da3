// Validates JSON, runs the prefilter over its keys and strings, and writes the tape. It gives up on anything unusual,
// and scan/json.ts takes over. Every text ends in a control character, which stops each loop here.

import { IN_KEY, IN_NAME, IN_TEXT } from '../../layout';
import * as T from '../../tape';
import { areLone, forgetProbes, noteValue } from './copies';
import * as K from './keys';
import { digitLanes, stops } from './lanes';
import { CANDIDATES, CHUNK, SAVED, SYMBOLS, TAPE, TAPE_BYTES, TEXT } from './memory';
import { findCandidates } from './pass';
import { ESCAPED, met, stringEnd, WIDE } from './strings';
import { symbolsOfString } from './symbols';

const ENTRY_BYTES = T.ENTRY * 4;
/** A longer string that has a candidate most often has too many to save. */
const LONGEST_SAVED = 1 << 15;
const UNTOUCHED = T.HARMLESS | T.SETTLED | T.TAKEN;
const UNKNOWN_KEY = T.LOOK | T.LOOK_INSIDE | T.IN_CONTEXT;

let searchesStrings = false;
let knowsNames = false;
let shortestNumber = 0;
let rootVerdict = 0;
let maxDepth = 0;
let saved = 0;
/** The key of the object that was entered last. It tells `req.headers` from `res.headers`. */
let lastEntered = 0;
/** Where the text starts. Offsets on the tape count from here. */
export let base = 0;
/** The address of the next entry. */
export let top = 0;

/**
 * `names` says that the table has a trigger for every key that matters. `digits` is the length of the shortest number
 * that a trigger could be found in. With `everything`, no value counts as harmless.
 */
export function configure(strings: bool, names: bool, digits: i32, everything: bool, depth: i32): void {
  searchesStrings = strings;
  knowsNames = names;
  shortestNumber = digits;
  rootVerdict = everything ? T.LOOK | T.LOOK_INSIDE : 0;
  maxDepth = depth;
}

export function beginTape(region: i32, at: i32): void {
  base = region;
  top = at;
}

export function forgetSaved(): void {
  saved = 0;
}

/** Saves the candidates just found, if there is room, to avoid a second pass. Returns the bits for `INFO`. */
function save(count: i32): i32 {
  if (count > T.MOST_SAVED_COUNT || saved + count > T.MOST_SAVED) return 0;
  for (let i = 0; i < count * 12; i += 4) store<i32>(SAVED + saved * 12 + i, load<i32>(i, CANDIDATES));
  saved += count;
  return (count << T.SAVED_COUNT_SHIFT) | ((saved - count) << T.SAVED_INDEX_SHIFT);
}

/** The offsets count from `base`. */
function writeEntry(at: i32, info: i32, key: i32, keyStart: i32, start: i32, end: i32, next: i32): void {
  store<i32>(at, info, T.INFO * 4);
  store<i32>(at, key, T.KEY * 4);
  store<i32>(at, keyStart, T.KEY_START * 4);
  store<i32>(at, start, T.START * 4);
  store<i32>(at, end, T.END * 4);
  store<i32>(at, (next - TAPE) >> 2, T.NEXT * 4);
}

function skipSpaces(from: i32): i32 {
  let at = from;
  let code = <i32>load<u8>(at);
  while (code === 0x20 || code === 0x0d || code === 0x09 || (code === 0x0a && base === TEXT)) code = load<u8>(++at);
  return at;
}

export function skipSpace(at: i32): i32 {
  return load<u8>(at) > 0x20 ? at : skipSpaces(at);
}

function digitsEnd(from: i32): i32 {
  let at = from - 16;
  let others = 0;
  while (others === 0) {
    at += 16;
    others = i8x16.bitmask(digitLanes(v128.load(at))) ^ 0xffff;
  }
  return at + ctz(others);
}

/** The end of what follows a number's integer part, or 0. */
function fractionEnd(from: i32): i32 {
  let at = from;
  if (load<u8>(at) === 0x2e) {
    at = digitsEnd(from + 1);
    if (at === from + 1) return 0;
  }
  if ((load<u8>(at) | 0x20) !== 0x65) return at;
  const sign = <i32>load<u8>(at + 1);
  const digits = at + (sign === 0x2b || sign === 0x2d ? 2 : 1);
  at = digitsEnd(digits);
  return at === digits ? 0 : at;
}

/** Scans one value and returns its end, or 0. `verdict` is its key's, plus the flags inherited from the keys above. */
function value(start: i32, verdict: i32, key: i32, keyStart: i32, depth: i32): i32 {
  const first = <i32>load<u8>(start);
  if (top >= TAPE + TAPE_BYTES) return 0;
  if ((first | 0x20) === 0x7b) {
    if (depth >= maxDepth) return 0;
    return first === 0x7b
      ? object(start, verdict, key, keyStart, depth + 1)
      : array(start, verdict, key, keyStart, depth + 1);
  }
  let info = (verdict & (T.PLAIN_KEY | T.NAMING)) | (verdict & (T.LOOK | T.LOOK_AT_LEAVES) ? 0 : UNTOUCHED);
  let end = 0;
  if (first === 0x22) {
    end = start - 15;
    let found = 0;
    do {
      end += 16;
      found = inline.always(stops(v128.load(end)));
    } while (found === 0);
    end += ctz(found);
    const isPlain = load<u8>(end) === 0x22;
    if (!isPlain) {
      end = stringEnd(end);
      if (end === 0) return 0;
      info |= (met & ESCAPED ? T.ESCAPED : 0) | (met & WIDE && base === CHUNK ? T.BYTES : 0);
    }
    if (verdict & T.SURE) info |= noteValue(start + 1, end, verdict, (info & T.ESCAPED) !== 0);
    else if (!(verdict & T.TAKEN_WHOLE)) {
      // An element may name the next one, or be the last step of a path that names a field.
      const isName = (verdict & T.ELEMENT) !== 0 && (load<u8>(end + 1) !== 0x5d || (verdict & T.NAMING) !== 0);
      let count = <i32>(isName && !knowsNames);
      if (count === 0 && (searchesStrings || isName)) {
        const mode = isName ? IN_NAME : IN_TEXT;
        // Candidates that are not saved will be looked for again.
        const most = isName || info & T.BYTES || end - start > LONGEST_SAVED ? 0 : T.MOST_SAVED_COUNT;
        count = isPlain
          ? inline.always(findCandidates(start + 1, end, mode, most))
          : findCandidates(SYMBOLS, symbolsOfString(start + 1, end), mode, most);
        if (count === 0) info |= T.NO_CANDIDATES;
        else if (count > 0 && most > 0) info |= save(count);
      }
      if (count !== 0) info &= ~UNTOUCHED;
    }
    end++;
  } else if (first > 0x39) {
    const word = load<u32>(start);
    info |= word === 0x6c6c756e ? T.NULL : T.BOOLEAN;
    if (word === 0x736c6166 && load<u8>(start + 4) === 0x65) end = start + 5;
    else if (word === 0x65757274 || word === 0x6c6c756e) end = start + 4;
    else return 0;
  } else {
    const digits = first === 0x2d ? start + 1 : start;
    end = load<u8>(digits) === 0x30 ? digits + 1 : inline.always(digitsEnd(digits));
    if (end === digits) return 0;
    // Skip what starts like a time in milliseconds: most records have one, and no long-number detector matches it.
    const isTime = first <= 0x31 && shortestNumber > 1;
    if (end - start >= shortestNumber && !isTime && findCandidates(start, end, IN_TEXT, 0) !== 0) info &= ~UNTOUCHED;
    if (load<u8>(end) !== 0x2c) end = fractionEnd(end);
    if (end === 0) return 0;
    info |= T.NUMBER | (verdict & T.SURE ? noteValue(start, end, verdict, false) : 0);
  }
  const origin = base;
  const next = top + ENTRY_BYTES;
  top = next;
  inline.always(writeEntry(next - ENTRY_BYTES, info, key, keyStart - origin, start - origin, end - origin, next));
  return end;
}

/** The verdict on a key that is not cached. A key without a trigger is harmless, so the policy need not see it. */
function judgeKey(start: i32, end: i32): i32 {
  if (!knowsNames || findCandidates(start, end, IN_KEY, 0) !== 0) return UNKNOWN_KEY;
  if (end - start <= K.LONGEST_KEY) K.storeKey(start, end - start, T.PLAIN_KEY);
  return T.PLAIN_KEY;
}

/** Whether a member such as `name` or `path` holds a name that matters, in the object that has just been scanned. */
function namesSomething(object: i32): bool {
  for (let at = object + ENTRY_BYTES; at < top; at = TAPE + (load<i32>(at, T.NEXT * 4) << 2)) {
    if ((load<i32>(at, T.INFO * 4) & (T.NAMING | T.KIND)) !== (T.NAMING | T.STRING)) continue;
    const end = symbolsOfString(base + load<i32>(at, T.START * 4) + 1, base + load<i32>(at, T.END * 4) - 1);
    // The trigger of a given name ends in a space, which `Smith, John` lacks.
    store<u8>(end, 0x20);
    if (!knowsNames || findCandidates(SYMBOLS, end + 1, IN_NAME, 0) !== 0) return true;
  }
  return false;
}

/** What the contents of a container inherit from the verdict on its key. */
function inheritedFrom(own: i32): i32 {
  return (own & T.LOOK_INSIDE ? T.LOOK | T.LOOK_INSIDE : 0) | (own & T.TAKEN_WHOLE);
}

function array(start: i32, own: i32, ownKey: i32, ownKeyStart: i32, depth: i32): i32 {
  const entry = top;
  top += ENTRY_BYTES;
  const verdict = T.ELEMENT | (own & (T.HEADS | T.NAMING)) | inheritedFrom(own);
  let harmless = own & (T.LOOK | T.LOOK_AT_LEAVES) ? 0 : UNTOUCHED;
  let at = skipSpace(start + 1);
  for (let index = 0; index > 0 || load<u8>(at) !== 0x5d; index++) {
    const element = top;
    at = value(at, verdict, index, at, depth);
    if (at === 0) return 0;
    harmless &= load<i32>(element, T.INFO * 4);
    at = inline.always(skipSpace(at));
    if (load<u8>(at) !== 0x2c) break;
    at = inline.always(skipSpace(at + 1));
  }
  if (load<u8>(at++) !== 0x5d) return 0;
  writeEntry(entry, T.ARRAY | harmless | (own & T.PLAIN_KEY), ownKey, ownKeyStart - base, start - base, at - base, top);
  return at;
}

function object(start: i32, own: i32, ownKey: i32, ownKeyStart: i32, depth: i32): i32 {
  const entry = top;
  top += ENTRY_BYTES;
  const inherited = inheritedFrom(own);
  let harmless = own & T.LOOK ? 0 : UNTOUCHED;
  let verdicts = own & T.HEADS ? T.SHOWS : 0;
  let at = inline.always(skipSpace(start + 1));
  let guess = inline.always(K.guessInside(depth === 1 ? -1 : ownKey + 2 * lastEntered));
  lastEntered = depth === 1 ? 0 : ownKey;
  const origin = base;
  for (let hasMore = load<u8>(at) !== 0x7d; hasMore; ) {
    if (load<u8>(at) !== 0x22) return 0;
    // Guess the key from the last record's order. Most members have not changed since then, and need no other look.
    let member = top;
    let key = 0;
    let slot = 0;
    let same = 0;
    for (;;) {
      key = load<u16>(guess);
      slot = K.addressOf(key);
      same = inline.always(K.sameBytes(slot, at + 1));
      const known = <i32>load<u8>(slot, K.MEMBER_LENGTH);
      if (same - known < inherited << 6 || member >= TAPE + TAPE_BYTES) break;
      const verdict = <i32>load<u16>(slot, K.VERDICT);
      const length = <i32>load<u8>(slot, K.KEY_LENGTH);
      const from = at - origin;
      const step = verdict & T.JUDGED ? key : ~length;
      const info = load<i32>(slot, K.MEMBER_INFO);
      inline.always(writeEntry(member, info, step, from, from + length + 3, from + known - 1, member + ENTRY_BYTES));
      member += ENTRY_BYTES;
      verdicts |= verdict;
      guess = slot + K.AFTER;
      at += known;
    }
    top = member;
    const keyStart = at++;
    let length = <i32>load<u8>(slot, K.KEY_LENGTH);
    let verdict = <i32>load<u16>(slot, K.VERDICT);
    const isGuessed = same >= length + 2;
    if (isGuessed) at += length + 2;
    else {
      const end = stringEnd(at);
      if (end === 0 || (met & WIDE && origin === CHUNK)) return 0;
      length = end - at;
      key = met === 0 && length <= K.LONGEST_KEY ? K.findKey(at, length) : -1;
      if (key >= 0) store<u16>(guess, key);
      slot = K.addressOf(max(key, 0));
      verdict = key >= 0 ? <i32>load<u16>(slot, K.VERDICT) : met === 0 ? judgeKey(at, end) : UNKNOWN_KEY;
      at = skipSpace(end + 1);
      if (load<u8>(at++) !== 0x3a) return 0;
    }
    guess = slot + K.AFTER;
    verdicts |= verdict;
    const isTight = isGuessed && load<u8>(at) > 0x20;
    at = inline.always(value(skipSpace(at), verdict | inherited, verdict & T.JUDGED ? key : ~length, keyStart, depth));
    if (at === 0) return 0;
    const info = load<i32>(member, T.INFO * 4);
    harmless &= info;
    if (load<u16>(at) === 0x222c) {
      at++;
      if (isTight && ((info & (T.HARMLESS | T.OBJECT | T.ESCAPED)) | inherited) === T.HARMLESS)
        inline.always(K.storeMember(slot, keyStart + 1, at + 1, info));
    } else {
      at = inline.always(skipSpace(at));
      hasMore = load<u8>(at) === 0x2c;
      if (hasMore) at = skipSpace(at + 1);
    }
  }
  if (load<u8>(at++) !== 0x7d) return 0;
  const hasContext = (verdicts & T.IN_CONTEXT) !== 0;
  if (hasContext && harmless !== 0 && (verdicts & T.SHOWS || (verdicts & T.NAMING && namesSomething(entry))))
    harmless = 0;
  const flags = harmless | (own & T.PLAIN_KEY) | (hasContext ? T.HAS_CONTEXT : 0);
  inline.always(writeEntry(entry, T.OBJECT | flags, ownKey, ownKeyStart - origin, start - origin, at - origin, top));
  return at;
}

/** Scans one record and returns its end, or 0. */
export function record(start: i32, index: i32): i32 {
  const entry = top;
  forgetProbes();
  const end = value(start, rootVerdict, index, start, 0);
  const info = load<i32>(entry, T.INFO * 4);
  if (end !== 0 && (info & (T.HARMLESS | T.SETTLED)) === T.SETTLED && !areLone(start, end))
    store<i32>(entry, info ^ T.SETTLED);
  return end;
}
