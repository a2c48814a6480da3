import { ALIAS_LIST, ARGUMENT_LIST, EXPRESSION, STATEMENT, shapesWhere, TYPE } from '../policy/context/roles.js';
import type { KeyFacts } from '../policy/key-facts.js';
import type { CompiledRule } from '../policy/rule.js';
import { type Instance, kernelInstance } from '../scan/kernel/instance.js';
import { isAlphanumeric } from '../scan/symbols.js';
import * as T from '../scan/tape.js';
import type { Engine, WatchedPlace } from '../text/watches.js';
import { hasCopies } from './echoes.js';
import { FoundInJson, type Unwrap, WRAPPED_LINE } from './json.js';
import { KernelDocument } from './kernel-document.js';
import { isClean } from './key-names.js';
import type { Masking } from './masking.js';
import { type Sink, Splicer } from './splicer.js';

/** The most bytes in one kernel scan. The limit also keeps strings made from a chunk in V8's cheap young generation. */
export const LONGEST_CHUNK = 64 * 1024;

const writesConstant = ({ strategy, valuePattern, when, failure }: CompiledRule): boolean =>
  strategy.constant !== undefined && !valuePattern && !when && !failure;

/** A record with one of these keys may be an envelope, which a stream must see though it is harmless by itself. */
const ENVELOPE_KEY = /^(?:log|MESSAGE|streams|logEvents|resource(?:Logs|Spans|Metrics))$/;

const PAST_LATIN_1 = /[^\0-\xff]/;

/** The shapes for which each value that shows them has a trigger. Any other is looked for by its keys. */
const HAS_TRIGGERS = shapesWhere(({ id, is }) => Array.isArray(is) || id === 'common-name');

/** These keys stand in too many records to walk each. A statement under one is read only if it has a candidate. */
const USUAL_KEY = /^(?:msg|message|text|query|source)$/;

const flagIf = (holds: boolean, flag: number): number => (holds ? flag : 0);

/** The flags that the kernel caches for a key. They are defined in scan/tape.ts. */
function verdictOn(key: KeyFacts, policy: Engine): number {
  const { chain, roles, name } = key;
  const { gives = 0, shows = 0, heads = 0, parts = 0, pairName = 0 } = roles ?? {};
  const endsPath = policy.pathEnds?.has(name) === true;
  const stopsAtObjects =
    chain?.rules.every(({ onMembers, strategy }) => onMembers === undefined && !strategy.whole) === true;
  const look =
    (chain !== undefined && !stopsAtObjects) ||
    endsPath ||
    (parts & ARGUMENT_LIST) !== 0 ||
    ENVELOPE_KEY.test(name) ||
    !isClean(key, policy);
  const takesAll = chain !== undefined && chain.rules[0].kind?.members !== 'none';
  const isNaming = pairName !== 0 || (shows & HAS_TRIGGERS) !== 0 || (parts & TYPE) !== 0;
  const isStatement = (parts & (STATEMENT | EXPRESSION)) !== 0 && !USUAL_KEY.test(name);
  // The kernel does not search a value under a rule, so no candidate would tell what it says of its neighbours.
  const isShowing =
    (shows & ~HAS_TRIGGERS) !== 0 || (parts & ALIAS_LIST) !== 0 || isStatement || (chain !== undefined && gives !== 0);
  const first = key.rules.at(0);
  const isSure =
    first !== undefined && writesConstant(first) && !endsPath && name !== WRAPPED_LINE && isClean(key, policy);
  // By default a value has echoes under any preset's key, even if a user's rule wins.
  const hasEchoes = policy.echoes ?? key.rules.some(({ kind }) => kind && hasCopies(kind));
  return (
    T.JUDGED |
    flagIf(isSure, T.SURE) |
    flagIf(isSure && !first.kind && !hasEchoes, T.TAKES_ALL) |
    flagIf(isSure && first.kind?.takesAnyToken === true, T.TAKES_TOKENS) |
    flagIf(hasEchoes, T.HAS_ECHOES) |
    flagIf(look, T.LOOK) |
    flagIf(stopsAtObjects, T.LOOK_AT_LEAVES) |
    flagIf(isShowing, T.SHOWS) |
    flagIf((heads & policy.shapes) !== 0, T.HEADS) |
    flagIf(endsPath, T.LOOK_INSIDE) |
    flagIf(takesAll, T.TAKEN_WHOLE) |
    flagIf(isNaming, T.NAMING) |
    flagIf((roles?.needs ?? 0) !== 0, T.IN_CONTEXT) |
    flagIf(!look && !chain && !roles, T.PLAIN_KEY)
  );
}

/** The last four consecutive letters or digits at or after `from`, packed into one integer, or 0. */
function lastFour(text: string, from: number): number {
  for (let at = text.length - 1, four = 0; at >= from; at--) {
    const code = text.charCodeAt(at);
    four = isAlphanumeric(code) ? (four << 8) | code : 0;
    if (four >>> 24 !== 0) return four;
  }
  return 0;
}

/** Wraps the WebAssembly scanner, which reads sixteen bytes at a time. All maskers share one; it decides nothing. */
export class Kernel {
  readonly tape: Int32Array;
  readonly keys: KeyFacts[] = new Array(T.KEY_SLOTS).fill(undefined);
  private readonly splicer: Splicer;
  /** The text that was scanned last is whole in `TEXT`, and short enough for the splicer. */
  private canSplice = false;
  /** Set while the tape is being read, so that a callback that logs cannot start a scan that overwrites it. */
  busy = false;
  /** The chunk that was last copied into the kernel's memory. */
  private chunk: Uint8Array | undefined;
  private readonly instance: Instance;
  private readonly wasm: Instance['exports'];
  private readonly chunkBytes: Buffer;
  private readonly report: Int32Array;
  private policy: Engine | undefined;
  private salt = 0;
  private readonly addresses: { text: number; chunk: number };

  constructor(instance: Instance) {
    const wasm = instance.exports;
    const { buffer } = wasm.memory;
    this.instance = instance;
    this.wasm = wasm;
    this.tape = new Int32Array(buffer, wasm.TAPE.value, wasm.TAPE_BYTES.value >> 2);
    this.chunkBytes = Buffer.from(buffer, wasm.CHUNK.value, wasm.REGION_BYTES.value);
    this.splicer = new Splicer(instance, LONGEST_CHUNK);
    this.addresses = { text: wasm.TEXT.value, chunk: wasm.CHUNK.value };
    this.report = new Int32Array(buffer, wasm.REPORT.value, 2);
  }

  /** Scans a JSON text. Returns the length of its tape, which is 0 for a harmless one, or -1 if the kernel gives up. */
  scanText(text: string, policy: Engine): number {
    const { length } = text;
    const table = this.busy || length > this.instance.longestText ? 0 : this.serve(policy);
    if (table === 0) return -1;
    // V8 answers this at once for a string that it stores with one byte for each character.
    const isWide = PAST_LATIN_1.test(text);
    this.canSplice = !isWide && length <= LONGEST_CHUNK;
    if (isWide) this.instance.putWide(text);
    else this.instance.putNarrow(text);
    return this.wasm.scanText(table, this.salt, length, isWide);
  }

  /** Starts on the masked form of the text that has just been scanned, unless that is too long or past Latin-1. */
  spliceText(): Splicer | undefined {
    return this.canSplice ? this.splicer.begin(this.addresses.text, 0) : undefined;
  }

  /** Undefined if the kernel gives up. Otherwise it stays busy while its tape is in use. */
  findInJson(
    text: string,
    masking: Masking,
    unwrap?: Unwrap,
    tapeLength = this.scanText(text, masking.policy),
  ): FoundInJson | undefined {
    if (tapeLength < 0) return undefined;
    this.busy = tapeLength > 0;
    const document = this.busy ? new KernelDocument(text, false, masking, this, unwrap) : undefined;
    return new FoundInJson(text, masking, unwrap, document);
  }

  /**
   * Scans whole lines of a chunk while they are JSON objects with ASCII keys, and returns the offset where it stopped.
   * The `KEY` field of a record's entry holds the index of its line among those scanned.
   */
  scanLines(chunk: Uint8Array, from: number, to: number, policy: Engine): number {
    this.load(chunk);
    const table = this.serve(policy);
    if (table === 0) this.report.fill(0);
    return table === 0
      ? from
      : this.wasm.scanLines(table, this.salt, from, to, Math.min(policy.maxRecordBytes, LONGEST_CHUNK));
  }

  /** The offset of the first occurrence of this ASCII text in a chunk, or `to`. */
  find(chunk: Buffer, words: string, from: number, to: number): number {
    this.load(chunk);
    const tail = words.length - 4;
    for (let at = from + tail; ; at++) {
      at = this.wasm.findPair(at, to, words.charCodeAt(tail), words.charCodeAt(tail + 3));
      if (at === to) return to;
      if (chunk.toString('latin1', at - tail, at + 4) === words) return at - tail;
    }
  }

  /** An upper bound on how often the end of `value.slice(from)` stands unescaped in a scanned record. */
  count(value: string, from: number, record: number, inChunk: boolean): number {
    const base = inChunk ? this.addresses.chunk : this.addresses.text;
    const four = lastFour(value, from);
    if (four === 0) return Number.POSITIVE_INFINITY;
    return this.wasm.countOf(base + this.tape[record + T.START], base + this.tape[record + T.END], four);
  }

  hasEscapes(record: number, inChunk: boolean): boolean {
    const base = inChunk ? this.addresses.chunk : this.addresses.text;
    return this.wasm.hasEscapes(base + this.tape[record + T.START], base + this.tape[record + T.END]) !== 0;
  }

  /** Starts on the masked form of the chunk, from this offset on. */
  spliceChunk(from: number, sink: Sink): Splicer {
    return this.splicer.begin(this.addresses.chunk, from, sink);
  }

  /** Lets go of the chunk and its output, so that their memory can be freed. */
  release(): void {
    this.splicer.begin(0, 0);
    this.chunk = undefined;
  }

  get tapeLength(): number {
    return this.report[0];
  }

  get lineCount(): number {
    return this.report[1];
  }

  placesOf(info: number): readonly WatchedPlace[] | undefined {
    const { watches } = this.policy as Engine;
    // Saved candidates are stale if the table has changed since the scan, as when a callback adds a secret.
    const candidates = watches.salt === this.salt ? this.instance.savedCandidates(info) : undefined;
    return candidates && watches.placesAt(candidates);
  }

  learn(start: number, length: number, key: KeyFacts): void {
    const slot = this.wasm.learnKey(this.salt, start, length, verdictOn(key, this.policy as Engine));
    if (slot >= 0) this.keys[slot] = key;
  }

  private load(chunk: Uint8Array): void {
    if (this.chunk !== chunk) this.chunkBytes.set(chunk);
    this.chunk = chunk;
  }

  /** Sets the kernel up for a policy, and returns the address of its table, or 0. */
  private serve(policy: Engine): number {
    const { watches } = policy;
    if (watches.salt !== this.salt) {
      this.policy = policy;
      this.salt = watches.salt;
      const { outsideAllow, maxStringLength, pathEnds, scanText } = policy;
      const anyValueMayChange =
        (scanText && !!watches.everywhere) || !pathEnds || !!outsideAllow || Number.isFinite(maxStringLength);
      const { searchesStrings, knowsNames, shortestNumber } = watches;
      const judgesKeys = knowsNames && !(scanText && watches.everywhere);
      this.wasm.configure(
        searchesStrings,
        judgesKeys,
        shortestNumber,
        anyValueMayChange,
        Math.min(policy.maxDepth, 256),
      );
    }
    return this.instance.addressOf(watches.table);
  }
}

let shared: Kernel | undefined;

/** The kernel, if this runtime can run it and nothing is reading its tape. */
export function freeKernel(): Kernel | undefined {
  if (shared) return shared.busy ? undefined : shared;
  const instance = kernelInstance();
  shared = instance && new Kernel(instance);
  return shared;
}
