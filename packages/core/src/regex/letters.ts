// Ranges that approximate Unicode's letter classes. V8 takes up to 60 ms to compile an expression that repeats those,
// which would delay the first line that needs it. Blocks where upper and lower case alternate count as both cases.
const MIXED = '\\u0100-\\u024f\\u0460-\\u052f\\u10a0-\\u10ff\\u1e00-\\u1fff';
const CAPITALS = `A-Z\\u00c0-\\u00d6\\u00d8-\\u00de\\u0386-\\u03ab\\u0400-\\u042f\\u0531-\\u0556${MIXED}`;
const SMALL = `a-z\\u00df-\\u00f6\\u00f8-\\u00ff\\u0250-\\u02af\\u03ac-\\u03ce\\u0430-\\u045f\\u0561-\\u0587${MIXED}`;
const CASELESS = '\\u05d0-\\u05ea\\u0620-\\u065f\\u066e-\\u06d3\\u0900-\\u109f\\u1100-\\u1dff\\u3041-\\ud7a3';
const RANGES: Readonly<Record<string, string>> = {
  Lu: CAPITALS,
  Ll: SMALL,
  Lo: CASELESS,
  L: `A-Za-z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02af\\u0386-\\u0587\\u10a0-\\u10ff\\u1e00-\\u1fff${CASELESS}`,
  M: '\\u0300-\\u036f',
  N: '0-9',
};
const CLASS_OR_PROPERTY = /\\p\{(\w+)\}|\\.|\[(?:\\.|[^\]])*\]/g;

/** Compiles an expression on first use, with `\p{Lu}` and similar classes replaced by the ranges above. */
export function withLetters(source: string | (() => string), flags = ''): () => RegExp {
  const inClass = (text: string): string => text.replace(/\\p\{(\w+)\}/g, (_, name: string) => RANGES[name]);
  let built: RegExp | undefined;
  return () => {
    built ??= new RegExp(
      (typeof source === 'string' ? source : source()).replace(CLASS_OR_PROPERTY, (part, name?: string) =>
        name ? `[${RANGES[name]}]` : inClass(part),
      ),
      flags,
    );
    return built;
  };
}
