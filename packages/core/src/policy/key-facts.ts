import type { Roles } from './context/roles.js';
import { type CompiledRule, NO_RULES } from './rule.js';
import type { RuleChain } from './rule-chain.js';

/** What the rules and the catalog say about a key. */
export interface Verdict {
  /** The rules that match the key, in the order in which they are tried. */
  readonly rules: readonly CompiledRule[];
  /** The rules for a column of this name. A table's `name` is read as a person's. */
  readonly columnRules: readonly CompiledRule[];
  /** Whether `allow` lists it. */
  readonly allowed: boolean;
  /** The key's roles in the context of its object, if it has any. */
  readonly roles: Roles | undefined;
}

/** All that the policy knows about one key. */
export interface KeyFacts extends Verdict {
  readonly name: string;
  /** The key's rule chain, ready for use where no outer key has rules. */
  readonly chain: RuleChain | undefined;
  /** Whether the key's own text holds nothing sensitive. Worked out on first use, by searching it. */
  clean: boolean | undefined;
  /** The key that this name stands for in text, such as `password` for `user[password]`. Computed on first use. */
  inText: KeyFacts | undefined;
  /** The key that this text names as a value, such as `password` for `/user/password`. Computed on first use. */
  named: KeyFacts | null | undefined;
  /** The key's scope where nothing is inherited. Made on first use. */
  scope: object | undefined;
  /** Caches a string value of this key, from a live object, in which the prefilter found no candidates. */
  harmless: string | undefined;
}

export const NO_VERDICT: Verdict = { rules: NO_RULES, columnRules: NO_RULES, allowed: false, roles: undefined };

const MAX_CACHED_KEYS = 8192;
const MAX_CACHED_LENGTH = 128;

/** Interns a string. In V8 a slice keeps its whole line alive; a property name is a copy, and compares by address. */
function asPropertyName(text: string): string {
  const holder: Record<string, number> = Object.create(null);
  holder[text] = 0;
  return Object.keys(holder)[0];
}

/** A bounded cache of verdicts by key. It has two generations, so keys in steady use outlive a flood of new ones. */
export class KeyCache {
  private young = new Map<string, KeyFacts>();
  private old = new Map<string, KeyFacts>();
  private readonly judge: (name: string) => Verdict;

  constructor(judge: (name: string) => Verdict) {
    this.judge = judge;
  }

  get(name: string): KeyFacts {
    return this.young.get(name) ?? this.add(name);
  }

  clear(): void {
    this.young = new Map();
    this.old = new Map();
  }

  private add(slice: string): KeyFacts {
    if (slice.length > MAX_CACHED_LENGTH) return this.describe(slice);
    const key = this.old.get(slice) ?? this.describe(asPropertyName(slice));
    if (this.young.size >= MAX_CACHED_KEYS) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key.name, key);
    return key;
  }

  private describe(name: string): KeyFacts {
    const { rules, columnRules, allowed, roles } = this.judge(name);
    const chain = rules.length > 0 ? { rules, outer: undefined } : undefined;
    return {
      name,
      rules: rules.length > 0 ? rules : NO_RULES,
      columnRules,
      allowed,
      roles,
      chain,
      clean: undefined,
      inText: undefined,
      named: undefined,
      scope: undefined,
      harmless: undefined,
    };
  }
}
