import { looksRandom } from '../../catalog/values.js';
import type { Span } from '../../config/plugin.js';
import { either } from '../../regex/parts.js';
import { matchAt } from '../../regex/sticky.js';
import type { Cue } from '../../scan/cue.js';
import type { Detector } from './detector.js';

/** A URL goes on to the next space, double quote or URL. Passwords are often written raw, with `@`, `/` or `#` in them. */
const URL_END = /[\s"]|:\/\/|$/;
const LONGEST_URL = 2048;
const HOST_AND_PORT = /^(?:\[[\da-f:.]+\]|[\w.-]+):\d{1,5}(?:[/?#,;')\]]|$)/i;
/** A token that stands alone where the user would, as in a Git remote or a Sentry DSN. */
const LONE_TOKEN = /^(?=.*\d)[\w-]{20,}$/;
/** More of a password after its first `@`: in `u:p@ss/word@db`, `ss` is more likely part of it than a host. */
const MORE_PASSWORD = /^@(?!localhost)\w{0,64}\/[^@?=',;/]{0,64}(?=@[a-z\d])/i;
/** The two common connection strings that are not URLs: Go's `user:pw@tcp(host)` and Oracle's `thin:user/pw@host`. */
const GO_DSN = /@(?=(?:tcp|unix)\()(?<=(?<![^\s"'=(])[\w.-]{1,64}:(?!\/\/)([^\s"]{1,128})@)/;
const ORACLE_DSN = /@(?<=:(?:thin|oci):\w{1,64}\/([^\s"]{1,128})@)/;
const BARE_DSN = either('y', GO_DSN, ORACLE_DSN);

function dsnPasswordBefore(text: string, at: number): Span | undefined {
  const match = matchAt(BARE_DSN, text, at);
  return match ? { start: at - (match[1] ?? match[2]).length, end: at } : undefined;
}

/** `rest` follows a URL's `://`, at the offset `start`. */
function passwordIn(rest: string, start: number): Span | undefined {
  const firstAt = rest.indexOf('@');
  if (firstAt === -1 || rest[0] === '[' || HOST_AND_PORT.test(rest)) return undefined;
  const colon = rest.search(/[:/?#,']/);
  if (rest[colon] === ':') {
    const from = rest.indexOf('@', colon);
    if (from !== -1) {
      const last = from + (MORE_PASSWORD.exec(rest.slice(from))?.[0].length ?? 0);
      const host = rest.slice(last).search(/[/?']|[,;]\w*[=:]/);
      const at = rest.lastIndexOf('@', host === -1 ? rest.length : last + host);
      // Git and some APIs take a token as the user, with a filler for a password.
      const isToken = colon >= 20 && LONE_TOKEN.test(rest.slice(0, colon)) && looksRandom(rest.slice(0, colon));
      if (at > colon + 1)
        return {
          start: isToken && at - colon < 16 ? start : start + colon + 1,
          end: start + at,
        };
    }
  }
  const user = rest.slice(0, firstAt).replace(/:$/, '');
  return LONE_TOKEN.test(user) ? { start, end: start + user.length } : undefined;
}

/** The credentials of the URL in which this `@` stands. */
export function urlPasswordAround(text: string, at: number): Span | undefined {
  const from = Math.max(0, at - LONGEST_URL);
  const scheme = text.slice(from, at).lastIndexOf('://');
  const start = from + scheme + '://'.length;
  const near = text.slice(start, start + LONGEST_URL);
  const length = scheme < 0 ? 0 : near.search(URL_END);
  return length > 0 && start + length > at ? passwordIn(near.slice(0, length), start) : undefined;
}

const IN_URL: Cue = { on: { texts: ['@'] }, before: /:\/\/[^\s"@]*/ };

export const urlCredentials: Detector = {
  cues: [
    IN_URL,
    { on: { texts: ['@'] }, before: /:(?:thin|oci):\w+\/(?:[^\s"@]*@){0,2}[^\s"@]*/ },
    { on: { texts: ['@tcp(', '@unix('] } },
  ],
  find: (text, { start, cue }) => (cue === IN_URL ? urlPasswordAround(text, start) : dsnPasswordBefore(text, start)),
};
