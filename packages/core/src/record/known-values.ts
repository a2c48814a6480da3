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

/** A value as it may be logged. One plain word is not looked for in lower case, where it may be an ordinary word. */
function formsOf(value: string, member: string): string[] {
  const isName = /name/i.test(member) || isFullName(value);
  const parts = isName ? value.split(/[\s,]+/).filter((part) => /\S[^.]|[^\0-\u06ff]/.test(part)) : [];
  // `van` and `de` are parts only of a name that has no capitals at all.
  const words = [
    value,
    ...parts.filter(
      (part) => value === value.toLowerCase() || part !== part.toLowerCase() || part === part.toUpperCase(),
    ),
  ];
  const forms = words.flatMap((word) => [
    word,
    word.toUpperCase(),
    word[0].toUpperCase() + word.slice(1).toLowerCase(),
  ]);
  return /[\s\d@]/.test(value) ? [...forms, value.toLowerCase(), value.replaceAll(' ', '+')] : forms;
}

export class KnownValues implements Detector {
  /** Each form, with the name of its member. */
  private readonly forms = new Map<string, string>();
  private readonly probes = new Set<string>();

  constructor(private readonly outer: KnownValues | undefined) {}

  add(values: Values): void {
    for (const member of typeof values === 'object' && values ? Object.keys(values) : []) {
      try {
        const value = values[member];
        for (const form of typeof value === 'string' && /\S/.test(value) ? formsOf(value.trim(), member) : []) {
          if (this.forms.has(form)) continue;
          this.forms.set(form, member);
          this.probes.add(probeFor(form));
        }
      } catch {
        // A getter that throws has no value to hide.
      }
    }
  }

  /** False if the text of a record cannot hold any of the values. */
  mayStandIn(text: string): boolean {
    for (const probe of this.probes) if (text.includes(probe)) return true;
    return (this.forms.size > 0 && mayHideLetters(text)) || (this.outer?.mayStandIn(text) ?? false);
  }

  find(text: string, place: unknown, key: string | undefined): Found[] {
    if (isLoggersOwn(text, key)) return [];
    const found = this.outer?.find(text, place, key) ?? [];
    for (const [form, kind] of this.forms) {
      for (let start = text.indexOf(form); start >= 0; start = text.indexOf(form, start + form.length)) {
        const end = start + form.length;
        if (!isInWord(text, start) && !isInWord(text, end)) found.push({ start, end, kind });
      }
    }
    return found;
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
