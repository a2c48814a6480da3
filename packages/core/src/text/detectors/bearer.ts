import { toBytes, toText } from '../../platform/index.js';
import { lazyPattern } from '../../regex/lazy-pattern.js';
import { matchAt } from '../../regex/sticky.js';
import type { Detector } from './detector.js';

const CREDENTIALS = /(?:[ \t]{1,8}|\+)([\w~+/-][\w.~+/|:-]*={0,2})/y;
/** Words that are prose and not a token: "Bearer token is missing", "Bearer realm=...", "bearer OAuth2 flow". */
const PROSE = /^(?:[A-Z]?[a-z]{1,19}(?:[/-][A-Z]?[a-z]{1,19}){0,2}=?|[A-Z]{1,14}|OAuth2|[a-z]+_[a-z]+=|\d{1,3})$/;
const USER_AND_PASSWORD = lazyPattern(String.raw`^(?=.*:)[^\p{C}\ufffd]+$`, 'u');
/** A bounded check for base64 after `Basic`, so that a long text of another kind is not read to its end. */
const BASIC_HEAD = /(?:[ \t]{1,8}|\+)[a-z\d+/]{4,1024}(?![\w~|+/-])/iy;

const isUserAndPassword = (token: string): boolean =>
  /^[a-z\d+/]{4,}=*$/i.test(token) && USER_AND_PASSWORD().test(toText(toBytes(token, 'base64'), 'utf8'));

/** Before the scheme: not the rest of a word or of a path, as in `POST /oauth/bearer HTTP/1.1`. */
const APART = /[^a-z\d/]/i;

export const bearer: Detector = {
  cues: [{ on: { words: ['bearer', 'basic'] }, before: APART, after: /(?:[ \t]+|\+)[\w~+/-][\w.~+/|:=-]{3}/ }],
  find(text, place) {
    const isBasic = place.end - place.start === 'basic'.length;
    const match = !isBasic || matchAt(BASIC_HEAD, text, place.end) ? matchAt(CREDENTIALS, text, place.end) : null;
    if (!match || !APART.test(text[place.start - 1] ?? ' ')) return undefined;
    let length = match[1].length;
    while (match[1][length - 1] === '.' || match[1][length - 1] === ':') length--;
    const token = match[1].slice(0, length);
    if (length < 4 || PROSE.test(token) || (isBasic && !isUserAndPassword(token))) return undefined;
    const start = place.end + match[0].length - match[1].length;
    return { start, end: start + length };
  },
};
