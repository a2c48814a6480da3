// The shortest way through an app's own lines. Most are harmless or settled, and need no findings and no list of edits.

import type { Engine } from '../text/watches.js';
import { freeKernel } from './kernel.js';
import { knownValues } from './known-values.js';
import { Masking } from './masking.js';
import { replaceSettled } from './settled.js';
import type { Tally } from './tally.js';

/** With such constants, the splicer has room for all changes to a settled line of this length. */
const SHORT_ASCII = /^[ !#-[\]-~]{0,60}$/;
const LONGEST_LINE = 8 * 1024;

/** `tapeLength` is given if the kernel has just scanned the text. */
type MaskText = (text: string, tapeLength?: number) => string;

/** Wraps the general way to mask a text, which gets the lines that need a walk. */
export function direct(general: MaskText, policy: Engine, tally: Tally): MaskText {
  const longest = Math.min(LONGEST_LINE, policy.maxRecordBytes / 3);
  const writesAscii = policy.rules.every(({ strategy }) => SHORT_ASCII.test(strategy.constant ?? ''));
  if (!writesAscii || policy.hasProcessors || new Masking(policy, tally).alwaysWantsFindings) return general;
  const mask = (text: string): string => {
    const { length } = text;
    const kernel = length <= longest && text.charCodeAt(0) === 0x7b && !knownValues() ? freeKernel() : undefined;
    if (!kernel || policy.watches.isStale) return general(text);
    const tapeLength = kernel.scanText(text, policy);
    const splicer = tapeLength > 0 ? kernel.spliceText() : undefined;
    if (tapeLength !== 0 && !(splicer && replaceSettled(kernel, 0, text, tally, splicer)))
      return general(text, tapeLength);
    tally.records++;
    return splicer ? (splicer.text(length) as string) : text;
  };
  return (text) => {
    try {
      return mask(text);
    } catch {
      return general(text);
    }
  };
}
