import type { Span } from '../config/plugin.js';
import { type Detector, spansOf } from './detector.js';
import { AT } from './signals.js';

/** From `://` to the next space, double quote or URL. Passwords are often written raw, with `@`, `/` or `#` in them. */
const URL_REST = /:\/\/(?:(?!:\/\/)[^\s"]){1,2048}/g;
const HOST_AND_PORT = /^(?:\[[\da-f:.]+\]|[\w.-]+):\d{1,5}(?:[/?#,;')\]]|$)/i;
/** A token that stands alone where the user would, as in a Git remote or a Sentry DSN. */
const LONE_TOKEN = /^(?=.*\d)[\w-]{20,}$/;
/** In `u:p@ss/word@db`, `ss` is more likely part of the password than a host. */
const MORE_PASSWORD = /^@(?!localhost)\w{0,64}\/[^@?=',;/]{0,64}(?=@[a-z\d])/i;
/** The two common connection strings that are not URLs: Go's `user:pw@tcp(host)` and Oracle's `thin:user/pw@host`. */
const BARE_DSN =
  /@(?:(?=(?:tcp|unix)\()(?<=(?<![^\s"'=(])[\w.-]{1,64}:(?!\/\/)([^\s"]{1,128})@)|(?<=:(?:thin|oci):\w{1,64}\/([^\s"]{1,128})@))/g;
const DSN_HINT = /@(?:tcp|unix)\(|:(?:thin|oci):/;

function dsnPasswordIn({ 1: go, 2: oracle, index }: RegExpExecArray): Span {
  const password = go ?? oracle;
  return { start: index - password.length, end: index };
}

function passwordIn({ 0: all, index }: RegExpExecArray): Span | undefined {
  const rest = all.slice(3);
  const start = index + 3;
  const firstAt = rest.indexOf('@');
  if (firstAt === -1 || rest[0] === '[' || HOST_AND_PORT.test(rest)) return undefined;
  const colon = rest.search(/[:/?#,']/);
  if (rest[colon] === ':') {
    const from = rest.indexOf('@', colon);
    if (from !== -1) {
      const last = from + (MORE_PASSWORD.exec(rest.slice(from))?.[0].length ?? 0);
      const host = rest.slice(last).search(/[/?']|[,;]\w*[=:]/);
      const at = rest.lastIndexOf('@', host === -1 ? rest.length : last + host);
      if (at > colon + 1) return { start: start + colon + 1, end: start + at };
    }
  }
  const user = rest.slice(0, firstAt).replace(/:$/, '');
  return LONE_TOKEN.test(user) ? { start, end: start + user.length } : undefined;
}

export const urlCredentials: Detector = {
  signals: AT,
  find(text: string): readonly Span[] {
    const spans = spansOf(URL_REST, text, passwordIn);
    return DSN_HINT.test(text) ? [...spans, ...Array.from(text.matchAll(BARE_DSN), dsnPasswordIn)] : spans;
  },
};
