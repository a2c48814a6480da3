import { ConfigError } from '../../config/error.js';
import { placeOf } from '../../config/parse.js';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  // Jest's jsdom environment has no global TextDecoder.
  const text = new (process.getBuiltinModule('node:util').TextDecoder)(encoding).decode(bytes);
  // Reject other encodings: a wrong guess at a code page could turn a rule into one that never matches.
  const bad = text.search(/[\0\ufffd]/);
  if (bad >= 0) throw new ConfigError(placeOf(name, text, bad), 'this is not UTF-8 or UTF-16; save the file as UTF-8');
  // Reject an empty file: a failed copy, or a reload in the middle of a save, must not silently drop every rule.
  if (text.trim() === '') throw new ConfigError(name, 'the file is empty; write {} for the default configuration');
  return text.replace(/^\ufeff+/, '').replace(/\r+\n?/g, '\n');
}

export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  // A configuration starts with an ASCII character, so in UTF-16 one of its first two bytes is zero.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0) return 'utf-16le';
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}
