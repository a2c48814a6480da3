import { createMasker } from 'piimask';
import { expect } from 'vitest';

export const R = '[REDACTED]';

/** Masks a record as JSON text and as a live object, checks that results and reports agree, and returns them. */
export function traceBothWays(config, record) {
  const [fromText, fromObject] = [
    (masker) => JSON.parse(masker.maskJson(JSON.stringify(record))),
    (masker) => masker.mask(record),
  ].map((run) => {
    const findings = [];
    const failures = [];
    const masker = createMasker({
      presets: [],
      onFinding: (finding) => findings.push(finding),
      onError: (failure) => failures.push(failure),
      ...config,
    });
    return { output: run(masker), stats: masker.stats(), findings, failures };
  });
  expect(fromObject).toEqual(fromText);
  return fromText;
}

/** The masked record, with no presets unless the configuration names some. */
export function maskBothWays(config, record) {
  const { output } = traceBothWays(config, record);
  // With nobody listening, the masker takes shorter ways.
  const quiet = createMasker({ presets: [], ...config });
  expect(JSON.parse(quiet.maskJson(JSON.stringify(record)))).toEqual(output);
  expect(quiet.mask(record)).toEqual(output);
  return output;
}

export const path = (value) => ({ type: 'path', value });
export const label = (text) => ({ type: 'redact', text });
