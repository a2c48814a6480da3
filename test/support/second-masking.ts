import { expect } from 'vitest';

const shown = (text: string) => text.replace(/\[REDACTED(?::[a-z\d-]+)?\]/g, '');

/** A second masking may hide more in contrived input. It never shows more, and never breaks a marker up. */
export function expectNothingMoreShown(once: string, twice: string): void {
  const before = shown(once);
  let at = 0;
  // A number that becomes a marker gets quotes.
  for (const character of shown(twice).replace(/["\\]/g, '')) {
    at = before.indexOf(character, at) + 1;
    if (at === 0) expect(twice, 'the second masking shows what the first did not').toBe(once);
  }
}
