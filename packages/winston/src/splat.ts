import { format } from 'node:util';
import { MARKERS, type Masker, maskArguments } from 'piimask';
import { asMessage, type Info, maskFields, put } from './info.js';
import { maskMeta } from './meta.js';

const TOKEN = /%[scdjifoO%]/;
const TOKENS = /%[scdjifoO%]/g;

export interface MaskedCall {
  copy: Info;
  args: unknown[];
  /** Arguments that a rendered line may hold, and that only their place in the message shows to be sensitive. */
  hidden: string[];
}

/** Masks the fields together with the arguments, which a `splat()` may have used already or may use later. */
export function maskCall(masker: Masker, info: Info, args: readonly unknown[]): MaskedCall {
  const { message } = info;
  const isUnfilled = typeof message === 'string' && hasOwnTokens(message, args);
  if (typeof message !== 'string' || (!isUnfilled && args.every((argument) => typeof argument === 'object'))) {
    const copy = maskFields(masker, info);
    const mask = (each: unknown): unknown =>
      typeof each === 'object' ? maskObject(masker, each, info, copy) : masker.mask(each);
    return { copy, args: args.map(mask), hidden: [] };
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

function maskUnfilled(masker: Masker, info: Info, message: string, args: readonly unknown[]): MaskedCall {
  const copy = maskFields(masker, info);
  // `splat()` prints one argument for each token, and merges the others into the record.
  const printed = message.match(TOKENS)?.filter((token) => token !== '%%').length ?? 0;
  const isMeta = (argument: unknown, index: number): boolean => index >= printed && typeof argument === 'object';
  const metas = args.filter(isMeta).map((meta) => maskObject(masker, meta as object, info, copy));
  const others = args.filter((argument, index) => !isMeta(argument, index));
  // `when` and `echoes` must see the fields that `splat()` will add.
  const whole = metas.length > 0 ? Object.assign({}, info, ...args.filter(isMeta), { toJSON: undefined }) : info;
  // No `splat()` may follow, and winston then prints no argument. So the format is never filled in here.
  const [text, ...rest] = maskArguments(asMessage(masker, whole), [message, ...others], { keepsFormat: true });
  if (text !== copy.message && copy.message !== undefined) put(copy, 'message', text);
  // A plain `splat` field is rendered as a list, in which nothing shows what each argument is.
  const listed = args === info.splat ? others.filter((each) => typeof each !== 'object' && !rest.includes(each)) : [];
  // The order decides which of two merged fields wins.
  const unprinted = rest.splice(rest.length - Math.max(others.length - printed, 0));
  const merged = args.slice(printed).map((each) => (typeof each === 'object' ? metas : unprinted).shift());
  return { copy, args: [...rest, ...merged], hidden: listed.map(String) };
}

/** The message has no tokens: it never had any, or `splat()` has filled them in with these arguments. */
function maskFilled(masker: Masker, info: Info, message: string, args: readonly unknown[]): MaskedCall {
  const reader = asMessage(masker, info);
  // Filling the same places in again lets the core see where each argument starts and ends.
  const printed: string[] = [];
  let template = '';
  let from = 0;
  for (const argument of args) {
    const at = typeof argument === 'object' || argument === '' ? -1 : message.indexOf(String(argument), from);
    if (at < 0) continue;
    template += `${message.slice(from, at).replaceAll('%', '%%')}%s`;
    from = at + String(argument).length;
    printed.push(String(argument));
  }
  if (printed.length === 0) return maskUnfilled(masker, info, message, args);

  template += message.slice(from).replaceAll('%', '%%');
  const result = maskArguments(reader, [template, ...printed]);
  const text = result.length > 1 ? message : String(result[0]);
  const copy = maskFields(masker, info);
  if (copy.message !== undefined) put(copy, 'message', text);

  const hidden: string[] = [];
  const masked = args.map((argument) => {
    if (typeof argument === 'object') return maskObject(masker, argument, info, copy);
    const raw = String(argument);
    const isPrinted = printed.includes(raw);
    if (isPrinted && text.includes(raw)) return argument;
    const [alone] = maskArguments(reader, [argument]);
    if (!isPrinted || text.includes(String(alone))) return alone;
    hidden.push(raw);
    return MARKERS.redacted;
  });
  return { copy, args: masked, hidden };
}

/** Whether `splat()` has printed this object in the message, and more of it was hidden there than in `masked`. */
function isHiddenByPlace(object: object, masked: unknown, message: string, maskedMessage: string): boolean {
  if (!/[{[]/.test(message)) return false;
  return ['%j', '%o', '%O', '%s'].some((token) => {
    try {
      return message.includes(format(token, object)) && !maskedMessage.includes(format(token, masked));
    } catch {
      // `splat()` could not have printed it this way either.
      return false;
    }
  });
}

function maskObject(masker: Masker, argument: object | null, info: Info, copy: Info): unknown {
  if (argument === null) return null;
  const masked = maskMeta(masker, argument, info, copy);
  const { message } = info;
  if (typeof message !== 'string' || message === copy.message) return masked;
  if (isHiddenByPlace(argument, masked, message, String(copy.message))) return MARKERS.redacted;
  // winston adds an object's `message` to the call's, and `splat()` puts it back alone, without the words that name it.
  const own = (masked as Info | null)?.message;
  if (typeof own === 'string' && message.endsWith(` ${own}`) && !String(copy.message).endsWith(own))
    (masked as Info).message = MARKERS.redacted;
  return masked;
}
