import { type Config, createMasker, MARKERS, type Stats, withPathsUnder } from 'piimask';
import type { Logform } from 'winston';
import { Hidden } from './hidden.js';
import { type Info, keepCrashFlags, LEVEL, MESSAGE, markerFor, maskFields, put, SPLAT } from './info.js';
import { createLineMask, movedMessage } from './line.js';
import { maskSpreadString } from './meta.js';
import { maskCall } from './splat.js';

const NO_ARGUMENTS: readonly unknown[] = [];

/** The masking of one record. A getter that logs starts another in the middle of it. */
interface Work {
  readonly args: readonly unknown[];
  /** Gathered only for a record that is already rendered. */
  readonly hidden: Hidden | undefined;
  /** Why the record has to be dropped, if it has to. */
  dropped: string | undefined;
}

function markerInfo(info: Info, message: string): Info {
  const marker = markerFor(info, message);
  return { ...marker, [LEVEL]: marker.level, [MESSAGE]: JSON.stringify(marker) };
}

/**
 * A winston format that masks a copy of each record: its fields, its splat arguments, and its line if an earlier format
 * has rendered one. It is safe anywhere in `combine` and on a transport, and fastest before the format that renders.
 *
 * @example
 * winston.createLogger({ format: format.combine(format.errors({ stack: true }), piimask(), format.json()) });
 */
export function piimask(config?: Config): Logform.Format & { stats(): Stats } {
  // `logger.info({ order })` makes the object the message.
  const rooted = withPathsUnder('message', config);
  let work: Work | undefined;
  let records = 0;
  const masker = createMasker(rooted, {
    keepsTypes: true,
    spreadInto: () => work?.args ?? NO_ARGUMENTS,
    onReplace: (text, replacement, key) => work?.hidden?.add(text, replacement, key),
    markerFor(record, message) {
      if (work) work.dropped = message;
      return markerFor(record, message);
    },
  });
  const maskLine = createLineMask(rooted);

  /** `prettyPrint()` shows such a field, with the symbol's description for its name. */
  function maskUnderSymbol(symbol: symbol, value: unknown): unknown {
    if (symbol === SPLAT) return masker.mask(value);
    return Object.values(masker.mask({ [symbol.description ?? '']: value }) as Info)[0];
  }

  function maskInfo(info: Info): Info {
    // `splat()` also takes its arguments from a plain field.
    const given = info[SPLAT] ?? info.splat;
    const args = Array.isArray(given) ? given : NO_ARGUMENTS;
    const line = info[MESSAGE];
    // `errors()` leaves the bare message there.
    const hidden = typeof line === 'string' && line !== info.message ? new Hidden() : undefined;
    const own: Work = { args, hidden, dropped: undefined };
    work = own;

    const call = args.length > 0 ? maskCall(masker, info, args) : undefined;
    const copy = call?.copy ?? maskFields(masker, info);
    keepCrashFlags(info, copy);
    if (call && args === info.splat) put(copy, 'splat', call.args);
    for (const symbol of Object.getOwnPropertySymbols(info)) {
      if (symbol === LEVEL) copy[LEVEL] = info[LEVEL];
      else if (symbol === SPLAT && call) copy[SPLAT] = call.args;
      else if (symbol === MESSAGE && typeof line === 'string') copy[MESSAGE] = copy.message;
      else if (typeof info[symbol] !== 'function') copy[symbol] = maskUnderSymbol(symbol, info[symbol]);
    }
    if (hidden) {
      for (const text of call?.hidden ?? []) hidden.add(text, MARKERS.redacted);
      copy[MESSAGE] = maskLine(line as string, copy, hidden);
    }
    // `splat()` empties the list when it has spread several arguments.
    if (args === given && (args.length !== 1 || typeof args[0] === 'string')) maskSpreadString(masker, info, copy);
    return own.dropped === undefined ? copy : markerInfo(info, own.dropped);
  }

  function transform(info: Info): Info {
    const outer = work;
    records++;
    try {
      const moved = movedMessage(info);
      if (moved === undefined) return maskInfo(info);
      const { message: _moved, ...copy } = maskInfo({ ...info, message: moved });
      return copy;
    } catch {
      // winston would throw this at the code that logs.
      return markerInfo(info, MARKERS.failedRecord);
    } finally {
      work = outer;
    }
  }

  // The masker counts each part of a record that it is given.
  const stats = (): Stats => ({ ...masker.stats(), records });
  // `piimask/register` knows the format by the symbol, whichever copy of piimask has made it.
  return {
    transform: (info) => transform(info) as Logform.TransformableInfo,
    stats,
    [Symbol.for('piimask.stats')]: stats,
  };
}
