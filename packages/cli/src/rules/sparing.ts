// Finds the narrowest rule that spares one finding. Each rule is tried on its line before it is suggested.

import { type Config, ConfigError, createMasker, type Explanation, type Masker, type Rule } from 'piimask';
import { formOf, literally } from './patterns.js';

/** How many characters before a value a pattern takes, in the order in which they are tried. The label must be in them. */
const CONTEXTS = [24, 80, 320];
const AFTER = 12;
const MOST_MASKERS = 256;
/** Each finding costs a search of its line, so a line with more gets no rules. */
const MOST_FINDINGS = 200;

/** A piece of a JSON string as it reads there. */
function unescaped(piece: string): string {
  try {
    return JSON.parse(`"${piece}"`);
  } catch {
    return piece;
  }
}

function* candidates(line: string, all: readonly Explanation[], finding: Explanation): Generator<Rule> {
  const { start, end, path } = finding;
  const isJson = path !== '$';
  const read = isJson ? unescaped : String;
  const form = formOf(read(line.slice(start, end)));
  // The words around the value stop at other findings, so a rule quotes only what the masked line shows.
  const index = all.indexOf(finding);
  let before = line.slice(Math.max(all[index - 1]?.end ?? 0, start - CONTEXTS[2]), start);
  let after = line.slice(end, Math.min(all[index + 1]?.start ?? line.length, end + AFTER));
  if (isJson) {
    const isWhole = /[:[,]\s*"?$/.test(before) && /^"?\s*(?:[,}\]]|$)/.test(after);
    if (isWhole) yield { match: { type: 'path', value: path }, valuePattern: `^${form}$`, strategy: 'keep' };
    before = before.split(/(?<!\\)"/).at(-1) as string;
    after = after.split(/["\\]/, 1)[0];
  }
  for (const length of CONTEXTS) {
    for (const ending of new Set([literally(after) || '\\b', '\\b', '']))
      yield {
        match: { type: 'pattern', value: literally(read(before).slice(-length)) + form + ending },
        strategy: 'keep',
      };
  }
}

export class SparingRules {
  private readonly maskers = new Map<string, Masker | undefined>();

  constructor(private readonly config: Config) {}

  /** A rule that, placed first, spares this finding of a line and no other, except for copies of the same value. */
  for(line: string, all: readonly Explanation[], finding: Explanation): Rule | undefined {
    if (all.length > MOST_FINDINGS) return undefined;
    const textOf = ({ start, end }: Explanation): string => line.slice(start, end);
    const isCopy = (other: Explanation): boolean => textOf(finding).includes(textOf(other));
    for (const rule of candidates(line, all, finding)) {
      const left = this.maskerWith(rule)?.explain(line);
      if (!left || left.some(({ start, end }) => start < finding.end && end > finding.start)) continue;
      const stays = (other: Explanation): boolean =>
        left.some(({ start, end }) => start <= other.start && end >= other.end);
      if (all.every((other) => isCopy(other) || stays(other))) return rule;
    }
    return undefined;
  }

  private maskerWith(rule: Rule): Masker | undefined {
    const id = JSON.stringify(rule);
    if (this.maskers.has(id)) return this.maskers.get(id);
    if (this.maskers.size === MOST_MASKERS) this.maskers.clear();
    try {
      this.maskers.set(id, createMasker({ ...this.config, rules: [rule, ...(this.config.rules ?? [])] }));
    } catch (error) {
      // A value may be too long for a pattern.
      if (!(error instanceof ConfigError)) throw error;
    }
    return this.maskers.get(id);
  }
}
