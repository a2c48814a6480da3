/**
 * The kinds of entry in the catalog. An entry is data: the triggers that find it in a text are derived from it, and the
 * tests run its examples through every entry point. The build leaves `examples` and `counterExamples` out of the bundle.
 */

interface Illustrated {
  /** What must be hidden. Each kind of entry says what its examples are. */
  readonly examples: readonly string[];
  /** What comes close and must stay. */
  readonly counterExamples?: readonly string[];
}

/**
 * A comma-separated list of phrases in lower case, with their accents. A phrase matches in any spelling and without its
 * accents: `api key` is also `apiKey`, `API_KEY` and `apikey`.
 */
export type Phrases = string;

/**
 * A secret that is known by its form alone: `before`, then one of `marks`, then `body`. No letter or digit may stand
 * just before it. An example is the whole token, or for `hides: 'body'` the whole URL, and is built from parts.
 */
export interface Token extends Illustrated {
  /** The `kind` of a finding, such as `github-pat`. */
  readonly id: string;
  readonly provider: string;
  /** The fixed text of the token, in its exact case: a prefix such as `ghp_`, or a mark in the middle such as `.atlasv1.`. Without any, it is looked for at each long run of letters and digits. */
  readonly marks: readonly string[];
  /** What stands before a mark in the middle. It must have a greatest length. */
  readonly before?: RegExp;
  /** What follows the mark. It has no flags and no anchors, and must not backtrack far. */
  readonly body: RegExp;
  /**
   * With `body`, the mark is a URL's host or path and stays. What is hidden is the body's group named `secret`, or all
   * of the body if it has none.
   */
  readonly hides?: 'body';
  /** The detector that reports it. Default: `api-key`. */
  readonly detector?: 'password-hash';
}

/** A number that a state gives to a person. An example is one number as people write it. */
export interface NationalId extends Illustrated {
  /** The `kind` of a finding, such as `pl-pesel`. */
  readonly id: string;
  /** ISO 3166-1 alpha-2. */
  readonly country: string;
  /** Its names as a key or as a label, where they mean nothing else. Any value with a digit is hidden under such a key. */
  readonly names?: Phrases;
  /** Names that are also a word, a unit or another abbreviation, such as `sin`. They need `shape` and `check` to agree. */
  readonly ambiguousNames?: Phrases;
  /** Every way to write it, with and without separators. It has no anchors, and ignores case. */
  readonly shape: RegExp;
  /** Its checksum, or what else the number must obey. It gets the letters in upper case and the digits, and nothing else. */
  readonly check?: (compact: string) => boolean;
  /**
   * A written form that nothing else has, such as `390.533.447-05`. In it the id is hidden with no key and no label, if
   * `check` agrees or the form has eight letters or more. It has no flags, anchors, lookarounds or backreferences. From its
   * first digit on it has six digits in a row, or eight digits and separators.
   */
  readonly ownForm?: RegExp;
  /** Its count of digits, if it is all digits and so can be a JSON number, which loses its leading zeros. */
  readonly digits?: number;
}

/** What a word can name. */
export type Meaning =
  | 'password'
  | 'secret'
  | 'token'
  | 'key'
  | 'credentials'
  | 'authorization'
  | 'cookie'
  | 'session'
  | 'one-time-code'
  | 'pin'
  | 'signature'
  | 'parameter'
  | 'email'
  | 'phone'
  | 'name'
  | 'birth-date'
  | 'address'
  | 'ssn'
  | 'id-number'
  | 'card'
  | 'cvv'
  | 'iban'
  | 'account'
  | 'ip-address'
  | 'coordinates'
  | 'postal-code'
  | 'device-id'
  | 'wifi-name'
  | 'prompt';

/** Whether a value is the sensitive thing. `key` is the value's own key. */
export type ValueTest = (value: string, key: string) => boolean;

/** How far an unquoted value reaches in text, where that is more than one word. */
export type Extent = 'credentials' | 'cookies' | 'name' | 'number' | 'phrase';

/** How the values under a word are judged. A word takes from its meaning what it does not say itself. */
export interface Reading {
  /** For a word with other uses: whether this value is the sensitive one. */
  readonly holds?: ValueTest;
  /** What a value must look like where the word may be part of a sentence, as in `cannot send email: timeout`. */
  readonly inProse?: RegExp;
  /** Which members of an object under the word hold the thing: `none`, or those that pass a test. Default: all. */
  readonly members?: 'none' | ValueTest;
  readonly extent?: Extent;
}

/** Words for one sensitive thing. An example is a key, as programs write it, under which such a value is hidden. */
export interface Word extends Illustrated, Reading {
  readonly means: Meaning;
  readonly phrases: Phrases;
  /** The key is one of the phrases, with no word before it. */
  readonly alone?: boolean;
  /** The key has a word before the phrase. */
  readonly qualified?: boolean;
  /** Words that make a phrase harmless when they stand just before it, as `page` does in `nextPageToken`. */
  readonly notAfter?: Phrases;
  /** They count anywhere in a key, as in `the_password_typed`, if the value looks like the thing. */
  readonly anywhere?: boolean;
  /** They also end a compound that is written as one word, as `passwort` ends `benutzerpasswort`. Five letters or more. */
  readonly compounds?: boolean;
  /**
   * They have other meanings too, as `nom`, `via` and `clave` have, so the value must also look like the thing: a person's
   * name, a street with a number, a phone number, a date, a secret that is no plain word.
   */
  readonly byValue?: boolean;
}

/**
 * A way of writing that shows one part to be a secret: a command with a credential, or a link. The pattern stands where
 * one of the words or marks does, and its group named `secret` is hidden. An example is a text with «» around that part.
 */
export interface Phrasing extends Illustrated {
  readonly id: string;
  /** The rules of this key take the secret, so a user's rule for `password` also takes that of `mysql -p`. */
  readonly as: 'password' | 'secret' | 'token' | 'sessionId' | 'otp' | 'street' | 'author' | 'trackData' | 'phone';
  /** In any case, as whole words. */
  readonly words?: Phrases;
  /** In their exact case. */
  readonly marks?: readonly string[];
  /** What must stand before the word or mark. It may hold the group. */
  readonly before?: RegExp;
  readonly after: RegExp;
  /** Where the words are weak evidence: the form that the secret must have. */
  readonly holds?: (value: string) => boolean;
  /** The option may be given again. `after` must then take the nearest one, and is tried anew from the end of each secret. */
  readonly repeats?: true;
}

/**
 * An object whose members, or whose own key, show that other members are sensitive. Members are named without regard to
 * case and separators. An example is a JSON document with «» around what is hidden.
 */
export interface Shape extends Illustrated {
  readonly id: string;
  /** The object has one of these members. */
  readonly when?: Phrases;
  /** That member holds exactly one of these, or something that passes this test. */
  readonly is?: readonly string[] | { test(value: string): boolean };
  /** Or the object has a member whose key has one of these meanings. */
  readonly beside?: readonly Meaning[];
  /** Or the object stands under a key that ends with one of these. */
  readonly under?: Phrases;
  /** The shape counts only under one of these keys. Unlike `under`, such a key does not show it. */
  readonly onlyUnder?: Phrases;
  /** It does not count where the object's key or its `type` names a thing, such as a product or an organization. */
  readonly notInThings?: boolean;
  readonly hides: Phrases;
  readonly as: Meaning;
  /** Which of those members' values are hidden. Default: all. */
  readonly holds?: ValueTest;
  /** How every such value starts. In text, the pass then looks for the hidden member and not for those that show the shape. */
  readonly starts?: RegExp;
}

/** What we know of one language. Chinese, Japanese and Korean phrases are also found inside a run without spaces. */
export interface Language {
  /** ISO 639-1. */
  readonly code: string;
  /** Where the word that says what a key holds stands: last in `userPassword`, first in `senhaUsuario`. */
  readonly head: 'first' | 'last';
  readonly words: readonly Word[];
  /** Words that may follow the head and leave the thing what it is: `new`, `confirmation`, `home`, `number`. */
  readonly qualifiers: Phrases;
  /** Words for a person who owns the thing: `user`, `customer`, `patient`. An object under such a key is a person. */
  readonly people: Phrases;
  /** Words that make a key speak about the thing and not hold it: `length`, `policy`, `expiry`, `type`, `forgotten`. */
  readonly describers: Phrases;
  /** Articles and prepositions that join the words of a key: `de`, `do`, `di`. */
  readonly particles?: Phrases;
  /** What joins a label to its value in a sentence: `is`, `ist`, `lautet`, `は`. */
  readonly copulas: Phrases;
  /** What stands after a label when a line speaks of the thing and does not hold it: `expired`, `invalid`, `missing`. */
  readonly states: Phrases;
}
