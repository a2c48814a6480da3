import type { Config } from 'piimask';
import { isPiimask, type Patches, STATS } from './patch.js';

interface Logger {
  format?: object;
  transports: { format?: object }[];
}

const hasPiimask = ({ format, transports }: Logger): boolean =>
  isPiimask(format) || (transports.length > 0 && transports.every((transport) => isPiimask(transport.format)));

/** A combined format hides its parts, so this marks one that holds piimask's. */
function markCombined(formats: { combine(...parts: object[]): object }): void {
  const { combine } = formats;
  const value = (...parts: object[]): object =>
    Object.assign(combine(...parts), parts.some(isPiimask) && { [STATS]: true });
  Object.defineProperty(formats, 'combine', { value, configurable: true, enumerable: true });
}

export function winstonPatches(config: Config, require: NodeJS.Require): Patches {
  return {
    logform(logform) {
      markCombined(logform.format);
      return logform;
    },
    // A logger pushes each record on to its transports after its own format, which may have added fields.
    'winston/lib/winston/logger.js'(Logger) {
      const push = Logger.prototype?.push;
      if (!push) process.emitWarning('this winston cannot be masked; use winston 3.3 or newer', 'piimask');
      else {
        let format: { transform(info: unknown): unknown } | undefined;
        Logger.prototype.push = function (this: Logger, info: unknown, ...rest: unknown[]): boolean {
          if (!info || hasPiimask(this)) return push.call(this, info, ...rest);
          format ??= require('piimask/winston').piimask(config);
          return push.call(this, format?.transform(info), ...rest);
        };
      }
      return Logger;
    },
  };
}
