/** Collects the masked output of one chunk. Allocation is costly, so the usual chunk takes one buffer of exact size. */
export class Output {
  private readonly parts: Buffer[] = [];
  private latin1 = '';

  /** Copies the bytes, which the caller may then overwrite. */
  addBytes(bytes: Uint8Array): void {
    const part = Buffer.allocUnsafe(this.latin1.length + bytes.length);
    part.set(bytes, part.write(this.latin1, 'latin1'));
    this.parts.push(part);
    this.latin1 = '';
  }

  addLatin1(bytes: string): void {
    this.latin1 += bytes;
  }

  finish(): Buffer {
    if (this.latin1 !== '') this.parts.push(Buffer.from(this.latin1, 'latin1'));
    return this.parts.length === 1 ? this.parts[0] : Buffer.concat(this.parts);
  }
}
