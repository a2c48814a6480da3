import type { Rule } from '../config/types.js';

/** Whether a dotted field equals a value. `event.type` is a nested field or, as in ECS logs, one key with a dot. */
function fieldEquals(node: unknown, field: string, expected: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  const members = node as Record<string, unknown>;
  if (Object.hasOwn(members, field) && members[field] === expected) return true;
  for (let dot = field.indexOf('.'); dot !== -1; dot = field.indexOf('.', dot + 1)) {
    const head = field.slice(0, dot);
    if (Object.hasOwn(members, head) && fieldEquals(members[head], field.slice(dot + 1), expected)) return true;
  }
  return false;
}

export function compileWhen(when: NonNullable<Rule['when']>): (record: unknown) => boolean {
  const fields = Object.entries(when);
  return (record) => fields.every(([field, expected]) => fieldEquals(record, field, expected));
}
