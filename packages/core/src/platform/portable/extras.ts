import type { NameSearch } from '../api.js';

/** What is too large to put in every bundle. `piimask/jsonpath`, `piimask/re2` and `piimask/names` fill it in. */
export const extras: { jsonPath?: typeof import('json-p3'); re2?: typeof import('re2js'); names?: NameSearch } = {};
