export { type Adapter, MARKERS } from './adapter.js';
export type { DecoderNotice, LineMasker, LineMaskerOptions, LogDecoder, Masker, MaskStream, Stats } from './api.js';
export { type ArgumentOptions, maskArguments } from './arguments.js';
export { withAttributesAt } from './attributes.js';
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
export { Mask } from './live/decorator.js';
export { maskLogger } from './logger.js';
export { createMasker } from './masker.js';
export { withPathsUnder } from './nested-paths.js';
export { loadConfig } from './node/load-config.js';
export { resolvePlugins } from './node/modules.js';
export { addSecret } from './secrets/registry.js';
export { createLogDecoder } from './stream/decoder.js';
export { createLineMasker } from './stream/line-masker.js';
export { createMaskStream } from './stream/mask-stream.js';
