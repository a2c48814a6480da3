import build, { type Schema } from 'fast-json-stringify';
import type { Shape } from './shape.js';

/** Any slot may hold a marker or `null`. Containers go first: fast-json-stringify takes an array for a string. */
const SCALARS = ['null', 'string', 'number', 'boolean'];

/**
 * Compiles fast-json-stringify's writer for data that `conform` has made from this shape. As that data holds nothing
 * undeclared, `true` (write all) can stand for what the library cannot compile: a slot with several types that refers
 * to itself, or that takes both arrays and objects.
 */
export function compileWriter(root: Shape): (data: unknown) => string {
  const seen = new Set<Shape>();

  const describe = (shape: Shape | undefined): object | true => {
    if (shape?.types === undefined) return true;
    const [isArray, isObject] = [shape.types.has('array'), shape.types.has('object')];
    if (!isArray && !isObject) return { type: SCALARS };
    if ((isArray && isObject) || seen.has(shape)) return true;
    seen.add(shape);
    if (isArray) {
      const isList = shape.element(0) === shape.element(Infinity);
      return isList ? { type: ['array', ...SCALARS], items: describe(shape.element(0)) } : true;
    }
    const plainNames = shape.names.filter(isPlainName);
    return {
      type: ['object', ...SCALARS],
      properties: Object.fromEntries(plainNames.map((name) => [name, describe(shape.member(name))])),
      additionalProperties: shape.hasOthers || plainNames.length < shape.names.length,
    };
  };

  const schema = describe(root);
  return schema === true ? JSON.stringify : build(schema as Schema);
}

/** fast-json-stringify takes a property named `$ref`, `$id` or `__proto__` for part of the schema. */
function isPlainName(name: string): boolean {
  return !name.startsWith('$') && !(name in Object.prototype);
}
