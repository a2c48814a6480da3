// Finds the environment variables that hold secrets, for the option `env`.
import { MEANINGS } from '../catalog/meanings.js';
import { isStatusWord } from '../catalog/status-words.js';
import { isFile } from '../catalog/values.js';
import { environment } from '../platform/index.js';
import { kindsNamedBy, wordsOfKey } from '../policy/names/grammar.js';
import { spareFor } from '../policy/spares.js';
import { urlPasswordAround } from '../text/detectors/url-credentials.js';
import { PERCENT } from '../text/layers/encodings.js';
import { decodeAll } from '../text/layers/layer.js';

const SHORTEST = 8;
const PLAIN_WORD = /^(?:[A-Z]?[a-z]{1,15}|[A-Z]{1,15})$/;
const NUMBER = /^[+-]?\d[\d.,]*$/;
/** A file path. A base64 key may start with a slash too, but has capitals and digits all through it. */
const PATH = /^(?:~|\.{1,2})?(?:\/[\w.@-]{1,64})+\/?$/;

/** Whether a value is too common to be a known secret: hiding it everywhere would hide harmless text too. */
function isOrdinary(value: string): boolean {
  const isPath = isFile(value) || (PATH.test(value) && /^[~.]*\/[a-z][a-z._-]*(?:\/|$)/.test(value));
  return value.length < SHORTEST || PLAIN_WORD.test(value) || NUMBER.test(value) || isPath;
}

function namesSecret(name: string, value: string): boolean {
  const kinds = kindsNamedBy(name, wordsOfKey(name));
  return kinds.some(
    ({ meaning, holds }) =>
      MEANINGS[meaning].preset === 'secrets' && (holds?.(value, name) ?? true) && !spareFor(value, meaning, name, 0),
  );
}

/** The passwords of the URLs in a value, each as written and percent-decoded, as a client will use it. */
function urlPasswordsIn(value: string): string[] {
  return [...value.matchAll(/@/g)].flatMap(({ index }) => {
    const span = urlPasswordAround(value, index);
    const written = span && value.slice(span.start, span.end);
    return written ? [written, decodeAll(written, PERCENT)] : [];
  });
}

function wildcard(pattern: string): (name: string) => boolean {
  const parts = pattern.split('*');
  return (name) => {
    let at = parts[0].length;
    for (const part of parts.slice(1, -1)) at = (name.indexOf(part, at) >>> 0) + part.length;
    const last = parts[parts.length - 1];
    return parts.length > 1 && name.startsWith(parts[0]) && name.endsWith(last) && at + last.length <= name.length;
  };
}

/** Each secret with the name of its variable. `listed` are more names, with `*` for any characters. */
export function environmentSecrets(listed: readonly string[]): [text: string, name: string][] {
  const wildcards = listed.map(wildcard);
  return Object.entries(environment()).flatMap(([name, written = '']) => {
    const value = written.trim();
    const isMatched = wildcards.some((matches) => matches(name)) || namesSecret(name, value);
    const found = [...(isMatched ? [value] : []), ...urlPasswordsIn(value)].filter((text) => !isOrdinary(text));
    // A variable that is listed by its exact name holds a secret even if its value is a number or a plain word.
    if (listed.includes(name) && value.length >= SHORTEST && !isStatusWord(value)) found.push(value);
    return found.map((text): [string, string] => [text, name]);
  });
}
