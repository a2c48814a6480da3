import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compilePolicy } from '../../packages/core/src/compile/policy.js';
import { createLineMasker, createMasker, type LineMasker } from '../../packages/core/src/index.js';
import { Masking } from '../../packages/core/src/record/masking.js';
import { Tally } from '../../packages/core/src/record/tally.js';
import { scanScalar } from '../../packages/core/src/scan/json.js';
import { IN_KEY, IN_NAME, IN_TEXT } from '../../packages/core/src/scan/layout.js';
import { candidatesIn } from '../../packages/core/src/scan/pass.js';
import { plainPass } from '../../packages/core/src/scan/plain-pass.js';
import { CONFIGS, damaged, documents, ids, logs, strings, values } from './inputs.js';
import { counted, kernel, sorted, withoutKernel } from './kernel.js';
import { holds } from './run.js';

const configIndex = fc.nat(CONFIGS.length - 1);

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
  const masker = createMasker({ presets: [], scanText: false, rules, echoes: false });
  // The reference knows nothing of a name that stands beside its value.
  const namesNothing = (text: string) =>
    !JSON.stringify(JSON.parse(text), (key, value) =>
      typeof value === 'string' &&
      /pass|mail|auth|hset|update/i.test(value) &&
      /^(\d+|name|key|path|type|kind|sql|msg)$/.test(key)
        ? 'NAMES'
        : value,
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
      if (!kernel) return;
      const found = kernel.findInJson(text, new Masking(policy, new Tally()));
      kernel.busy = false;
      expect(found !== undefined).toBe(isJson(text));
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
  it('finds the same candidates as the plain pass', () => {
    const tables = CONFIGS.map((config) => compilePolicy(config).watches.table);
    const texts = fc.oneof(
      { weight: 4, arbitrary: fc.array(strings, { maxLength: 4 }).map((parts) => parts.join('')) },
      ids,
    );
    holds(6000, fc.tuple(configIndex, texts, fc.constantFrom(IN_TEXT, IN_NAME, IN_KEY)), ([i, text, mode]) => {
      expect(sorted(candidatesIn(tables[i], text, mode))).toEqual(sorted(plainPass(tables[i], text, mode)));
    });
  });

  it('gives the same text and counts as the scalar scanner', () => {
    const pairs = CONFIGS.map((config) => [createMasker(config), createMasker(config)]);
    holds(2000, fc.tuple(configIndex, fc.oneof(documents, damaged)), ([i, text]) => {
      const [fast, plain] = pairs[i].map((masker) => () => counted(masker, () => masker.maskJson(text)));
      expect(fast()).toEqual(withoutKernel(plain));
    });
  });

  it('gives the same bytes in a stream, on valid, broken and non-UTF-8 input', () => {
    const pairs = CONFIGS.map((config) => [createLineMasker(config), createLineMasker(config)]);
    holds(1000, fc.tuple(configIndex, logs), ([i, bytes]) => {
      const [fast, plain] = pairs[i].map((masker) => () => counted(masker, () => inChunks(masker, bytes, 1e6)));
      expect(fast()).toEqual(withoutKernel(plain));
    });
  });
});

describe('the stream', () => {
  it('gives the same bytes at any chunk size', () => {
    const maskers = [...CONFIGS, { limits: { maxRecordBytes: 90 } }].map((config) => createLineMasker(config));
    holds(600, fc.tuple(fc.nat(CONFIGS.length), logs, fc.integer({ min: 2, max: 200 })), ([i, bytes, size]) => {
      // The marker of a line that is too long does not wait for that line's end, and then ends as the line before it did.
      const masked = (chunk) => inChunks(maskers[i], bytes, chunk).replaceAll('maxRecordBytes"}\r', 'maxRecordBytes"}');
      expect(masked(size)).toBe(masked(1e6));
      expect(masked(1)).toBe(masked(1e6));
    });
  });

  it('changes no byte when no rule matches', () => {
    const masker = createLineMasker({ presets: [] });
    // These three bytes are how a line of UTF-16 ends, and such a line is written as UTF-8.
    const notUtf16 = logs.filter((bytes) => !bytes.includes('\0\n\0'));
    holds(1000, notUtf16, (bytes) => expect(inChunks(masker, bytes, 64)).toBe(bytes.toString('latin1')));
  });
});
