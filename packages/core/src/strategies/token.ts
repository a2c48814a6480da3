import { fromBase32, toBase32 } from './base32.js';
import { crypto, deriveKey } from './keys.js';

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
  const nonce = crypto().randomBytes(NONCE_BYTES);
  const cipher = crypto().createCipheriv('aes-256-gcm', key.secret, nonce).setAAD(Buffer.from(header));
  // As JSON, a lone surrogate survives the trip through UTF-8.
  const parts = [nonce, cipher.update(JSON.stringify(content)), cipher.final(), cipher.getAuthTag()];
  return `${header}${toBase32(Buffer.concat(parts))}_`;
}

/** Opens the part of a token between its key id and its last `_`. A damaged one gives `undefined`. */
export function open(body: string, key: TokenKey): Sealed | undefined {
  const bytes = fromBase32(body);
  if (!bytes || bytes.length <= NONCE_BYTES + TAG_BYTES) return undefined;
  try {
    const decipher = crypto().createDecipheriv('aes-256-gcm', key.secret, bytes.subarray(0, NONCE_BYTES));
    decipher.setAAD(Buffer.from(TOKEN_PREFIX + key.id)).setAuthTag(bytes.subarray(-TAG_BYTES));
    const plain = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
    return JSON.parse(plain.toString());
  } catch {
    return undefined;
  }
}
