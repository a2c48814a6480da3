import { compileFaker } from '../faker/call.js';
import { localFaker } from '../faker/instance.js';
import { isMembers, type Place } from '../place.js';
import { LETTERS_AND_DIGITS, Random } from '../random.js';
import type { Definition, StringDefinition } from './definition.js';
import { compileNumber } from './number.js';
import { compilePattern } from './pattern.js';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface Generator {
  /** A fake to stand for `original`, which it reads only for its size and so as to differ from it. */
  draw(random: Random, original: unknown): Json;
  /** Every result, as text, where there are at most two. */
  readonly sides?: ReadonlySet<string>;
}

const DEFAULT_LENGTH = 12;
const DEFAULT_COUNT = 3;
const TRIALS = 48;
const REDRAWS = 64;

/**
 * @param repeatable Count dates from a fixed day and not from the clock.
 * @param mirrors Leave out the fields that the original lacks, as the elements of an array without `count` do.
 */
export function compileGenerator(
  definition: Definition,
  place: Place,
  repeatable: boolean,
  mirrors = false,
): Generator {
  switch (definition.type) {
    case 'string':
      return compileString(definition, place, repeatable);
    case 'number':
      return avoidingOriginal(compileNumber(definition, place), place);
    case 'boolean':
      return avoidingOriginal((random) => random.chance(50), place);
    case 'array': {
      const { count } = definition;
      const item = compileGenerator(definition.items, place.at('items'), repeatable, count === undefined);
      return {
        draw(random, original) {
          const elements: unknown[] | undefined = Array.isArray(original) ? original : undefined;
          const length = count ?? elements?.length ?? DEFAULT_COUNT;
          return Array.from({ length }, (_, index) => item.draw(random, elements?.[index]));
        },
      };
    }
    case 'object': {
      const fields = Object.entries(definition.properties).map(
        ([name, field]) => [name, compileGenerator(field, place.at(name), repeatable, mirrors)] as const,
      );
      return {
        draw(random, original) {
          const members = isMembers(original) ? original : undefined;
          const present = mirrors && members ? fields.filter(([name]) => Object.hasOwn(members, name)) : fields;
          return Object.fromEntries(present.map(([name, field]) => [name, field.draw(random, members?.[name])]));
        },
      };
    }
  }
}

function compileString(definition: StringDefinition, place: Place, repeatable: boolean): Generator {
  const { redact, faker, args = [], pattern, length = DEFAULT_LENGTH, locale = 'en' } = definition;
  const local = localFaker(locale, place.at('locale'));
  if (redact !== undefined) {
    const { char = '*' } = redact;
    return {
      draw: (_, original) =>
        char.repeat(redact.length ?? (isScalar(original) ? [...String(original)].length : DEFAULT_LENGTH)),
    };
  }
  if (faker !== undefined) {
    const call = compileFaker(local.faker, faker, args, place);
    const culprit = place.at(args.length > 0 ? 'args' : 'faker');
    return avoidingOriginal((random) => local.run(call, random, repeatable), culprit);
  }
  if (pattern !== undefined) return avoidingOriginal(compilePattern(pattern, place.at('pattern')), place);
  return avoidingOriginal((random) => random.text(LETTERS_AND_DIGITS, length), place);
}

/** Tries a generator at start-up, and makes it draw again whenever it hits the original. */
function avoidingOriginal(draw: (random: Random) => string | number | boolean, place: Place): Generator {
  const seen = new Set<string>();
  const trial = Random.keyed('piimask-fake', 'trial');
  try {
    for (let count = 0; count < TRIALS; count++) seen.add(String(draw(trial)));
  } catch (error) {
    place.fail(`cannot be generated: ${error instanceof Error ? error.message.split('\n')[0] : 'unknown cause'}`);
  }
  // With two possible results, "never the original" would tell what the original was.
  if (seen.size <= 2) return { draw, sides: seen };
  return {
    draw(random, original) {
      let fake = draw(random);
      if (!isScalar(original)) return fake;
      const text = String(original).toLowerCase();
      for (let count = 0; count < REDRAWS && String(fake).toLowerCase() === text; count++) fake = draw(random);
      return fake;
    },
  };
}

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
}
