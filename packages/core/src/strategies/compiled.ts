import type { BuiltStrategy, Options } from '../config/plugin.js';

export interface CompiledStrategy extends BuiltStrategy {
  readonly name: string;
  readonly options: Options;
  /** `keep` and `remove` act on the record's structure. Their `mask` is used only where there is none, as in text. */
  readonly action: 'replace' | 'keep' | 'remove';
  /** The replacement for every value that no detector found, if it is always the same. It saves calling `mask`. */
  readonly constant: string | undefined;
  /** Whether the strategy is from a user or a plugin. If so, it gets `context.path`, and its result is checked. */
  readonly foreign: boolean;
}
