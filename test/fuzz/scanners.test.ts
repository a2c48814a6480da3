import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FIELD, signalsOf } from '../../packages/core/src/detectors/signals.js';
import { createLineMasker, createMasker, type LineMasker } from '../../packages/core/src/index.js';
import { freeKernel } from '../../packages/core/src/json/kernel.js';
import { scanScalar } from '../../packages/core/src/json/scalar.js';
import { INFO, SIGNALS } from '../../packages/core/src/json/tape.js';
import { compilePolicy } from '../../packages/core/src/policy/compile.js';
import { Pass } from '../../packages/core/src/policy/pass.js';
import { Tally } from '../../packages/core/src/policy/tally.js';
import { applyEdits } from '../../packages/core/src/text/edit.js';
import { signalsFor } from '../../packages/core/src/text/signals.js';
import { editsInString } from '../../packages/core/src/text/strings.js';
import { CONFIGS, damaged, documents, logs, soupOf, values } from './inputs.js';
import { holds } from './run.js';

const kernel = freeKernel();
const configIndex = fc.nat(CONFIGS.length - 1);

function withoutKernel<T>(work: () => T): T {
  if (kernel) kernel.busy = true;
  try {
    return work();
  } finally {
    if (kernel) kernel.busy = false;
  }
}

function isJson(text: string) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function inChunks(masker: LineMasker, bytes: Buffer, size: number) {
  const masked = [];
  for (let at = 0; at < bytes.length; at += size) masked.push(masker.write(bytes.subarray(at, at + size)));
  return Buffer.concat([...masked, masker.end()]).toString('latin1');
}

describe('the scanner', () => {
  /** Keys with `pass` are redacted, and those with `mail` removed. The innermost decides. */
  function reference(value: unknown, hidden = false): unknown {
    if (Array.isArray(value)) return value.map((item) => reference(item, hidden));
    if (value === null || typeof value !== 'object') return hidden && value !== null ? '[REDACTED]' : value;
    const members = Object.entries(value).filter(([key]) => /pass/i.test(key) || !/mail/i.test(key));
    return Object.fromEntries(members.map(([key, member]) => [key, reference(member, hidden || /pass/i.test(key))]));
  }
  const rules = [
    { match: { type: 'contains', value: 'pass' } },
    { match: { type: 'contains', value: 'mail' }, strategy: 'remove' },
  ];
  const masker = createMasker({ presets: [], scanText: false, rules });
  // The reference knows nothing of a name that stands beside its value.
  const namesNothing = (text: string) =>
    !JSON.stringify(JSON.parse(text), (key, value) =>
      typeof value === 'string' && /pass|mail/i.test(value) && /^(\d+|name|key)$/.test(key) ? 'NAMES' : value,
    ).includes('NAMES');

  it('gives what parsing and masking gives', () => {
    holds(1500, documents.filter(namesNothing), (text) => {
      expect(JSON.stringify(JSON.parse(masker.maskJson(text)))).toBe(JSON.stringify(reference(JSON.parse(text))));
    });
  });

  it('takes exactly what JSON.parse takes, with and without the kernel', () => {
    const policy = compilePolicy({});
    holds(3000, damaged, (text) => {
      expect(scanScalar(text, 2) !== undefined).toBe(isJson(text));
      if (kernel) expect(kernel.scanText(text, policy, false) >= 0).toBe(isJson(text));
    });
  });

  it('agrees with the walker of live objects, and leaves the object as it was', () => {
    const maskers = CONFIGS.map((config) => createMasker(config));
    holds(2000, fc.tuple(configIndex, values), ([i, value]) => {
      const text = JSON.stringify(value);
      expect(JSON.stringify(maskers[i].mask(value))).toBe(JSON.stringify(JSON.parse(maskers[i].maskJson(text))));
      expect(JSON.stringify(value)).toBe(text);
    });
  });
});

describe.runIf(kernel)('the kernel', () => {
  it('works out the same signals', () => {
    const policy = compilePolicy({});
    const pieces = [
      ..."@=:'<%&-_ .+()/~`{",
      '--',
      'be',
      'Ba',
      'DE',
      '1',
      '23',
      '4567',
      '890123',
      'abcdef',
      'fedcba98',
      'ghijklm',
    ];
    const texts = fc.oneof(
      soupOf(pieces),
      soupOf(['1', '23', '456', '7890123', ' ', '-', '.', 'a', 'a/', '/', '?']),
      fc.stringMatching(/^[a-f\d-]{28,40}[gA]?$/),
      fc.stringMatching(/^202\d-1\d-2\d[T ]1\d:3\d:\d{1,3}(\.\d{0,11})?(Z|[+-]\d\d:?\d{1,3})?x?$/),
    );
    holds(5000, texts, (soup) => {
      const text = soup.replace(/[^ -~]/g, '');
      kernel?.scanText(`"${text}"`, policy, true);
      // It drops the signal for a field where it knows the names to be harmless, which the next test covers.
      expect(((kernel?.tape[INFO] ?? 0) & SIGNALS) | (signalsOf(text) & FIELD)).toBe(signalsOf(text));
    });
  });

  it('works out the same signals for a string that is handed to it', () => {
    const policy = compilePolicy({});
    const pieces = [...'"\\\t\n\u000b\u0019\u001b\u00a0\u2013\u0122é -/?', 'be', 'a/', '12', '1234567', 'ghijklm'];
    holds(3000, soupOf(pieces), (text) => {
      expect(signalsFor(text, policy) | (signalsOf(text) & FIELD)).toBe(signalsOf(text));
    });
  });

  it('passes over no field after it has learnt which names are harmless', () => {
    const config = { rules: [{ match: ['shop no 7', 'x9'] }] };
    const { maskJson } = createMasker(config);
    const policy = compilePolicy(config);
    const words = [
      'api',
      'API',
      'key',
      'date',
      'of',
      'birth',
      'unexpected',
      'token',
      'shop',
      'no',
      '7',
      '9',
      'name',
      'value',
      'ssn',
      'curl',
      '-u',
    ];
    holds(3000, soupOf([...words, ...words.map((word) => `${word} `), ...'::==/?&;,([].`%@<\n\t', ': ']), (soup) => {
      const text = soup.replace(/[^\0-~]|k8T\w+/g, '');
      const expected = applyEdits(text, editsInString(text, signalsOf(text), new Pass(policy, new Tally()), undefined));
      for (let lesson = 0; lesson < 5; lesson++) expect(JSON.parse(maskJson(JSON.stringify(text)))).toBe(expected);
    });
  });

  it('gives the same text and counts as the scalar scanner', () => {
    const pairs = CONFIGS.map((config) => [createMasker(config), createMasker(config)]);
    holds(2000, fc.tuple(configIndex, fc.oneof(documents, damaged)), ([i, text]) => {
      const [fast, plain] = pairs[i];
      expect(fast.maskJson(text)).toBe(withoutKernel(() => plain.maskJson(text)));
      expect(fast.stats()).toEqual(plain.stats());
    });
  });

  it('gives the same bytes in a stream, on valid, broken and non-UTF-8 input', () => {
    const pairs = CONFIGS.map((config) => [createLineMasker(config), createLineMasker(config)]);
    holds(1000, fc.tuple(configIndex, logs), ([i, bytes]) => {
      const [fast, plain] = pairs[i];
      expect(inChunks(fast, bytes, 1e6)).toBe(withoutKernel(() => inChunks(plain, bytes, 1e6)));
      expect(fast.stats()).toEqual(plain.stats());
    });
  });
});

describe('the stream', () => {
  it('gives the same bytes at any chunk size', () => {
    const maskers = [...CONFIGS, { limits: { maxRecordBytes: 90 } }].map((config) => createLineMasker(config));
    holds(600, fc.tuple(fc.nat(CONFIGS.length), logs, fc.integer({ min: 2, max: 200 })), ([i, bytes, size]) => {
      const whole = inChunks(maskers[i], bytes, 1e6);
      expect(inChunks(maskers[i], bytes, size)).toBe(whole);
      expect(inChunks(maskers[i], bytes, 1)).toBe(whole);
    });
  });

  it('changes no byte when no rule matches', () => {
    const masker = createLineMasker({ presets: [] });
    holds(1000, logs, (bytes) => expect(inChunks(masker, bytes, 64)).toBe(bytes.toString('latin1')));
  });
});
