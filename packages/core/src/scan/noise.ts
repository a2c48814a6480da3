// Tells compressed or encrypted bytes from text. A megabyte of such noise contains a label or an address by chance.

const BLOCK = 256;
/** Noise has a run of printable bytes this long about once in 250 kB. */
const SHORTEST_TEXT = 12;
const LINE_FEED = 0x0a;

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

/** In random bytes, half are above ASCII and one in ten is a control character. Text in any script has few controls. */
function isNoise(bytes: Uint8Array, from: number): boolean {
  let high = 0;
  let controls = 0;
  for (let at = from; at < from + BLOCK; at++) {
    const byte = bytes[at];
    high += byte >> 7;
    controls += Number(byte > 0 && byte < 0x20 && byte !== 0x1b && (byte < 0x09 || byte > 0x0d));
  }
  return high > BLOCK / 4 && controls > BLOCK / 64;
}

/** Replaces noise with line feeds, which preserves every offset. Long runs of text inside the noise are kept. */
export function withoutNoise(bytes: Uint8Array): Uint8Array {
  let result = bytes;
  for (let block = 0; block < bytes.length && bytes.length >= BLOCK; block += BLOCK) {
    const end = Math.min(block + BLOCK, bytes.length);
    if (!isNoise(bytes, end - BLOCK)) continue;
    if (result === bytes) result = new Uint8Array(bytes);
    result.fill(LINE_FEED, block, end);
    // Restore long runs of text. Sampling is enough: any such run that reaches into the block covers a sample.
    for (let at = block - SHORTEST_TEXT; at < end + SHORTEST_TEXT; at += SHORTEST_TEXT) {
      let [start, stop] = [at, at];
      while (isPrintable(bytes[stop]) && stop < at + 2 * SHORTEST_TEXT) stop++;
      while (stop > at && isPrintable(bytes[start - 1]) && start > at - SHORTEST_TEXT) start--;
      if (stop - start >= SHORTEST_TEXT) result.set(bytes.subarray(start, stop), start);
    }
  }
  return result;
}
