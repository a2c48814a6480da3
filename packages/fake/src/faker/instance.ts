import type { Faker, FakerOptions } from '@faker-js/faker';
import type { Place } from '../place.js';
import { Random } from '../random.js';
import { LOCALES, sharedFaker } from './load.js';

/** "Today" for repeatable fakes. Stored fakes depend on it. */
const REFERENCE_DAY = Date.UTC(2026, 0, 1);

/** RFC 2606 keeps these free, so that a staging system cannot write to a real person. */
const RESERVED_DOMAINS = ['example.com', 'example.net', 'example.org'];

/** A faker of our own, so that the application's is neither read nor reseeded. */
export interface LocalFaker {
  readonly faker: Faker;
  /** Runs a call on `faker` with this source of randomness. */
  run(call: () => string, random: Random, repeatable: boolean): string;
}

const instances = new Map<string, LocalFaker>();

export function localFaker(written: string, place: Place): LocalFaker {
  const locale = written.replaceAll('-', '_');
  let instance = instances.get(locale);
  if (instance === undefined) {
    if (!LOCALES.includes(locale)) {
      place.fail(`unknown locale; expected one of: ${LOCALES.join(', ')}`);
    }
    instance = createInstance(sharedFaker(locale));
    instances.set(locale, instance);
  }
  return instance;
}

function createInstance(shared: Faker): LocalFaker {
  let source = new Random();
  let fixedDay = false;
  const FakerClass = shared.constructor as new (options: FakerOptions) => Faker;
  const faker = new FakerClass({
    locale: [{ internet: { free_email: RESERVED_DOMAINS } }, shared.rawDefinitions],
    randomizer: { next: () => source.next(), seed: () => {} },
  });
  faker.setDefaultRefDate(() => new Date(fixedDay ? REFERENCE_DAY : Date.now()));
  return {
    faker,
    run(call, random, repeatable) {
      source = random;
      fixedDay = repeatable;
      return call();
    },
  };
}
