/** The libraries that are too large to put in every bundle. `piimask/jsonpath` and `piimask/re2` fill them in. */
export const extras: { jsonPath?: typeof import('json-p3'); re2?: typeof import('re2js') } = {};
