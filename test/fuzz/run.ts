import fc from 'fast-check';

/** `npm run fuzz` multiplies the runs, and takes another seed unless one is given. A failure prints its seed. */
const SCALE = Number(process.env.PIIMASK_FUZZ_SCALE ?? 1);
export const SEED = Number(process.env.PIIMASK_FUZZ_SEED ?? (SCALE > 1 ? Date.now() % 1e9 : 1));

export const scaled = (runs: number) => runs * SCALE;

/** `PIIMASK_FUZZ_PATH`, which a failure prints too, goes straight to its input. */
export function holds<T>(runs: number, input: fc.Arbitrary<T>, check: (input: T) => void): void {
  const numRuns = scaled(runs);
  fc.assert(
    fc.property(input, (value) => {
      check(value);
    }),
    { seed: SEED, numRuns, path: process.env.PIIMASK_FUZZ_PATH },
  );
}
