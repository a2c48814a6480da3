/** What an adapter knows about its logger, which no configuration could say. It is `createMasker`'s second argument. */
export interface Adapter {
  /**
   * The copies go on to a logger's own formats, so each must print as its original would. A `URL` or `Headers` then
   * stays one, and an object with `toJSON` keeps its fields and methods, where `mask` would give plain data.
   */
  readonly keepsTypes?: boolean;
  /** The names of the logger that wrote this line. A top-level `name` that holds one does not name a `value` beside it. */
  loggerNames?(): readonly unknown[];
  /** The objects whose fields the logger has copied into this record. `@Mask` follows those fields. */
  spreadInto?(record: unknown): readonly unknown[];
  /** Hears each raw text that `mask` replaces, so that it can be taken out of a line that is already rendered. */
  onReplace?(text: string, replacement: string, key: string | undefined): void;
  /** Whether a text is a replacement that the adapter has put there. It then stays: a hash of a hash matches nothing. */
  isReplacement?(text: string): boolean;
  /** Gives what `mask` returns in place of a record that it had to drop. `message` says why. */
  markerFor?(record: unknown, message: string): unknown;
}
