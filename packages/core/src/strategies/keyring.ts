import { ConfigError } from '../config/error.js';
import type { Config } from '../config/types.js';
import { cryptography, environment } from '../platform/index.js';

const MIN_KEY_LENGTH = 32;

/** The configured keys, newest first. Space around a key, such as the newline that ends a file, is no part of it. */
export function readKeys(config: Config): string[] {
  const keys = config.key === undefined ? (environment().PIIMASK_KEY ?? '').split(',') : [config.key].flat();
  return keys.map((key) => key.trim()).filter((key) => key !== '');
}

/** The key is missing or too short. Unlike other configuration errors, a caller can fix this after loading a file. */
export class KeyError extends ConfigError {}

/** Why these keys cannot be used, if they cannot. */
export function keyProblem(keys: readonly string[]): string | undefined {
  const fix = 'make one with `piimask keygen`';
  if (keys.length === 0) return `needs a key; set PIIMASK_KEY or the "key" option (${fix})`;
  const short = keys.findIndex((key) => key.length < MIN_KEY_LENGTH);
  if (short < 0) return undefined;
  const which = keys.length > 1 ? `key ${short + 1} of ${keys.length}` : 'the key';
  if (keys[short][0] === '$') return `${which} looks like a variable, which is not expanded; set PIIMASK_KEY instead`;
  return `${which} is too short; it needs ${MIN_KEY_LENGTH} characters or more (${fix})`;
}

/** Derives a 32-byte subkey. Changing any argument of `hkdf` here would invalidate users' stored tokens. */
export function deriveKey(key: string, purpose: string): Uint8Array {
  return cryptography.hkdf(key, 'piimask', purpose);
}
