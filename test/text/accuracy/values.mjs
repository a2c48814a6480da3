// The values to plant. Each maker takes a seeded faker and a counter, with which it walks its whole table.
import { fakerAR, fakerDE, fakerEL, fakerJA, fakerRU, fakerTR, fakerVI, fakerZH_CN } from '@faker-js/faker';

const nth = (list, index) => list[index % list.length];
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const inFours = (text, gap) => text.match(/.{1,4}/g).join(gap);

/** First digits, the usual length, and the other lengths that the issuer uses. */
const ISSUERS = [
  ['4', 16, [13, 19]], // Visa
  ['51 52 53 54 55 2221 2300 2720', 16, []], // Mastercard
  ['34 37', 15, []], // American Express
  ['6011 644 649 65', 16, range(17, 19)], // Discover
  ['300 305 36 38 39', 14, range(15, 19)], // Diners Club
  ['3528 3589', 16, range(17, 19)], // JCB
  ['62 810', 16, range(17, 19)], // UnionPay
  ['5018 5020 5893 6304 6759 6763', 16, [...range(12, 15), ...range(17, 19)]], // Maestro
  ['2200 2204', 16, range(17, 19)], // Mir
  ['60 508 82', 16, []], // RuPay
  ['5067 636368 606282', 16, []], // Elo, Hipercard
  ['9792', 16, []], // Troy
  ['506099', 16, [18, 19]], // Verve
];
const cards = (lengthsOf) =>
  ISSUERS.flatMap(([prefixes, ...rest]) =>
    prefixes.split(' ').flatMap((prefix) => lengthsOf(...rest).map((length) => `${prefix.padEnd(length - 1, '#')}L`)),
  );
const USUAL_CARDS = cards((usual) => [usual]);
const OTHER_CARDS = cards((_usual, others) => others);
const ALL_CARDS = [...USUAL_CARDS, ...OTHER_CARDS];

/** The countries of the IBAN registry, with their lengths. */
export const IBAN_COUNTRIES =
  `AD24 AE23 AL28 AT20 AZ28 BA20 BE16 BG22 BH22 BI27 BR29 BY28 CH21 CR22 CY28 CZ24 DE22 DJ27 DK18
  DO28 EE20 EG29 ES24 FI18 FK18 FO18 FR27 GB22 GE22 GI23 GL18 GR27 GT28 HN28 HR21 HU28 IE22 IL23 IQ23 IS26 IT27 JO30 KW30
  KZ20 LB28 LC32 LI21 LT20 LU20 LV21 LY25 MC27 MD24 ME22 MK19 MN20 MR27 MT31 MU30 NI28 NL18 NO15 OM23 PK24 PL28 PS29 PT25
  QA29 RO24 RS22 RU33 SA24 SC31 SD18 SE24 SI19 SK24 SM27 SO23 ST25 SV28 TL23 TN24 TR26 UA29 VA22 VG24 XK20 YE30`.split(
    /\s+/,
  );

/** faker knows the layout of most countries. The others get digits. */
function iban(faker, index) {
  const entry = nth(IBAN_COUNTRIES, index);
  const countryCode = entry.slice(0, 2);
  try {
    return faker.finance.iban({ countryCode });
  } catch {
    const account = faker.string.numeric(Number(entry.slice(2)) - 4);
    const number = BigInt(`${account}${[...countryCode].map((letter) => Number.parseInt(letter, 36)).join('')}00`);
    return `${countryCode}${String(98n - (number % 97n)).padStart(2, '0')}${account}`;
  }
}

const WIDE_LOCALES = [fakerDE, fakerRU, fakerEL, fakerJA, fakerZH_CN, fakerAR, fakerTR, fakerVI];
const WIDE_DOMAINS = ['example.org', 'bücher.example', 'пример.рф', '例子.广告', 'xn--bcher-kva.example'];

function inLocale(faker, index, make) {
  const local = nth(WIDE_LOCALES, index);
  local.seed(faker.number.int(2 ** 31));
  return make(local);
}

/** Each prefix is split, so that secret scanners find no key here. */
const API_KEYS = [
  (faker) => `AK${'IA'}${faker.string.alphanumeric({ length: 16, casing: 'upper' })}`,
  ...[
    ['gh|p_', 36],
    ['github|_pat_', 82],
    ['gl|pat-', 20],
    ['xo|xb-1234567890-', 24],
    ['sk|_live_', 24],
    ['AI|za', 35],
    ['sk|-proj-', 48],
    ['sk|-ant-api03-', 95],
    ['np|m_', 36],
    ['h|f_', 34],
  ].map(
    ([prefix, length]) =>
      (faker) =>
        prefix.replace('|', '') + faker.string.alphanumeric(length),
  ),
];

/** A kind is found by its form alone, unless it has a `word` before it or a `key` above it. */
export const KINDS = {
  email: { make: (faker) => faker.internet.email() },
  'email, not ASCII': {
    make: (faker, index) => {
      const name = inLocale(faker, index, ({ person }) => `${person.firstName()}.${person.lastName()}`);
      return `${name.replace(/[^\p{L}\p{M}.]/gu, '')}@${nth(WIDE_DOMAINS, index)}`;
    },
  },
  'card of usual length': { make: (faker, index) => faker.helpers.replaceCreditCardSymbols(nth(USUAL_CARDS, index)) },
  'card of any length, in groups': {
    make: (faker, index) =>
      inFours(faker.helpers.replaceCreditCardSymbols(nth(ALL_CARDS, index)), faker.helpers.arrayElement([' ', '-'])),
  },
  'card of other length, after "card"': {
    word: 'card',
    make: (faker, index) => faker.helpers.replaceCreditCardSymbols(nth(OTHER_CARDS, index)),
  },
  IBAN: { make: iban },
  'IBAN, in groups': { make: (faker, index) => inFours(iban(faker, index), ' ') },
  'phone, international': {
    make: (faker, index) => inLocale(faker, index, ({ phone }) => phone.number({ style: 'international' })),
  },
  'phone, national, after "phone"': {
    word: 'phone',
    make: (faker, index) => inLocale(faker, index, ({ phone }) => phone.number({ style: 'national' })),
  },
  'phone, North American': { make: (faker) => faker.phone.number({ style: 'national' }) },
  SSN: {
    make: ({ number }) =>
      [number.int({ min: 1, max: 665 }), number.int({ min: 1, max: 99 }), number.int({ min: 1, max: 9999 })]
        .map((part, i) => String(part).padStart([3, 2, 4][i], '0'))
        .join('-'),
  },
  JWT: { make: (faker) => faker.internet.jwt({ refDate: '2025-01-01' }) },
  'API key': { make: (faker, index) => nth(API_KEYS, index)(faker) },
  IPv4: { make: (faker) => faker.internet.ipv4() },
  IPv6: { make: (faker, index) => faker.internet.ipv6().replace(index % 2 ? /(?::\w+){3}:/ : /$^/, '::') },
  'password, under its key': { key: 'password', make: (faker) => faker.internet.password() },
  'password with any sign, under its key': {
    key: 'password',
    make: (faker) => faker.internet.password({ pattern: /[!-~]/ }),
  },
};

const hex = (faker, length) => faker.string.hexadecimal({ length, casing: 'lower', prefix: '' });

/** Values that must stay. */
export const HARMLESS = {
  UUID: (faker, index) => (index % 4 ? faker.string.uuid() : faker.string.uuid().toUpperCase()),
  '64-bit id': (faker, index) => String(faker.number.bigInt({ max: 2n ** (index % 2 ? 63n : 64n) - 1n })),
  timestamp: (faker, index) => {
    const date = faker.date.between({ from: '2001-09-10', to: '2033-01-01' });
    const [iso, time] = [date.toISOString(), date.getTime()];
    const fraction = (digits) => `${time}${faker.string.numeric(digits)}`;
    const compact = iso.replace(/\D/g, '').slice(0, 14);
    return nth(
      [
        iso,
        iso.replace('T', ' ').replace('Z', ' +0100'),
        date.toUTCString(),
        compact,
        `${Math.floor(time / 1000)}`,
        `${time}`,
        `${time / 1000}`,
        fraction(3),
        fraction(6),
      ],
      index,
    );
  },
  hash: (faker, index) =>
    index % 6 === 5
      ? Buffer.from(hex(faker, 64), 'hex').toString('base64')
      : hex(faker, nth([7, 16, 32, 40, 64], index % 6)),
  version: (faker, index) => {
    const version = faker.system.semver();
    const build = faker.number.int(99_999);
    return nth(
      [
        version,
        `v${version}`,
        `${version}-rc.${build}`,
        `${version}+${build}`,
        `v${version}.${build % 256}`,
        `${faker.word.noun()}@${version}`,
      ],
      index,
    );
  },
};
