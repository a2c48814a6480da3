import type { Cryptography } from '../api.js';

const TAG_BYTES = 16;

let loaded: typeof import('node:crypto') | undefined;

/** `node:crypto`, loaded at first use: it takes milliseconds that most configurations need not spend. */
function crypto(): typeof import('node:crypto') {
  loaded ??= process.getBuiltinModule('node:crypto');
  return loaded;
}

export const cryptography: Cryptography = {
  hkdf: (secret, salt, purpose) => new Uint8Array(crypto().hkdfSync('sha256', secret, salt, purpose, 32)),
  hmac(key) {
    const { createHmac, createSecretKey } = crypto();
    const secret = createSecretKey(key);
    return (text) => createHmac('sha256', secret).update(text).digest();
  },
  keyStream(key) {
    const cipher = crypto().createCipheriv('aes-256-ctr', key, Buffer.alloc(16));
    return (length) => cipher.update(Buffer.alloc(length));
  },
  randomBytes: (length) => crypto().randomBytes(length),
  encrypt(key, nonce, header, text) {
    const cipher = crypto().createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(header));
    return Buffer.concat([cipher.update(text), cipher.final(), cipher.getAuthTag()]);
  },
  decrypt(key, nonce, header, sealed) {
    const decipher = crypto().createDecipheriv('aes-256-gcm', key, nonce);
    decipher.setAAD(Buffer.from(header)).setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]).toString();
  },
};
