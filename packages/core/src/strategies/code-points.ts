const SURROGATE = /[\ud800-\udfff]/;

export function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; count++) at += widthAt(text, at);
  return count;
}

/** Keeps `left` and `right` code points and replaces the rest with `fill`. A value that is too short keeps none. */
export function keepEnds(text: string, left: number, right: number, fill: (hidden: number) => string): string {
  const length = countCodePoints(text);
  if (length <= left + right) return fill(length);
  let start = 0;
  for (let kept = 0; kept < left; kept++) start += widthAt(text, start);
  let end = text.length;
  for (let kept = 0; kept < right; kept++) end -= widthAt(text, end - 2);
  return text.slice(0, start) + fill(length - left - right) + text.slice(end);
}

/** What a strategy gives for a value that is not of the kind that it expects. */
export function maskWhole(text: string): string {
  return '*'.repeat(countCodePoints(text));
}

function widthAt(text: string, at: number): number {
  return (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
}
