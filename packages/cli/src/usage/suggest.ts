/** The word, and each that is one letter shorter. Two words that share one of these differ by one slip of the hand. */
function slips(word: string): string[] {
  return [word, ...Array.from(word, (_, i) => word.slice(0, i) + word.slice(i + 1))];
}

/** The known name that was probably meant, if there is one. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  if (!/^[\w-]{2,24}$/.test(typed)) return undefined;
  const word = typed.toLowerCase();
  const near = known.find((name) => slips(name).some((slip) => slips(word).includes(slip)));
  const extended = known.filter((name) => word.length >= 3 && (name.startsWith(word) || word.startsWith(name)));
  return near ?? (extended.length === 1 ? extended[0] : undefined);
}
