import type { Span } from '../../config/plugin.js';
import { standsAt } from '../../regex/sticky.js';
import { type Detector, spansOf } from './detector.js';

/** Every armour line of a private key holds this. */
export const ARMOUR_WORDS = 'PRIVATE KEY';

const ARMOUR = /-{4,5} ?(BEGIN|END)[A-Z\d +]{0,32}PRIVATE[ +]KEY(?: BLOCK)? ?-{4,5}/g;
const BODY_LINE =
  /(?:\s|\\{1,16}[nr]){0,64}(?:(?:Proc-Type|DEK-Info|Version|Comment): [^\n\\"]{0,128}|[A-Za-z\d+/=]{16,}|[A-Za-z\d+/=]+$)/y;
const LAST_LINE = /(?:\r?\n|\\{1,16}n)[A-Za-z\d+/=]+(?![^\r\n\\"'])/y;

function endOfCutKey(text: string, from: number): number {
  let end = from;
  while (standsAt(BODY_LINE, text, end)) end = BODY_LINE.lastIndex;
  return standsAt(LAST_LINE, text, end) ? LAST_LINE.lastIndex : end;
}

function keysIn(text: string): Span[] {
  const lines = [...text.matchAll(ARMOUR)];
  return lines.flatMap((line, i) => {
    if (line[1] === 'END') return [];
    const body = line.index + line[0].length;
    const next = lines[i + 1];
    // Require something like a key between the armour lines, since prose may mention both.
    const closed = next?.[1] === 'END' && /^\s*\S+\s*$|[A-Za-z\d+/]{16}|\n/.test(text.slice(body, next.index));
    const end = closed ? next.index + next[0].length : endOfCutKey(text, body);
    return end > body ? [{ start: line.index, end }] : [];
  });
}

export const privateKey: Detector = {
  cues: [{ on: { marks: ['BEGIN'] }, before: /---- ?/, after: /[A-Z\d +]*PRIVATE/ }],
  readsWhole: true,
  find: keysIn,
};

/** The last armour line in a log line, and whether it opens a key. It does not if words follow it, as in prose. */
export function lastArmour(line: string): { start: number; opens: boolean } | undefined {
  const last = line.includes(ARMOUR_WORDS) ? [...line.matchAll(ARMOUR)].at(-1) : undefined;
  if (!last) return undefined;
  const end = endOfCutKey(line, last.index + last[0].length);
  return {
    start: last.index,
    opens: last[1] === 'BEGIN' && !/^[ ,.]{1,3}[a-z]+\b(?!=)/.test(line.slice(end, end + 40)),
  };
}

/** Whether a run of base64 is long enough to be a whole line of a key, and is no hexadecimal id. */
export function isFullKeyLine(run: string): boolean {
  return run.length >= 40 && (/[^\da-fA-F]/.test(run) || !/\d/.test(run));
}

const BASE64_RUN = /(?<![\w+/=.:-])[A-Za-z\d+/=]+/g;
const LINE_END = /['"]?(?: \+|,)?\s*$|\r?\n|\\[nr]|(?=-{4})/y;

/** A key's base64 on a line of its own, after any prefix. The stream runs it only between the armour lines. */
export const privateKeyBody: Detector = {
  find: (text, _place, key) =>
    spansOf(BASE64_RUN, text, (run, start) => {
      const end = start + run.length;
      const isMessage = key === undefined || /^(?:log|msg|message|line)$/i.test(key);
      const isLastLine = isMessage && (run.length % 4 === 0 || run[0] === '=') && standsAt(LINE_END, text, end);
      return isFullKeyLine(run) || (isLastLine && run.length < 40);
    }),
};
