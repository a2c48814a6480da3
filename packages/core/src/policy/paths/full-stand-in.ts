// Takes the place of `full-json-path.ts` in the portable build, so that only `piimask/jsonpath` brings that code.
import type * as full from './full-json-path.js';

export let parseFullJsonPath: typeof full.parseFullJsonPath;

export function provide(real: typeof parseFullJsonPath): void {
  parseFullJsonPath = real;
}
