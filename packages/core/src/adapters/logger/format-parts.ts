/** One `%` token of a format, with its argument. */
export interface Slot {
  /** The format's own text before the token. */
  before: string;
  token: string;
  argument: unknown;
  /** What stands in the token's place while the text is masked. */
  text: string;
  /** For an object: its masked copy, which is printed in place of `text` afterwards. */
  copy?: unknown;
}

/** A stretch of masked text: the format's own words, and then what these slots have become. */
export interface Stretch {
  own: string;
  slots: Slot[];
  filling: string;
}

function sharedLength(a: string, b: string, at: (text: string, index: number) => string | undefined): number {
  let length = 0;
  while (length < a.length && at(a, length) === at(b, length)) length++;
  return length;
}

/** The start or end of the masked text that is still the format's own text. */
function edge(own: string, masked: string, side: 'start' | 'end', maskText: (text: string) => string): string {
  const at = (text: string, index: number): string | undefined => text.at(side === 'start' ? index : -1 - index);
  const alone = sharedLength(own, masked, at) === own.length ? own : maskText(own);
  const length = Math.max(sharedLength(own, masked, at), sharedLength(alone, masked, at));
  return side === 'start' ? masked.slice(0, length) : masked.slice(masked.length - length);
}

/**
 * Splits a filled-in, masked text back into the format's words and its arguments. The parts always add up to the masked
 * text. If masking has replaced the words between two slots, those slots share one stretch.
 */
export function takeApart(
  masked: string,
  slots: readonly Slot[],
  end: string,
  maskText: (text: string) => string,
): Stretch[] {
  const first = edge(slots[0].before, masked, 'start', maskText);
  const last = edge(end, masked.slice(first.length), 'end', maskText);
  const middle = masked.slice(first.length, masked.length - last.length);
  const stretches: Stretch[] = [];
  let open: Stretch = { own: first, slots: [slots[0]], filling: '' };
  let from = 0;
  for (const slot of slots.slice(1)) {
    const { text } = open.slots[0];
    const isUnchanged = open.slots.length === 1 && middle.startsWith(text, from);
    const start = isUnchanged ? from + text.length : from;
    const own = middle.includes(slot.before, start) ? slot.before : maskText(slot.before);
    // The format's words may also occur inside a changed argument, so first look for them with the next argument.
    const withNext = isUnchanged || slot.text === '' ? -1 : middle.indexOf(own + slot.text, start);
    const at = withNext >= start ? withNext : own === '' && !isUnchanged ? -1 : middle.indexOf(own, start);
    if (at < 0) open.slots.push(slot);
    else {
      stretches.push({ ...open, filling: middle.slice(from, at) });
      open = { own, slots: [slot], filling: '' };
      from = at + own.length;
    }
  }
  return [...stretches, { ...open, filling: middle.slice(from) }, { own: last, slots: [], filling: '' }];
}
