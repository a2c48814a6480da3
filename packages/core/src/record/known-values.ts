// The values that an app has declared for an asynchronous scope, such as the name of the user of one request.

import { isFullName } from '../catalog/person-names.js';
import { ConfigError } from '../config/error.js';
import { asyncStorage } from '../platform/index.js';
import type { Detector, Found } from '../text/detectors/detector.js';
import { isLoggersOwn, mayHideLetters, probeFor } from './echoes.js';

type Values = Readonly<Record<string, unknown>>;

/** Letters and digits of the scripts that put spaces between words. */
const IN_WORD = /^[\dA-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u06ff]{2}$/;
const isInWord = (text: string, at: number): boolean => at > 0 && IN_WORD.test(text.slice(at - 1, at + 1));

/** The parts of a name that may stand alone. `de` is none unless the name has no capitals, and an initial is none. */
function partsOf(name: string): string[] {
  const isTyped = name === name.toLowerCase();
  return name
    .split(/[\s,-]+/)
    .filter((part) => /^(?:\S[^.]|[^\0-\u06ff])/.test(part) && (isTyped || !/^[a-z]+$/.test(part)));
}

/** A value or a part of one. It is looked for as it is and in capitals, and in the other forms of its sort. */
interface Known {
  readonly text: string;
  readonly member: string;
  readonly isName: boolean;
  /** In lower case, a piece that all its forms have, however they are escaped. */
  readonly probe: string;
}

function formsOf({ text, isName }: Known): Set<string> {
  const forms = new Set([text, text.toUpperCase()]);
  if (isName) forms.add(text[0].toUpperCase() + text.slice(1).toLowerCase());
  // One plain word is not looked for in lower case, where it may be an ordinary word.
  return /[\s\d@]/.test(text) ? forms.add(text.toLowerCase()).add(text.replaceAll(' ', '+')) : forms;
}

export class KnownValues implements Detector {
  private readonly known: Known[] = [];

  constructor(private readonly outer: KnownValues | undefined) {}

  add(values: Values): void {
    for (const member of typeof values === 'object' && values ? Object.keys(values) : []) {
      try {
        const value = values[member];
        if (typeof value === 'string' && /\S/.test(value)) this.addValue(value.trim(), member);
      } catch {
        // A getter that throws has no value to hide.
      }
    }
  }

  mayFind(text: string): boolean {
    const lower = text.toLowerCase();
    for (const { probe } of this.known) if (lower.includes(probe)) return true;
    return (this.known.length > 0 && mayHideLetters(text)) || (this.outer?.mayFind(text) ?? false);
  }

  find(text: string, place: unknown, key: string | undefined): Found[] {
    if (isLoggersOwn(text, key)) return [];
    const found = this.outer?.find(text, place, key) ?? [];
    const lower = text.toLowerCase();
    for (const known of this.known) {
      for (const form of lower.includes(known.probe) ? formsOf(known) : []) {
        for (let start = text.indexOf(form); start >= 0; start = text.indexOf(form, start + form.length)) {
          const end = start + form.length;
          if (!isInWord(text, start) && !isInWord(text, end)) found.push({ start, end, kind: known.member });
        }
      }
    }
    return found;
  }

  private addValue(value: string, member: string): void {
    const isName = /name/i.test(member) || isFullName(value);
    for (const text of isName ? [value, ...partsOf(value)] : [value]) {
      if (!this.known.some((each) => each.text === text))
        this.known.push({ text, member, isName, probe: probeFor(text).toLowerCase() });
    }
  }
}

/** Made by the first `withKnown`, since a storage that is in use slows every promise of the process. */
let storage: ReturnType<typeof asyncStorage<KnownValues>>;

export const knownValues = (): KnownValues | undefined => storage?.getStore();

/**
 * Runs a function, and returns its result. In all that it starts, every masker of this thread hides these values as whole
 * words, and the parts of a name. What is empty or no text is skipped. Scopes nest.
 *
 * @example
 * app.use((req, res, next) => withKnown({}, next));
 */
export function withKnown<T>(values: Values, run: () => T): T {
  storage ??= asyncStorage();
  if (!storage) throw new ConfigError('withKnown', 'needs AsyncLocalStorage, which this runtime does not have');
  const known = new KnownValues(knownValues());
  known.add(values);
  return storage.run(known, run);
}

/** Adds values to the innermost scope of `withKnown`. Outside any, it hides nothing and returns false. */
export function addKnown(values: Values): boolean {
  const known = knownValues();
  known?.add(values);
  return known !== undefined;
}
