import { notify } from '../report.js';
import { unescapeStrays } from './bytes.js';
import { type Line, type LineHandler, LONGEST_RECORD } from './lines.js';

export interface DocumentHandler {
  /** What to write for one JSON document. It throws if the text is not one. */
  document(json: string): string;
  /** What to write for any other line, or `undefined` to pass it on as it is. */
  substitute: string | undefined;
}

/** Reads one JSON document a line, or pretty-printed ones, which close at the start of a line. */
export class DocumentReader implements LineHandler {
  /** How many lines were not JSON. Blank ones do not count. */
  strays = 0;
  private open: Line[] = [];
  private openLength = 0;

  constructor(private readonly handler: DocumentHandler) {}

  line(line: Line): string {
    const { text } = line;
    // In a pretty-printed document only the first line opens at the margin, so the one that is open was cut short.
    const abandoned = /^[[{]/.test(text) && !/^\[\s*$/.test(this.open[0]?.text ?? '') ? this.end() : '';
    if (this.open.length === 0 && !/^[[{]\s*(?:[[{]\s*)?$/.test(text)) return abandoned + this.single(line);
    this.open.push(line);
    this.openLength += text.length;
    const closer = this.open[0].text[0] === '[' ? /^(?:\}\s*)?\]\s*$/ : /^\}\s*$/;
    return abandoned + (closer.test(text) || this.openLength > LONGEST_RECORD ? this.end() : '');
  }

  tooLong(number: number): string | undefined {
    this.noteStray(number);
    return this.handler.substitute && `${this.end()}${this.handler.substitute}\n`;
  }

  end(): string {
    const lines = this.open;
    this.open = [];
    this.openLength = 0;
    const last = lines.at(-1);
    if (last === undefined) return '';
    const whole = this.attempt(lines.map((line) => (line === last ? line.text : line.text + line.end)).join(''));
    return whole === undefined ? lines.map((line) => this.single(line)).join('') : whole + last.end;
  }

  private single({ text, end, number }: Line): string {
    const result = text.trim() === '' ? text : this.attempt(text);
    if (result === undefined) this.noteStray(number);
    return (result ?? this.handler.substitute ?? text) + end;
  }

  private attempt(json: string): string | undefined {
    try {
      const result = this.handler.document(json);
      return json.isWellFormed() ? result : unescapeStrays(result);
    } catch {
      return undefined;
    }
  }

  private noteStray(number: number): void {
    const fate = this.handler.substitute === undefined ? 'passed on unchanged' : 'replaced by a marker';
    if (this.strays++ === 0) notify(`line ${number} cannot be read as JSON; such lines are ${fate}`);
  }
}
