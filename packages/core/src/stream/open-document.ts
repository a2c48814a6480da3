import { scanScalar, skipSpace, stringEnd, wordEnd } from '../scan/json.js';

const MAY_OPEN = /^(?:\xef\xbb\xbf)?[ \t]*[{[]/;
const DEEPEST = 4096;

/** Follows a pretty-printed JSON document line by line, to tell where it ends or turns out not to be JSON. */
export class OpenDocument {
  private readonly open: string[] = [];
  private last = '';

  /** Returns a document if this line opens one and does not close it. */
  static startedBy(line: string): OpenDocument | undefined {
    if (!MAY_OPEN.test(line) || !'{[,'.includes(line.trimEnd().slice(-1))) return undefined;
    const document = new OpenDocument();
    return document.read(line.slice(line.search(/[{[]/))) === 'open' ? document : undefined;
  }

  /** Completes the lines read so far to valid JSON with a filler and closing brackets. Undefined if that fails. */
  completed(lines: string): string | undefined {
    const closers = this.open.map((sign) => (sign === '{' ? '}' : ']')).reverse();
    return ['', 'null', '"":null', ':null']
      .map((filler) => lines + filler + closers.join(''))
      .find((text) => scanScalar(text.slice(text.search(/[{[]/)), 0));
  }

  read(line: string): 'open' | 'closed' | 'broken' {
    const { open } = this;
    for (let at = skipSpace(line, 0); at < line.length; at = skipSpace(line, at)) {
      const sign = line[at];
      if (open.length === 0 && this.last !== '') return 'broken';
      if (sign === '{' || sign === '[') {
        // A bracket where no value is expected means that this record was cut short and the next one has begun.
        const expectsValue = this.last === ',' ? open.at(-1) === '[' : '[:'.includes(this.last);
        if (!expectsValue || open.push(sign) > DEEPEST) return 'broken';
        at++;
      } else if (sign === '}' || sign === ']') {
        if (open.pop() !== (sign === '}' ? '{' : '[')) return 'broken';
        at++;
      } else if (sign === ',' || sign === ':') at++;
      else {
        at = '{[,:'.includes(this.last) ? Math.abs(sign === '"' ? stringEnd(line, at) : wordEnd(line, at)) : 0;
        if (at === 0) return 'broken';
      }
      this.last = sign;
    }
    return open.length === 0 ? 'closed' : 'open';
  }
}
