import { MARKERS } from 'piimask';
import { type Fields, isFields, type Maskers, maskByLayout } from './layout.js';
import { ENTRY } from './layouts.js';
import { shownIn } from './messages.js';

/** An attribute as Sentry sends it. */
interface Typed {
  value: unknown;
  type: string;
  unit?: string;
}

/** For each type of item that holds a list of entries: the field with an entry's text, and the key it is masked under. */
export const ENTRY_TEXTS: Readonly<Record<string, readonly [field: string, key: string]>> = {
  span: ['name', '@span'],
  log: ['body', '@body'],
  trace_metric: ['name', '@metric'],
};

const PARAMETER = /^sentry\.message\.parameter\./;

/** Masks a streamed span, a log or a metric as one record, whose fields are its attributes. */
export function maskEntry(entry: Fields, [field, key]: readonly [string, string], maskers: Maskers): Fields {
  const { [field]: text, links, ...rest } = entry;
  const rawLinks = Array.isArray(links) ? links : [];
  const raw: Fields = { ...recordOf(rest), [key]: text, '@links': rawLinks.map(recordOf) };
  const { [key]: maskedText = MARKERS.redacted, '@links': maskedLinks, ...record } = maskByLayout(raw, ENTRY, maskers);
  for (const name of Object.keys(record))
    if (PARAMETER.test(name)) record[name] = shownIn(String(text), String(maskedText), raw[name], record[name]);

  const masked: Fields = { ...entryOf(record, rest, maskers), [field]: maskedText };
  if (Array.isArray(links) && Array.isArray(maskedLinks) && maskedLinks.length === links.length)
    masked.links = maskedLinks.filter(isFields).map((link, i) => entryOf(link, links[i], maskers));
  return masked;
}

function recordOf({ attributes, ...fields }: Fields): Fields {
  const values = Object.entries(attributes ?? {}).map(([name, typed]) => [name, typed.value]);
  return { ...Object.fromEntries(values), '@fields': fields };
}

function entryOf({ '@fields': fields, ...values }: Fields, original: Fields, maskers: Maskers): Fields {
  const before = (original.attributes ?? {}) as Record<string, Typed | undefined>;
  const attributes = Object.entries(values).map(([name, value]) => {
    const unit = before[name]?.unit;
    return [name, { value, type: typeOf(value), unit: unit && maskers.names.maskText(unit) }];
  });
  // A record past a limit is a marker with no fields, but Sentry takes no entry without its ids and times.
  const { attributes: _, ...rawFields } = original;
  const own = isFields(fields) ? fields : ownFields(rawFields);
  return { ...own, attributes: Object.fromEntries(attributes) };
}

function ownFields(fields: Fields): Fields {
  const layout = ENTRY['@fields'] as Fields;
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== 'unit' && Object.hasOwn(layout, name)));
}

/** A masked number is a string, and Sentry discards an attribute whose type is wrong. */
function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'double';
  return typeof value === 'boolean' ? 'boolean' : 'string';
}
