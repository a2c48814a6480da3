import type { Masker } from '../api.js';
import { maskArguments } from '../arguments.js';
import type { Config } from '../config/types.js';
import { createMasker } from '../masker.js';
import { REDACTED } from '../strategies/redact.js';

type Reader = Pick<Masker, 'mask' | 'maskText'>;
type Callback = (...args: unknown[]) => unknown;
type Fields = Record<string, unknown>;

export interface CallMasker extends Pick<Masker, 'mask'> {
  /** Masks the parts of one call as parts of one record, so that its text loses what its objects lose. */
  readerFor(args: readonly unknown[]): Reader;
}

/** `{user}` in `info('login by {user}', { user })`. */
const PLACEHOLDER = /(\{[\w$]+\})/;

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
    return {
      mask: (value) => copies.get(value) ?? mask(value),
      maskText(text): string {
        if (/^\s*[{[]/.test(text)) return maskJson(text);
        // A token may be printed without the `Bearer` that its field has before it.
        const mayEcho =
          values.length > 64 || values.some((value) => text.includes(value.slice(value.indexOf(' ') + 1)));
        return mayEcho ? maskBeside(objects, text) : maskText(text);
      },
    };
  }

  return { mask, readerFor };
}

/** Masks the arguments of a call that may log, in whichever of the common styles it is written. */
export function maskCall(args: unknown[], masker: CallMasker): unknown[] {
  const [first, second] = args;
  if (Array.isArray(first) && 'raw' in first) return maskTagged(first, args.slice(1), masker);
  const parts = typeof first === 'string' && args.length === 2 && !first.includes('%') ? first.split(PLACEHOLDER) : [];
  const isNamed = (part: string): boolean =>
    PLACEHOLDER.test(part) && (typeof second === 'function' || (isData(second) && part.slice(1, -1) in second));
  if (parts.some(isNamed)) return maskNamed(parts, isNamed, second, masker);
  const lazily = args.map((each) => maskLazy(each, masker, masker.mask));
  return maskArguments(masker.readerFor(args), lazily, { keepsFormat: true });
}

/** The masked text of words with values between them, or else, if it hides nothing, the values' masked copies. */
function maskBetween(words: readonly string[], values: readonly unknown[], reader: Reader): string | unknown[] {
  if (values.length === 0) return reader.maskText(words[0]);
  const tokenAt = (at: number): string => (at === values.length ? '' : isData(values[at]) ? '%O' : '%s');
  const format = words.map((text, at) => text.replaceAll('%', '%%') + tokenAt(at)).join('');
  const [text, ...rest] = maskArguments(reader, [format, ...values]);
  return rest.length > 0 ? rest : String(text);
}

/** A tagged template prints all its values, so one that had to be masked can be filled in. */
function maskTagged(words: readonly string[], values: unknown[], masker: CallMasker): unknown[] {
  const masked = maskBetween(words, values, masker.readerFor(values));
  return typeof masked === 'string' ? [Object.assign([masked], { raw: [masked] })] : [words, ...masked];
}

/** The placeholders stay, and a field goes if the words around its placeholder say what it is. */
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
    // The placeholder of an object stands for it: only the words around it are in question.
    const textOf = (from: Fields, name: string): string => (isData(from[name]) ? name : String(from[name]));
    const values = names.map((name) => textOf(fields, name));
    const text = maskBetween(words, values, reader);
    for (const [at, name] of names.entries()) {
      const isUntouched = textOf(copy, name) === values[at];
      if (typeof text === 'string' && isUntouched && !text.includes(words[at].slice(-8) + values[at]))
        copy[name] = REDACTED;
    }
    return copy;
  };
  const reader = masker.readerFor([given]);
  const message = words.map((text, at) => reader.maskText(text) + (at < names.length ? `{${names[at]}}` : '')).join('');
  return [message, typeof given === 'function' ? maskLazy(given, masker, maskFields) : maskFields(given, reader)];
}

/** A logger may call a function for its message or its fields, and may hand it a tag to build the message with. */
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
