import { ConfigError } from '../config/error.js';
import type { Pattern } from '../config/types.js';
import { libraries, runWithin } from '../platform/index.js';
import { costOf } from './cost.js';
import { type Expression, type PatternOptions, parse, readExpression } from './expression.js';
import { foldSources } from './fold.js';
import { linearPattern } from './linear.js';
import { nativePattern, type SafePattern, withDeadline } from './native.js';

export type { SafePattern };

/**
 * Compiles a user's expression. It runs in JavaScript's engine on texts where its worst case is small, and otherwise
 * in RE2. One that RE2 cannot express runs under a deadline, or is refused if its time can be exponential.
 */
export function compilePattern(pattern: Pattern, place: string, options: PatternOptions = {}): SafePattern {
  const expression = readExpression(pattern, place, options);
  const { nativeLimit, exponential } = costOf(expression.tree, expression.flags);
  if (!runWithin && nativeLimit !== Number.POSITIVE_INFINITY) requireLinear(expression, place);
  if (exponential && !linearPattern(expression.tree, expression.flags)) {
    throw new ConfigError(
      place,
      'this regular expression can take exponential time; remove the repeat within a repeat (as in "(a+)+"), ' +
        'or do without lookaheads and backreferences',
    );
  }
  return guard(expression, nativeLimit);
}

/** For runtimes with no deadline: throws unless RE2 can run this expression, which could stall, on every text. */
function requireLinear({ tree, flags }: Expression, place: string): void {
  const problem = 'this regular expression could stall on a long text';
  if (!libraries.re2()) {
    throw new ConfigError(place, `${problem}; add \`import 'piimask/re2'\`, or bound its repeats, as in "{1,40}"`);
  }
  if (flags.includes('m') || !linearPattern(tree, flags)) {
    throw new ConfigError(
      place,
      `${problem}, and this runtime cannot interrupt it; bound its repeats, as in "{1,40}", ` +
        'or do without lookaheads, backreferences and the flag "m"',
    );
  }
}

function guard({ source, flags, tree, groups }: Expression, nativeLimit: number): SafePattern {
  const native = nativePattern(
    source,
    flags,
    groups.some(({ name }) => name === 'value'),
  );
  if (nativeLimit === Number.POSITIVE_INFINITY) return native;
  const bounded = withDeadline(native);
  let linear: SafePattern | undefined;
  const engineFor = (text: string): SafePattern => {
    if (text.length <= nativeLimit) return native;
    // RE2 treats only \n as a line end, so a text with other line ends runs natively, under a deadline.
    if (flags.includes('m') && /[\r\u2028\u2029]/.test(text)) return bounded;
    linear ??= linearPattern(tree, flags) ?? bounded;
    return linear;
  };
  return { test: (text) => engineFor(text).test(text), spans: (text) => engineFor(text).spans(text) };
}

/** Folds expressions that `compilePattern` accepts into a few, to ask quickly whether any matches. Only for `test`. */
export function anyOf(patterns: readonly Pattern[], options: PatternOptions = {}): SafePattern {
  const parts: SafePattern[] = [];
  const folds = new Map<string, { members: Expression[]; limit: number }>();
  for (const pattern of patterns) {
    const expression = readExpression(pattern, 'pattern', options);
    const { flags, tree, source } = expression;
    const { nativeLimit } = costOf(tree, flags);
    if (expression.hasBackreference) {
      parts.push(guard(expression, nativeLimit));
      continue;
    }
    // Group by flags, cost and lookarounds, so that one costly expression does not move the others to a slower engine.
    const key = [
      flags,
      Math.floor(Math.log10(nativeLimit + 2)),
      /\(\?[=!]/.test(source),
      /\(\?<[=!]/.test(source),
    ].join();
    const fold = folds.get(key) ?? { members: [], limit: nativeLimit };
    fold.members.push(expression);
    fold.limit = Math.min(fold.limit, nativeLimit);
    folds.set(key, fold);
  }
  for (const { members, limit } of folds.values()) {
    // Share the limit among the members, whose worst cases add up. That matters only on texts longer than a key.
    const shared = Math.max(Math.min(limit, 128), limit / members.length);
    parts.push(guard(parse(foldSources(members, options.whole ?? false), members[0].flags), shared));
  }
  return {
    test: (text) => parts.some((part) => part.test(text)),
    spans: (text) => parts.flatMap((part) => part.spans(text)),
  };
}
