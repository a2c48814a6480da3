import type { NameSearch } from '../api.js';

// These load lazily: most configurations need none, and `createMasker` cannot await. A literal `require` in a function
// is the only form that is lazy, synchronous and followed by bundlers. The build makes this code CommonJS.
export const libraries = {
  valibot: (): typeof import('valibot') => require('valibot'),
  jsonPath: (): typeof import('json-p3') => require('json-p3'),
  regexpp: (): typeof import('@eslint-community/regexpp') => require('@eslint-community/regexpp'),
  re2: (): typeof import('re2js') => require('re2js'),
  names: (): NameSearch => require('./names.cjs'),
  jsonc: (): typeof import('@humanwhocodes/momoa') => require('@humanwhocodes/momoa'),
  yaml: (): typeof import('yaml') => require('yaml'),
  /** Where piimask is installed; unknown in an ES module bundle. */
  ownFile: (): string | undefined => (typeof __filename === 'string' ? __filename : undefined),
};
