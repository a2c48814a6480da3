import type { Preset } from './preset.js';
import { isStatusWord } from './prose.js';

const isCount = (value: string): boolean => /^-?[\d.,]{1,12}[kKM]?$/.test(value);
/** A dependency such as `"cookie": "^0.7.1"`. */
const isVersion = (value: string): boolean =>
  value.length < 24 && /^[~^>=v]{0,2}\d+\.\d+\.[\dx]+(?:-[\w.]+| \|\| [~^\d.]+)?$/.test(value);
/** Where a key is kept. A key in base64 may start with a slash too, so only the usual folders count. */
const isFile = (value: string): boolean =>
  /^(?:~|\.\.?|\/(?:etc|home|root|run|var|usr|opt|srv|app|mnt|tmp|Users))\/[\w./-]{1,200}$/.test(value);
const isOpaque = (value: string): boolean => /^(?=.*[\dA-Z])[\w%+/=.:~-]{16,}$/.test(value);

/** Tokens of a parser, a model, a pager or a style sheet. */
const OTHER_TOKENS =
  'page, pagination, continuation, cancel, cancellation, next, first, per, unexpected, expected, illegal, eos, bos, pad, stop, design, ' +
  'unk, sep, cls, mask, idempotency';
/** AWS's idempotency token, and the public name of a .NET assembly. */
const PUBLIC_TOKEN = /^(?:ClientRequest|PublicKey)Token$/i;
const COUNTED_TOKEN = /(?:input|output|prompt|completion|total)_?token$/i;

function isToken(value: string, key = ''): boolean {
  if (key.length > 13 && PUBLIC_TOKEN.test(key)) return false;
  if (value.length > 12) return true;
  return !(isVersion(value) || /^\d{1,3}$/.test(value) || (isCount(value) && COUNTED_TOKEN.test(key)));
}

export const secrets: Preset = {
  keys: [
    {
      name: 'password',
      endings:
        'password, passwords, passwd, passcode, pass code, pswd, passwort, kennwort, contraseña, senha, mot de passe',
      tails: 'password, passwd',
    },
    {
      name: 'password',
      endings: 'storepass, keystorepass, keypass, sshpass, requirepass, dbpass, newpass, oldpass, userpass',
    },
    { name: 'password', endings: 'passphrase, pass phrase, mnemonic, seed phrase, recovery phrase', extent: 'phrase' },
    {
      name: 'password',
      endings: 'pwd, pw',
      tails: 'pwd',
      // The shell's PWD is the working folder.
      holds: (value, key) => !(/^(?:old)?pwd$/i.test(key ?? '') && /^(?:\/|[A-Z]:\\)/.test(value)),
    },
    {
      name: 'password',
      endings: 'pass',
      notAfter: 'first, second, last, single, multi, render, compiler, test, tests, proxy, low, high, by',
      holds: (value) => !/^\d{1,3}$/.test(value),
      inProse: /[\d\W]/,
      leafOnly: true,
    },
    {
      name: 'secret',
      endings:
        'secret, secret key base, security answer, secret answer, code verifier, client assertion, saml response',
      tails: 'secret',
    },
    { name: 'secret', endings: 'secrets', inProse: /^(?!\d{1,3}(?: |$))/ },
    {
      name: 'token',
      endings: 'token, jwt, bearer, xsrf, csrf',
      tails: 'token',
      notAfter: OTHER_TOKENS,
      holds: isToken,
    },
    {
      name: 'token',
      endings: 'tokens',
      notAfter: OTHER_TOKENS,
      holds: (value) => !isCount(value) && !isVersion(value),
      inProse: /^\S{8}/,
    },
    {
      name: 'key',
      endings: `api key, api keys, access key, access key id, secret key, private key, private keys, priv key, signing key,
        encryption key, master key, client key, app key, application key, auth key, license key, licence key, account key,
        shared key, session key, subscription key, consumer key, hmac key, ssh key, tls key, ssl key, jwt key, aes key,
        admin key, service key, service role key, functions key, stripe key, openai key, webhook key, piimask key, psk`,
      tails: 'apikey',
      holds: (value) => !isFile(value),
    },
    {
      name: 'credentials',
      endings: 'credential, credentials, creds',
      notAfter: 'allow, with',
      // `a URL that includes credentials: http://jo:pw@host` loses its password and no more.
      inProse: /^(?!https?:\/\/[^\s/:@]+:[^\s/@]+@)/,
      holds: (value) => !/^(?:include|omit|same-origin)$/.test(value) && !isFile(value),
    },
    { name: 'authorization', endings: 'authorization, authorisation', extent: 'credentials' },
    {
      name: 'authorization',
      endings: 'auth, authentication',
      holds: (value) => !isStatusWord(value) && !/^\d{1,3}(?:\/\d{1,3})?$/.test(value),
      inProse: /^(?:bearer|basic) |^[^(]*[\d:=]/i,
      leafOnly: true,
      extent: 'credentials',
    },
    {
      name: 'cookie',
      endings: 'cookie, cookies',
      holds: (value) => !isVersion(value),
      inProse: /[=\d]/,
      extent: 'cookies',
    },
    { name: 'session', endings: 'session id, sess id, connect sid', tails: 'sessionid, sessid' },
    { name: 'session', whole: 'sid', holds: (value) => !/^(?:\d{1,7}|S-1-[\d-]+)$/.test(value) },
    { name: 'session', endings: 'session', holds: isOpaque, leafOnly: true, members: /^(?:_?id|key)$/i },
    {
      name: 'one-time-code',
      endings: `otp, totp, hotp, otp code, totp code, one time code, verification code, mfa code, 2fa code, two factor code,
        sms code, auth code, authorization code, access code, reset code, recovery code, recovery codes, backup code, backup codes`,
    },
    {
      name: 'pin',
      endings: 'pin, pin code, pin number',
      notAfter: 'gpio, map, cert, ssl',
      holds: (value) => !/^\d{1,2}$/.test(value),
      inProse: /^\d+\W?$/,
    },
    {
      name: 'signature',
      endings: 'signature, sig, hmac',
      notAfter: 'method, function, type, call',
      holds: (value) => !/^(?:SIG[A-Z\d]+|\d{1,3})$|[\s(]/.test(value) && !isVersion(value) && !isStatusWord(value),
      inProse: /^\S{16}/,
      leafOnly: true,
    },
  ],
  detectors: ['private-key', 'jwt', 'api-key', 'bearer', 'url-credentials'],
};
