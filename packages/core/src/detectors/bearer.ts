import type { Span } from '../config/plugin.js';
import { late } from '../patterns/late.js';
import { type Detector, spansOf } from './detector.js';
import { SCHEME, TOKEN } from './signals.js';

const CANDIDATE = /(?<![a-z\d])(bearer|basic)(?:[ \t]{1,8}|\+)([\w~+/-][\w.~+/|:-]*={0,2})/gi;
/** "Bearer token is missing", "Bearer realm=...", "bearer OAuth2 flow". */
const PROSE = /^(?:[A-Z]?[a-z]{1,19}(?:[/-][A-Z]?[a-z]{1,19}){0,2}=?|[A-Z]{1,14}|OAuth2|[a-z]+_[a-z]+=|\d{1,3})$/;
const USER_AND_PASSWORD = late(String.raw`^(?=.*:)[^\p{C}\ufffd]+$`, 'u');

function credentialsIn({ 0: all, 1: scheme, 2: written, index }: RegExpExecArray): Span | undefined {
  let length = written.length;
  while (written[length - 1] === '.' || written[length - 1] === ':') length--;
  const token = written.slice(0, length);
  const real =
    scheme.length === 'basic'.length
      ? /^[a-z\d+/]{4,}=*$/i.test(token) && USER_AND_PASSWORD().test(Buffer.from(token, 'base64').toString())
      : token.length >= 4;
  if (!real || PROSE.test(token)) {
    CANDIDATE.lastIndex = index + scheme.length + (written.length > 64 ? written.length : 0);
    return undefined;
  }
  const start = index + all.length - written.length;
  return { start, end: start + length };
}

export const bearer: Detector = {
  signals: SCHEME | TOKEN,
  find: (text: string): readonly Span[] => spansOf(CANDIDATE, text, credentialsIn),
};
