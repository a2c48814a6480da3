// Builds a long regular expression from named parts.

/** The parts one after the other. A string is taken as source text. */
export function sequence(flags: string, ...parts: readonly (RegExp | string)[]): RegExp {
  return new RegExp(parts.map((part) => (typeof part === 'string' ? part : `(?:${part.source})`)).join(''), flags);
}

export function either(flags: string, ...parts: readonly RegExp[]): RegExp {
  return new RegExp(parts.map((part) => part.source).join('|'), flags);
}
