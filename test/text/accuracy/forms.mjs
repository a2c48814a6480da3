// The embedded forms. Each writes a value under a key, with the escapes that a real writer of that form would use.
import { inspect } from 'node:util';

const json = (key, value) => JSON.stringify({ step: 2, [key]: value, ok: true });
const inJson = (body) => JSON.stringify({ body });
const xml = (value) =>
  value.replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign]};`);
const word = (value) => (/[\s"'=\\]/.test(value) ? JSON.stringify(value) : value);

export const FORMS = {
  sentence: (key, value) => `the request failed for ${key}: ${value} after 3 tries`,
  'JSON after a prefix': (key, value) => `INFO sent ${json(key, value)}`,
  'JSON, escaped once more': (key, value) => `sent ${inJson(json(key, value))}`,
  'JSON, escaped three times more': (key, value) => `sent ${inJson(inJson(inJson(json(key, value))))}`,
  'JSON, cut short': (key, value) => JSON.stringify({ step: 2, [key]: value }).slice(0, -2),
  'util.inspect': (key, value) => inspect({ step: 2, [key]: value, ok: true }, { breakLength: Infinity }),
  'util.inspect with colours': (key, value) =>
    inspect({ [key]: value, ok: true }, { colors: true, breakLength: Infinity }),
  'Python repr': (key, value) => `{'step': 2, '${key}': '${value.replace(/['\\]/g, '\\$&')}', 'ok': True}`,
  'URL query': (key, value) => `GET https://shop.test/find?page=2&${key}=${encodeURIComponent(value)}&n=5 200`,
  'URL in a URL': (key, value) => `/go?next=${encodeURIComponent(`/find?${key}=${encodeURIComponent(value)}&n=5`)}&a=1`,
  'form body': (key, value) => String(new URLSearchParams({ step: '2', [key]: value, ok: '1' })),
  'connection string': (key, value) =>
    `Server=db1;${key}=${/[;"'{]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value};Pooling=true`,
  header: (key, value) => `GET / HTTP/1.1\r\nX-${key}: ${value}\r\nHost: shop.test\r\n`,
  logfmt: (key, value) => `level=info ${key}=${word(value)} took=4ms`,
  flag: (key, value) => `tool --host db1 --${key} ${word(value)} --quick`,
  'XML element': (key, value) => `<s:Body><u:${key}>${xml(value)}</u:${key}><u:n>7</u:n></s:Body>`,
  'XML attribute': (key, value) => `<login ${key}="${xml(value)}" lang="en"/>`,
  CDATA: (key, value) => `<login><${key}><![CDATA[${value}]]></${key}></login>`,
  'name beside value': (key, value) => `sent ${JSON.stringify([{ name: key, value }])}`,
  'SQL INSERT': (key, value) => `INSERT INTO t (id, ${key}) VALUES (7, '${value.replace(/['\\]/g, '$&$&')}')`,
};
