import type { BuiltStrategy, Options } from '../config/plugin.js';

export interface CompiledStrategy extends BuiltStrategy {
  readonly name: string;
  readonly options: Options;
  /** `keep` and `remove` act on the structure, so their `mask` is only a last resort. */
  readonly action: 'replace' | 'keep' | 'remove';
  /** The result for every value that no detector found, where that is fixed. It spares the call. */
  readonly constant: string | undefined;
  /** From a user or a plugin: it gets `context.path`, and its result is checked. */
  readonly foreign: boolean;
}
