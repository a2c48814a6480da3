// Checks each contender's output, then times them all in interleaved rounds.

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Throws if a line is lost or broken, or a harmless value is gone. Returns how many secrets came through. */
export function countLeaks(name, lines, { lines: input, marks }) {
  if (lines.length !== input.length) throw new Error(`${name} wrote ${lines.length} of ${input.length} lines`);
  let leaks = 0;
  lines.forEach((line, i) => {
    JSON.parse(line);
    leaks += marks?.[i].hide.filter((secret) => line.includes(secret)).length ?? 0;
    if (name.includes('piimask') && marks?.[i].keep.some((value) => !line.includes(value)))
      throw new Error(`${name} damaged line ${i + 1}`);
  });
  return marks && leaks;
}

async function outputOf(run, workload) {
  const parts = [];
  await run(workload, (part) => parts.push(part));
  return typeof parts[0] === 'string' ? parts : Buffer.concat(parts).toString().split('\n').slice(0, -1);
}

/** `contenders` maps names to runs. Each `ratio` is the median, over the rounds, of its time over the first one's. */
export async function race(workload, contenders, rounds) {
  const rows = [];
  for (const [name, run] of Object.entries(contenders)) {
    rows.push({ name, run, times: [], leaks: countLeaks(name, await outputOf(run, workload), workload) });
  }
  let sum = 0;
  // Reading a character makes V8 join a string that was built from parts, as writing it would.
  const write = (part) => {
    sum += typeof part === 'string' ? part.charCodeAt(part.length >> 1) : part.length;
  };
  for (let round = -1; round < rounds; round++) {
    for (const { run, times } of rows) {
      const start = performance.now();
      await run(workload, write);
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  if (!(sum > 0)) throw new Error('nothing was written');
  return rows.map(({ name, times, leaks }) => ({
    name,
    leaks,
    megabytesPerSecond: workload.size / median(times) / 1000,
    ratio: median(times.map((time, round) => time / rows[0].times[round])),
  }));
}
