// Most `=` and `:` in strings follow a harmless word. The policy's verdict on the phrase before each is kept, so that
// such strings need no look. A phrase reaches back to a sign that no name holds, or to the start of the string.
import { LONGEST_KEY, phraseVerdict } from './keys';
import { firstLanes, is } from './strings';

/** Where the phrase that was last met without a verdict starts, and its length. */
export let unknownStart = 0;
export let unknownLength = 0;

export function forgetUnknown(): void {
  unknownLength = 0;
}

/** Whether the string, which is ASCII without escapes, is sure to hold no named field. */
export function namesNothing(start: i32, end: i32): bool {
  let phrase = start;
  for (let at = start; at < end; at += 16) {
    const block = v128.and(v128.load(at), inline.always(firstLanes(min(end - at, 16))));
    const flag = v128.and(inline.always(is(block, 0x2d)), inline.always(is(v128.load(at - 1), 0x20)));
    // Quotes and flags name fields in other ways.
    if (v128.any_true(v128.or(flag, inline.always(is(block, 0x27))))) return false;
    const separator = v128.or(inline.always(is(block, 0x3a)), inline.always(is(block, 0x3d)));
    const inUrl = v128.or(
      v128.or(inline.always(is(block, 0x2f)), inline.always(is(block, 0x3f))),
      inline.always(is(block, 0x26)),
    );
    const inList = v128.or(inline.always(is(block, 0x2c)), inline.always(is(block, 0x3b)));
    const separators = i8x16.bitmask(separator);
    for (let edges = i8x16.bitmask(v128.or(v128.or(inUrl, inList), separator)); edges !== 0; edges &= edges - 1) {
      const edge = at + ctz(edges);
      if (separators & edges & -edges && edge > phrase) {
        const verdict = edge - phrase > LONGEST_KEY ? 1 : phraseVerdict(phrase, edge - phrase);
        if (verdict < 0) {
          unknownStart = phrase;
          unknownLength = edge - phrase;
        }
        if (verdict !== 0) return false;
      }
      phrase = edge + 1;
    }
  }
  return true;
}
