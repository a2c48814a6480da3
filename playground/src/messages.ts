// What the page and its worker say to each other.

/** Why a span was hidden. */
export interface Reason {
  rule: string;
  strategy?: string;
  kind?: string;
  path?: string;
  reason?: string;
}

export interface Span extends Reason {
  before: string;
  after: string;
}

/** One record: text that stays, and spans that change. */
export interface Row {
  line: number;
  pieces: (string | Span)[];
}

/** Which rows the page shows. */
export interface View {
  page: number;
  onlyChanged: boolean;
  rule?: string;
}

export type Request =
  /** A worker gets no such request while it is at work on another. */
  | { type: 'mask'; id: number; log: string; config: string; view: View }
  | { type: 'view'; view: View }
  | { type: 'save' };

export interface Result {
  type: 'result';
  id: number;
  /** The share of the log that has been masked, up to 1. */
  progress: number;
  lines: number;
  rules: [name: string, spans: number][];
  page: number;
  pages: number;
  /** `cut` says that a row is too long to show whole. */
  rows: (Row & { cut: boolean })[];
}

/** A fault in the configuration. */
export interface Refusal {
  type: 'refused';
  id: number;
  place: string;
  problem: string;
}

export type Reply = Result | Refusal | { type: 'saved'; file: Blob };
