import type { Strategy } from '../../config/types.js';
import type { Policy } from '../../policy/policy.js';
import type { CompiledRule } from '../../policy/rule.js';
import type { Masking } from '../masking.js';
import { read } from './members.js';

interface Mark {
  readonly strategy: Strategy | undefined;
  /** Each masker compiles the strategy with its own key and plugins. */
  readonly rules: WeakMap<Policy, CompiledRule>;
}

export type Marks = ReadonlyMap<string, Mark>;

type MarkedContext = ClassFieldDecoratorContext | ClassAccessorDecoratorContext | ClassGetterDecoratorContext;

const marksByPrototype = new WeakMap<object, Map<string, Mark>>();

/** A standard decorator: `masker.mask` applies the strategy to this field of every instance. Default: `redact`. */
export function Mask(strategy?: Strategy): (value: unknown, context: MarkedContext) => void {
  return (_value, context) => {
    if (typeof context?.addInitializer !== 'function') {
      throw new TypeError('@Mask is a standard decorator; turn off experimentalDecorators, or use a rule instead');
    }
    const mark: Mark = { strategy, rules: new WeakMap() };
    // Drop the `#`: a private field is only logged through `toJSON`, most likely under its bare name.
    const name = String(context.name).replace(/^#/, '');
    context.addInitializer(function (this: unknown): void {
      const prototype = Object.getPrototypeOf(this);
      marksByPrototype.set(prototype, (marksByPrototype.get(prototype) ?? new Map()).set(name, mark));
    });
  };
}

export function marksOf(prototype: object): Marks | undefined {
  return marksByPrototype.get(prototype);
}

/** The `@Mask` marks for the fields that were spread into an object from these instances: same name, same value. */
export function marksSpreadInto(object: object, instances: readonly object[]): Marks | undefined {
  const spread = instances.flatMap((instance) =>
    [...(marksOf(Object.getPrototypeOf(instance)) ?? [])].filter(
      ([name]) => Object.hasOwn(object, name) && Object.is(read(object, name), read(instance, name)),
    ),
  );
  return spread.length > 0 ? new Map(spread) : undefined;
}

export function isMarked(value: unknown): value is object {
  return typeof value === 'object' && value !== null && marksByPrototype.has(Object.getPrototypeOf(value));
}

/** The rule for a marked field. If this masker cannot build its strategy, reports a failure and redacts instead. */
export function ruleForMark(marks: Marks, name: string, { policy, tally }: Masking): CompiledRule | undefined {
  const mark = marks.get(name);
  if (!mark) return undefined;
  let rule = mark.rules.get(policy);
  if (rule) return rule;
  try {
    rule = policy.addRule(`@Mask(${name})`, mark.strategy);
  } catch {
    rule = policy.addRule(`@Mask(${name})`, undefined);
    tally.fail('strategy', rule.name);
  }
  mark.rules.set(policy, rule);
  return rule;
}
