import { type Config, createMasker, type Masker, maskArguments, maskLogger } from 'piimask';
import type { LoggerOptions } from 'pino';

type BrowserOptions = NonNullable<LoggerOptions['browser']>;
type Write = (...args: unknown[]) => void;
type Writers = Record<string, Write | undefined>;

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'log'];

/**
 * pino's browser build, which edge runtimes use too, has no hooks and makes no line. All that it logs goes through
 * `browser.write` and `browser.transmit`, which pino on Node.js never reads.
 */
export function maskedBrowser(own: BrowserOptions = {}, customLevels: object = {}, config?: Config): BrowserOptions {
  const levels = [...LEVELS, ...Object.keys(customLevels)];
  const writers = Object.fromEntries(levels.map((level) => [level, writerFor(own.write, level)]));
  // Made at first use, so that they cost nothing on Node.js.
  let masked: Writers | undefined;
  let masker: Masker | undefined;

  const write = levels.map((level): [string, Write] => [
    level,
    (...args) => {
      masked ??= maskLogger(writers, config);
      masked[level]?.(...args);
    },
  ]);
  const browser: BrowserOptions = { ...own, write: Object.fromEntries(write) };
  const { transmit } = own;
  if (typeof transmit?.send === 'function') {
    browser.transmit = {
      ...transmit,
      send(level, event, ...more): void {
        masker ??= createMasker(config, { keepsTypes: true });
        const messages = maskArguments(masker, event.messages, { keepsFormat: true });
        const bindings = event.bindings.map(masker.mask) as typeof event.bindings;
        transmit.send(level, { ...event, messages, bindings }, ...more);
      },
    };
  }
  // pino turns `asObject` on when it sees `write`. This `write` must not change what the console is given.
  const asObject = Boolean(own.asObject || own.write);
  return Object.defineProperty(browser, 'asObject', { get: () => asObject, set: () => {}, enumerable: true });
}

/** The function that pino would have chosen. */
function writerFor(own: BrowserOptions['write'], level: string): Write {
  const chosen = typeof own === 'function' ? own : (own as Writers | undefined)?.[level];
  if (chosen) return (...args) => Reflect.apply(chosen, own, args);
  const methods = console as unknown as Writers;
  return (...args) => methods[level in methods ? level : level === 'fatal' ? 'error' : 'log']?.(...args);
}
