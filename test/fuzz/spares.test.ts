// Every entry of the table of spares is a way to leak. Here a secret is planted before, after and inside each of its examples.
import fc from 'fast-check';
import { createMasker } from 'piimask';
import { afterAll, describe, expect, it } from 'vitest';
import { SPARES } from '../../packages/core/src/catalog/spares.js';
import { entryPoints } from '../support/entry-points.js';
import { holds, SEED, scaled } from './run.js';

const examples = SPARES.flatMap(({ id, examples }) =>
  examples.map((example) => {
    const [before, value, after] = example.split(/[‹›]/);
    return { id, before, value, after };
  }),
);
type Example = (typeof examples)[number];

/** No detector knows these, and no example has a `Qz`, so that is the trace of a leak. */
const secrets = fc.stringMatching(/^(?:[A-Z][a-z]\d){1,3}Qz\d[a-z][A-Z][#!]?\d{1,4}$/);
const TRACE = /Qz\d/;

function planted({ before, value, after }: Example, secret: string, at: number, gap: string): string {
  const inRecord = before.startsWith('{');
  // In text, a space ends the value that the secret would be part of, and what follows a marker is something else.
  const place = inRecord || !value.includes(' ') ? at : Math.min(at, value.indexOf(' '));
  const spaced = place === 0 ? secret + gap : place === value.length ? gap + secret : secret;
  const mixed = value.slice(0, place) + spaced + value.slice(place);
  return before + (inRecord && !before.endsWith('"') ? `"${mixed}"` : mixed) + after;
}

const plantedIn = (example: Example) =>
  fc
    .tuple(
      secrets,
      fc.oneof(fc.constantFrom(0, example.value.length), fc.nat(example.value.length)),
      fc.constantFrom('', ' ', '/', '-', '.', '_', ':'),
    )
    .map(([secret, at, gap]) => planted(example, secret, at, gap));

const { maskJson } = createMasker();

describe.each(examples)('$id: $value', (example) => {
  it('stays', () => {
    const line = example.before + example.value + example.after;
    expect(maskJson(line)).toBe(line);
  });

  it('spares no secret before it, after it or inside it', () => {
    holds(150, plantedIn(example), (line) => {
      expect(maskJson(line)).not.toMatch(TRACE);
      expect(maskJson(JSON.stringify({ msg: `got ${line}` }))).not.toMatch(TRACE);
    });
  });
});

describe('a secret beside a spared value', () => {
  const numRuns = Math.min(scaled(12), 300);
  const lines = examples.flatMap((example) => fc.sample(plantedIn(example), { seed: SEED, numRuns }));
  afterAll(() => Promise.all(entryPoints.map((entry) => entry.close?.())));

  it.each(entryPoints)('is hidden by $name', async (entry) => {
    const carried = lines.filter((line) => entry.carries(line, {}));
    const masked = await entry.run({}, carried);
    expect(carried.length).toBeGreaterThan(50);
    expect(masked).toHaveLength(carried.length);
    expect(masked.filter((line) => TRACE.test(line))).toEqual([]);
  });
});

it('lets no password stay that only resembles something harmless', () => {
  const passwords =
    `Rs2024 alias/shop/db ./notes.txt 1.2.3 2024-03-12T10:15:32Z password secret string success 123 <iloveyou>
    wrong-password invalid_password ExPiReD Expired! leer arn:aws:iam::123456789012:role/shop`.split(/\s+/);
  for (const password of [...passwords, 'this is my password', 'too long to guess']) {
    expect(maskJson(JSON.stringify({ password })), password).toBe('{"password":"[REDACTED]"}');
    if (password !== 'string') expect(maskJson(`password: ${password}`), password).toBe('password: [REDACTED]');
  }
});
