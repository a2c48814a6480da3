import type { Config } from 'piimask';
import { isPiimask, type Patches } from './patch.js';

interface Transport {
  target?: string;
  pipeline?: Transport[];
  targets?: Transport[];
}

interface Normalized {
  opts: { name?: string; nestedKey?: string; hooks?: { streamWrite?: unknown } };
  stream: object;
}

/** Whether every line that goes into a transport meets piimask first. */
function startsWithPiimask({ target = '', pipeline, targets }: Transport): boolean {
  if (targets) return targets.every(startsWithPiimask);
  return pipeline ? pipeline.slice(0, 1).some(startsWithPiimask) : /^(?:piimask\/pino|pino-piimask)$/.test(target);
}

export function pinoPatches(config: Config, require: NodeJS.Require): Patches {
  const maskedStreams = new WeakSet<object>();
  return {
    'pino/lib/transport.js': (transport) =>
      Object.assign((options: Transport): object => {
        const stream = transport(options);
        if (startsWithPiimask(options)) maskedStreams.add(stream);
        return stream;
      }, transport),
    // Every call of `pino()` reads its options through the function that this one makes.
    'pino/lib/tools.js'(tools) {
      const { createArgsNormalizer } = tools;
      tools.createArgsNormalizer = (defaults: unknown) => {
        const normalize = createArgsNormalizer(defaults);
        return (...args: unknown[]): Normalized => {
          const normalized: Normalized = normalize(...args);
          const { name, nestedKey, hooks } = normalized.opts;
          if (isPiimask(hooks?.streamWrite) || maskedStreams.has(normalized.stream)) return normalized;
          const masked = require('piimask/pino').withPiimask({ name, nestedKey, hooks }, config);
          return { ...normalized, opts: { ...normalized.opts, hooks: masked.hooks } };
        };
      };
      return tools;
    },
  };
}
