// Turns the examples of every entry of the catalog into lines, each with what must go and what must stay.
import { NATIONAL_IDS } from '../../packages/core/src/catalog/ids/index.js';
import { MEANINGS } from '../../packages/core/src/catalog/meanings.js';
import { PHRASINGS } from '../../packages/core/src/catalog/phrasings.js';
import { SHAPES } from '../../packages/core/src/catalog/shapes.js';
import { TOKENS } from '../../packages/core/src/catalog/tokens/index.js';
import { ENGLISH } from '../../packages/core/src/catalog/words/en.js';
import { LANGUAGES } from '../../packages/core/src/catalog/words/index.js';

export interface Example {
  entry: string;
  /** The preset that the entry belongs to, if it is off by default. */
  preset?: string;
  line: string;
  /** Without it, the line must stay as it is. */
  hide?: string[];
}

const SECRET = 'q8ZrT2mVx7LpK4wNb9YcD3hJ';
/** A value of each meaning that no detector would find without its key. */
const VALUES = {
  'one-time-code': '482913',
  pin: '4829',
  email: 'odile@intranet',
  phone: '5550 1327',
  name: 'Odile Brandvik',
  'birth-date': '1984-02-19',
  address: '12 Larch Lane',
  ssn: '219099999',
  'id-number': '730194482',
  card: '4000123412341235',
  cvv: '737',
  iban: '37040044053201',
  account: '40127731',
  'ip-address': '192.0.2.8',
  coordinates: '52.52031',
  'postal-code': 'LS1 4ZZ',
};

const inMessage = (msg: string) => JSON.stringify({ msg });
const underKey = (key: string, value: unknown) => JSON.stringify({ [key]: value });
const phrases = (list = '') => list.split(/,\s*/).filter(Boolean);
const compact = (written: string) => written.replace(/\D/g, '');

const presetOf = (meaning) =>
  ['network', 'location', 'device', 'llm'].find((name) => name === MEANINGS[meaning].preset);

function fromMarked(entry: string, marked: string, wrap: (text: string) => string): Example {
  return { entry, line: wrap(marked.replace(/[«»]/g, '')), hide: marked.match(/(?<=«)[^»]+/g) ?? undefined };
}

const tokens = TOKENS.flatMap(({ id, examples, counterExamples = [], hides, body }) => [
  ...examples.map((token) => {
    const secret = hides && new RegExp(`(?:${body.source})$`).exec(token)?.groups?.secret;
    const hidden = secret || token;
    const end = hidden.slice(-8);
    return { entry: id, line: inMessage(`sent ${token} today`), hide: [token.split(end).length > 2 ? hidden : end] };
  }),
  ...counterExamples.map((text) => ({ entry: id, line: inMessage(`sent ${text} today`) })),
]);

const ids = NATIONAL_IDS.flatMap(({ id, names, ambiguousNames, examples, counterExamples = [], digits, ownForm }) => {
  const labels = [...phrases(names), ...phrases(ambiguousNames)];
  const hasOwnForm = (text: string) => ownForm && new RegExp(`^(?:${ownForm.source})$`).test(text);
  const number = examples.map(compact).find((each) => each.length === digits && Number.isSafeInteger(Number(each)));
  return [
    ...labels.map((label, i) => [underKey(label, examples[i % examples.length]), examples[i % examples.length]]),
    ...labels.map((label) => [inMessage(`the applicant's ${label} is ${examples[0]} on file`), examples[0]]),
    ...examples.map((example) => [inMessage(`${labels[0].toUpperCase()} ${example} was checked`), example]),
    ...examples.filter(hasOwnForm).map((example) => [inMessage(`no row for ${example} here`), example]),
    ...(number ? [[underKey(labels[0], Number(number)), String(Number(number))]] : []),
  ]
    .map(([line, hidden]): Example => ({ entry: id, line, hide: [hidden] }))
    .concat(
      counterExamples
        .filter((text) => !/(?:[A-Z].*){8}/.test(text))
        .map((text) => ({ entry: id, line: inMessage(`no row for ${text} here`) })),
    );
});

const words = [ENGLISH, ...LANGUAGES].flatMap(({ code, words }) =>
  words.flatMap(({ means, examples, counterExamples = [] }) => {
    const entry = `${code}: ${means}`;
    const value = VALUES[means] ?? SECRET;
    return [
      ...examples.flatMap((key) => [
        { entry, line: underKey(key, value), hide: [value] },
        { entry, line: inMessage(`got ${underKey(key, value)}`), hide: [value] },
      ]),
      ...counterExamples.map((key) => ({ entry, line: underKey(key, means === 'address' ? '10.0.0.12' : value) })),
    ].map((example) => ({ ...example, preset: presetOf(means) }));
  }),
);

const phrasings = PHRASINGS.flatMap(({ id, examples, counterExamples = [] }) =>
  [...examples, ...counterExamples].map((text) => fromMarked(id, text, inMessage)),
);

const shapes = SHAPES.flatMap(({ id, as, examples, counterExamples = [] }) =>
  [...examples, ...counterExamples]
    .flatMap((text) => [fromMarked(id, text, String), fromMarked(id, text, inMessage)])
    .map((example) => ({ ...example, preset: presetOf(as) })),
);

export const EXAMPLES: readonly Example[] = [...tokens, ...ids, ...words, ...phrasings, ...shapes];
