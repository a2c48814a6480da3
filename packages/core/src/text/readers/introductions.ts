// Reads a name after a clear cue: `My name is …`, `Hi …,`, `Mrs …`.

import { NAME_CUES } from '../../catalog/people.js';
import { isFullName, isPersonName, namesNoPerson } from '../../catalog/person-names.js';
import { phrasesOf } from '../../catalog/spelling.js';
import { withLetters } from '../../regex/letters.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import type { Cue } from '../../scan/cue.js';
import { plainValue } from '../search.js';
import type { Reader } from './reader.js';

const WORD = String.raw`\p{Lu}(?:['\u2019]\p{Lu})?[\p{Ll}\p{M}]{1,24}(?:-?\p{Lu}\p{Ll}{1,24})?`;
const NAME = withLetters(
  String.raw`[.,:]?\s{1,4}((?:\p{Lu}\. ){0,2}(?:(?:v[ao]n|de[lnr]?|d[aiou]s?|bint?|al) ){0,2}${WORD}(?: (?:\p{Lu}\.? |(?:v[ao]n|de[lnr]?|d[aiou]s?|la|bint?|al) ){0,2}${WORD}){0,3})(?![\p{L}\d_=(@/])`,
  'y',
);
const TITLES = phrasesOf(NAME_CUES.titles);
const NOBODY = [...phrasesOf(NAME_CUES.nobody), ...TITLES.map((title) => title.toLowerCase())];

interface NameCue extends Cue {
  /** The characters that may stand just after the cue. */
  readonly signs: string;
  /** What must follow the name. */
  readonly closes?: RegExp;
  readonly needsFullName?: true;
}

const cue = (on: Cue['on'], signs: string, rest?: Pick<NameCue, 'closes' | 'needsFullName'>): NameCue => ({
  on,
  signs,
  after: new RegExp(String.raw`[${signs}]\s{0,4}(?:[a-z]{2,4} ){0,2}[A-Z\x7f]`),
  ...rest,
});

const CUES: readonly NameCue[] = [
  cue({ words: phrasesOf(NAME_CUES.introductions) }, ' :'),
  cue({ marks: phrasesOf(NAME_CUES.claims) }, ' ', { needsFullName: true }),
  cue({ marks: TITLES }, ' .'),
  cue({ marks: phrasesOf(NAME_CUES.greetings) }, ' ,', { closes: /[,!:.<\r\n]| [-\u2013\u2014]|$/y }),
  cue({ words: phrasesOf(NAME_CUES.closings) }, ',', { closes: /[.<"\r\n]|$/y }),
];

export const introductions: Reader = {
  cues: CUES,
  open: (search, text) => (place) => {
    const { closes, needsFullName, signs } = place.cue as NameCue;
    const match = matchAt(NAME(), text, place.end);
    // Confirm that the cue is a word of its own, which it is not in `timeoutMs Low`, and the sign after it.
    if (!match || /\w/.test(text.charAt(place.start - 1)) || !signs.includes(text[place.end])) return;
    const start = place.end + match[0].length - match[1].length;
    const words = match[1].split(' ');
    // The next words may have capitals too: `Dr Okafor Clinic`.
    while (words.length > 1 && !closes && namesNoPerson(words.at(-1) as string)) words.pop();
    const name = words.join(' ');
    if (!(needsFullName ? isFullName : isPersonName)(name) && !/^[a-z]+ /.test(name)) return;
    if (NOBODY.includes(words[0].toLowerCase()) || (closes && !standsAt(closes, text, start + name.length))) return;
    const key = search.policy.keys.get('fullName');
    search.guess(key.chain, key.name, place.start, plainValue(text, start, start + name.length));
  },
};
