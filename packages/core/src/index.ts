export { loadConfig } from './adapters/files/load-config.js';
export { resolvePlugins } from './adapters/files/modules.js';
export { type ArgumentOptions, maskArguments } from './adapters/logger/arguments.js';
export { maskLogger } from './adapters/logger/mask-logger.js';
export { withPathsUnder } from './adapters/nested-paths.js';
export { withAttributesAt } from './compile/attributes.js';
export type { Adapter } from './config/adapter.js';
export type {
  DecoderNotice,
  LineMasker,
  LineMaskerOptions,
  LogDecoder,
  Masker,
  MaskStream,
  Stats,
} from './config/api.js';
export { defineConfig } from './config/define.js';
export { ConfigError } from './config/error.js';
export type {
  BuiltStrategy,
  DetectorFunction,
  MaskContext,
  MatcherFunction,
  Plugin,
  Replacement,
  Span,
  StrategyFactory,
  StrategyFunction,
  StrategySetup,
} from './config/plugin.js';
export type {
  Config,
  Explanation,
  Failure,
  Finding,
  Limits,
  Matcher,
  PresetName,
  Rule,
  Strategy,
} from './config/types.js';
export { addKnown, withKnown } from './record/known-values.js';
export { Mask } from './record/live/decorator.js';
export { createMasker } from './record/masker.js';
export { MARKERS } from './strategies/markers.js';
export { createLogDecoder } from './stream/decoder.js';
export { createLineMasker } from './stream/line-masker.js';
export { createMaskStream } from './stream/mask-stream.js';
export { addSecret } from './text/known-secrets.js';
