// The detectors of the catalog's tokens: `api-key` and `password-hash`.
import type { Token } from '../../catalog/entry.js';
import { TOKENS } from '../../catalog/tokens/index.js';
import { isOwnPrefix, START_OF_BODY, Variants } from '../../catalog/tokens/variants.js';
import { looksRandom } from '../../catalog/values.js';
import type { Span } from '../../config/plugin.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import { Surroundings } from '../../regex/surroundings.js';
import type { Cue, Place } from '../../scan/cue.js';
import { isAlphanumeric } from '../../scan/symbols.js';
import type { Detector, Found } from './detector.js';

/** How many characters of a token's body the prefilter checks. More would gain little and enlarge the automata. */
const CHECKED_BY_PASS = 12;
const NO_WORD_BEFORE = /[^A-Za-z\d]/;
/** Matches inside base64, where any prefix may follow a `/` or `+` by chance. A path's parts are shorter or plainer. */
const IN_BASE64 =
  /(?<=(?<![\w+/.-])(?=[\w+/]*[a-z][A-Z])(?=[\w+/]*\d)[A-Za-z\d+]{20}[A-Za-z\d+/]{0,400}[+/])[A-Za-z\d+/]{20}/y;
const FAR_IN_BASE64 = /(?<=[A-Za-z\d+/]{400}[+/])[A-Za-z\d+/]{20}/y;
/** Matches if the word goes on after a token. Base64's padding always ends the word. */
const GOES_ON = /(?<!=)\.?[\w-]/y;

interface TokenCue extends Cue {
  readonly token: Token;
  surroundings?: Surroundings;
  variants?: Variants;
}

function cueOf(token: Token): TokenCue {
  const { marks, before, body, hides } = token;
  // A token with no fixed text is looked for in long runs of letters and digits, and the prefilter checks all of it.
  if (marks.length === 0) return { on: 'run', after: body, token };
  return {
    on: before ? { infixes: marks } : hides ? { marks } : { prefixes: marks },
    before: before ?? (hides ? undefined : NO_WORD_BEFORE),
    after: marks.some((mark) => isOwnPrefix(token, mark)) ? START_OF_BODY : body,
    reach: CHECKED_BY_PASS,
    token,
  };
}

function variantsOf(cue: TokenCue): Variants {
  cue.variants ??= new Variants(cue.token.body);
  return cue.variants;
}

/** The span to hide, if the text at the candidate has the form that the catalog's entry describes. */
function knownFormAt(text: string, place: Place, cue: TokenCue): Span | undefined {
  const { before, body, hides } = cue.token;
  cue.surroundings ??= new Surroundings(before, body);
  const match = cue.surroundings.match(text, place);
  return match && hides ? (match.secret ?? { start: place.end, end: match.end }) : match;
}

function isVariantAt(text: string, { start, end }: Place, cue: TokenCue): boolean {
  const mark = text.slice(start, end);
  if (!isOwnPrefix(cue.token, mark) || !variantsOf(cue).startsAt(text, end)) return false;
  // Leave the token to an entry with a longer prefix, which gives the kind: `hf_oauth_` wins over `hf_`.
  const isLonger = (other: string) => other.length > mark.length && text.startsWith(other, start);
  return !TOKENS.some(({ marks }) => marks.some(isLonger));
}

function isInOtherData(text: string, start: number): boolean {
  if (isAlphanumeric(text.charCodeAt(start - 1))) return true;
  const previous = text[start - 1];
  return (
    (previous === '/' || previous === '+') && (standsAt(IN_BASE64, text, start) || standsAt(FAR_IN_BASE64, text, start))
  );
}

function tokenAt(text: string, place: Place): Found | undefined {
  const cue = place.cue as TokenCue;
  const { id, hides, detector } = cue.token;
  const known = knownFormAt(text, place, cue);
  if (!known && !isVariantAt(text, place, cue)) return undefined;
  const { start, end } = known ?? place;
  if (!hides && isInOtherData(text, start)) return undefined;
  // A token is hidden to the end of its word, since half of one in a log looks safe and is not.
  const goesOn = !known || (!detector && standsAt(GOES_ON, text, end));
  return { start, end: goesOn ? variantsOf(cue).endFrom(text, end) : end, kind: id };
}

/** A key of no known format, where the words before it say what it is. */
const INTRODUCED: Cue = {
  on: { stems: ['token', 'secret', 'password', 'api key'], words: ['access key', 'secret key', 'license key'] },
  after: /(?: is| was)? ["'`]?([\w+/][\w+/.:%~-]{15,}={0,2})/iy,
  reach: 20,
};
const IN_QUERY: Cue = {
  on: { words: ['code', 'key'] },
  before: /[?&]/,
  after: /=([\w+/][\w+/.:%~-]{15,}={0,2})/y,
  reach: 16,
};
const OTHER_TOKEN =
  /(?<=(?:page|next|pagination|continuation|cancellation|idempotency|unexpected|sync|resume)[ _-]?)/iy;
const LONGEST_INTRODUCED = 4096;

function introducedAt(text: string, place: Place): Span | undefined {
  const match = matchAt(place.cue.after as RegExp, text.slice(0, place.end + LONGEST_INTRODUCED), place.end);
  if (!match || standsAt(OTHER_TOKEN, text, place.start) || !looksRandom(match[1])) return undefined;
  const written = (matchAt(place.cue.after as RegExp, text, place.end) as RegExpExecArray)[1];
  // Skip a path or a hash: in a query, `key` also names a stored object or a cache entry.
  const isStored = place.end - place.start === 3 && /[/.:%]|^[\da-f]+$/.test(written);
  if (place.cue === IN_QUERY && (isStored || !/[?&]/.test(text.charAt(place.start - 1)))) return undefined;
  let length = written.length;
  while (written[length - 1] === '.' || written[length - 1] === ':') length--;
  const start = place.end + match[0].length - match[1].length;
  return { start, end: start + length };
}

export const apiKey: Detector = {
  cues: [...TOKENS.filter(({ detector }) => !detector).map(cueOf), INTRODUCED, IN_QUERY],
  find: (text, place) => ('token' in place.cue ? tokenAt(text, place) : introducedAt(text, place)),
};

export const passwordHash: Detector = {
  cues: TOKENS.filter(({ detector }) => detector === 'password-hash').map(cueOf),
  find: tokenAt,
};
