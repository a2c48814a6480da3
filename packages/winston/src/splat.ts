import { type Masker, maskArguments } from 'piimask';
import { type Info, MESSAGE, maskFields, REDACTED } from './info.js';

const TOKEN = /%[scdjifoO%]/;
const SPREAD_CHARACTER = /((["'])\d+\2:\s*)(["'])(?:\\u[\da-f]{4}|\\.|[^\\])\3/g;

export interface MaskedCall {
  copy: Info;
  args: unknown[];
  /** Arguments that are already part of the message, and that only their place in it shows to be sensitive. */
  hidden: string[];
}

/** Masks the fields together with the arguments, which a `splat()` may have used already or may use later. */
export function maskCall(masker: Masker, info: Info, args: readonly unknown[]): MaskedCall {
  const { message } = info;
  const isUnfilled = typeof message === 'string' && hasOwnTokens(message, args);
  if (!isUnfilled && args.every((argument) => typeof argument === 'object')) {
    const copy = maskFields(masker, info);
    return { copy, args: args.map((meta) => reuseFields(meta, info, copy) ?? masker.mask(meta)), hidden: [] };
  }
  if (typeof message !== 'string') {
    return { copy: maskFields(masker, info), args: args.map((argument) => masker.mask(argument)), hidden: [] };
  }
  return isUnfilled ? maskUnfilled(masker, info, message, args) : maskFilled(masker, info, message, args);
}

/** After `splat()`, what looks like a token may be part of an argument, such as the `%c3` of a URL. */
function hasOwnTokens(message: string, args: readonly unknown[]): boolean {
  if (!TOKEN.test(message)) return false;
  const lookalikes = args.filter(
    (argument) => typeof argument === 'string' && argument.length > 2 && TOKEN.test(argument),
  );
  return TOKEN.test((lookalikes as string[]).reduce((rest, argument) => rest.replace(argument, ''), message));
}

/** winston spreads a call's object into the record, so its fields have just been masked. This halves the work. */
function reuseFields(meta: unknown, info: Info, copy: Info): Info | undefined {
  if (meta === null || Object.getPrototypeOf(meta) !== Object.prototype) return undefined;
  const masked: Info = {};
  for (const name of Object.keys(meta as Info)) {
    if ((meta as Info)[name] !== info[name] || !Object.hasOwn(copy, name) || name === '__proto__') return undefined;
    masked[name] = copy[name];
  }
  return masked;
}

/** Masks text as the record's message, so that `allow`, `when` and rules on that field apply to it. */
function asMessage(masker: Masker, info: Info): Pick<Masker, 'mask' | 'maskText'> {
  return { mask: masker.mask, maskText: (message) => String(maskFields(masker, { ...info, message }).message ?? '') };
}

function maskUnfilled(masker: Masker, info: Info, message: string, args: readonly unknown[]): MaskedCall {
  const [masked, ...rest] = maskArguments(asMessage(masker, info), [message, ...args]);
  const copy = maskFields(masker, info);
  if ('message' in copy) copy.message = masked;
  return { copy, args: rest, hidden: [] };
}

/** The message has no tokens: it never had any, or `splat()` has filled them in with these arguments. */
function maskFilled(masker: Masker, info: Info, message: string, args: readonly unknown[]): MaskedCall {
  const reader = asMessage(masker, info);
  // Filling the same places in again lets the core see where each argument starts and ends.
  const printed: string[] = [];
  let format = '';
  let from = 0;
  for (const argument of args) {
    const at = typeof argument === 'object' || argument === '' ? -1 : message.indexOf(String(argument), from);
    if (at < 0) continue;
    format += `${message.slice(from, at).replaceAll('%', '%%')}%s`;
    from = at + String(argument).length;
    printed.push(String(argument));
  }
  if (printed.length === 0) return maskUnfilled(masker, info, message, args);

  format += message.slice(from).replaceAll('%', '%%');
  const result = maskArguments(reader, [format, ...printed]);
  const text = result.length > 1 ? message : String(result[0]);
  const copy = maskFields(masker, info);
  if ('message' in copy) copy.message = text;

  const hidden: string[] = [];
  const masked = args.map((argument) => {
    if (typeof argument === 'object') return masker.mask(argument);
    const raw = String(argument);
    const isPrinted = printed.includes(raw);
    if (isPrinted && text.includes(raw)) return argument;
    const [alone] = maskArguments(reader, [argument]);
    if (!isPrinted || text.includes(String(alone))) return alone;
    hidden.push(raw);
    return REDACTED;
  });
  return { copy, args: masked, hidden };
}

/**
 * `splat()` spreads a string for which the message has no token, one character to a field: `{ 0: 'a', 1: '@', ... }`.
 * No rule would know it in that form.
 */
export function maskSpreadString(masker: Masker, info: Info, copy: Info): void {
  let text = '';
  while (typeof info[text.length] === 'string' && (info[text.length] as string).length === 1) text += info[text.length];
  if (text === '') return;
  const label = typeof info.message === 'string' ? info.message.replaceAll('%', '') : '';
  if (maskArguments(asMessage(masker, {}), [label, text])[1] === text) return;
  for (let index = 0; index < text.length; index++) copy[index] = '*';
  const line = copy[MESSAGE];
  if (typeof line === 'string') copy[MESSAGE] = line.replace(SPREAD_CHARACTER, '$1$3*$3');
}
