// Reads what a sentence gives away with no separator: `the password is hunter2`, `your code is 482913`, `電話 090-…`.
import type { Meaning } from '../../catalog/entry.js';
import { MEANINGS, type Sensitivity } from '../../catalog/meanings.js';
import { isAscii, phrasesOf } from '../../catalog/spelling.js';
import { hasDigits, isTimestamp, looksLikePhone, looksRandom, looksSecret } from '../../catalog/values.js';
import { ALL_LANGUAGES } from '../../policy/names/kinds.js';
import { AFTER_WIDE_LABEL, type Label, labelsAt, OWNER } from '../../policy/names/labels.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt } from '../../regex/sticky.js';
import type { Place } from '../../scan/cue.js';
import { plainValue, type Search } from '../search.js';
import { isQuote } from './quoted.js';
import type { Reader } from './reader.js';

type Form = NonNullable<Sensitivity['inSentence']>;

const ONE_WORD = /[^\s"'`\u3000-\ud7af\uff00-\uffef\u00bb\u201c\u201d]{1,256}/y;
const DATE = either(
  'y',
  /\d{1,4}[./-]\d\d?[./-]\d{2,4}(?!\w)/,
  /\d\d?(?:st|nd|rd|th|er|\.)? (?:de )?[A-Za-z\u00c0-\u052f]{3,12},? (?:de )?\d{4}(?!\w)/,
  /[A-Z][a-z]{2,8} \d\d?(?:st|nd|rd|th)?, \d{4}(?!\w)/,
  /\d{4} ?[年년] ?\d\d? ?[月월] ?\d\d? ?[日일]/,
);
const NUMBERS: Readonly<Record<Exclude<Form, 'secret'>, RegExp>> = {
  code: /(?:\d{3}[ -]\d{3}|\d{4,8})(?![A-Za-z\d]|[.,:/-]\d| ?(?:ms|s|sec|seconds|bytes|times)\b)/y,
  phone: /\(?\+?\d(?:[ ()./-]{0,3}\d){6,14}(?![A-Za-z\d]|:\d)/y,
  date: DATE,
  number: /[A-Z]{0,5}-?\d(?:[A-Z\d]|[./-][A-Z\d]| \d{2}){4,24}(?![\w=]|:\d)/y,
  cvv: /\d{3,6}(?!\w|[.,:/-]\d| [a-z]+s\b)/y,
};
const USERS_VALUE = /(?: is| was):? (["'`]?)/y;
const NAME = /[\w.-]/;

/** The secret that starts here: a quoted text, or one word that does not look like an ordinary word. */
function secretAt(text: string, start: number, afterCopula: boolean): string | undefined {
  const quote = text[start - 1];
  if (isQuote(text.charCodeAt(start - 1)) && afterCopula) {
    const quoted = text.slice(start, start + 256).split(quote);
    if (quoted.length > 1) return quoted[0].includes('\n') || /^[\s,:})\]]/.test(quoted[0]) ? undefined : quoted[0];
  }
  let word = matchAt(ONE_WORD, text, start)?.[0].replace(/[.,;:]+$/, '') ?? '';
  if (word.endsWith(')') && !word.includes('(')) word = word.slice(0, -1);
  if (/^[\w.-]+[=(]/.test(word) && !word.endsWith('=')) return undefined;
  const isLongNumber =
    afterCopula &&
    /^\d{4,}$/.test(word) &&
    !/^ (?:[a-z]+s|ms|sec)\b/.test(text.slice(start + word.length, start + word.length + 16));
  return looksSecret(word) || isLongNumber ? word : undefined;
}

function valueAt(
  text: string,
  start: number,
  meaning: Meaning,
  { start: labelStart, end, afterCopula, afterOwner }: Label,
): string | undefined {
  const form = MEANINGS[meaning].inSentence;
  if (form === undefined) return undefined;
  if (form !== 'secret') {
    const number = matchAt(NUMBERS[form], text, start)?.[0];
    if (number === undefined || (form === 'number' && (!hasDigits(number, 6) || isTimestamp(number)))) return undefined;
    return form !== 'phone' || looksLikePhone(number) ? number : undefined;
  }
  if (start === afterOwner && start !== afterCopula) {
    // Be stricter after `token for user 17: `, which is as often followed by a cause, such as a status or a job's name.
    const secret = secretAt(text, start, meaning === 'password') ?? '';
    return (meaning === 'password' ? !/^(?:0x|[A-Z_]+\d*$)/.test(secret) : looksRandom(secret)) ? secret : undefined;
  }
  const isAnnounced = afterCopula !== undefined && start >= afterCopula;
  // Only a password may follow its label directly: `token bucket7` and `secret db-v2` are names of things.
  const isNext =
    meaning === 'password' &&
    !/^pass$/i.test(text.slice(labelStart, end)) &&
    (isAscii(text[end - 1]) ? /^[ (]["'`]?$/ : /^[ (]?["'`]?$/).test(text.slice(end, start)) &&
    // Not the end of a tag whose name is the label.
    text[end] !== '>';
  const secret = isAnnounced || isNext ? secretAt(text, start, isAnnounced) : undefined;
  return meaning === 'password' || looksSecret(secret ?? '') ? secret : undefined;
}

function readLabel(search: Search, text: string, label: Label): void {
  const { keys } = search.policy;
  const written = text.slice(label.start, label.end);
  // The word before may give the label another meaning, as in `page token`.
  const key = keys.get(
    label.previous !== undefined && /^[a-z]+$/.test(label.previous) && isAscii(written)
      ? `${label.previous} ${written}`
      : written,
  );
  const chain = key.chain ?? (label.senses.some(({ word }) => word.byValue) ? keys.get(written).chain : undefined);
  for (const { kind, language, word, nationalId } of chain ? label.senses : []) {
    // Leave English phone labels to the `phone` detector, which is better at rejecting other numbers.
    if ((kind.meaning === 'phone' && language.code === 'en') || word.qualified) continue;
    // Leave national ids to `national-id`, which knows their forms. An ambiguous word must not label just any number.
    if (nationalId || (MEANINGS[kind.meaning].inSentence === 'number' && (word.alone || word.byValue))) continue;
    for (const start of [...label.valueStarts, ...(label.afterOwner ? [label.afterOwner] : [])]) {
      const value = valueAt(text, start, kind.meaning, label);
      if (value && search.guess(chain, written, label.start, plainValue(text, start, start + value.length))) return;
    }
  }
}

/** Reads the value in `DB_PASSWORD is …`, also after a name that only a user's rule knows. */
function readIdentifier(search: Search, text: string, from: number, to: number): void {
  let [start, end] = [from, to];
  while (from - start < 100 && NAME.test(text.charAt(start - 1))) start--;
  while (end - to < 100 && NAME.test(text.charAt(end))) end++;
  const copula = matchAt(USERS_VALUE, text, end);
  const key = copula ? search.policy.keys.get(text.slice(start, end)) : undefined;
  const rules = key?.rules.filter(({ kind, strategy }) =>
    kind ? end > to && kind.isOneWord : strategy.action !== 'keep',
  );
  const at = USERS_VALUE.lastIndex;
  const value = rules?.length ? secretAt(text, at, true) : undefined;
  if (value && rules)
    search.guess({ rules, outer: undefined }, key?.name, start, plainValue(text, at, at + value.length));
}

const COPULAS = ALL_LANGUAGES.flatMap(({ copulas }) => phrasesOf(copulas)).filter((word) => isAscii(word));
const SAID = /:? ["'`]?(?:[^\s"'`]*[\d!#$%&*+?@^~]|["'`])|:? ["'`]|:? [A-Z][a-z]+ \d/;

export const sentences: Reader = {
  cues: [
    { on: 'name', after: sequence('i', /[\w-]*["'`]?(?: [\w@.\x7f-]+){0,3}/, ` (?:${COPULAS.join('|')})`, SAID) },
    { on: { meanings: ['password'] }, after: /[ (]["'`]?[^\s"'`=]*[\d!#$%&*+?@^~]/ },
    {
      on: { meanings: ['password', 'token', 'secret', 'key', 'one-time-code', 'pin'] },
      after: sequence('', OWNER, /\S*[\d!#$%&*+?@^~]/),
    },
    { on: { meanings: ['birth-date'] }, after: /[ :=]+(?:\d\d?[a-z.]{0,2} [A-Za-z\x7f]{2}|[A-Z][a-z]+ \d|\d+[./-]\d)/ },
    { on: 'wide', after: AFTER_WIDE_LABEL },
    // A Latin label in a sentence of another script: `passwordは…`.
    { on: 'name', after: sequence('i', /[\w-]*(?:[ "'`():=]+[a-z]+){0,3}[ "'`():=]*\x7f/, AFTER_WIDE_LABEL) },
  ],
  open(search, text) {
    let last: Place | undefined;
    return (place) => {
      // Several cues may hold at one word, and one reading of it is enough.
      if (place.start === last?.start && place.end === last.end && last.cue.on !== 'wide') return;
      last = place;
      search.spend(16);
      for (const label of labelsAt(text, place)) readLabel(search, text, label);
      readIdentifier(search, text, place.start, place.end);
    };
  },
};

/** The same for a label before a number, which a detector has most often taken already: `card 4111…`. */
export const labelledNumbers: Reader = {
  cues: [
    {
      on: { meanings: ['one-time-code', 'pin', 'phone', 'birth-date'] },
      after: /(?: [a-z]+\.?)?[ #(]+["'+(]*\d(?:[ ()./-]*\d){3}/i,
    },
    {
      on: { meanings: ['id-number', 'account', 'card', 'cvv'] },
      after: /\.?(?: [a-z]+\.?){0,2}[ #]+["']?[A-Z]{0,5}-?\d[ ./-]?\d[ ./-]?\d/,
    },
  ],
  open: sentences.open,
};
