// Turns the catalog's words and ids into kinds of key. Each kind becomes one rule of a preset.
import type { Language, Meaning, NationalId, Reading, ValueTest, Word } from '../../catalog/entry.js';
import { NATIONAL_IDS } from '../../catalog/ids/index.js';
import { MEANINGS } from '../../catalog/meanings.js';
import { isFullName } from '../../catalog/person-names.js';
import { SHAPES } from '../../catalog/shapes.js';
import { ENGLISH } from '../../catalog/words/en.js';
import { LANGUAGES } from '../../catalog/words/index.js';

/** A sensitive thing, and how the values under its keys are judged. */
export interface KeyKind extends Reading {
  readonly meaning: Meaning;
  /** The `kind` of its findings, where the catalog has an id for it. */
  readonly id?: string;
  /** The word before its name in a sentence may give it another meaning, as in `unexpected token`. */
  readonly isDisarmable: boolean;
  /** In a sentence, only one word that looks secret counts as its value. */
  readonly isOneWord: boolean;
  /** Its rule takes every random token: it has no test of its own, and no spare applies. */
  readonly takesAnyToken: boolean;
}

/** One entry of the catalog, as the grammar of keys uses it. */
export interface Sense {
  readonly word: Pick<Word, 'phrases' | 'alone' | 'qualified' | 'notAfter' | 'compounds' | 'byValue'>;
  readonly language: Language;
  readonly kind: KeyKind;
  /** The kind to use instead when unknown words follow the phrase in a key. */
  readonly kindInside: KeyKind | undefined;
  readonly nationalId?: NationalId;
}

export const ALL_LANGUAGES: readonly Language[] = [ENGLISH, ...LANGUAGES];
const kinds: KeyKind[] = [];

function addKind(meaning: Meaning, own: Reading & { id?: string; notAfter?: string }): KeyKind {
  const usual = MEANINGS[meaning];
  const { holds = usual.holds, members = usual.members, extent = usual.extent, id } = own;
  const kind = {
    meaning,
    id,
    holds,
    members,
    extent,
    inProse: own.inProse ?? usual.inProse,
    isDisarmable: own.notAfter !== undefined,
    takesAnyToken: holds === undefined && meaning !== 'session' && meaning !== 'name',
    isOneWord: usual.inSentence === 'secret',
  };
  kinds.push(kind);
  return kind;
}

const byMeaning = (own: (meaning: Meaning) => Reading): Record<Meaning, KeyKind> =>
  Object.fromEntries(
    (Object.keys(MEANINGS) as Meaning[]).map((meaning) => [meaning, addKind(meaning, own(meaning))]),
  ) as Record<Meaning, KeyKind>;

export const PLAIN_KINDS = byMeaning(() => ({}));
export const KINDS_BY_VALUE = byMeaning((meaning) => ({ holds: MEANINGS[meaning].looksLike, members: 'none' }));
/** The kind for keys such as `author` or `userName`. They more often hold a login or an id, so it needs a full name. */
export const FULL_NAME = addKind('name', { holds: isFullName, members: 'none' });

/** For an SQL parameter whose column is not known. */
export const PLAIN_PARAMETER = KINDS_BY_VALUE.parameter;
export const SHAPE_KINDS: readonly KeyKind[] = SHAPES.map(({ id, as, holds = () => true }) =>
  addKind(as, { id, holds, members: as === 'name' || as === 'parameter' ? 'none' : () => true }),
);

/** The kind for a name that its context shows to be a person's. */
export const PERSON_NAME = SHAPE_KINDS.find(({ id }) => id === 'person') as KeyKind;

function senseOf(word: Word, language: Language): Sense {
  const { means, byValue, anywhere, holds, inProse, members, extent } = word;
  const shared = byValue ? KINDS_BY_VALUE[means] : PLAIN_KINDS[means];
  const kind = holds || inProse || members || extent ? addKind(means, word) : shared;
  const countsInside = anywhere ?? (language !== ENGLISH && !byValue);
  return { word, language, kind, kindInside: countsInside ? KINDS_BY_VALUE[means] : undefined };
}

const wholeShapes = new Map<NationalId, RegExp>();

/** Whether a value has this id's format and passes its check. Restores the leading zeros that a JSON number loses. */
export function isValidId(id: NationalId, written: string): boolean {
  const lostZeros = id.digits !== undefined && /^\d+$/.test(written) && written.length >= id.digits - 2;
  const value = lostZeros ? written.padStart(id.digits as number, '0') : written.trim();
  let shape = wholeShapes.get(id);
  if (!shape) {
    shape = new RegExp(`^(?:${id.shape.source})$`, 'i');
    wholeShapes.set(id, shape);
  }
  return shape.test(value) && (id.check?.(compactId(value)) ?? true);
}

export const compactId = (written: string): string => written.toUpperCase().replace(/[^\dA-Z\u00c0-\u052f]/g, '');

function sensesOfId(nationalId: NationalId): Sense[] {
  const { id, names, ambiguousNames } = nationalId;
  const sense = (phrases: string, byValue: boolean, holds: ValueTest): Sense => ({
    word: { phrases, byValue },
    language: ENGLISH,
    kind: addKind('id-number', { id, holds, members: byValue ? 'none' : undefined }),
    kindInside: undefined,
    nationalId,
  });
  return [
    ...(names ? [sense(names, false, (value) => /\d\D{0,3}\d/.test(value))] : []),
    ...(ambiguousNames
      ? [sense(ambiguousNames, true, (value) => value.length < 40 && isValidId(nationalId, value))]
      : []),
  ];
}

export const SENSES: readonly Sense[] = [
  ...NATIONAL_IDS.flatMap(sensesOfId),
  ...ALL_LANGUAGES.flatMap((language) => language.words.map((word) => senseOf(word, language))),
];

const ORDER = Object.keys(MEANINGS);
const rank = (kind: KeyKind): number => 2 * ORDER.indexOf(kind.meaning) + Number(kind.id === undefined);

/** Every kind, in the order in which the presets' rules are tried. */
export const ALL_KINDS: readonly KeyKind[] = kinds.toSorted((a, b) => rank(a) - rank(b));
