import type { AST } from '@eslint-community/regexpp';
import type * as valibot from 'valibot';

/** As in Node's `Buffer`. Reading `base64` also takes base64url, and skips what belongs to neither. */
export type Encoding = 'utf8' | 'latin1' | 'base64' | 'base64url' | 'hex';

/** What node/platform.ts and portable/platform.ts both export. For the same input they give the same result. */
export interface Platform {
  /** The bytes that a text encodes. `hex` is read up to the first pair that is not hexadecimal. */
  toBytes(text: string, encoding: Encoding): Uint8Array;
  /** Bytes as text. In `utf8`, what is not valid becomes U+FFFD, and a byte-order mark stays. */
  toText(bytes: Uint8Array, encoding: Encoding): string;
  isUtf8(bytes: Uint8Array): boolean;
  /** The length of `toBytes(text, 'utf8')`. */
  utf8Length(text: string): number;
  /** The environment's variables. A browser has none. */
  environment(): Readonly<Record<string, string | undefined>>;
  /** What `console.log` prints for one placeholder, such as `%s` or `%j`, and its argument. */
  formatValue(placeholder: string, value: unknown): string;
  /** A new `AsyncLocalStorage`, where the runtime has that class. */
  asyncStorage<T>(): AsyncStorage<T> | undefined;
  /** Runs a task, and throws if it times out. Undefined where there is no `vm` that can interrupt a running regex. */
  readonly runWithin: (<T>(milliseconds: number, task: () => T) => T) | undefined;
  /** Parses a regular expression that the engine accepts. */
  readRegex(source: string, flags: string): RegexTree;
  readonly cryptography: Cryptography;
  readonly libraries: Libraries;
}

export interface AsyncStorage<T> {
  getStore(): T | undefined;
  run<Result>(store: T, task: () => Result): Result;
}

export interface RegexTree {
  tree: AST.Pattern;
  /** The capturing groups, in the order of their numbers. */
  groups: AST.CapturingGroup[];
}

/** Texts are taken as UTF-8. */
export interface Cryptography {
  /** HKDF-SHA256, giving 32 bytes. */
  hkdf(secret: string, salt: string, purpose: string): Uint8Array;
  /** HMAC-SHA256 with this key. */
  hmac(key: Uint8Array): (text: string) => Uint8Array;
  /** The key stream of AES-256-CTR from a counter of zero. Each call gives the next bytes. */
  keyStream(key: Uint8Array): (length: number) => Uint8Array;
  randomBytes(length: number): Uint8Array;
  /** AES-256-GCM: the ciphertext, and then its tag of 16 bytes. */
  encrypt(key: Uint8Array, nonce: Uint8Array, header: string, text: string): Uint8Array;
  /** Throws if the authentication tag does not match. */
  decrypt(key: Uint8Array, nonce: Uint8Array, header: string, sealed: Uint8Array): string;
}

export interface NameSearch {
  namesAt(text: string, from: number): { start: number; end: number }[];
}

/** Libraries and word lists. Node loads each at its first use. Elsewhere the large ones need an import by the user. */
export interface Libraries {
  valibot(): Pick<typeof valibot, keyof typeof import('./portable/valibot.js')>;
  jsonPath(): typeof import('json-p3') | undefined;
  re2(): typeof import('re2js') | undefined;
  names(): NameSearch | undefined;
}

/** A type check: it compiles only if both platforms export everything in `Platform`. */
export type Platforms = [
  Fulfils<typeof import('./node/platform.js')>,
  Fulfils<typeof import('./portable/platform.js')>,
];
type Fulfils<T extends Platform> = T;
