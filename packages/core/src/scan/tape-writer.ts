import { ENTRY, INFO, KEY, NEXT } from './tape.js';

const USUAL_LENGTH = 1024 * ENTRY;

/** A typed array is slow to allocate, so the last one is kept for the next writer. */
let spare: Int32Array | undefined;

/** Writes a tape for input other than JSON text: a live object, or an object that is printed in a string. */
export class TapeWriter {
  tape: Int32Array = spare ?? new Int32Array(USUAL_LENGTH);
  /** Where the next entry goes. */
  top = 0;

  constructor() {
    spare = undefined;
  }

  /** Adds an entry without contents, and returns it. `index` is its place in its container. */
  add(info: number, index: number): number {
    const entry = this.top;
    if (entry === this.tape.length) {
      const larger = new Int32Array(2 * entry);
      larger.set(this.tape);
      this.tape = larger;
    }
    this.top += ENTRY;
    this.tape[entry + INFO] = info;
    this.tape[entry + KEY] = index;
    this.tape[entry + NEXT] = this.top;
    return entry;
  }

  /** Ends a container: all entries added since its own become its contents. */
  close(container: number): void {
    this.tape[container + NEXT] = this.top;
  }

  /** The tape must not be read after this. */
  release(): void {
    if (this.tape.length === USUAL_LENGTH) spare = this.tape;
  }
}
