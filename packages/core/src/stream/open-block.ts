const INDENTED = /^[ \t]/;
const NAMES_AN_ERROR = /(?:Error|Exception|ERROR|FATAL)\b|\berror: /;
/** Matches a thrown error, whose message may go on over more lines that are not indented. */
const THROWN = /Error(?: \[\w{1,60}\])?: /;
/** A statement with placeholders, or its parameters. The other of the two may stand on the next line. */
const BINDS = /[=(,] ?(?:\?|\$\d)|Parameters=\[/;
const OPENS = /[{[]\r?\n$/;
const ENDS_AS_RECORD = /[}\]]\r?\n$/;
const CLOSES = /^[}\]]/;
const FRAME = /^ {2,}at /;
/** pydantic names a field on a line of its own, and explains below it. */
const EXPLAINS = /^ {2}\S.* \[type=/;
const BELONGS = /^(?:Caused by|params|parameters): /i;

/** The start of a Kubernetes manifest, and its later lines. */
const MANIFEST = /^apiVersion: /;
const IN_MANIFEST = /^(?:[ -] |(?!apiVersion)[a-z]\w*:\s)/;
/** A variable whose quote stays open at the end of its line. */
const OPEN_QUOTE = /^(?:export )?[A-Z][A-Z\d_]*=(?:(")[^"]*|(')[^']*)$/;
const MOST_QUOTED_LINES = 64;

const MOST_UNSURE = 12;
/** A longer block is masked in parts, which bounds the time spent masking it again at each pause. */
const LARGEST_BLOCK = 128 * 1024;

/** Follows an error, a statement, a setting or an object that is printed over several lines, to tell which lines are part of it. */
export class OpenBlock {
  /** Pending lines, which count as part of the error's message only if a stack frame or an explanation follows them. */
  readonly unsure: string[] = [];
  private room: number;
  private inMessage: boolean;
  private readonly isManifest: boolean;
  private readonly quote: string | undefined;

  private constructor(first: string, limit: number) {
    this.room = Math.min(limit, LARGEST_BLOCK) - first.length;
    this.inMessage = THROWN.test(first);
    this.isManifest = MANIFEST.test(first);
    this.quote = OPEN_QUOTE.exec(first)?.findLast(Boolean);
  }

  /** `limit` is the size that a record may have. */
  static startedBy(line: string, limit: number): OpenBlock | undefined {
    const isRecord = ENDS_AS_RECORD.test(line) && /^\s*[{[]\s*["{]|\{"/.test(line);
    const starts =
      line.endsWith('\n') &&
      !isRecord &&
      (OPENS.test(line.slice(-3)) ||
        NAMES_AN_ERROR.test(line) ||
        BINDS.test(line) ||
        MANIFEST.test(line) ||
        OPEN_QUOTE.test(line));
    return starts ? new OpenBlock(line, limit) : undefined;
  }

  /** Classifies the next line. `sure` adds it and the `unsure` lines to the block, and `last` also ends the block. */
  read(line: string): 'sure' | 'last' | 'unsure' | 'outside' {
    this.room -= line.length;
    if (this.room < 0) return 'outside';
    if (this.isManifest) return IN_MANIFEST.test(line) ? 'sure' : 'outside';
    if (this.quote) {
      if (line.trimEnd().endsWith(this.quote) && !/^\w+=/.test(line)) return 'last';
      if (line.includes(this.quote) || this.unsure.length === MOST_QUOTED_LINES) return 'outside';
      this.unsure.push(line);
      return 'unsure';
    }
    const isClosing = CLOSES.test(line);
    if (
      this.unsure.length > 0
        ? FRAME.test(line) || EXPLAINS.test(line)
        : INDENTED.test(line) || isClosing || BELONGS.test(line)
    ) {
      this.inMessage &&= !FRAME.test(line);
      return isClosing && !this.inMessage && !OPENS.test(line.slice(-3)) ? 'last' : 'sure';
    }
    if (!this.inMessage || this.unsure.length === MOST_UNSURE || line[0] === '{' || THROWN.test(line)) return 'outside';
    this.unsure.push(line);
    return 'unsure';
  }
}
