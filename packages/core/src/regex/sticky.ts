/** Whether a sticky expression matches at `index`. With a lookbehind, this tests the text before `index`. */
export function standsAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** A 1 for each ASCII code that an expression matches. A loop reads this faster than it compares random characters. */
export const asciiTable = (pattern: RegExp): Uint8Array =>
  new Uint8Array(128).map((_, code) => Number(pattern.test(String.fromCharCode(code))));
