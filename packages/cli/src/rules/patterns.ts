// The parts of the regular expressions in suggested rules.

export const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches the texts of a value's length that have no other sorts of character. It shows none of the value. */
export function formOf(value: string): string {
  const sorts = ['a-z', 'A-Z', '0-9', ' '].filter((sort) => new RegExp(`[${sort}]`).test(value));
  if (/[^a-zA-Z0-9 ]/.test(value)) return `${/\s/.test(value) ? '[\\s\\S]' : '\\S'}{${value.length}}`;
  return `[${sorts.join('')}]{${value.length}}`;
}

/** Matches the texts that have a letter or a digit where the value has one, and its signs. It shows nothing else of it. */
export function exactFormOf(value: string): string {
  const source = value.replace(/([A-Za-z\d]+)|./gs, (part, run) =>
    run ? `[A-Za-z0-9]{${part.length}}` : literally(part),
  );
  return `${/^\w/.test(value) ? '\\b' : ''}${source}${/\w$/.test(value) ? '\\b' : ''}`;
}
