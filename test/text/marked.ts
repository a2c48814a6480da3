import { readFileSync } from 'node:fs';

/** Built from parts, so that secret scanners find no key in this repository. */
const KEYS = {
  aws: `AK${'IA'}${'Q7ZP'.repeat(4)}`,
  stripe: `sk_${'live'}_${'a1B2'.repeat(6)}`,
  openai: `sk-${'proj'}-${'a1B2'.repeat(12)}`,
  webhook: `T0${'1234ABC'}/B0${'1234ABC'}/${'a1B2'.repeat(6)}`,
  discord: `x-${'a1B2'.repeat(16)}`,
  telegram: `1234567890:${'AA'}${'a1B'.repeat(11)}`,
};
const SPAN = /«[^»]*»/g;
const MARKER = /\[REDACTED(?::[a-z\d-]+)?\]/g;

/** The text without the marks `«` and `»`, which stand around each span that must be hidden. */
export const unmarked = (marked: string): string => marked.replace(/[«»]/g, '');

/** The text with each marked span, or each of piimask's markers, as `█`. Equal results mean that only the spans changed. */
export const blanked = (text: string): string => text.replace(SPAN, '█').replace(MARKER, '█');

/** The lines of a file in `lines/`, by the `# heading` above them. `⏎` is a line break and `␛` the escape character. */
export function markedLines(file: string): [kind: string, lines: string[]][] {
  const source = readFileSync(new URL(`lines/${file}`, import.meta.url), 'utf8');
  const expand = (line: string): string =>
    line
      .replaceAll('⏎', '\n')
      .replaceAll('␛', '\u001b')
      .replace(/\{([a-z]+)\}/g, (all, name) => KEYS[name] ?? all);
  return source
    .split(/^# /m)
    .slice(1)
    .map((section) => {
      const [kind, ...lines] = section.split('\n').filter(Boolean);
      return [kind, lines.map(expand)];
    });
}
