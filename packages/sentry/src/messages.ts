import { MARKERS } from 'piimask';
import { type Fields, isFields, type Maskers } from './layout.js';

/**
 * Sentry sends the arguments of a message beside it. Alone, `hunter2` looks harmless, although the message
 * `password: hunter2` gave it away. So an argument that went into a message is shown only if the masked message shows it.
 */
export function shownIn(message: string, maskedMessage: string, argument: unknown, maskedArgument: unknown): unknown {
  if (typeof argument !== 'string' && typeof argument !== 'number') return maskedArgument;
  const text = String(maskedArgument);
  if (text === '' || !message.includes(String(argument))) return maskedArgument;
  // A short argument can also stand in the message by chance, so every copy of it has to be left.
  const isShown = maskedMessage.split(text).length >= message.split(String(argument)).length;
  return isShown || (text !== String(argument) && maskedMessage.includes(text)) ? maskedArgument : MARKERS.redacted;
}

function allShownIn(message: string, maskedMessage: string, list: unknown[], maskedList: unknown): unknown[] {
  if (!Array.isArray(maskedList) || maskedList.length !== list.length) return [];
  return list.map((argument, i) => shownIn(message, maskedMessage, argument, maskedList[i]));
}

/** Changes the `masked` copy of an event, so that no argument of a message shows more than the message does. */
export function hideArguments(event: Fields, masked: Fields, maskers: Maskers): void {
  const crumbs = [event.breadcrumbs].flat();
  const maskedCrumbs = [masked.breadcrumbs].flat();
  if (crumbs.length !== maskedCrumbs.length) delete masked.breadcrumbs;
  else {
    for (const [i, crumb] of crumbs.entries()) {
      const copy = maskedCrumbs[i];
      if (isFields(crumb) && isFields(copy)) hideConsoleArguments(crumb.message, crumb.data, copy.message, copy.data);
    }
  }
  // From `captureConsoleIntegration`.
  const thrown = (fields: Fields): unknown => (fields.exception as { values?: Fields[] })?.values?.at(-1)?.value;
  hideConsoleArguments(event.message ?? thrown(event), event.extra, masked.message ?? thrown(masked), masked.extra);
  if (isFields(event.logentry) && isFields(masked.logentry)) hideParameters(event.logentry, masked.logentry, maskers);
}

export function hideConsoleArguments(
  message: unknown,
  data: unknown,
  maskedMessage: unknown,
  maskedData: unknown,
): void {
  if (typeof message !== 'string' || !isFields(data) || !isFields(maskedData) || !Array.isArray(data.arguments)) return;
  if ('arguments' in maskedData)
    maskedData.arguments = allShownIn(message, String(maskedMessage), data.arguments, maskedData.arguments);
}

/** `Sentry.parameterize` sends only the template and its parameters, and Sentry groups by the template. */
function hideParameters({ message, params }: Fields, masked: Fields, { names }: Maskers): void {
  if (typeof message !== 'string' || !Array.isArray(params)) return;
  const pieces = message.split('%s');
  const filled = pieces.reduce((text, piece, i) => text + textOf(params[i - 1]) + piece);
  if ('params' in masked) masked.params = allShownIn(filled, names.maskText(filled), params, masked.params);
  // In `password=%s`, the placeholder was taken for the password.
  if (masked.message === names.maskText(message))
    masked.message = pieces.map((piece) => names.maskText(piece)).join('%s');
}

function textOf(parameter: unknown): string {
  return typeof parameter === 'object' ? '[object]' : String(parameter);
}
