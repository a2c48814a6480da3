// Tables are read as Latin-1, one character for each byte, so that what is not replaced comes out as it went in.
// The CSV libraries give no offsets for cells, which is what keeps the other bytes, so this is written by hand.

export interface Cell {
  /** Its place in the text, with its quotes and without the spaces around it. */
  start: number;
  end: number;
  value: string;
  quoted: boolean;
}

export interface Row {
  start: number;
  /** The offset after its line end. */
  end: number;
  cells: Cell[];
  /** How many line feeds stand inside its cells. */
  breaks: number;
}

/** A quote that is still open after this many bytes and a line break was never meant to open a cell. */
const LONGEST_QUOTED_LINES = 4 * 1024 * 1024;
/** MySQL and PHP write a quote inside a cell as `\"`. */
const ESCAPED_BY_BACKSLASH = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*){1,10000}"/y;
const [LINE_FEED, RETURN, SPACE, QUOTE] = [0x0a, 0x0d, 0x20, 0x22];

/** The first rows that are complete in a text. With `isAll`, no more text follows. */
export function readRows(text: string, delimiter: string, isAll: boolean, most: number): Row[] {
  const rows: Row[] = [];
  for (let at = 0; rows.length < most; ) {
    const row = readRow(text, at, delimiter, isAll);
    if (!row) break;
    rows.push(row);
    at = row.end;
  }
  return rows;
}

/** The row that starts at an offset, if it is complete. */
export function readRow(text: string, from: number, delimiter: string, isAll: boolean): Row | undefined {
  if (from >= text.length) return undefined;
  const separator = delimiter.charCodeAt(0);
  const row: Row = { start: from, end: from, cells: [], breaks: 0 };
  for (let start = from; ; ) {
    while (text.charCodeAt(start) === SPACE) start++;
    const closer = text.charCodeAt(start) === QUOTE ? closingQuote(text, start, separator, isAll) : 0;
    if (closer < 0) return undefined;
    const stop = cellEnd(text, closer > 0 ? closer : start, separator);
    let end = stop;
    while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
    const value =
      closer > 0
        ? text.slice(start + 1, closer).replaceAll('""', '"') + text.slice(closer + 1, end)
        : text.slice(start, end);
    if (closer > 0 && value.includes('\n')) row.breaks += value.split('\n').length - 1;
    row.cells.push({ start, end, value, quoted: closer > 0 });

    const sign = text.charCodeAt(stop);
    if (sign === separator) start = stop + 1;
    else if (!isAll && stop + Number(sign === RETURN) >= text.length) return undefined;
    else {
      row.end = Math.min(text.length, stop + (text.startsWith('\r\n', stop) ? 2 : 1));
      return row;
    }
  }
}

function cellEnd(text: string, from: number, separator: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator || code === LINE_FEED || code === RETURN) break;
  }
  return at;
}

/** Where a quoted cell closes; 0 if its quote is a plain character; negative if more text must tell. */
function closingQuote(text: string, open: number, separator: number, isAll: boolean): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  const endsCell = (quote: number): boolean => text.slice(quote + 1, cellEnd(text, quote, separator)).trim() === '';
  const isOpen = at < 0 || (!isAll && at === text.length - 1);
  const length = (at < 0 ? text.length : at) - open;
  if (!isOpen && endsCell(at) && length <= LONGEST_QUOTED_LINES) return at;
  ESCAPED_BY_BACKSLASH.lastIndex = open;
  const isWhole = isAll || text.includes('\n', open);
  if (isWhole && ESCAPED_BY_BACKSLASH.test(text) && endsCell(ESCAPED_BY_BACKSLASH.lastIndex - 1)) {
    return ESCAPED_BY_BACKSLASH.lastIndex - 1;
  }
  // A stray quote must not swallow the rows after it, whose cells would then escape their columns' rules.
  const spansLines = /[\r\n]/.test(text.slice(open, open + length));
  if (isOpen) return isAll || (spansLines && length > LONGEST_QUOTED_LINES) ? 0 : -1;
  return spansLines ? 0 : at;
}
