import type { Masker } from './api.js';
import { maskArguments } from './arguments.js';
import { ConfigError } from './config/error.js';
import type { Config } from './config/types.js';
import { createMasker } from './masker.js';
import { REDACTED } from './strategies/redact.js';

type Method = (...args: unknown[]) => unknown;
type Mask = (args: unknown[]) => unknown[];

/** The methods that print their arguments, in console and in the common loggers. */
const PRINTING = new Set([
  ...['log', 'silly', 'trace', 'debug', 'verbose', 'http', 'info', 'notice', 'success', 'warn', 'warning', 'error'],
  ...['exception', 'crit', 'critical', 'alert', 'emerg', 'emergency', 'fatal'],
  ...[
    'assert',
    'count',
    'countReset',
    'dir',
    'dirxml',
    'group',
    'groupCollapsed',
    'table',
    'time',
    'timeEnd',
    'timeLog',
  ],
  ...['child', 'setBindings', 'profile'],
]);

/**
 * Returns a logger that masks the arguments of each logging call, then hands them to the given one, which is not
 * changed. Its children are masked too, and all else passes through.
 *
 * @example
 * const log = maskLogger(console);
 * log.error('login failed for %s', email, error, { password });
 */
export function maskLogger<Logger extends object>(logger: Logger, config?: Config): Logger {
  if (Object(logger) !== logger || ![...PRINTING].some((name) => typeof Reflect.get(logger, name) === 'function')) {
    throw new ConfigError('maskLogger', 'expected a logger, with methods such as "info" and "error"');
  }
  const { mask, maskJson, maskText } = createMasker(config, { keepsTypes: true });
  const echoing = config?.echoes ? createMasker({ ...config, scanText: true }) : undefined;
  return wrap(logger, (args) => {
    const maskWords = echoing ? (text: string): string => maskBeside(echoing, args, text) : maskText;
    return maskArguments(
      { mask, maskText: (text) => (/^\s*[{[]/.test(text) ? maskJson(text) : maskWords(text)) },
      args,
      { keepsFormat: true },
    );
  });
}

/** Under `echoes`, a call's text is masked as a member of the record that its objects make. */
function maskBeside({ mask }: Masker, args: readonly unknown[], text: string): string {
  const objects = args.filter((each) => typeof each === 'object' && !ArrayBuffer.isView(each));
  const masked = (mask(Object.assign({}, ...objects, { toJSON: undefined, '': text })) as Record<string, unknown>)[''];
  return typeof masked === 'string' ? masked : REDACTED;
}

function wrap<Logger extends object>(logger: Logger, mask: Mask): Logger {
  const methods = new Map<string | symbol, { original: unknown; wrapped: Method }>();

  function call(name: string | symbol, method: Method, args: unknown[]): unknown {
    const result = Reflect.apply(method, logger, maskCall(logger, name, args, mask));
    if (result === logger) return wrapper;
    return name === 'child' && Object(result) === result ? wrap(result as object, mask) : result;
  }

  // Methods are looked up at each use, since pino replaces its own when the level changes.
  function read(name: string | symbol): unknown {
    const original: unknown = Reflect.get(logger, name);
    if (typeof original !== 'function' || name === 'constructor') return original;
    const known = methods.get(name);
    if (known?.original === original) return known.wrapped;
    const wrapped = new Proxy(original as Method, { apply: (method, _this, args) => call(name, method, args) });
    methods.set(name, { original, wrapped });
    return wrapped;
  }

  // The logger is not the target itself: a proxy may not stand in for the methods of a frozen one.
  const wrapper: Logger = new Proxy(Object.create(logger), {
    get: (_target, name) => read(name),
    set: (_target, name, value) => Reflect.set(logger, name, value),
    ownKeys: () => Reflect.ownKeys(logger),
    getOwnPropertyDescriptor: (_target, name) => {
      const own = Reflect.getOwnPropertyDescriptor(logger, name);
      return own && { value: read(name), enumerable: own.enumerable, writable: true, configurable: true };
    },
  });
  return wrapper;
}

function maskCall(logger: object, name: string | symbol, args: unknown[], mask: Mask): unknown[] {
  if (typeof name !== 'string' || !(PRINTING.has(name) || isLevel(logger, name))) return args;
  // A child's second argument holds options, and `log` and `assert` may start with something that is not printed.
  if (name === 'child') return [...mask(args.slice(0, 1)), ...args.slice(1)];
  if (name === 'assert' || (name === 'log' && isLevel(logger, args[0]))) return [args[0], ...mask(args.slice(1))];
  return mask(args);
}

/** Custom levels: pino lists them in `levels.values`, and winston in `levels`. */
function isLevel(logger: object, name: unknown): boolean {
  const levels = Reflect.get(logger, 'levels');
  return typeof name === 'string' && typeof (levels?.values?.[name] ?? levels?.[name]) === 'number';
}
