// Prints the figures of docs/accuracy.md. Usage: node test/text/accuracy/measure.mjs [seed]
import { pathToFileURL } from 'node:url';
import { base, en, Faker } from '@faker-js/faker';
import { createMasker } from 'piimask';
import { FORMS } from './forms.mjs';
import { HARMLESS, KINDS } from './values.mjs';

const SLOT = 'SLOT';
const MARKER = /^\[REDACTED(?::[a-z\d-]+)?\]$/;
const HARMLESS_LINES = [
  (value) => `job ${value} finished in 12 ms`,
  (value) => `level=info ref=${value} status=200`,
  (value) => `GET /orders/${encodeURIComponent(value)}?page=2 200`,
  (value) =>
    `{"level":30,"ref":${/^[1-9]\d*$/.test(value) && value.length > 8 ? value : JSON.stringify(value)},"msg":"done"}`,
];

const masker = createMasker({ presets: ['secrets', 'pii', 'payment', 'network'] });
const fakerWith = (seed) => new Faker({ locale: [en, base], seed });

/** Writers choose their quotes by the value. */
const withoutQuotes = (text) => text.replace(/["'`]/g, '');

/**
 * Plants `count` values of each kind in each form, as a record's message. A value is `hidden` if no four characters
 * of it are left, and `exact` if the line is also the same but for one marker in the value's place.
 */
export function plant(count, seed) {
  return Object.entries(KINDS).map(([kind, { make, key = 'note', word }]) => {
    const faker = fakerWith(seed);
    const result = { kind, planted: 0, hidden: 0, exact: 0, missed: [], inexact: [] };
    for (const form of Object.values(FORMS)) {
      const write = (value) => form(key, word ? `${word} ${value}` : value);
      const [before, after] = withoutQuotes(write(SLOT)).split(SLOT);
      for (let index = 0; index < count; index++) {
        const msg = write(make(faker, index));
        const masked = JSON.parse(masker.maskJson(JSON.stringify({ msg }))).msg;
        const [written, shown] = [msg, masked].map(withoutQuotes);
        const value = written.slice(before.length, written.length - after.length);
        const rest = shown.replace(/\[REDACTED(?::[a-z\d-]+)?\]/g, '\0');
        const pieces = Array.from({ length: value.length - 3 }, (_, i) => value.slice(i, i + 4));
        const hidden = !pieces.some((piece) => rest.includes(piece) && !`${before}\0${after}`.includes(piece));
        const middle = shown.slice(before.length, shown.length - after.length);
        const exact = MARKER.test(middle) && shown === before + middle + after;
        result.planted++;
        result.hidden += Number(hidden);
        result.exact += Number(exact);
        if (!exact) result[hidden ? 'inexact' : 'missed'].push([msg, masked]);
      }
    }
    return result;
  });
}

/** Writes `count` harmless values of each kind into lines, and gives those that change. */
export function falseAlarms(count, seed) {
  return Object.entries(HARMLESS).map(([kind, make]) => {
    const faker = fakerWith(seed);
    const lines = Array.from({ length: count }, (_, index) =>
      faker.helpers.arrayElement(HARMLESS_LINES)(make(faker, index)),
    );
    return { kind, lines: count, changed: lines.filter((line) => masker.maskJson(line) !== line) };
  });
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const seed = Number(process.argv[2] ?? 1);
  const share = (part, all) => `${part === all ? 100 : (Math.floor((1e4 * part) / all) / 100).toFixed(2)}%`;
  console.table(
    plant(500, seed).map(({ kind, planted, hidden, exact }) => ({
      kind,
      planted,
      hidden: share(hidden, planted),
      exact: share(exact, planted),
    })),
  );
  console.table(falseAlarms(100_000, seed).map(({ changed, ...row }) => ({ ...row, changed: changed.length })));
}
