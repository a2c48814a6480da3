// Masks the log off the page's thread, keeps the result, and hands it over a page at a time.
import '../../packages/core/src/policy/paths/portable.js';
import '../../packages/core/src/regex/portable.js';
import '../../packages/core/src/text/prose-names/portable.js';
import { ConfigError } from '../../packages/core/src/config/error.js';
import { toBytes } from '../../packages/core/src/platform/index.js';
import { decodeBytes, encodeBytes } from '../../packages/core/src/text/bytes.js';
import { readConfig } from './config-text.js';
import type { Reply, Request, Row, View } from './messages.js';
import { pageOf } from './paging.js';
import { maskedText, trace } from './trace.js';

/** After this long the worker reports its progress, and looks whether another page is wanted. */
const SLICE_MS = 150;

interface Run {
  readonly id: number;
  readonly rows: Row[];
  readonly counts: Map<string, number>;
  readonly lines: number;
  progress: number;
}

let view: View = { page: 0, onlyChanged: false };
let current: Run | undefined;

const reply = (message: Reply): void => postMessage(message);

function report({ id, rows, counts, lines, progress }: Run): void {
  const rules = [...counts].sort(([, a], [, b]) => b - a);
  // A rule that the page has chosen may be gone after an edit.
  if (progress === 1 && view.rule !== undefined && !counts.has(view.rule)) view.rule = undefined;
  reply({ type: 'result', id, progress, lines, rules, ...pageOf(rows, view) });
}

async function mask(id: number, text: string, config: string): Promise<void> {
  const traced = trace(text, readConfig(config));
  const lines = text.split('\n').length - (text === '' || text.endsWith('\n') ? 1 : 0);
  const run: Run = { id, rows: [], counts: new Map(), lines, progress: 0 };
  current = run;
  let pauseAt = performance.now() + SLICE_MS;
  for (const [row, end] of traced) {
    run.rows.push(row);
    for (const piece of row.pieces) {
      if (typeof piece !== 'string') run.counts.set(piece.rule, (run.counts.get(piece.rule) ?? 0) + 1);
    }
    if (performance.now() < pauseAt || end === text.length) continue;
    run.progress = end / text.length;
    report(run);
    await new Promise((resolve) => setTimeout(resolve));
    pauseAt = performance.now() + SLICE_MS;
  }
  run.progress = 1;
  report(run);
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if (data.type === 'save') {
    const text = current?.rows.map(({ pieces }) => maskedText(pieces)).join('') ?? '';
    reply({ type: 'saved', file: new Blob([toBytes(encodeBytes(text), 'latin1') as Uint8Array<ArrayBuffer>]) });
    return;
  }
  view = data.view;
  if (data.type === 'mask') {
    // A pasted text may hold a lone surrogate that stands for no byte.
    const log = data.log.isWellFormed() ? data.log : decodeBytes(encodeBytes(data.log));
    current = undefined;
    mask(data.id, log, data.config).catch((error) => {
      if (error instanceof ConfigError)
        reply({ type: 'refused', id: data.id, place: error.place, problem: error.problem });
      else reportError(error);
    });
  } else if (current) report(current);
});
