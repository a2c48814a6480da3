import fc from 'fast-check';
import { check } from 'recheck';
import { expect, test } from 'vitest';
import { costOf } from '../../../packages/core/src/regex/cost.js';
import { parse } from '../../../packages/core/src/regex/expression.js';

// recheck finds slow regular expressions by methods of its own. Whatever it can attack, we must not run natively on
// a text that is long enough for the attack. PIIMASK_FUZZ_SEED and PIIMASK_FUZZ_SCALE give other expressions, and more.
process.env.RECHECK_BACKEND = 'pure';
const SEED = Number(process.env.PIIMASK_FUZZ_SEED ?? 20_417);
const COUNT = 150 * Number(process.env.PIIMASK_FUZZ_SCALE ?? 1);

const EFFORT = { randomSeed: 1, maxIteration: 2, maxGenerationSize: 30, timeout: 3000 };

/** The most steps that an attack may cost for each character, on the longest text that runs natively. */
const STEPS_PER_CHARACTER = 10_000;

/** Of the kinds that rules hold, and some that are known to be hard. */
const LISTED = [
  /\b\d{3}-\d{2}-\d{4}\b/,
  /\bM-\d{5,8}\b/,
  /seat (?<value>\d+[A-F])/,
  /[\w.+-]+@[\w-]+(?:\.[\w-]+)+/,
  /^([a-z\d]+[._-]?)+@example\.org$/i,
  /^(\w+\s?)*$/,
  /(?:\d[ -]*?){13,16}\b/,
  /\s*,\s*/,
  /\s+$/,
  /^\s*#.*$/m,
  /^\s*token\s*=\s*\S+/im,
  /.*secret.*/,
  /.*?=.*?;.*?!/,
  /"(?:[^"\\]|\\.)*"/,
  /"(?:\\.|[^"])*"/,
  /<(\w+)>.*?<\/\1>/s,
  /(["'])(?<value>.*?)\1/,
  /(\w+)\s\1/,
  /^(a*)\1*b/,
  /(?<=id=)\w+(?=;)/,
  /(?<=\w+=)\d/,
  /(?<!\d)\d+(?:\.\d+)*(?!\d)/,
  /(?=.*\d)(?=.*[a-z]).{8,}/,
  /(?:a(?=a*b))+/,
  /\w(?!\w*@)/,
  /BEGIN[\s\S]+?END/,
  /https?:\/\/[^\s/]+(?:\/\S*)?/,
  /(?:[A-Za-z\d+/]{4})+={1,2}/,
  /[A-Za-z\d]{32,}/,
  /\bsk_\w+/,
  /(?:k|\u212a)+$/iu,
  /(?:\p{L}|\p{Lu})+!/u,
  /a*b|a/,
  /x(?:.*y)?/,
  /\d{1,500}x/,
  /(?:a?){25}a{25}/,
];

function generated(): RegExp[] {
  const character = fc.constantFrom('a', 'a', 'b', 'A', '-', '.', '\\w', '\\s', '\\d', '[ab]', '[^a]', '\\n');
  const repeat = fc.constantFrom('', '', '', '', '*', '+', '+', '?', '*?', '+?', '{2}', '{1,3}', '{2,}');
  const position = fc.constantFrom('^', '$', '\\b', '\\B');
  const { choice } = fc.letrec<Record<'choice' | 'sequence' | 'element', string>>((tie) => ({
    element: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'group' },
      { weight: 12, arbitrary: fc.tuple(character, repeat).map((parts) => parts.join('')) },
      { weight: 2, arbitrary: position },
      { weight: 3, arbitrary: fc.tuple(tie('choice'), repeat).map(([body, times]) => `(${body})${times}`) },
      fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('sequence')).map(([kind, body]) => `(?${kind}${body})`),
      fc.tuple(tie('sequence'), character, repeat).map(([body, between, times]) => `(${body})${between}\\1${times}`),
    ),
    sequence: fc.array(tie('element'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
    choice: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((parts) => parts.join('|')),
  }));
  const expression = fc.tuple(fc.constantFrom('', '', '^'), choice, fc.constantFrom('', '', 'i', 'm', 's'));
  return fc
    .sample(expression, { seed: SEED, numRuns: COUNT })
    .map(([start, body, flags]) => new RegExp(start + body, flags));
}

/** A growth of n to the power of `degree` is the number of ways to choose so many places in the text. */
function stepsOf(length: number, degree: number | undefined): number {
  if (degree === undefined) return 2 ** (length / 4);
  let steps = 1;
  for (let i = 0; i < degree; i++) steps *= (length - i) / (i + 1);
  return steps;
}

async function crossCheck(expressions: RegExp[]) {
  const outcome = { attacked: 0, alwaysNative: 0, undecided: 0, stalls: [] as string[] };
  for (const { source, flags } of expressions) {
    const { nativeLimit } = costOf(parse(source, flags).tree, flags);
    // recheck asks about the first match, and we look for all. This expression walks through a text as that search does.
    const search = `^(?:${source}|[^])*`;
    // It can overflow its own stack.
    const verdict = await check(search, flags, EFFORT).catch(() => ({ status: 'unknown' as const }));
    if (verdict.status === 'unknown') outcome.undecided++;
    if (verdict.status === 'safe' && nativeLimit === Number.POSITIVE_INFINITY) outcome.alwaysNative++;
    if (verdict.status !== 'vulnerable') continue;
    outcome.attacked++;
    const { complexity, attack } = verdict;
    // Its fuzzer only guesses at a degree, and guesses too high: 4 for /\d{1,500}x/. Its automaton proves one.
    const degree = complexity.type === 'polynomial' ? (complexity.isFuzz ? 2 : complexity.degree) : undefined;
    const steps = stepsOf(nativeLimit, degree);
    if (!Number.isFinite(steps) || steps > STEPS_PER_CHARACTER * Math.max(nativeLimit, 10))
      outcome.stalls.push(
        `/${source}/${flags} runs natively up to ${nativeLimit}: ${complexity.summary}, ${attack.pattern}`,
      );
  }
  console.info(`of ${expressions.length}:`, outcome);
  return outcome;
}

test.each([
  ['in the list', LISTED],
  [`generated from the seed ${SEED}`, generated()],
])('no expression %s runs natively where recheck can attack it', async (_name, expressions) => {
  const { attacked, alwaysNative, stalls } = await crossCheck(expressions);
  expect(stalls).toEqual([]);
  // Both verdicts have to be common, or else the check above says nothing.
  expect(attacked).toBeGreaterThan(expressions.length / 10);
  expect(alwaysNative).toBeGreaterThan(expressions.length / 10);
});
