// The parts of the regular expressions in suggested rules.

export const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches the texts of a value's length that have no other sorts of character. It shows none of the value. */
export function formOf(value: string): string {
  const sorts = ['a-z', 'A-Z', '0-9', ' '].filter((sort) => new RegExp(`[${sort}]`).test(value));
  if (/[^a-zA-Z0-9 ]/.test(value)) return `${/\s/.test(value) ? '[\\s\\S]' : '\\S'}{${value.length}}`;
  return `[${sorts.join('')}]{${value.length}}`;
}
