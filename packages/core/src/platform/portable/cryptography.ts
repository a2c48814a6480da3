// Uses the audited noble libraries, because Web Crypto only returns promises and masking is synchronous.
import { ctr, gcm } from '@noble/ciphers/aes.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { randomBytes } from '@noble/hashes/utils.js';
import type { Cryptography } from '../api.js';
import { toBytes, toText } from './encodings.js';

const utf8 = (text: string): Uint8Array => toBytes(text, 'utf8');

export const cryptography: Cryptography = {
  hkdf: (secret, salt, purpose) => hkdf(sha256, utf8(secret), utf8(salt), utf8(purpose), 32),
  hmac: (key) => (text) => hmac(sha256, key, utf8(text)),
  keyStream(key) {
    let used = 0;
    // The library cannot resume a stream, so each call generates it from the start. A second call is rare.
    return (length) => {
      used += length;
      return ctr(key, new Uint8Array(16))
        .encrypt(new Uint8Array(used))
        .subarray(used - length);
    };
  },
  randomBytes,
  encrypt: (key, nonce, header, text) => gcm(key, nonce, utf8(header)).encrypt(utf8(text)),
  decrypt: (key, nonce, header, sealed) => toText(gcm(key, nonce, utf8(header)).decrypt(sealed), 'utf8'),
};
