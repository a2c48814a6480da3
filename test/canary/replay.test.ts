import { describe, expect, it } from 'vitest';
import { missesOf, readMisses } from '../../canary/misses.mjs';
import { planted, withPlaceholders, withValues } from '../../canary/planted.mjs';
import { readRecordings, replay } from '../../canary/recordings.mjs';
import { faultsOf } from '../../canary/verdict.mjs';

const recordings = readRecordings();

describe('what real libraries logged', () => {
  it('has the listed misses and no others (to accept a change: node canary/replay.mjs --update)', () => {
    expect(missesOf(replay(recordings))).toEqual(readMisses('replayed'));
  });

  it('shows every value that must go, and all text that must stay, until it is masked', () => {
    expect(recordings.length).toBeGreaterThan(250);
    for (const recording of recordings) {
      const faults = faultsOf(recording, recording.output).map((fault) => fault.split(':')[0]);
      expect(faults, recording.name).toEqual(recording.hide.map((name) => `leaks ${name}`));
    }
  });
});

describe("the canary's verdict", () => {
  const scenario = { hide: ['apiKey'], keep: ['E42'], logger: 'console', output: `E42 ${planted.apiKey}` };
  const bytes = Buffer.from(`k=${planted.apiKey};`);

  it.each([
    ['half of a value', `E42 [REDACTED]${planted.apiKey.slice(16)}`],
    ['base64', `E42 ${bytes.toString('base64')}`],
    ['hexadecimal', `E42 ${bytes.toString('hex')}`],
    ["a Buffer's JSON", `E42 ${JSON.stringify(bytes)}`],
    ['lost text', '[REDACTED]'],
  ])('counts %s as a miss', (_, masked) => {
    expect(faultsOf(scenario, masked)).toHaveLength(1);
  });

  it('counts broken JSON as a miss', () => {
    expect(faultsOf({ ...scenario, logger: 'pino' }, '{"code":E42}\n')).toHaveLength(1);
  });

  it('gets back from a recording exactly what was logged', () => {
    const logged = `${Object.values(planted).join(' ')} Basic ${btoa(`shop:${planted.password}`)}`;
    expect(withPlaceholders(logged)).toMatch(/^(?:«\w+» )+Basic «base64 shop:«password»»$/);
    expect(withValues(withPlaceholders(logged))).toBe(logged);
  });
});
