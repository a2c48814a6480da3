import { MARKERS } from 'piimask';
import { type Batch, fieldsOf } from './batch.js';
import type { Attributes, LogRecord, Signal, Span } from './sdk.js';

/**
 * A span or a log record is masked as one record, so that `when` and `echoes` see all of it. Its attributes are the
 * record's fields, and its other parts stand beside them under keys that start with `@`.
 */

/** These hold no data. A field that is not listed is not copied, so that one which a later SDK adds cannot leak. */
const SPAN_FIELDS = [
  'kind',
  // SDK 1.x has this in the place of `parentSpanContext`.
  'parentSpanId',
  'startTime',
  'endTime',
  'duration',
  'ended',
  'droppedAttributesCount',
  'droppedEventsCount',
  'droppedLinksCount',
];
const LOG_FIELDS = ['hrTime', 'hrTimeObserved', 'severityNumber', 'droppedAttributesCount'];

function copied(item: object, names: readonly string[]): Attributes {
  return Object.fromEntries(names.map((name) => [name, (item as Attributes)[name]]));
}

function textOf(masked: unknown, original: string | undefined): string | undefined {
  return original === undefined || typeof masked === 'string' ? (masked as string | undefined) : MARKERS.redacted;
}

/** If a rule has removed an element, nobody can tell which one, and so all are taken for empty. */
function elementsOf(masked: unknown, count: number): Attributes[] {
  const list = Array.isArray(masked) && masked.length === count ? masked : [];
  return Array.from({ length: count }, (_, i) => fieldsOf(list[i]));
}

/** The scope keeps the name that the SDK gave it, which is the one that its exporters read. */
function sourceOf(signal: Signal, batch: Batch): Omit<Signal, 'attributes'> {
  const source: Omit<Signal, 'attributes'> = { resource: batch.resource(signal.resource) };
  for (const name of ['instrumentationScope', 'instrumentationLibrary'] as const) {
    const scope = signal[name];
    if (scope) source[name] = batch.scope(scope);
  }
  return source;
}

export function maskSpan(span: Span, batch: Batch): Span {
  const { own, data } = batch.sort(span.attributes);
  const events = span.events.map((event) => batch.sort(event.attributes));
  const links = span.links.map((link) => batch.sort(link.attributes));
  const {
    '@span': name,
    '@status': message,
    '@events': maskedEvents,
    '@links': maskedLinks,
    ...attributes
  } = batch.record({
    ...data,
    '@span': span.name,
    '@status': span.status.message,
    '@events': events.map((event, i) => ({ ...event.data, '@event': span.events[i].name })),
    '@links': links.map((link) => link.data),
  });
  const context = batch.context(span.spanContext());
  return {
    ...copied(span, SPAN_FIELDS),
    name: textOf(name, span.name) ?? '',
    spanContext: () => context,
    parentSpanContext: batch.context(span.parentSpanContext),
    status: { code: span.status.code, message: textOf(message, span.status.message) },
    attributes: { ...own, ...attributes },
    events: elementsOf(maskedEvents, events.length).map(({ '@event': name, ...attributes }, i) => ({
      ...copied(span.events[i], ['time', 'droppedAttributesCount']),
      name: textOf(name, span.events[i].name) ?? '',
      attributes: { ...events[i].own, ...attributes },
    })),
    links: elementsOf(maskedLinks, links.length).map((attributes, i) => ({
      ...copied(span.links[i], ['droppedAttributesCount']),
      context: batch.context(span.links[i].context),
      attributes: { ...links[i].own, ...attributes },
    })),
    ...sourceOf(span, batch),
  };
}

export function maskLogRecord(record: LogRecord, batch: Batch): LogRecord {
  const { own, data } = batch.sort(record.attributes);
  const {
    '@body': body,
    '@event': eventName,
    ...attributes
  } = batch.record({ ...data, '@body': record.body, '@event': record.eventName });
  return {
    ...copied(record, LOG_FIELDS),
    body: body === undefined && record.body !== undefined ? MARKERS.redacted : body,
    eventName: textOf(eventName, record.eventName),
    severityText: batch.name(record.severityText),
    spanContext: batch.context(record.spanContext),
    attributes: { ...own, ...attributes },
    ...sourceOf(record, batch),
  };
}
