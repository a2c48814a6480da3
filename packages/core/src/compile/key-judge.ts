// Works out what the user's rules and the catalog say about a key.

import type { roleFinder } from '../policy/context/roles.js';
import { NO_VERDICT, type Verdict } from '../policy/key-facts.js';
import { kindsNamedBy, wordsOfKey } from '../policy/names/grammar.js';
import { FULL_NAME, SHAPE_KINDS } from '../policy/names/kinds.js';
import type { Policy } from '../policy/policy.js';
import { type CompiledRule, mergeRules } from '../policy/rule.js';
import { withoutMarkers } from '../strategies/markers.js';
import type { Matchers } from './matchers.js';

/** A key that spells nested keys with dots, as attributes and properties do. A URL or a sentence does not match. */
const DOTTED = /^[^\s./:]+(?:\.[^\s./:]+)+$/;
/** A user's rule is tried on runs of up to this many parts, so that `memberNo` matches `app.member.no`. */
const LONGEST_RUN = 6;

export function keyJudge(
  matchers: Matchers,
  rolesOf: ReturnType<typeof roleFinder>,
  rulesOfKind: Policy['rulesOfKind'],
  failed: CompiledRule,
): (name: string) => Verdict {
  function judgeWhole(name: string, isPart = false): Verdict {
    const owners = matchers.keys.match(name, isPart);
    // A key that was itself masked, such as `[REDACTED:email]`, does not name an email address.
    const words = wordsOfKey(withoutMarkers(name, ' x '));
    const kinds = kindsNamedBy(name, words).filter((kind) => rulesOfKind(kind).length > 0);
    const own = owners.filter((owner) => owner !== 'allow');
    const rules = kinds.map(rulesOfKind).reduce(mergeRules, own);
    const meanings = kinds.filter((kind) => kind !== FULL_NAME).map(({ meaning }) => meaning);
    return {
      rules,
      columnRules: /^(?:display_?)?name$/i.test(name) ? mergeRules(rules, rulesOfKind(FULL_NAME)) : rules,
      allowed: own.length < owners.length,
      roles: rolesOf(name, words, meanings),
    };
  }

  /** The rules that a dotted key would get as nested keys, innermost first. `keep` and `allow` are left out. */
  function rulesOfNesting(parts: readonly string[]): CompiledRule[] {
    const runs = parts.flatMap((_, end) =>
      parts.slice(Math.max(0, end + 1 - LONGEST_RUN), end + 1).map((_part, i, run) => run.slice(i).join('.')),
    );
    const users = runs.reverse().flatMap((run) => matchers.keys.match(run, true).filter((owner) => owner !== 'allow'));
    // Skip numeric parts: they are list indexes, and a list's elements get the rules of its key.
    const [last, ...above] = parts
      .filter((part, i) => i === 0 || !/^\d+$/.test(part))
      .reverse()
      .map((part) => judgeWhole(part, true));
    const shapes = (above[0]?.roles?.heads ?? 0) & (last.roles?.hiddenIn ?? 0);
    const inherited = above.flatMap(({ rules }, depth) =>
      rules.flatMap(({ onMembers }) => (depth === 0 ? onMembers : onMembers?.onMembers) ?? []),
    );
    const shaped = SHAPE_KINDS.filter((_, i) => shapes & (1 << i)).flatMap(rulesOfKind);
    return [...users, ...last.rules, ...shaped, ...inherited].filter(({ strategy }) => strategy.action !== 'keep');
  }

  return (written) => {
    try {
      // Normalize the key, since `é` may be one code point or two.
      const name = written.normalize();
      const whole = judgeWhole(name);
      if (!DOTTED.test(name)) return whole;
      const all = [...new Set([...whole.rules, ...rulesOfNesting(name.split('.'))])];
      const rules = [...all.filter(({ kind }) => !kind), ...all.filter(({ kind }) => kind)];
      return { ...whole, rules, columnRules: rules };
    } catch {
      return { ...NO_VERDICT, rules: [failed], columnRules: [failed] };
    }
  };
}
