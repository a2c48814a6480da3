import { ConfigError } from '../../config/error.js';
import type { Config } from '../../config/types.js';
import { MARKERS } from '../../strategies/markers.js';
import { type CallMasker, createCallMasker } from './call.js';
import { HANDS_OUT_METHODS, isLogger, maskForMethod } from './methods.js';

type Method = (...args: unknown[]) => unknown;

/**
 * Returns a logger that masks the arguments of each call that may log, then hands them to the given one, which is not
 * changed. Every logger that it returns or holds, such as a child, is masked too.
 *
 * @example
 * const log = maskLogger(console);
 * log.error('login failed for %s', email, error, { password });
 */
export function maskLogger<Logger extends object>(logger: Logger, config?: Config): Logger {
  if (typeof logger !== 'function' && !isLogger(logger)) {
    throw new ConfigError('maskLogger', 'expected a logger, with methods such as "info" and "error"');
  }
  return new Wrappers(createCallMasker(config)).around(logger) as Logger;
}

class Wrappers {
  private readonly masker: CallMasker;
  /** Caches each logger's wrapper, so that asking for a logger twice gives the same object, as it does unwrapped. */
  private readonly known = new WeakMap<object, object>();

  constructor(masker: CallMasker) {
    this.masker = masker;
  }

  /** Wraps a logger, or a function, which may be a logger too. Returns any other value unchanged. */
  around(value: unknown): unknown {
    if (typeof value !== 'function' && !isLogger(value)) return value;
    const wrapper = this.known.get(value) ?? this.wrap(value, undefined, '');
    this.known.set(value, wrapper).set(wrapper, wrapper);
    return wrapper;
  }

  /** Wraps a method's result, which may also be an object of loggers by name, as from loglevel's `getLoggers`. */
  private aroundResult(result: unknown): unknown {
    const isPlain = Object(result) === result && Object.getPrototypeOf(result) === Object.prototype;
    const entries = isPlain && !isLogger(result) ? Object.entries(result as object) : [];
    if (entries.length === 0 || !entries.every(([, each]) => isLogger(each))) return this.around(result);
    return Object.fromEntries(entries.map(([name, each]) => [name, this.around(each)]));
  }

  /** `owner` and `name` are set for a method, which may have methods of its own, as consola's `info.raw` is. */
  private wrap(real: object, owner: object | undefined, name: string | symbol): object {
    const methods = new Map<string | symbol, { original: unknown; wrapped: object }>();

    // Methods are looked up at each use, since pino replaces its own when the level changes.
    const read = (key: string | symbol): unknown => {
      const original: unknown = Reflect.get(real, key);
      // Leave `call`, `apply` and `bind` unwrapped, so that they call the proxy and not the real function.
      const isGeneric = typeof real === 'function' && key in Function.prototype;
      if (key === 'constructor' || key === 'prototype' || isGeneric) return original;
      if (typeof original !== 'function') return typeof key === 'string' ? this.around(original) : original;
      if (methods.get(key)?.original !== original)
        methods.set(key, { original, wrapped: this.wrap(original, real, key) });
      return methods.get(key)?.wrapped;
    };

    const self = typeof name === 'string' && HANDS_OUT_METHODS.test(name) ? this.around(owner) : owner;
    // Proxy a dummy target: if the target were a frozen logger, the proxy could not return wrapped methods.
    const target = typeof real === 'function' ? ((): void => {}).bind(undefined) : Object.create(real);
    return new Proxy(target, {
      get: (_target, key) => read(key),
      set: (_target, key, value) => Reflect.set(real, key, value),
      has: (_target, key) => key in real,
      ownKeys: () => Reflect.ownKeys(real),
      getOwnPropertyDescriptor: (_target, key) => {
        const own = Reflect.getOwnPropertyDescriptor(real, key);
        return own && { value: read(key), enumerable: own.enumerable, writable: true, configurable: true };
      },
      apply: (_target, _this, args) =>
        this.aroundResult(Reflect.apply(real as Method, self, this.mask(owner ?? real, name, args))),
      construct: (_target, args) => this.around(Reflect.construct(real as Method, args)) as object,
    });
  }

  /** Masks a call's arguments, except for a method under a symbol, which is internal to the logger or the language. */
  private mask(logger: object, name: string | symbol, args: unknown[]): unknown[] {
    try {
      return typeof name === 'symbol' ? args : maskForMethod(logger, name, args, this.masker);
    } catch {
      return [MARKERS.failedRecord];
    }
  }
}
