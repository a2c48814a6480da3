import type { Span } from '../config/plugin.js';
import { type Detector, NO_SPANS, spansOf } from './detector.js';
import { TOKEN } from './signals.js';

/** `eyJ` is `{"` in base64. A signed token has three parts and an encrypted one five; one cut short has fewer. */
const CANDIDATE = /eyJ[\w-]{7,}={0,2}(?:\.[\w-]*={0,2}){0,4}/g;

function tokenIn({ 0: candidate, index: start }: RegExpExecArray): Span | undefined {
  const parts = candidate.split('.');
  const header = Buffer.from(parts[0].slice(0, 4096), 'base64url').toString('latin1');
  if (parts.length === 1 || !(parts[1].startsWith('eyJ') || /"(?:alg|typ|enc|kid)"/.test(header) || parts[2])) {
    return undefined;
  }
  const token = header.includes('"enc"') ? candidate : parts.slice(0, 3).join('.');
  return { start, end: start + token.length };
}

export const jwt: Detector = {
  signals: TOKEN,
  find: (text: string): readonly Span[] => (text.includes('eyJ') ? spansOf(CANDIDATE, text, tokenIn) : NO_SPANS),
};
