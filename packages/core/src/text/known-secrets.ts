import { ConfigError } from '../config/error.js';

/** The minimum length of a secret. A shorter one would match in every line. */
const SHORTEST = 4;
const LONGEST = 16 * 1024;
const MOST_SECRETS = 4096;

/** Each secret, with its name and the count of those who have added it and not yet forgotten it. */
const secrets = new Map<string, { name: string | undefined; holders: number }>();

/** `version` goes up whenever a secret is added or forgotten. A masker checks it before each record. */
export const registry = { version: 0 };

export function addedSecrets(): [text: string, name: string | undefined][] {
  return Array.from(secrets, ([text, { name }]) => [text, name]);
}

/**
 * Makes every masker in this thread hide a value wherever it stands, plain or encoded. Returns the function that forgets
 * it again. It throws if the value cannot be protected, since to go on in silence would leak it.
 *
 * @example
 * const forget = addSecret(await vault.read('db'), 'db');
 */
export function addSecret(value: string, name?: string): () => void {
  // A secret that was read from a file ends in a line break, and is used without it.
  const text = typeof value === 'string' ? value.trim() : '';
  if (text.length < SHORTEST || text.length > LONGEST) {
    throw new ConfigError('addSecret', `expected a string of ${SHORTEST} to ${LONGEST} characters`);
  }
  let entry = secrets.get(text);
  if (!entry) {
    if (secrets.size === MOST_SECRETS) {
      throw new ConfigError(
        'addSecret',
        `it holds ${MOST_SECRETS} secrets already; forget those that are no longer in use`,
      );
    }
    entry = { name: typeof name === 'string' && !name.includes(text) ? name : undefined, holders: 0 };
    secrets.set(text, entry);
    registry.version++;
  }
  let held: typeof entry | undefined = entry;
  held.holders++;
  return () => {
    if (held && --held.holders === 0) {
      secrets.delete(text);
      registry.version++;
    }
    held = undefined;
  };
}
