export type { JsonSchema } from './graph.js';
export { rulesFromSchema } from './rules.js';
export { createSerializer } from './serializer.js';
