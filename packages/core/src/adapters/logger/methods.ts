import { type CallMasker, maskCall } from './call.js';

/** Masks the arguments of one kind of method. */
type Treatment = (args: unknown[], masker: CallMasker, logger: object) => unknown[];

/** An object with one of these methods is a logger, or gives them out. `done` is that of winston's timer. */
const LOGGING = [
  ...['log', 'silly', 'trace', 'debug', 'verbose', 'http', 'info', 'notice', 'success', 'warn', 'warning', 'error'],
  ...['exception', 'crit', 'critical', 'alert', 'emerg', 'emergency', 'fatal', 'child', 'getLogger', 'done'],
];

/** Methods that configure or query a logger. They need real streams, listeners and level names, so are not masked. */
const NOT_LOGGING = new RegExp(
  `^(?:${[
    'on|once|off|listeners|rawListeners|listenerCount|(?:add|prepend|prependOnce|remove|removeAll|setMax)Listeners?',
    'pipe|unpipe|add|remove|clear|close|flush|configure|query|stream|mockTypes|handle|unhandle',
    '(?:add|attach|set|remove)(?:Streams?|Reporters?|Transports?|Serializers|Sinks?|ParseCallStackFunction)',
    'levels?|(?:get|set|reset)(?:Default)?Level|(?:en|dis)able(?:d|All)?|is[A-Z]\\w*|removeContext',
    'hasOwnProperty|propertyIsEnumerable',
  ].join('|')})$`,
);

/** consola's methods that install its own on `console` or a stream. They run on the wrapper, to install masked ones. */
export const HANDS_OUT_METHODS = /^_?wrap(?:All|Console|Std|Stream)$/;

/** The options that bunyan accepts among a child's fields. It prints none of them, so they are not masked. */
const BUNYAN_OPTIONS = ['stream', 'streams', 'serializers', 'level', 'src'];

/** The options of a child logger that end up in its lines. */
const PRINTED_OPTIONS = ['name', 'tag', 'prefix', 'msgPrefix', 'defaults'];

function maskOptions(options: unknown, masker: CallMasker): unknown {
  if (typeof options !== 'object' || options === null) return maskCall([options], masker)[0];
  const printed = Object.entries(options).filter(([name]) => PRINTED_OPTIONS.includes(name));
  return { ...options, ...Object.fromEntries(printed.map(([name, value]) => [name, masker.mask(value)])) };
}

function maskBindings(bindings: unknown, masker: CallMasker, logger: object): unknown {
  if (!('addStream' in logger) || Object(bindings) !== bindings) return maskCall([bindings], masker)[0];
  const entries = Object.entries(bindings as object);
  const isOption = ([name]: [string, unknown]): boolean => BUNYAN_OPTIONS.includes(name);
  if (!entries.some(isOption)) return maskCall([bindings], masker)[0];
  const [fields] = maskCall([Object.fromEntries(entries.filter((entry) => !isOption(entry)))], masker);
  return { ...(fields as object), ...Object.fromEntries(entries.filter(isOption)) };
}

const afterFirst: Treatment = (args, masker) => [...args.slice(0, 1), ...maskCall(args.slice(1), masker)];
const optionsFirst: Treatment = (args, masker) => [
  ...args.slice(0, 1).map((options) => maskOptions(options, masker)),
  ...maskCall(args.slice(1), masker),
];
const nameAndValue: Treatment = (args, masker) => {
  if (args.length !== 2 || typeof args[0] !== 'string') return maskCall(args, masker);
  return Object.entries(masker.mask({ [args[0]]: args[1] }) as object)[0] ?? [args[0], undefined];
};

const TREATMENTS = new Map<string, Treatment>([
  ['assert', afterFirst],
  ['emit', (args, masker, logger) => (typeof args[0] === 'object' ? maskCall : afterFirst)(args, masker, logger)],
  [
    'child',
    (args, masker, logger) =>
      args.map((each, at) => (at === 0 ? maskBindings(each, masker, logger) : maskOptions(each, masker))),
  ],
  ['create', optionsFirst],
  ['getSubLogger', optionsFirst],
  ['addContext', nameAndValue],
  ['setContext', nameAndValue],
]);

export function isLogger(value: unknown): value is object {
  if (Object(value) !== value) return false;
  return LOGGING.some((name) => typeof Reflect.get(value as object, name) === 'function');
}

/** pino lists its levels in `levels.values`, and winston in `levels`. */
function isLevel(logger: object, name: unknown): boolean {
  const levels = Reflect.get(logger, 'levels');
  return typeof name === 'string' && typeof (levels?.values?.[name] ?? levels?.[name]) === 'number';
}

/** Masks the arguments of a call to the method `name`. Any method is assumed to log, unless it is known not to. */
export function maskForMethod(logger: object, name: string, args: unknown[], masker: CallMasker): unknown[] {
  if (isLevel(logger, name)) return maskCall(args, masker);
  if (NOT_LOGGING.test(name) || HANDS_OUT_METHODS.test(name)) return args;
  if (name === 'log' && isLevel(logger, args[0])) return afterFirst(args, masker, logger);
  return (TREATMENTS.get(name) ?? maskCall)(args, masker, logger);
}
