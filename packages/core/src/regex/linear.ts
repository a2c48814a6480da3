import type { AST } from '@eslint-community/regexpp';
import type { RE2JS as Compiled } from 're2js';
import type { Span } from '../config/plugin.js';
import { libraries } from '../platform/index.js';
import { type CharSet, charSetOf } from './char-set.js';
import { type SafePattern, TOO_SLOW } from './native.js';

// Without the `u` flag JavaScript reads code units, but RE2 always reads code points. So each surrogate, in the
// expression and in the text, moves up by this much to become a code point of its own.
const SURROGATE_SHIFT = 0x10000 - 0xd800;
const SURROGATES = /[\ud800-\udfff]/g;

/** Compiles the expression for RE2, which never backtracks. Undefined if RE2 cannot express it or is not available. */
export function linearPattern(pattern: AST.Pattern, flags: string): SafePattern | undefined {
  const RE2JS = libraries.re2()?.RE2JS;
  if (!RE2JS) return undefined;
  let compiled: Compiled;
  try {
    const source = translate(pattern, flags);
    compiled = RE2JS.compile(source, /\(\?<[=!]/.test(source) ? RE2JS.LOOKBEHINDS : 0);
  } catch {
    return undefined;
  }
  const prepare = (text: string): string =>
    /[uv]/.test(flags)
      ? text
      : text.replace(SURROGATES, (unit) => String.fromCodePoint(unit.charCodeAt(0) + SURROGATE_SHIFT));
  return {
    test: (text) => compiled.test(prepare(text)),
    spans(text) {
      const prepared = prepare(text);
      const spans = findAll(compiled, prepared);
      return prepared.length === text.length ? spans : inOriginalOffsets(spans, prepared);
    },
  };
}

function findAll(compiled: Compiled, text: string): Span[] {
  // Set a deadline: each search is linear, but an expression such as `a.*b|a` reads to the end for every match.
  const deadline = performance.now() + 250 + text.length / 250;
  const hasValueGroup = compiled.groupCount() > 0;
  const matcher = compiled.matcher(text);
  const spans: Span[] = [];
  while (matcher.find()) {
    const group = hasValueGroup && matcher.start(1) >= 0 ? 1 : 0;
    const span = { start: matcher.start(group), end: matcher.end(group) };
    if (span.end > span.start) spans.push(span);
    if (performance.now() > deadline) throw new RangeError(TOO_SLOW);
  }
  return spans;
}

function inOriginalOffsets(spans: readonly Span[], prepared: string): Span[] {
  let at = 0;
  let original = 0;
  const advance = (offset: number): number => {
    for (; at < offset; original++) at += (prepared.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return original;
  };
  return spans.map(({ start, end }) => ({ start: advance(start), end: advance(end) }));
}

/** Translates to RE2's syntax, with every class spelt out as ranges. Throws on a feature that RE2 lacks. */
function translate(node: AST.Pattern | AST.Element, flags: string): string {
  const choice = (alternatives: readonly AST.Alternative[]): string =>
    alternatives.map(({ elements }) => elements.map((element) => translate(element, flags)).join('')).join('|');
  switch (node.type) {
    case 'Pattern':
      return choice(node.alternatives);
    case 'CapturingGroup':
      return `(${node.name === 'value' ? '' : '?:'}${choice(node.alternatives)})`;
    case 'Group':
      if (node.modifiers) break;
      return `(?:${choice(node.alternatives)})`;
    case 'Quantifier': {
      const max = Number.isFinite(node.max) ? node.max : '';
      return `(?:${translate(node.element, flags)}){${node.min},${max}}${node.greedy ? '' : '?'}`;
    }
    case 'Assertion':
      if (node.kind === 'word') return node.raw;
      if (node.kind === 'lookbehind') return `(?<${node.negate ? '!' : '='}${choice(node.alternatives)})`;
      if (node.kind === 'lookahead') break;
      return flags.includes('m') ? `(?m:${node.raw})` : node.raw;
    case 'Backreference':
      break;
    default:
      if (flags.includes('v') && /\\q\{|\\p\{\w*Emoji/.test(node.raw)) break;
      return writeClass(charSetOf(node, flags), /[uv]/.test(flags));
  }
  throw new SyntaxError('RE2 cannot express this');
}

function writeClass(set: CharSet, isUnicode: boolean): string {
  const ranges = isUnicode
    ? set
    : set.flatMap(([low, high]) => [
        [low, Math.min(high, 0xd7ff)],
        [Math.max(low, 0xd800) + SURROGATE_SHIFT, Math.min(high, 0xdfff) + SURROGATE_SHIFT],
        [Math.max(low, 0xe000), high],
      ]);
  const parts = ranges
    .filter(([low, high]) => low <= high)
    .map(([low, high]) => `\\x{${low.toString(16)}}-\\x{${high.toString(16)}}`);
  return parts.length > 0 ? `[${parts.join('')}]` : '[^\\x{0}-\\x{10ffff}]';
}
