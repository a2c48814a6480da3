import { isMembers, type Members, type Place } from '../place.js';

export interface Call {
  name: string;
  args: readonly unknown[];
}

const RENAMED_MODULES = new Map([
  ['address', 'location'],
  ['name', 'person'],
]);

const RENAMED = new Map(
  Object.entries({
    'company.bs': 'company.buzzPhrase',
    'company.companyName': 'company.name',
    'datatype.bigInt': 'number.bigInt',
    'datatype.float': 'number.float',
    'datatype.number': 'number.int',
    'datatype.string': 'string.sample',
    'datatype.uuid': 'string.uuid',
    'finance.account': 'finance.accountNumber',
    'internet.avatar': 'image.avatar',
    'internet.color': 'color.rgb',
    'internet.userName': 'internet.username',
    'location.cityName': 'location.city',
    'location.streetName': 'location.street',
    'person.findName': 'person.fullName',
    'phone.phoneNumber': 'phone.number',
    'random.alpha': 'string.alpha',
    'random.alphaNumeric': 'string.alphanumeric',
    'random.arrayElement': 'helpers.arrayElement',
    'random.boolean': 'datatype.boolean',
    'random.number': 'number.int',
    'random.numeric': 'string.numeric',
    'random.uuid': 'string.uuid',
    'random.word': 'word.sample',
    'random.words': 'word.words',
  }),
);

/** The options that positional arguments stood for. Faker now ignores such arguments without a word. */
const POSITIONS = new Map(
  Object.entries({
    'commerce.price': ['min', 'max', 'dec', 'symbol'],
    'date.between': ['from', 'to'],
    'date.betweens': ['from', 'to', 'count'],
    'date.future': ['years', 'refDate'],
    'date.past': ['years', 'refDate'],
    'date.recent': ['days', 'refDate'],
    'date.soon': ['days', 'refDate'],
    'finance.amount': ['min', 'max', 'dec', 'symbol', 'autoFormat'],
    'finance.iban': ['formatted', 'countryCode'],
    'internet.displayName': ['firstName', 'lastName'],
    'internet.email': ['firstName', 'lastName', 'provider'],
    'internet.exampleEmail': ['firstName', 'lastName'],
    'internet.password': ['length', 'memorable', 'pattern', 'prefix'],
    'internet.username': ['firstName', 'lastName'],
    'location.cardinalDirection': ['abbreviated'],
    'location.direction': ['abbreviated'],
    'location.latitude': ['max', 'min', 'precision'],
    'location.longitude': ['max', 'min', 'precision'],
    'location.nearbyGPSCoordinate': ['origin', 'radius', 'isMetric'],
    'location.ordinalDirection': ['abbreviated'],
    'location.state': ['abbreviated'],
    'person.fullName': ['firstName', 'lastName', 'sex'],
  }),
);

/** Rewrites a call in any of faker's older forms as today's call with the same meaning. */
export function modernize(written: Call, place: Place): Call {
  const moved = written.name.replace(/^\w+/, (module) => RENAMED_MODULES.get(module) ?? module);
  const name = RENAMED.get(moved) ?? moved;
  const { args } = written;
  const [first] = args;
  if (name === 'location.stateAbbr') return { name: 'location.state', args: [{ abbreviated: true }] };
  if (name === 'phone.number' && typeof first === 'string') return { name: 'helpers.replaceSymbols', args };
  if (args.length === 0) return { name, args };

  const options = isMembers(first) && !(first instanceof Date) ? first : fromPositions(name, args);
  if (options === undefined) return { name, args };
  if (name === 'internet.email' && typeof options.provider === 'string') {
    return { name, args: [{ ...options, provider: options.provider.replace(/^@/, '') }] };
  }
  if (name === 'internet.password' && options.pattern !== undefined) {
    return { name, args: [{ ...options, pattern: characterPattern(options.pattern, place) }] };
  }
  if ((name === 'number.int' || name === 'number.float') && options.precision !== undefined) {
    const { precision, ...range } = options;
    const max = moved === name ? {} : { max: Number(range.min ?? 0) + 99_999 };
    return { name: 'number.float', args: [{ ...max, ...range, multipleOf: precision }] };
  }
  return { name, args: options === first ? args : [options] };
}

function fromPositions(name: string, args: readonly unknown[]): Members | undefined {
  const [first] = args;
  if (name === 'internet.email' && args.length === 1 && typeof first === 'string' && /[@.]/.test(first)) {
    return { provider: first };
  }
  const isRange = (name === 'number.int' || name === 'number.float') && args.length > 1;
  const names = isRange ? ['min', 'max', 'precision'] : POSITIONS.get(name);
  if (names === undefined) return undefined;
  // JSON has no `undefined`, so `null` skips a position.
  return Object.fromEntries(names.map((option, index) => [option, args[index]]).filter(([, value]) => value != null));
}

/** Faker tries printable characters against this one at a time, and would loop forever if none matched. */
function characterPattern(written: unknown, place: Place): RegExp {
  const [, source, flags] = /^\/(.*)\/([a-z]*)$/s.exec(String(written)) ?? ['', String(written), ''];
  let pattern: RegExp;
  try {
    pattern = new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch {
    return place.fail('"pattern" is not a regular expression');
  }
  for (let code = 33; code < 127; code++) if (pattern.test(String.fromCharCode(code))) return pattern;
  return place.fail('"pattern" must match a single printable ASCII character, as "[A-Z0-9]" does');
}
