import { wordsOf } from '../presets/names.js';
import type { Claim } from './claim.js';
import { squash } from './key-matchers.js';
import { type CompiledRule, NO_RULES } from './rule.js';

/** All that the policy knows about one key. */
export interface Key {
  readonly name: string;
  /** The rules that match it, first first. */
  readonly rules: readonly CompiledRule[];
  /** Its claim where no outer key has one. */
  readonly claim: Claim | undefined;
  /** Its scope there, if it has a claim and no paths or `allow` list are about. */
  readonly scope: { readonly claim: Claim; readonly paths: undefined; readonly allowed: true } | undefined;
  /** Whether `allow` lists it. */
  readonly allowed: boolean;
  /** Of which pairs it is the name, and of which the value: a bit for each pair. */
  readonly pairName: number;
  readonly pairValue: number;
  /** Whether the key's own text holds nothing sensitive. Worked out on first use, by the text scanner. */
  clean: boolean | undefined;
  /** The key that this name stands for in text, such as `password` for `user[password]`. Also worked out there. */
  inText: Key | undefined;
  /** A string with no signals that it has held in a live object. */
  harmless: string | undefined;
}

export type KeyJudge = (name: string, words: readonly string[]) => { rules: readonly CompiledRule[]; allowed: boolean };

const MAX_CACHED_KEYS = 4096;
const MAX_CACHED_LENGTH = 128;

/** The bounded cache of verdicts by key. It has two generations, so that keys in steady use outlive a flood of new ones. */
export class KeyTable {
  private young = new Map<string, Key>();
  private old = new Map<string, Key>();
  private readonly pairNames = new Map<string, number>();
  private readonly pairValues = new Map<string, number>();
  private readonly judge: KeyJudge;

  constructor(judge: KeyJudge, pairs: readonly (readonly [string, string])[]) {
    this.judge = judge;
    pairs.forEach(([name, value], i) => {
      // Past 30 pairs the bits are shared, which can only hide more.
      const bit = 1 << (i % 30);
      this.pairNames.set(squash(name), (this.pairNames.get(squash(name)) ?? 0) | bit);
      this.pairValues.set(squash(value), (this.pairValues.get(squash(value)) ?? 0) | bit);
    });
  }

  get(name: string): Key {
    return this.young.get(name) ?? this.add(name);
  }

  private add(slice: string): Key {
    if (slice.length > MAX_CACHED_LENGTH) return this.describe(slice);
    // V8 keeps a whole line alive for the sake of a slice of it; joining and slicing again makes a small copy.
    const key = this.old.get(slice) ?? this.describe(` ${slice}`.slice(1));
    if (this.young.size >= MAX_CACHED_KEYS) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key.name, key);
    return key;
  }

  private describe(name: string): Key {
    // `é` may be one character or two.
    const composed = name.normalize();
    const { rules, allowed } = this.judge(composed, wordsOf(composed));
    const squashed = squash(composed);
    const claim = rules.length > 0 ? { rules, outer: undefined } : undefined;
    return {
      name,
      rules: rules.length > 0 ? rules : NO_RULES,
      claim,
      scope: claim && { claim, paths: undefined, allowed: true },
      allowed,
      pairName: this.pairNames.get(squashed) ?? 0,
      pairValue: this.pairValues.get(squashed) ?? 0,
      clean: undefined,
      inText: undefined,
      harmless: undefined,
    };
  }
}
