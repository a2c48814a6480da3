import { type Config, createMasker, withPathsUnder } from 'piimask';
import type { Logform } from 'winston';
import { type Info, LEVEL, MESSAGE, maskFields, SPLAT } from './info.js';
import { createLineMask, hideListed, movedMessage } from './line.js';
import { maskSpreadString } from './meta.js';
import { maskCall } from './splat.js';

const FAILED = '[REDACTED:record] piimask dropped a record that it could not mask';

/**
 * A winston format that masks a copy of each record: its fields, its splat arguments, and its line if an earlier format
 * has rendered one. It is safe anywhere in `combine` and on a transport, and fastest before the format that renders.
 *
 * @example
 * winston.createLogger({ format: format.combine(format.errors({ stack: true }), piimask(), format.json()) });
 */
export function piimask(config?: Config): Logform.Format {
  // `logger.info({ order })` makes the object the message.
  const widened = withPathsUnder('message', config);
  const masker = createMasker(widened);
  const maskLine = createLineMask(masker, widened);

  function maskInfo(info: Info): Info {
    // `splat()` also takes its arguments from a plain field.
    const args = info[SPLAT] ?? info.splat;
    const call = Array.isArray(args) && args.length > 0 ? maskCall(masker, info, args) : undefined;
    const copy = call?.copy ?? maskFields(masker, info);
    if (call && args === info.splat) copy.splat = call.args;

    for (const symbol of Object.getOwnPropertySymbols(info)) {
      const value = info[symbol];
      if (symbol === LEVEL) copy[LEVEL] = value;
      else if (symbol === SPLAT && call) copy[SPLAT] = call.args;
      else if (symbol !== MESSAGE || typeof value !== 'string') copy[symbol] = masker.mask(value);
      // `errors()` leaves the bare message there.
      else if (value === info.message) copy[MESSAGE] = copy.message;
      else {
        const line = call && args === info.splat ? hideListed(value, args as unknown[], call.args) : value;
        copy[MESSAGE] = maskLine(line, info, call?.hidden ?? []);
      }
    }
    if (info[0] !== undefined || info.metadata !== undefined) maskSpreadString(masker, info, copy);
    return copy;
  }

  function transform(info: Info): Info {
    try {
      const moved = movedMessage(info);
      if (moved === undefined) return maskInfo(info);
      const { message: _moved, ...copy } = maskInfo({ ...info, message: moved });
      return copy;
    } catch {
      // winston would throw this at the code that logs.
      const record = { level: info[LEVEL], message: FAILED };
      return { ...record, [LEVEL]: info[LEVEL], [MESSAGE]: JSON.stringify(record) };
    }
  }

  return { transform: (info) => transform(info) as Logform.TransformableInfo };
}
