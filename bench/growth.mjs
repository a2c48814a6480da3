// How time grows with the input, and that memory does not. Needs --expose-gc.
import { createLineMasker, createMasker } from 'piimask';
import { shapes } from './shapes.mjs';

function leastTime(work) {
  let least = Number.POSITIVE_INFINITY;
  for (let run = 0, spent = 0; run < 5 && (run < 2 || spent < 1000); run++) {
    const start = performance.now();
    work();
    least = Math.min(least, performance.now() - start);
    spent += least;
  }
  return least;
}

/** Gives `{ name, small, large }`: the milliseconds for 100 kB and for 1 MB. */
export function measureGrowth() {
  return shapes(createMasker()).map(([name, workFor]) => ({
    name,
    small: leastTime(workFor(1e5)),
    large: leastTime(workFor(1e6)),
  }));
}

function heapMegabytes() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** The memory in use after each fifth of the records, whose keys are all new. */
export function measureHeap(records = 5e6) {
  const { maskJson } = createMasker();
  return Array.from({ length: 5 }, (_, fifth) => {
    for (let i = 0; i < records / 5; i++) {
      const masked = maskJson(`{"level":30,"field_${fifth}_${i.toString(36)}_x":"v","password":"x1"}`);
      if (masked.includes('"x1"')) throw new Error('a password came through');
    }
    return heapMegabytes();
  });
}

/** A line of 2 GB: the most memory in use until its end brings the marker. */
export function measureEndlessLine() {
  const masker = createLineMasker();
  const chunk = Buffer.alloc(65_536, 'a');
  let megabytes = 0;
  for (let i = 0; i < 2e9 / chunk.length; i++) {
    masker.write(chunk);
    if (i % 500 === 0) megabytes = Math.max(megabytes, heapMegabytes());
  }
  const written = Buffer.from(masker.write(Buffer.from('\n')));
  if (!written.includes('[TRUNCATED:record]')) throw new Error('the line left no marker');
  return { megabytes };
}
