import { signalsOf } from '../detectors/signals.js';
import type { Policy } from '../policy/policy.js';
import { type Instance, kernelInstance } from '../wasm/instance.js';
import { mayName } from './readers/name.js';

/** A shorter string takes longer to hand over than to read. */
const SHORTEST_FOR_KERNEL = 14;

/** Gives the kernel the verdicts that its last call lacked. */
export function judgePhrases({ exports, memory, unknown }: Instance, policy: Policy): void {
  // Copied first, since a plugin's matcher may itself mask.
  const places = Array.from(unknown.subarray(1, 1 + 2 * unknown[0]));
  const phraseAt = (i: number): string => memory.toString('latin1', places[i], places[i] + places[i + 1]);
  for (let i = 0; i < places.length; i += 2) {
    const phrase = phraseAt(i);
    // One with a number in it will hardly come again.
    const look = /\d{3}/.test(phrase) || mayName(policy.keys, phrase);
    if (phrase === phraseAt(i)) exports.learnPhrase(policy.salt, places[i], places[i + 1], look);
  }
}

/** The signals of a string. The kernel also leaves out that for a field, where it knows every name to be harmless. */
export function signalsFor(text: string, policy: Policy): number {
  const kernel = text.length < SHORTEST_FOR_KERNEL ? undefined : kernelInstance();
  if (kernel === undefined || text.length > kernel.longestText) return signalsOf(text);
  kernel.put(text);
  const signals = kernel.exports.signalsOfText(policy.salt, text.length);
  if (kernel.unknown[0] > 0) judgePhrases(kernel, policy);
  return signals < 0 ? signalsOf(text) : signals;
}
