import type { Masker } from '../../config/api.js';
import { formatValue } from '../../platform/index.js';
import { isError } from '../../record/live/errors.js';
import { lazyPattern } from '../../regex/lazy-pattern.js';
import { isMarker, MARKERS, REDACTED } from '../../strategies/markers.js';
import { type Slot, type Stretch, takeApart } from './format-parts.js';

type ArgumentMasker = Pick<Masker, 'mask' | 'maskText'>;

export interface ArgumentOptions {
  /**
   * Never fill a format in: give back a format and arguments that print the masked text. For a logger that may not
   * read formats at all, and would then have left the arguments out.
   */
  keepsFormat?: boolean;
}

const TOKEN = /%[sdifjoOc%]/;
const LABEL = /[:=]\s*$/;
/** A character at which a value in free text may end. An argument is one value even if it contains one. */
const DELIMITER = lazyPattern(String.raw`[^\p{L}\p{N}_-]`, 'u');
/** The fixed digits make it look secret to a label such as `cookies:`, whatever its random part is. */
const STAND_IN = `piimask7q4k2x9r5z${Math.random().toString(36).slice(2)}object`;

/**
 * Masks the arguments of a call such as `console.log`, for adapters to other loggers. Objects become masked copies. A
 * printf-style format is read together with its arguments, and a label such as `'password:'` with the next one.
 * Arguments keep their places, except that a format whose text had to be masked comes back filled in. Never throws.
 */
export function maskArguments(masker: ArgumentMasker, args: readonly unknown[], options?: ArgumentOptions): unknown[] {
  try {
    const at = args.findIndex((each, index) => typeof each === 'string' && index + 1 < args.length && TOKEN.test(each));
    if (at < 0) return maskEach(masker, args);
    return [
      ...maskEach(masker, args.slice(0, at)),
      ...maskFormat(masker, args[at] as string, args.slice(at + 1), options),
    ];
  } catch {
    return [MARKERS.failedRecord];
  }
}

/** Arguments that are printed side by side, after the text `before`, which was masked as `maskedBefore`. */
function maskEach(masker: ArgumentMasker, args: readonly unknown[], before = '', maskedBefore = ''): unknown[] {
  const masked: unknown[] = [];
  for (const [index, argument] of args.entries()) {
    const [label, maskedLabel] = index === 0 ? [before, maskedBefore] : [args[index - 1], masked[index - 1]];
    const isLabelled =
      typeof label === 'string' && (LABEL.test(label) || (label === maskedLabel && mayGoOn(label, argument)));
    masked.push(isLabelled ? maskLabelled(masker, label, maskedLabel, argument) : maskAlone(masker, argument));
  }
  return masked;
}

/** Whether `next` may continue a phrase, as in `'Bearer', token` or `'--password', value`. JSON is its own record. */
function mayGoOn(words: string, next: unknown): boolean {
  return /[a-z]$/i.test(words) && isText(next) && !/^\s*[{[]/.test(String(next));
}

function isText(value: unknown): value is string | number | bigint {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function maskAlone(masker: ArgumentMasker, value: unknown): unknown {
  if (typeof value === 'string') return masker.maskText(value);
  return isText(value) || isObject(value) ? masker.mask(value) : value;
}

function maskLabelled(masker: ArgumentMasker, label: string, maskedLabel: unknown, value: unknown): unknown {
  if (!isText(value)) {
    // In `'cannot refresh token:', error` the error is the reason, and not the token.
    const isData = isObject(value) && !isError(value);
    return isData && !masker.maskText(`${label} ${STAND_IN}`).endsWith(STAND_IN) ? REDACTED : maskAlone(masker, value);
  }
  const slot = { before: `${label} `, token: '%s', argument: value, text: String(value) };
  const text = maskFilled(masker, [slot], '');
  if (!text.startsWith(`${maskedLabel} `)) return REDACTED;
  const masked = text.slice(`${maskedLabel} `.length);
  return masked === String(value) ? value : masked;
}

function maskFormat(
  masker: ArgumentMasker,
  format: string,
  args: readonly unknown[],
  options?: ArgumentOptions,
): unknown[] {
  const slots: Slot[] = [];
  let pending = '';
  for (const [index, part] of format.split(/(%[sdifjoOc%])/).entries()) {
    if (index % 2 === 0 || (part !== '%%' && slots.length === args.length)) pending += part;
    else if (part === '%%') pending += '%';
    else {
      slots.push(toSlot(masker, pending, part, args[slots.length], slots.length));
      pending = '';
    }
  }
  const filled = fill(slots, pending);
  let text = maskFilled(masker, slots, pending);
  const rest = maskEach(masker, args.slice(slots.length), filled, text);
  if (text === filled) return [format, ...slots.map((slot) => passOn(masker, slot)), ...rest];
  if (options?.keepsFormat) return asFormat(masker, takeApart(text, slots, pending, masker.maskText), rest);

  text = withObjects(text, slots);
  rest.unshift(...unprinted(slots));
  // Escape `%` if arguments follow, because the logger will then read the masked text as a format again.
  return [rest.length > 0 && TOKEN.test(text) ? text.replaceAll('%', '%%') : text, ...rest];
}

/** Prints each object in the place of its stand-in. */
function withObjects(text: string, slots: readonly Slot[]): string {
  const printed = slots.filter((slot) => 'copy' in slot && slot.text !== slot.token);
  return printed.reduce((all, slot) => all.replace(slot.text, () => formatValue(slot.token, slot.copy)), text);
}

function unprinted(slots: readonly Slot[]): unknown[] {
  return slots.filter((slot) => 'copy' in slot && slot.text === slot.token).map((slot) => slot.copy);
}

/** Rebuilds a format and its arguments. A marker reveals nothing, so it joins the format; the rest stay arguments. */
function asFormat(masker: ArgumentMasker, stretches: readonly Stretch[], rest: readonly unknown[]): unknown[] {
  const args: unknown[] = [];
  let format = '';
  let words = '';
  const add = (token: string, argument: unknown): void => {
    format += words.replace(/%(?=[sdifjoOc%]|$)/g, '%%') + token;
    args.push(argument);
    words = '';
  };
  for (const { own, slots, filling } of stretches) {
    words += own;
    if (slots.length === 1 && filling === slots[0].text) {
      add(slots[0].token, passOn(masker, slots[0]));
      continue;
    }
    if (filling === '' || isMarker(filling)) words += filling;
    else add('%s', withObjects(filling, slots));
    // Pass an unprinted object with `%c`, which consumes an argument and prints nothing in the replaced token's place.
    for (const object of unprinted(slots)) add('%c', object);
  }
  // The trailing text has a token only if the call had too few arguments. With no arguments, `%%` prints unchanged.
  if (rest.length > 0) words = words.replace(/%(?=[sdifjoOc%])/g, '%%');
  else if (args.length > 0) words = words.replace(/%(?=%)/g, '%%');
  return [format + words, ...args, ...rest];
}

function toSlot(masker: ArgumentMasker, before: string, token: string, argument: unknown, index: number): Slot {
  if (!isObject(argument) || (token === '%s' && printsItself(argument))) {
    return { before, token, argument, text: formatValue(token, argument) };
  }
  // Use a stand-in, so that a masked object is not masked again as text: a hash of a hash would match no other hash.
  // `%c`, `%d` and `%f` before an object are more likely percent-encoding than a format.
  const text = 'sjoO'.includes(token[1]) ? `${STAND_IN}${index}x` : token;
  return { before, token, argument, text, copy: masker.mask(argument) };
}

/** Whether `%s` prints the result of the object's `toString`, which a masked copy would not have. */
function printsItself(object: object): boolean {
  return (
    typeof object.toString === 'function' && !(object instanceof Error) && formatValue('%s', object) === String(object)
  );
}

/** The argument to pass on when its text needed no masking. A logger that ignores formats prints it in full. */
function passOn(masker: ArgumentMasker, slot: Slot): unknown {
  if ('copy' in slot) return slot.copy;
  if (slot.token === '%s') return isObject(slot.argument) ? slot.text : slot.argument;
  return maskAlone(masker, slot.argument);
}

function fill(slots: readonly Slot[], end: string): string {
  return slots.map((slot) => slot.before + slot.text).join('') + end;
}

/** Masks the filled-in text. An argument that is partly hidden because of the text around it is hidden whole. */
function maskFilled(masker: ArgumentMasker, slots: readonly Slot[], end: string): string {
  const text = masker.maskText(fill(slots, end));
  const isCut = (slot: Slot): boolean =>
    DELIMITER().test(slot.text) &&
    !text.includes(slot.text) &&
    slot.text.split(DELIMITER()).some((piece) => piece !== '' && text.includes(piece)) &&
    !text.includes(masker.maskText(slot.text));
  const widened = slots.map((slot) => (!('copy' in slot) && isCut(slot) ? { ...slot, text: REDACTED } : slot));
  return widened.some((slot, index) => slot !== slots[index]) ? masker.maskText(fill(widened, end)) : text;
}
