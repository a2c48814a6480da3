import type { Config } from 'piimask';
import { Batch, createMaskers } from './batch.js';
import type { LogRecord, Span } from './sdk.js';
import { maskLogRecord, maskSpan } from './signals.js';

/** What OpenTelemetry's span exporters and log record exporters have in common. */
export interface Exporter<Item, Result> {
  export(items: Item[], done: (result: Result) => void): void;
  shutdown(): Promise<void>;
  forceFlush(): Promise<void>;
}

/** `forceFlush` is optional in a span exporter, and in older log record exporters. */
type Wrapped<Item, Result> = Omit<Exporter<Item, Result>, 'forceFlush'> & { forceFlush?(): Promise<void> };

/**
 * Wraps a span exporter, so that it gets masked copies of the spans. Other exporters and processors still see them raw.
 *
 * @example
 * new BatchSpanProcessor(maskSpanExporter(new OTLPTraceExporter()));
 */
export function maskSpanExporter<Item, Result>(
  exporter: Wrapped<Item, Result>,
  config?: Config,
): Exporter<Item, Result> {
  return wrap(exporter, config, (span, batch) => maskSpan(span as Span, batch) as Item);
}

/**
 * Wraps a log record exporter, so that it gets masked copies of the records.
 *
 * @example
 * new BatchLogRecordProcessor({ exporter: maskLogExporter(new OTLPLogExporter()) });
 */
export function maskLogExporter<Item, Result>(
  exporter: Wrapped<Item, Result>,
  config?: Config,
): Exporter<Item, Result> {
  return wrap(exporter, config, (record, batch) => maskLogRecord(record as LogRecord, batch) as Item);
}

function wrap<Item, Result>(
  exporter: Wrapped<Item, Result>,
  config: Config | undefined,
  maskItem: (item: Item, batch: Batch) => Item,
): Exporter<Item, Result> {
  if (typeof exporter?.export !== 'function')
    throw new TypeError('piimask: the first argument must be an exporter, such as new OTLPTraceExporter()');
  const maskers = createMaskers(config);
  const reportDropped = createDropReport(config);
  return {
    export(items, done) {
      const batch = new Batch(maskers);
      const masked: Item[] = [];
      for (const item of items) {
        try {
          masked.push(maskItem(item, batch));
        } catch {
          reportDropped();
        }
      }
      exporter.export(masked, done);
    },
    shutdown: () => exporter.shutdown(),
    forceFlush: async () => exporter.forceFlush?.(),
  };
}

/** `onError` hears of each item. Most apps have none, so the first is also a warning. */
function createDropReport(config: Config | undefined): () => void {
  const message = 'a span or a log record could not be read, and was not exported';
  let hasWarned = false;
  return () => {
    try {
      if (!hasWarned) {
        hasWarned = true;
        if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, 'piimask');
        else console.warn(`piimask: ${message}`);
      }
      config?.onError?.({ source: 'record', message });
    } catch {
      // The rest of the batch must still go out.
    }
  };
}
