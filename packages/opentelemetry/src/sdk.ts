/**
 * The parts of OpenTelemetry's types that can hold data. They are written out here, so that this package needs no SDK to
 * build or to load, and fits several versions of it.
 */

export type Attributes = Record<string, unknown>;

export interface TraceState {
  serialize(): string;
  unset(key: string): TraceState;
}

export interface SpanContext {
  traceState?: TraceState;
}

export interface Resource {
  attributes: Attributes;
  schemaUrl?: string;
  merge(other: Resource | null): Resource;
  getRawAttributes?(): [string, unknown][];
}

export interface Scope {
  name: string;
  version?: string;
  schemaUrl?: string;
  attributes?: Attributes;
}

export interface Signal {
  attributes: Attributes;
  resource: Resource;
  instrumentationScope?: Scope;
  /** The scope of a span in SDK 1.x. */
  instrumentationLibrary?: Scope;
}

export interface Span extends Signal {
  name: string;
  spanContext(): SpanContext;
  parentSpanContext?: SpanContext;
  status: { code: number; message?: string };
  events: { name: string; attributes?: Attributes }[];
  links: { context: SpanContext; attributes?: Attributes }[];
}

export interface LogRecord extends Signal {
  body?: unknown;
  eventName?: string;
  severityText?: string;
  spanContext?: SpanContext;
}
