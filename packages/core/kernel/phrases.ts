// Most `=` and `:` in strings follow a harmless word. The policy's verdict on the phrase before each is kept, so that
// such strings need no look. A phrase reaches back to a sign that no name holds, or to the start of the string.
import { LONGEST_KEY, storeIn, verdictIn } from './keys';
import { blockBefore, each, is, within } from './lanes';
import { MOST_UNKNOWN, PHRASES, UNKNOWN, VALUES } from './memory';
import { ANY, FIELD, signalsOf } from './signals';

/** Notes a phrase for the policy to judge. */
function noteUnknown(start: i32, length: i32): void {
  const count = load<i32>(UNKNOWN);
  if (count === MOST_UNKNOWN) return;
  store<i32>(UNKNOWN, count + 1);
  store<i32>(UNKNOWN + 4 + count * 8, start);
  store<i32>(UNKNOWN + 8 + count * 8, length);
}

function isHarmless(start: i32, end: i32): bool {
  // A name has a letter.
  if (end - start <= 16 && !v128.any_true(i8x16.gt_s(blockBefore(start, end), each(0x3f)))) return true;
  const verdict = end - start > LONGEST_KEY ? 1 : verdictIn(PHRASES, start, end - start);
  if (verdict < 0) noteUnknown(start, end - start);
  return verdict === 0;
}

function namesNothing(start: i32, end: i32): bool {
  // The next line may go on with this list.
  if (load<u8>(end - 1) === 0x5b || load<u8>(end - 1) === 0x28) return false;
  let phrase = start;
  for (let at = start; at < end; at += 16) {
    const block = blockBefore(at, end);
    const flag = v128.and(is(block, 0x2d), i8x16.gt_s(each(0x21), v128.load(at - 1)));
    // Quotes and flags name fields in other ways, and a character past ASCII has lost its identity here.
    if (i8x16.bitmask(v128.or(v128.or(flag, block), v128.or(is(block, 0x27), is(block, 0x22)))) !== 0) return false;
    const separators = i8x16.bitmask(v128.or(is(block, 0x3a), is(block, 0x3d)));
    const inUrl = v128.or(v128.or(is(block, 0x2f), is(block, 0x26)), within(block, 0x3a, 7));
    const inList = v128.or(v128.or(is(block, 0x2c), is(block, 0x28)), is(block, 0x0a));
    const edges = i8x16.bitmask(v128.or(inUrl, inList));
    for (let rest = separators; rest !== 0; rest &= rest - 1) {
      const earlier = edges & ((rest & -rest) - 1);
      if (!isHarmless(earlier === 0 ? phrase : at + 32 - clz(earlier), at + ctz(rest))) return false;
    }
    if (edges !== 0) phrase = at + 32 - clz(edges);
  }
  return true;
}

/** The signals of a string, less that for a field where it is sure to hold none. */
export function sharpSignals(start: i32, end: i32): i32 {
  const signals = signalsOf(start, end);
  return signals & FIELD && namesNothing(start, end) ? signals ^ FIELD : signals;
}

let misses = 0;

/** The same for a value in a record. Many come again and again, so now and then one without signals is kept. */
export function valueSignals(start: i32, end: i32): i32 {
  const isShort = end - start <= LONGEST_KEY;
  if (isShort && inline.always(verdictIn(VALUES, start, end - start)) === 0) return ANY;
  const signals = sharpSignals(start, end);
  if (isShort && signals === ANY && ++misses % 61 === 0) storeIn(VALUES, start, end - start, false);
  return signals;
}
