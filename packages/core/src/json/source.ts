/** What has been scanned: a string, or a chunk of bytes. */
export interface Source {
  /** For a chunk, its bytes as Latin-1. */
  readonly text: string;
  readonly isBytes: boolean;
  /** Whether this ASCII text stands at the offset. */
  has(text: string, at: number): boolean;
}

export class TextSource implements Source {
  readonly text: string;
  readonly isBytes = false;

  constructor(text: string) {
    this.text = text;
  }

  has(text: string, at: number): boolean {
    return this.text.startsWith(text, at);
  }
}

/** Makes its string only when asked, which masking by keys alone seldom does. */
export class ChunkSource implements Source {
  readonly isBytes = true;
  private readonly bytes: Buffer;
  private latin1: string | undefined = undefined;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  get text(): string {
    this.latin1 ??= this.bytes.toString('latin1');
    return this.latin1;
  }

  has(text: string, at: number): boolean {
    for (let i = 0; i < text.length; i++) if (this.bytes[at + i] !== text.charCodeAt(i)) return false;
    return true;
  }
}
