import type { StrategyFactory } from 'piimask';
import { type Members, Place } from './place.js';
import { Random } from './random.js';
import { type Definition, readDefinition, readTyped } from './values/definition.js';
import { compileGenerator } from './values/generator.js';

/** The `fake` strategy. Its options are a field definition, with `as` in place of `type`. */
export const fakeStrategy: StrategyFactory = {
  create(options, setup) {
    const place = new Place('', (problem, path) => setup.fail(problem, path || undefined));
    const definition = readOptions(options, place);
    const key = setup.hasKey ? setup.deriveKey('fake') : undefined;
    const generator = compileGenerator(definition, place, key !== undefined);
    const unkeyed = new Random();
    return {
      whole: definition.type === 'array' || definition.type === 'object',
      booleans: definition.type === 'boolean',
      opaque: true,
      mask(value, context) {
        const isContainer = context.type === 'object' || context.type === 'array';
        const isDecimal = context.type === 'number' && /[.e]/i.test(value);
        // A line and a live object must give one fake, however the line spaces or spells the value.
        const original: unknown = isContainer || isDecimal ? JSON.parse(value) : value;
        const text = isContainer || isDecimal ? JSON.stringify(original) : value;
        // A fixed mapping of two values onto the same two would be readable, so there the field decides.
        const seed = generator.sides?.has(text) ? `field:${context.key ?? ''}` : `value:${text}`;
        const fake = generator.draw(key ? Random.keyed(key, seed) : unkeyed, original);
        return typeof fake === 'string' ? fake : { json: JSON.stringify(fake) };
      },
    };
  },
};

function readOptions({ type: _, as = 'string', ...options }: Members, place: Place): Definition {
  const scope = { locale: undefined, inStrategy: true };
  if (typeof as === 'string') return readTyped(as, options, place, scope, 'as');
  place.only(options, ['locale']);
  return readDefinition(as, place.at('as'), { ...scope, locale: place.at('locale').string(options.locale) });
}
