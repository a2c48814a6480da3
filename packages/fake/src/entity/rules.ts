import type { Rule } from 'piimask';
import type { Field, Fields } from './fields.js';

/** The fields as path rules with the `fake` strategy, in plain data. */
export function rulesOf(fields: Fields, idPath: readonly string[]): Rule[] {
  return [...fields.values()].flatMap((field) => {
    const { type, ...options } = structuredClone(field.definition);
    const strategy = { type: 'fake', as: type, ...options };
    if (field.children === undefined) return [{ match: { type: 'path', value: jsonPath(field.path) }, strategy }];
    return [
      ...rulesOf(field.children, idPath),
      { match: { type: 'path', value: whenNotAnObject(field, idPath) }, strategy },
    ];
  });
}

/**
 * Selects the field where it holds a scalar or an array, which the rules for its members would miss.
 * A filter cannot ask for a name, so this asks for the value, and also selects a sibling that repeats it.
 * A value that equals the id is left, since the id must never change.
 */
function whenNotAnObject({ path }: Field, idPath: readonly string[]): string {
  return `${jsonPath(path.slice(0, -1))}[?(@[0] || !@.* && length(@) != 0) && @ == ${jsonPath(path)} && @ != ${jsonPath(idPath)}]`;
}

function jsonPath(steps: readonly string[]): string {
  return `$${steps.map((step) => (/^[A-Za-z_]\w*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`)).join('')}`;
}
