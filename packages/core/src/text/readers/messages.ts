// Reads the messages in which validators, GraphQL, databases and Node name a field and quote its value. Only the value
// is masked, and the explanation stays.
import { Where } from '../../catalog/spares.js';
import type { Span } from '../../config/plugin.js';
import { keyNamedBy } from '../../policy/context/lists.js';
import type { KeyFacts } from '../../policy/key-facts.js';
import { Scope } from '../../policy/scope.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import { plainValue, type Search, type Value } from '../search.js';
import { readContainer } from './container.js';
import { isQuote, readQuoted } from './quoted.js';
import type { Reader } from './reader.js';

/** The words just before a quoted value. */
const INTRODUCES = either(
  'i',
  /(?:with|invalid|for|rejected|bad|duplicate|non[\w -]{1,16}|incorrect \w{1,12}) (?:value|entry):? /,
  /value (?:was|is|provided|given):? \(?|\(was |cast from the value |instead of /,
  /(?:received|got|found|provided|given):? (?:type \w{1,12} \(|an? \w{1,12} (?=["'`]))?(?=["'`\d[{])/,
  /\((?=`)|\bvalue (?='|"[^"\n]{1,200}" substituted)|input_value=/,
);
const VALUE_AHEAD = new RegExp(INTRODUCES.source, 'gi');
/** `… for value "x" (type string) at path "password"`, and `` `x` is not a valid enum value for path `password` ``. */
const NAME_FOLLOWS =
  /(?<=\b(?:at|for|in)(?: (?:path|key|column|field|header|property|argument|parameter))? ["'`](?:\$\{)?)/iy;
const VALUE_FIRST = /(?<=(?:^|\s)`)[^`\n]{1,200}(?=` is not a valid)/g;
/** `"x" is not a valid phone number`, and `… is not a valid value for header "authorization"`. */
const NOT_VALID = / is not a valid (?:value for (?:[a-z]+ )?["'`][\w.-]*)?/;
const INVALID_VALUE = sequence(
  'dy',
  '(?<=',
  /["'`]([^"'`\n]{1,200})["'`]|(?<!\S)([\w+()-]{0,40}\d[\w()-]{0,40})/,
  NOT_VALID,
  ')',
);
/** The name of another field, which starts the next message and so ends this one. */
const OTHER_NAME = /(?:^|[.,;] |Path |Variable )["'`]\$?[\w.[\]]{1,80}["'`] |, [\w.]{1,80}: [A-Z]|","\w{1,40}":/g;
/** The suffix of a unique index, which is named after its column: `users_phone_unique`. */
const INDEX_ENDING = /_(?:unique|key|idx|u?index|uk|uq)$/i;
const NAME = /[\w.$[\]-]/;
const BARE_VALUE = /[^\s,;)]{1,200}(?<![.:])/y;
/** A message quotes the name of its field, goes on with a demand, or has the name on a line above it. */
const AFTER_NAME = /["'`]+\]?["']?\.? | must | should |\r?\n {2}(?=[A-Z])/iy;
const REACH = 300;

function offerValueAt(search: Search, text: string, start: number, key: KeyFacts, anchor: number): void {
  // yup puts quotes inside its backticks.
  const open = text[start] === '`' && text[start + 1] === '"' ? start + 1 : start;
  let value: Value | undefined;
  if (isQuote(text.charCodeAt(open))) value = readQuoted(search, text, open, true);
  else if (text[open] === '[' || text[open] === '{')
    search.spend(readContainer(search, text, open, new Scope(key.chain), key.name, anchor) - open);
  else if (standsAt(BARE_VALUE, text, open) && /\d/.test(text.slice(open, BARE_VALUE.lastIndex)))
    value = plainValue(text, open, BARE_VALUE.lastIndex);
  // Treat the value as unquoted, since validators put quotes even around `undefined`.
  if (value) search.guess(key.chain, key.name, anchor, Object.assign(value, { where: Where.BARE }));
}

/** `offered` has, for each key, the offset of the last value that it was offered after its name. */
function readMessage(
  search: Search,
  text: string,
  { start, end }: Span,
  key: KeyFacts,
  offered: Map<KeyFacts, number>,
): void {
  const lineStart = Math.max(start - REACH, 0);
  const [, quoted, bare] = matchAt(INVALID_VALUE, text, start)?.indices ?? [];
  const invalid = quoted ?? bare;
  if (invalid) search.guess(key.chain, key.name, start, plainValue(text, ...invalid));
  const isNamedLast = standsAt(NAME_FOLLOWS, text, start);
  if (isNamedLast) {
    const from = lineStart + text.slice(lineStart, start).lastIndexOf('\n') + 1;
    const before = text.slice(from, start);
    VALUE_AHEAD.lastIndex = 0;
    const last = [...before.matchAll(VALUE_AHEAD)].at(-1);
    const first = [...before.matchAll(VALUE_FIRST)].at(-1);
    if (first)
      search.guess(
        key.chain,
        key.name,
        start,
        plainValue(text, from + first.index, from + first.index + first[0].length),
      );
    else if (last) offerValueAt(search, text, from + last.index + last[0].length, key, start);
  }
  if (!invalid && !isNamedLast && !standsAt(AFTER_NAME, text, end)) return;
  const line = /^(?:\r?\n)?[^\n]*/.exec(text.slice(end, end + REACH))?.[0] ?? '';
  const own = line.slice(0, matchAt(OTHER_NAME, line, 2)?.index);
  for (
    let words = matchAt(VALUE_AHEAD, own, Math.max(0, (offered.get(key) ?? 0) - end));
    words;
    words = VALUE_AHEAD.exec(own)
  ) {
    offered.set(key, end + VALUE_AHEAD.lastIndex);
    offerValueAt(search, text, end + VALUE_AHEAD.lastIndex, key, start);
  }
}

export const messages: Reader = {
  cues: [
    {
      on: 'name',
      after: sequence('i', /[\w.[\]-]*/, AFTER_NAME, /[^\n]*/, /value|received|got |found |provided|given|\(`|\(was /),
    },
    {
      on: 'name',
      before: /(?:value|entry):? [^\n]* (?:at|for|in)(?: [a-z]+)? ["'`](?:\$\{)?[\w.[\]-]*/i,
      after: /[\w.[\]-]*["'`}:]/,
    },
    { on: 'name', before: NOT_VALID },
  ],
  open(search, text) {
    let done = 0;
    const offered = new Map<KeyFacts, number>();
    return (place) => {
      if (place.start < done) return;
      let { start, end } = place;
      while (place.start - start < 100 && NAME.test(text.charAt(start - 1))) start--;
      while (end - place.end < 100 && NAME.test(text.charAt(end))) end++;
      done = end;
      const name = text.slice(start, end);
      const key = [name, name.replace(INDEX_ENDING, '')]
        .map((each) => keyNamedBy(search.policy, each))
        .find((each) => each?.chain);
      if (key?.chain) readMessage(search, text, { start, end }, key, offered);
    };
  },
};
