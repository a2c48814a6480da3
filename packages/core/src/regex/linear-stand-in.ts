// Takes the place of `linear.ts` in the portable build, so that only `piimask/re2` brings that code into a bundle.
import type * as linear from './linear.js';

export let linearPattern: typeof linear.linearPattern = () => undefined;

export function provide(real: typeof linearPattern): void {
  linearPattern = real;
}
