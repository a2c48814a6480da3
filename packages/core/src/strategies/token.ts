import { cryptography } from '../platform/index.js';
import { fromBase32, toBase32 } from './base32.js';
import { deriveKey } from './keyring.js';

// An encrypted token is `pme1_`, a key id of 8 characters, base32 of (nonce, ciphertext, tag), and `_`.
export const TOKEN_PREFIX = 'pme1_';
export const KEY_ID_LENGTH = 8;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** What a token holds: a whole string, a number or boolean, or a span with the levels of JSON escaping in it. */
export type Sealed = readonly [kind: 's' | 'l' | number, text: string];

export interface TokenKey {
  readonly id: string;
  readonly secret: Uint8Array;
}

export function tokenKey(derive: (purpose: string) => Uint8Array): TokenKey {
  return { id: toBase32(derive('encrypt-id/1')).slice(0, KEY_ID_LENGTH), secret: derive('encrypt/1') };
}

export function tokenKeysById(keys: readonly string[]): Map<string, TokenKey> {
  return new Map(keys.map((key) => tokenKey((purpose) => deriveKey(key, purpose))).map((key) => [key.id, key]));
}

export function seal(content: Sealed, key: TokenKey): string {
  const header = TOKEN_PREFIX + key.id;
  const nonce = cryptography.randomBytes(NONCE_BYTES);
  // Encrypt the content as JSON, which escapes lone surrogates. UTF-8 alone would lose them.
  const sealed = cryptography.encrypt(key.secret, nonce, header, JSON.stringify(content));
  const bytes = new Uint8Array(NONCE_BYTES + sealed.length);
  bytes.set(nonce);
  bytes.set(sealed, NONCE_BYTES);
  return `${header}${toBase32(bytes)}_`;
}

/** Opens the part of a token between its key id and its last `_`. A damaged one gives `undefined`. */
export function open(body: string, key: TokenKey): Sealed | undefined {
  const bytes = fromBase32(body);
  if (!bytes || bytes.length <= NONCE_BYTES + TAG_BYTES) return undefined;
  try {
    const nonce = bytes.subarray(0, NONCE_BYTES);
    return JSON.parse(cryptography.decrypt(key.secret, nonce, TOKEN_PREFIX + key.id, bytes.subarray(NONCE_BYTES)));
  } catch {
    return undefined;
  }
}
