import type { Masker } from '../../config/api.js';
import type { Config } from '../../config/types.js';
import { createMasker } from '../../record/masker.js';
import { REDACTED } from '../../strategies/markers.js';
import { maskArguments } from './arguments.js';

type Reader = Pick<Masker, 'mask' | 'maskText'>;
type Callback = (...args: unknown[]) => unknown;
type Fields = Record<string, unknown>;

export interface CallMasker extends Pick<Masker, 'mask'> {
  /** Returns a masker that treats one call as one record: a value hidden in its objects is hidden in its text too. */
  readerFor(args: readonly unknown[]): Reader;
}

/** `{user}` in `info('login by {user}', { user })`, or a path such as `{users[0].id}`. */
const PLACEHOLDER = /(\{ *(?:\d{1,3}|[a-z_$][\w$.?[\]"'-]*) *\})/i;
const PATH_STEP = /[^\s.?[\]"']+/g;
const PRINTF_TOKEN = /%[sdifjoOc]/;
/** What LogTape's `lazy(getter)` marks its result with. */
const LAZY = Symbol.for('logtape.lazy');

function isData(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}

export function createCallMasker(config: Config | undefined): CallMasker {
  let hidden: string[] | undefined;
  const { mask, maskJson, maskText } = createMasker(config, {
    keepsTypes: true,
    onReplace: (text) => void hidden?.push(text),
  });
  let echoing: Masker | undefined;

  function maskBeside(objects: readonly object[], text: string): string {
    echoing ??= createMasker({ ...config, scanText: true, onFinding: undefined });
    const masked = (echoing.mask(Object.assign({}, ...objects, { toJSON: undefined, '': text })) as Fields)[''];
    return typeof masked === 'string' ? masked : REDACTED;
  }

  function readerFor(args: readonly unknown[]): Reader {
    const objects = args.filter(isData);
    const values: string[] = [];
    hidden = config?.echoes === false ? undefined : values;
    const copies = new Map<unknown, unknown>(objects.map((object) => [object, mask(object)]));
    hidden = undefined;
    for (const object of objects) maskLazyFields(object, copies.get(object), masker);
    return {
      mask: (value) => copies.get(value) ?? mask(value),
      maskText(text): string {
        if (/^\s*[{[]/.test(text)) return maskJson(text);
        // Compare from after the first space: the text may have a token without the `Bearer` that its field has.
        const mayEcho =
          values.length > 64 || values.some((value) => text.includes(value.slice(value.indexOf(' ') + 1)));
        return mayEcho ? maskBeside(objects, text) : maskText(text);
      },
    };
  }

  const masker: CallMasker = { mask, readerFor };
  return masker;
}

/** Masks the arguments of a call that may log, in whichever of the common styles it is written. */
export function maskCall(args: unknown[], masker: CallMasker): unknown[] {
  const [first, second] = args;
  if (Array.isArray(first) && 'raw' in first) return maskTagged(first, args.slice(1), masker);
  const mayName = typeof first === 'string' && args.length === 2 && !PRINTF_TOKEN.test(first);
  const parts = mayName ? first.split(PLACEHOLDER) : [];
  const isNamed = (part: string): boolean =>
    PLACEHOLDER.test(part) && (typeof second === 'function' || placeOf(second, part.slice(1, -1)) !== undefined);
  if (parts.some(isNamed)) return maskNamed(parts, isNamed, second, masker);
  const lazily = args.map((each) => maskLazy(each, masker, masker.mask));
  return maskArguments(masker.readerFor(args), lazily, { keepsFormat: true });
}

/** Masks `words` with `values` between them. Returns the text, or the values' masked copies if it needed no masking. */
function maskBetween(words: readonly string[], values: readonly unknown[], reader: Reader): string | unknown[] {
  if (values.length === 0) return reader.maskText(words[0]);
  const tokenAt = (at: number): string => (at === values.length ? '' : isData(values[at]) ? '%O' : '%s');
  const format = words.map((text, at) => text.replaceAll('%', '%%') + tokenAt(at)).join('');
  const [text, ...rest] = maskArguments(reader, [format, ...values]);
  return rest.length > 0 ? rest : String(text);
}

/** Masks a tagged template. It prints all its values, so if its text needs masking it can be returned filled in. */
function maskTagged(words: readonly string[], values: unknown[], masker: CallMasker): unknown[] {
  const masked = maskBetween(words, values, masker.readerFor(values));
  return typeof masked === 'string' ? [Object.assign([masked], { raw: [masked] })] : [words, ...masked];
}

/** The object and the key that a placeholder names, if the fields have them. */
function placeOf(fields: unknown, name: string): [Fields, string] | undefined {
  const steps = isData(fields) && name in fields ? [name] : [...(name.match(PATH_STEP) ?? [])];
  const last = steps.pop();
  // Follow own properties only: the caller may write to the result, and `{__proto__.toString}` leads out of the copy.
  const holder = steps.reduce(
    (from, step) => (isData(from) && Object.hasOwn(from, step) ? from[step] : undefined),
    fields,
  );
  return last !== undefined && isData(holder) && last in holder ? [holder, last] : undefined;
}

/** Masks a message and keeps its `{name}` placeholders. The words around a placeholder can get its field hidden. */
function maskNamed(parts: string[], isNamed: (part: string) => boolean, given: unknown, masker: CallMasker): unknown[] {
  const words = [''];
  const names: string[] = [];
  for (const part of parts) {
    if (isNamed(part)) {
      names.push(part.slice(1, -1));
      words.push('');
    } else words[words.length - 1] += part;
  }
  const maskFields = (fields: unknown, reader = masker.readerFor([fields])): unknown => {
    const copy = reader.mask(fields);
    if (!isData(fields) || !isData(copy)) return copy;
    // An object is masked already, so use its name as its text: only the words around it are left to check.
    const textOf = (from: Fields, name: string): string => {
      const place = placeOf(from, name);
      const value = place?.[0][place[1]];
      return isData(value) ? name : String(value);
    };
    const values = names.map((name) => textOf(fields, name));
    const text = maskBetween(words, values, reader);
    for (const [at, name] of names.entries()) {
      const place = textOf(copy, name) === values[at] ? placeOf(copy, name) : undefined;
      const isCount = Array.isArray(place?.[0]) && place[1] === 'length';
      if (place && !isCount && typeof text === 'string' && !text.includes(words[at].slice(-8) + values[at]))
        Object.defineProperty(...place, { value: REDACTED, enumerable: true, writable: true, configurable: true });
    }
    return copy;
  };
  const reader = masker.readerFor([given]);
  const message = words.map((text, at) => reader.maskText(text) + (at < names.length ? `{${names[at]}}` : '')).join('');
  return [message, typeof given === 'function' ? maskLazy(given, masker, maskFields) : maskFields(given, reader)];
}

/** Wraps a function that a logger may call for its message or fields, to mask its result and any tag it is handed. */
function maskLazy(value: unknown, masker: CallMasker, maskResult: (result: unknown) => unknown): unknown {
  if (typeof value !== 'function') return value;
  if (Function.prototype.toString.call(value).startsWith('class')) return masker.mask(value);
  function lazy(this: unknown, ...args: unknown[]): unknown {
    let tagged: unknown;
    const maskedTag =
      (tag: Callback): Callback =>
      (...parts) => {
        tagged = tag(...maskCall(parts, masker));
        return tagged;
      };
    const given = args.map((each) => (typeof each === 'function' ? maskedTag(each as Callback) : each));
    const result: unknown = Reflect.apply(value as Callback, this, given);
    if (result instanceof Promise) return result.then((settled) => maskResult(settled));
    return result === tagged ? result : maskResult(result);
  }
  return Object.defineProperty(lazy, 'name', { value: value.name });
}

/** Masks fields that are evaluated when a line is written: functions in tslog and log4js, `lazy` values in LogTape. */
function maskLazyFields(fields: Fields, copy: unknown, masker: CallMasker): void {
  if (!isData(copy) || Object.getPrototypeOf(copy) !== Object.prototype) return;
  for (const [name, value] of Object.entries(copy)) {
    const underName = (result: unknown): unknown => Object.values(masker.mask({ [name]: result }) as Fields)[0];
    if (typeof value === 'function') copy[name] = maskLazy(value, masker, underName);
    else if (isData(value) && Object.hasOwn(value, 'getter') && LAZY in Object(fields[name]))
      copy[name] = { [LAZY]: true, getter: maskLazy(value.getter, masker, underName) };
  }
}
