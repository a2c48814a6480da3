import fc from 'fast-check';
import { stdnum } from 'stdnum';
import { describe, expect, it } from 'vitest';
import { NATIONAL_IDS } from '../../packages/core/src/catalog/ids/index.js';
import { SEED, scaled } from '../fuzz/run.js';

/** Our ids that stdnum knows under another name. The others it knows under ours, or not at all. */
const STDNUM_NAMES = {
  'be-nn': 'insz',
  'ca-bc-phn': 'bc_bhn',
  'ch-ahv': 'ssn',
  'cr-dimex': 'cr',
  'de-identity-card': 'pwnr',
  'ee-isikukood': 'ik',
  'gr-afm': 'vat',
  'it-codice-fiscale': 'codicefiscale',
  'lt-asmens-kodas': 'asmens',
  'lv-personas-kods': 'pvn',
  'mk-embg': 'jmbg',
  'tr-tckn': 'tckimlik',
  'tw-tax-code': 'tax_code',
  'ua-rnokpp': 'rntrc',
};

const oracleOf = ({ id, country }) => stdnum[country]?.[STDNUM_NAMES[id] ?? id.slice(3)];
// Some of stdnum's modules refuse the dots that people write.
const askStdnum = (entry, written) => oracleOf(entry).validate(written.replaceAll('.', ''));
const compact = (written) => written.toUpperCase().replace(/[^A-Z\d]/g, '');
const fits = (pattern, text) => new RegExp(`^(?:${pattern.source})$`, pattern.flags).test(text);
const passes = ({ check }, written) => check?.(compact(written)) ?? true;

/** An example with a few or most of its digits and letters changed. */
function mutations({ examples }) {
  const mutate = (example, rate) =>
    fc.tuple(
      ...[...example].map((character) => {
        const others = /\d/.test(character) ? '0123456789' : 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
        if (!others.includes(character)) return fc.constant(character);
        return fc.oneof(
          { arbitrary: fc.constant(character), weight: 10 - rate },
          { arbitrary: fc.constantFrom(...others), weight: rate },
        );
      }),
    );
  const characters = fc.oneof(...examples.flatMap((example) => [mutate(example, 2), mutate(example, 7)]));
  return fc.sample(fc.noBias(characters), { seed: SEED, numRuns: scaled(500) }).map((parts) => parts.join(''));
}

describe('national ids', () => {
  it('have ids of their own that start with their country', () => {
    const ids = NATIONAL_IDS.map(({ id }) => id);
    expect([...new Set(ids)]).toEqual(ids);
    expect(NATIONAL_IDS.filter(({ id, country }) => !id.startsWith(`${country.toLowerCase()}-`))).toEqual([]);
  });

  it.each(NATIONAL_IDS)('$id agrees with its examples', (entry) => {
    const { examples, counterExamples = [], shape, ownForm, digits } = entry;
    expect(entry.names ?? entry.ambiguousNames).toBeTruthy();
    expect(examples.filter((example) => !fits(shape, example) || !passes(entry, example))).toEqual([]);
    expect(counterExamples.filter((near) => fits(shape, near) && passes(entry, near))).toEqual([]);
    if (ownForm) expect(examples.some((example) => fits(ownForm, example))).toBe(true);
    if (digits) expect(examples.some((example) => compact(example).length === digits)).toBe(true);
  });

  it.each(NATIONAL_IDS.filter(oracleOf))('$id has examples that stdnum accepts', (entry) => {
    expect(entry.examples.filter((example) => !askStdnum(entry, example).isValid)).toEqual([]);
  });

  // stdnum also checks dates and lists of districts. We do not, since a wrong refusal would be a leak.
  it.each(NATIONAL_IDS.filter((entry) => entry.check && oracleOf(entry)))("$id has stdnum's checksum", (entry) => {
    const judged = mutations(entry)
      .filter((written) => fits(entry.shape, written))
      .map((written) => ({ written, ...askStdnum(entry, written) }))
      .filter(({ isValid, error }) => isValid || error.name === 'InvalidChecksum');
    const disputed = judged.filter(({ written, isValid }) => passes(entry, written) !== isValid);
    expect(disputed.map(({ written }) => written)).toEqual([]);
    expect(new Set(judged.map(({ isValid }) => isValid))).toEqual(new Set([true, false]));
  });
});
