import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { IN_KEY, IN_NAME, IN_TEXT } from '../../packages/core/src/scan/layout.js';
import { plainPass } from '../../packages/core/src/scan/plain-pass.js';
import { defaultTable } from '../../packages/core/src/text/cues.js';
import { ids, strings } from './inputs.js';
import { sorted } from './kernel.js';
import { holds } from './run.js';

/** The default table as the catalog gives it, before the build lays it out again. */
async function freshTable() {
  vi.resetModules();
  vi.doMock('../../packages/core/src/scan/automata.js', async (original) => ({
    ...(await original()),
    DEFAULT_TABLE: undefined,
  }));
  return (await import('../../packages/core/src/text/cues.js')).defaultTable().table;
}

const candidates = (table, text, mode) => new Set(sorted(plainPass(table, text, mode)));

it('finds the same candidates with the table that the build stores as with a fresh one', async () => {
  const stored = defaultTable().table;
  const fresh = await freshTable();
  expect(Buffer.compare(stored.bytes, fresh.bytes)).not.toBe(0);
  const texts = fc.array(fc.oneof(strings, ids), { maxLength: 4 }).map((parts) => parts.join(''));
  holds(1500, fc.tuple(texts, fc.constantFrom(IN_TEXT, IN_NAME, IN_KEY)), ([text, mode]) => {
    expect(candidates(stored, text, mode)).toEqual(candidates(fresh, text, mode));
  });
});
