// Masks a log as the command does, and tells where each hidden span stands. The public API gives no offsets, so this
// drives the core's own line reader and listens to its edits.

import { compilePolicy } from '../../packages/core/src/compile/policy.js';
import type { Config, Finding } from '../../packages/core/src/config/types.js';
import { validateConfig } from '../../packages/core/src/config/validate.js';
import { reasonFor } from '../../packages/core/src/record/explain.js';
import { Tally } from '../../packages/core/src/record/tally.js';
import { opened } from '../../packages/core/src/stream/envelopes/table.js';
import { Unwrapper } from '../../packages/core/src/stream/envelopes/unwrapper.js';
import { decodeBytes, encodeBytes } from '../../packages/core/src/text/bytes.js';
import type { Edit } from '../../packages/core/src/text/edit.js';
import type { Reason, Row } from './messages.js';

/** One record, as the core masked it. */
interface Masked {
  text: string;
  pieces: Row['pieces'];
}

/** A change that no rule made, such as the marker for a record that is too long. */
const BY_A_LIMIT: Reason = { rule: 'limits' };

/** A bad configuration throws at once. Each row then comes with the offset at which it ends. */
export function trace(log: string, config: Config): Iterable<[Row, number]> {
  const findings: Reason[] = [];
  const records: Masked[] = [];
  /** The findings since the last row, for the lines that are envelopes. */
  let recent: (Finding & Reason)[] = [];
  let reason = '';
  // An envelope's own fields report to the configuration's callback.
  const policy = compilePolicy({ ...validateConfig(config), onFinding: (finding) => recent.push(finding) });
  const tally = new Tally({
    onFinding: (finding) => recent.push({ ...finding, reason }) && findings.push({ ...finding, reason }),
  });
  tally.observer = { hidden: (match) => (reason = reasonFor(match, policy)) };
  tally.onEdits = (text, edits) =>
    records.push({ text, pieces: piecesOf(text, edits, reasonsFor(edits, findings.splice(0), tally.total)) });
  const lines = new Unwrapper(policy, tally);
  let [done, line] = [0, 1];
  /** The output that is in no row yet. */
  let output = '';

  function rowUpTo(end: number, pieces: Row['pieces']): [Row, number] {
    const row = { line, pieces };
    line += log.slice(done, end).split('\n').length - 1;
    output = output.slice(maskedText(pieces).length);
    done = end;
    return [row, end];
  }

  /** What lies between two records: empty lines, or a record that was replaced whole. */
  function* gapUpTo(end: number, after: string): Generator<[Row, number]> {
    const before = log.slice(done, end);
    if (before !== after) yield rowUpTo(end, [{ ...BY_A_LIMIT, before, after }]);
    else if (before !== '') yield rowUpTo(end, [before]);
  }

  /** Lines with envelopes, one for each row. A row has one span, from its first change to its last. */
  function* envelopesUpTo(end: number): Generator<[Row, number]> {
    const [raw, masked] = [log.slice(done, end), output].map((text) => text.split(/(?<=\n)/));
    const byLine = new Map<number | undefined, Reason[]>();
    for (const finding of recent) byLine.set(finding.line, [...(byLine.get(finding.line) ?? []).slice(-20), finding]);
    if (raw.length !== masked.length) yield* gapUpTo(end, output);
    else
      for (const [i, before] of raw.entries())
        yield rowUpTo(done + before.length, changeOf(before, masked[i], byLine.get(line) ?? recent.slice(0, 20)));
  }

  function* rows(): Generator<[Row, number]> {
    for (let start = 0, isOver = false, inEnvelopes = false; !isOver; ) {
      isOver = start === log.length;
      const end = log.indexOf('\n', start) + 1 || log.length;
      const bytes = encodeBytes(log.slice(start, end));
      inEnvelopes ||= opened(bytes.replace(/\r?\n$/, '')) !== undefined;
      output += decodeBytes(isOver ? lines.release() : lines.take(bytes));
      if (inEnvelopes) records.length = 0;
      if (inEnvelopes && lines.settled) {
        if (done < end) yield* envelopesUpTo(end);
        inEnvelopes = false;
      }
      if (!inEnvelopes && lines.settled) recent = [];
      // A record is looked for on both sides, so what is shown is always the true output.
      for (const { text, pieces } of records.splice(0)) {
        const [inLog, inOutput] = [findLines(log, text, done), findLines(output, maskedText(pieces), 0)];
        if (!inLog || !inOutput) continue;
        yield* gapUpTo(inLog.at, output.slice(0, inOutput.at));
        yield rowUpTo(inLog.at + text.length + inLog.lineEnd.length, [...pieces, inOutput.lineEnd]);
      }
      start = end;
    }
    yield* gapUpTo(log.length, output);
  }
  return rows();
}

/** The first place where `lines` stands as whole lines, and the line end that follows it. */
function findLines(text: string, lines: string, from: number): { at: number; lineEnd: string } | undefined {
  for (let at = from, end = 0; end < text.length; at = text.indexOf('\n', at) + 1 || text.length) {
    end = at + lines.length;
    const lineEnd = /^(?:\r?\n|$)/.exec(text.slice(end, end + 2))?.[0];
    if (lineEnd !== undefined && text.startsWith(lines, at)) return { at, lineEnd };
  }
  return undefined;
}

/** An edit may stand for several findings, as when neighbours are removed together. It then has all their rules' names. */
function reasonsFor(edits: readonly Edit[], findings: readonly Reason[], total: number): Reason[] {
  const first = total - findings.length;
  return edits.map(({ counted = first }, i) => {
    const own = findings.slice((edits[i - 1]?.counted ?? first) - first, counted - first);
    return oneReason(own);
  });
}

function oneReason(all: readonly Reason[]): Reason {
  return all.length > 1 ? { rule: [...new Set(all.map(({ rule }) => rule))].join(' or ') } : (all[0] ?? BY_A_LIMIT);
}

function changeOf(before: string, after: string, reasons: readonly Reason[]): Row['pieces'] {
  if (before === after) return [before];
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [from, to] = [before, after].map((text) => text.slice(head, text.length - tail));
  return [
    before.slice(0, head),
    { ...oneReason(reasons), before: from, after: to },
    before.slice(before.length - tail),
  ];
}

function piecesOf(record: string, edits: readonly Edit[], reasons: readonly Reason[]): Row['pieces'] {
  const pieces: Row['pieces'] = [];
  let copied = 0;
  edits.forEach(({ start, end, text }, i) => {
    pieces.push(record.slice(copied, start), { ...reasons[i], before: record.slice(start, end), after: text });
    copied = end;
  });
  return [...pieces, record.slice(copied)];
}

export function maskedText(pieces: Row['pieces']): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.after)).join('');
}
