/** An expression that is built on first use. V8 takes up to a millisecond for each `\p{}`, and twice for a literal. */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return (): RegExp => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
