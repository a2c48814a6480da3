// The invented values that scenarios plant, and how to tell that one of them is still in a log.
import { createHash, createHmac } from 'node:crypto';
import { findLeaks } from '../packages/core/dist/testing.js';

const base64 = (text) => Buffer.from(text).toString('base64');

/** Letters and digits that look random and never change. No such literal is in the source, so no scanner trips on it. */
function random(seed, length) {
  return createHash('sha512').update(seed).digest('base64').replace(/\W/g, '').slice(0, length);
}

/** A value whose `traces` each give it away. Both ends are traces by default, so that half a mask counts as a leak. */
function plant(value, traces = [value.slice(0, 9), value.slice(-9)]) {
  return { value, traces };
}

/** A value whose prefix says only what kind of thing it is. */
function prefixed(prefix, body) {
  return plant(prefix + body, plant(body).traces);
}

function signedToken() {
  const parts = [
    { alg: 'HS256', typ: 'JWT' },
    { sub: '7731', exp: 1700000000 },
  ];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
  return prefixed(`${signed}.`, createHmac('sha256', 'canary').update(signed).digest('base64url'));
}

const PLANTED = {
  password: plant(['Tundra', '4', 'Mango', '!'].join(''), ['Tundra4', '4Mango']),
  passphrase: plant(['violet', 'anchor', 'drizzle'].join(' '), ['violet', 'anchor']),
  servicePassword: plant(['Gravel', '82', 'Finch'].join(''), ['Gravel82', '82Finch']),
  passwordHash: prefixed('$2b$12$', random('hash', 53)),
  apiKey: plant(random('api key', 32)),
  token: plant(random('token', 40)),
  session: plant(random('session', 32)),
  jwt: signedToken(),
  stripeKey: prefixed('sk_live_', random('stripe', 48)),
  openaiKey: prefixed('sk-proj-', random('openai', 64)),
  githubToken: prefixed('ghp_', random('github', 36)),
  oneTimeCode: plant('739204'),
  email: plant('odile.brandvik@example.org', ['odile.brandvik']),
  name: plant('Odile Brandvik', ['Odile', 'Brandvik']),
  phone: plant('+14155550164', ['5550164']),
  street: plant('27 Juniper Hollow Road', ['Juniper']),
  birthDate: plant('1986-04-23', ['1986-04-23']),
  card: plant('4000056655665556', ['400005665566']),
  iban: plant('DE75512108001245126199', ['512108001245']),
  ssn: plant('536-22-8147', ['536-22']),
};

export const planted = Object.fromEntries(Object.entries(PLANTED).map(([name, { value }]) => [name, value]));

/** What shows of the planted value called `name` in `text`, or undefined. */
export function traceIn(text, name) {
  const [leak] = findLeaks(text, PLANTED[name].traces);
  return leak && text.slice(leak.start, leak.end);
}

/** Recordings hold `«name»` in the place of each planted value, and `«base64 …»` in that of a Basic credential. */
export function withPlaceholders(text) {
  const named = (part) =>
    Object.entries(planted).reduce((rest, [name, value]) => rest.replaceAll(value, `«${name}»`), part);
  return named(text).replace(/(?<=Basic )[A-Za-z\d+/]{12,}={0,2}/g, (encoded) => {
    const decoded = Buffer.from(encoded, 'base64').toString();
    return base64(decoded) === encoded ? `«base64 ${named(decoded)}»` : encoded;
  });
}

export function withValues(text) {
  return text
    .replace(/«(\w+)»/g, (_, name) => planted[name])
    .replace(/«base64 (.*?)»/g, (_, decoded) => base64(decoded));
}
