export { type Adapter, MARKERS } from './adapters/adapter.js';
export { withAttributesAt } from './adapters/attributes.js';
export { withPathsUnder } from './adapters/nested-paths.js';
export type { DecoderNotice, LineMasker, LineMaskerOptions, LogDecoder, Masker, MaskStream, Stats } from './api.js';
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
export type { Config, Failure, Finding, Limits, Matcher, PresetName, Rule, Strategy } from './config/types.js';
export { loadConfig } from './files/load-config.js';
export { resolvePlugins } from './files/modules.js';
export { Mask } from './live/decorator.js';
export { type ArgumentOptions, maskArguments } from './logger/arguments.js';
export { maskLogger } from './logger/mask-logger.js';
export { createMasker } from './masker.js';
export { addSecret } from './secrets/registry.js';
export { createLogDecoder } from './stream/decoder.js';
export { createLineMasker } from './stream/line-masker.js';
export { createMaskStream } from './stream/mask-stream.js';
