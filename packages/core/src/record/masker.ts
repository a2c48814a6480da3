import { compilePolicy } from '../compile/policy.js';
import type { Adapter } from '../config/adapter.js';
import type { Masker } from '../config/api.js';
import type { Config } from '../config/types.js';
import { createRevealer } from '../strategies/reveal.js';
import { direct } from './direct.js';
import { explain } from './explain.js';
import { maskField, maskValue } from './live/record.js';
import { Masking } from './masking.js';
import { type Form, maskRecord } from './record.js';
import { Tally } from './tally.js';

/** Converts any input to a string: untyped callers pass all sorts of things, and masking must never throw. */
function textOf(input: unknown): string {
  if (typeof input === 'string') return input;
  try {
    return String(input);
  } catch {
    return '';
  }
}

/**
 * Checks and compiles a configuration. A bad one throws a `ConfigError`; the masker itself never throws.
 *
 * @example
 * createMasker().maskJson('{"user":"jo","password":"hunter2"}'); // {"user":"jo","password":"[REDACTED]"}
 */
export function createMasker(config?: Config, adapter?: Adapter): Masker {
  const policy = compilePolicy(config, adapter);
  const tally = new Tally(policy.config);
  const reveal = createRevealer(policy.config, (message) => tally.report({ source: 'reveal', message }));
  // `scanText: false` turns off the search of a record's strings, so `maskText` must not read its input as JSON.
  const textForm = !policy.scanText && !policy.outsideAllow ? 'text' : 'line';
  const inForm = (form: Form) => (text: string, tapeLength?: number) =>
    maskRecord(text, new Masking(policy, tally), form, undefined, tapeLength);
  const maskJson = direct(inForm('json'), policy, tally);
  const maskText = textForm === 'line' ? direct(inForm('line'), policy, tally) : inForm('text');
  return {
    mask: (value) => maskValue(value, new Masking(policy, tally)),
    maskJson: (text) => maskJson(textOf(text)),
    maskText: (text) => maskText(textOf(text)),
    maskField: (name, value) => maskField(name, value, new Masking(policy, tally)),
    explain: (text) => explain(textOf(text), policy),
    reveal: (text) => reveal(textOf(text)),
    stats: () => tally.stats(policy.rules),
  };
}
