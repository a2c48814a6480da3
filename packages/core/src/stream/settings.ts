// Reads the lines of `.env` files and of Kubernetes' YAML by the rules of those formats, which reach further than a log's.

import type { Span } from '../config/plugin.js';
import type { Judge } from '../policy/judge.js';
import type { Finder } from '../text/detectors/detector.js';

/** A value with spaces goes to the end of its line, unless another variable follows. A quoted one may have line breaks. */
const VARIABLE =
  /^(?:export )?([A-Z][A-Z\d_]{1,80})=(?:"([^"\n]*\n[^"]*)"|'([^'\n]*\n[^']*)'|([^\s"'=#$[]+(?: +[^\s"'=#|&;<>/-][^\s"'=/]*)+)(?: +#.*)?\r?$)/d;
const IS_SECRET = /^kind: Secret\r?$/m;
const SECRET_DATA = /^(?:data|stringData):\r?\n(?: .*\r?(?:\n|$))+/gm;
/** A member's value, or a line of a block scalar. */
const DATA_LINE = /^(?: {1,2}[\w.-]+: +(?![|>][+-]?\r?$)| {3,})["']?(.+?)["']?\r?$/dgm;

function variableIn(text: string): (Span & { name: string }) | undefined {
  const match = VARIABLE.exec(text);
  const [start, end] = match?.indices?.findLast(Boolean) ?? [0, 0];
  return match ? { name: match[1], start, end } : undefined;
}

function secretDataIn(text: string): Span[] {
  return [...text.matchAll(SECRET_DATA)].flatMap(({ 0: data, index }) =>
    Array.from(data.matchAll(DATA_LINE), ({ indices }) => {
      const [start, end] = indices?.[1] ?? [0, 0];
      return { start: index + start, end: index + end };
    }),
  );
}

const NONE: readonly Finder[] = [];

/** Finders for the values of a record that is a variable or a Kubernetes Secret. */
export function settingFinders(text: string, judge: Judge): readonly Finder[] {
  const isSecret = text.startsWith('apiVersion: ') && IS_SECRET.test(text);
  const variable = isSecret || text[0] === '{' ? undefined : variableIn(text);
  if (!isSecret && !variable) return NONE;
  const { chain, name } = judge.policy.keys.get(variable?.name ?? 'secret');
  const rule = judge.choose(chain, text.slice(variable?.start, variable?.end).trim(), 'string', name);
  if (!rule || rule.strategy.action === 'keep') return NONE;
  // A token has no spaces, so the words after one are a message or a command.
  if (variable && !text.includes('\n') && /^(?:token|key|session)$/.test(rule.kind?.meaning ?? '')) return NONE;
  return [{ rule, detector: { find: variable ? variableIn : secretDataIn }, label: undefined, isGuess: false }];
}
