import { type Config, ConfigError, createMasker, type Masker } from 'piimask';
import { conform, REDACTED } from './conform.js';
import { type JsonSchema, readSchema } from './graph.js';
import { MARK } from './references.js';
import { type Mark, marksOf, toRule } from './rules.js';
import { Shape } from './shape.js';
import { compileWriter } from './writer.js';

const DEFAULT_MAX_DEPTH = 256;

/**
 * Gives a function that writes a value as JSON: declared properties only, marked ones masked, and the rest masked
 * by `config`. That function never throws. A wrong schema or configuration throws a `ConfigError` here.
 */
export function createSerializer(schema: JsonSchema, config: Config = {}): (value: unknown) => string {
  const root = readSchema(schema);
  const shape = Shape.of(root);
  const masker = createSchemaMasker(marksOf(root), config);
  checkConditions(config, shape);
  const write = compileWriter(shape);
  // One level more, so that the masker meets the limit, and marks and counts it.
  const maxDepth = (config.limits?.maxDepth ?? DEFAULT_MAX_DEPTH) + 1;
  return (value) => {
    try {
      return masker.maskJson(write(conform(value, shape, maxDepth)));
    } catch {
      try {
        config.onError?.({ source: 'record', message: 'a value could not be serialized and was redacted' });
      } catch {
        // The code that logs must not see a callback's failure.
      }
      return JSON.stringify(REDACTED);
    }
  };
}

function createSchemaMasker(marks: Mark[], config: Config): Masker {
  // Alone first, so that an error gives the user's own number for a rule.
  createMasker(config);
  try {
    return createMasker({ ...config, rules: [...marks.map(toRule), ...(config.rules ?? [])] });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const [, index, rest] = /^rules\[(\d+)\](?:\.strategy)?(.*)$/.exec(error.place) ?? [];
    const mark = marks[Number(index)];
    throw mark ? new ConfigError(`${mark.place}/${MARK}${rest}`, error.problem) : error;
  }
}

/** Rules see only what is written, so one that waits for an undeclared field would never mask. */
function checkConditions({ rules = [] }: Config, root: Shape): void {
  for (const [index, { when = {} }] of rules.entries()) {
    for (const field of Object.keys(when)) {
      if (!declares(root, field.split('.'))) {
        throw new ConfigError(`rules[${index}].when`, `the schema does not declare "${field}"; add it`);
      }
    }
  }
}

function declares(shape: Shape | undefined, steps: string[]): boolean {
  if (shape === undefined || steps.length === 0) return shape !== undefined;
  const [step, ...rest] = steps;
  if (shape.member(steps.join('.'))) return true;
  return declares(shape.member(step) ?? (/^\d+$/.test(step) ? shape.element(Number(step)) : undefined), rest);
}
