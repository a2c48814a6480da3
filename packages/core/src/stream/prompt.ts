/** A longer line is no prompt, and masking it again at every pause would not take linear time. */
export const LONGEST_PROMPT = 16 * 1024;
/** Matches the start of a JSON record. It is never shown early, since later members may decide about earlier ones. */
const HOLDS_JSON = /\{\s*(?:"|$)|^\s*\[\s*[{["]/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: colours and cursor moves start with this byte.
const TERMINAL_CODE = /\x1b\[[\d;?]*[A-Za-z]/g;
/** Words that end a prompt and cannot be the start of a value: `Name:`, `[y/N]`, `>>>`, `Loading...` or `50%`. */
const CLOSED_WORD = /^[A-Za-z[\]()/'-]{0,20}(?:[:?>$#=!\])]|\.{2,})$|^\.+$|^\d{1,3}%$/;
const PLAIN_WORD = /^[A-Za-z][a-z]{0,11}\.?$/;
/** Part of a card, phone or account number that is written in groups. */
const GROUP = /^(?:[A-Z]{4}|(?=.*\d)[\dA-Z+().-]+)$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these move the cursor back, or erase the line.
const REDRAW = /(?:[\r\x08]|\x1b\[(?:[\d;]*[ADGHJ]|2K))+/g;
/** A progress bar that grows without being redrawn, such as `Installing....` or `[####`. */
const BAR = /^[A-Za-z :[]{0,60}([.#=*])\1{2,}$/;

/**
 * How much of an unfinished line may be shown while it is still being written: the frames of a spinner or a progress
 * bar that a later one has drawn over. No value goes on past the end of a frame.
 */
export function framesLength(line: string): number {
  if (HOLDS_JSON.test(line)) return 0;
  if (BAR.test(line)) return line.length;
  let length = 0;
  // A last carriage return may be half of a line end.
  for (const { index } of line.replace(/\r$/, '').matchAll(REDRAW)) length = index;
  return length;
}

/**
 * How much of an unfinished line may be shown. The pause may have cut a value in two, and no rule would match its first
 * half. So this holds back the last word, unless it ends as a prompt does, and any groups of digits at the end.
 */
export function promptLength(line: string, stalled: boolean): number {
  if (line.length > LONGEST_PROMPT || HOLDS_JSON.test(line)) return 0;
  const parts = line.replace(TERMINAL_CODE, (code) => ' '.repeat(code.length)).split(/([ \t\r]+)/);
  const last = parts[parts.length - 1];
  if (CLOSED_WORD.test(last) || (stalled && PLAIN_WORD.test(last))) return line.length;
  parts.pop();
  while (parts.length > 0 && GROUP.test(parts[parts.length - 2])) parts.length -= 2;
  return Math.max(parts.join('').length, framesLength(line));
}

/** The part of a masked line that was not shown yet. If the shown text differs, repeats from the word that differs. */
export function afterShown(masked: string, shown: string): string {
  if (masked.startsWith(shown)) return masked.slice(shown.length);
  let same = 0;
  while (masked[same] === shown[same]) same++;
  return masked.slice(masked.lastIndexOf(' ', same - 1) + 1);
}
