import type { Masker } from 'piimask';
import { maskSource } from './source.js';

export type Fields = Record<string, unknown>;

/** An id, a time or a setting of the SDK. It stays as it is. */
export const OWN = 'own';
/** A name that Sentry files or groups by. It is searched as text, but no key rule or allow list takes it. */
export const NAME = 'name';
/** Lines of source code. They are searched as one text, since a secret can span lines. */
export const SOURCE = 'source';

/** Says which fields of a payload are not the app's data. A list has the layout of its elements. */
export interface Layout {
  readonly [key: string]: typeof OWN | typeof NAME | typeof SOURCE | Layout;
}

export interface Maskers {
  records: Masker;
  /** The same without the allow list. */
  names: Masker;
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A masked copy of a payload. All that the layout does not name is masked as one record, so `echoes` sees all of it. */
export function maskByLayout(payload: Fields, layout: Layout, { records, names }: Maskers): Fields {
  const masked = records.mask(dataOf(payload, layout));
  return completed(isFields(masked) ? masked : {}, payload, layout, names) as Fields;
}

function dataOf(value: unknown, layout: Layout): unknown {
  if (Array.isArray(value)) return value.map((element) => dataOf(element, layout));
  if (!isFields(value)) return value;
  const data = { ...value };
  for (const key of Object.keys(data)) {
    if (!Object.hasOwn(layout, key)) continue;
    const kind = layout[key];
    if (typeof kind === 'string') delete data[key];
    else data[key] = dataOf(data[key], kind);
  }
  return data;
}

/** Puts back what `dataOf` took out, except where a rule or a limit has changed the shape of the data. */
function completed(masked: unknown, original: unknown, layout: Layout, names: Masker): unknown {
  if (Array.isArray(masked) && Array.isArray(original) && masked.length === original.length)
    return masked.map((element, i) => completed(element, original[i], layout, names));
  if (!isFields(masked) || !isFields(original)) return masked;
  const whole = { ...masked };
  for (const [key, value] of Object.entries(original)) {
    if (!Object.hasOwn(layout, key)) continue;
    const kind = layout[key];
    if (kind === OWN) whole[key] = value;
    else if (kind === NAME) whole[key] = searched(value, names);
    else if (kind !== SOURCE && key in masked) whole[key] = completed(masked[key], value, kind, names);
  }
  if (layout.context_line === SOURCE) Object.assign(whole, maskSource(original, names));
  return whole;
}

/** The keys of an object are not read: in `modules` they are the names of packages, such as `cookie`. */
function searched(value: unknown, names: Masker): unknown {
  if (typeof value === 'string') return names.maskText(value);
  if (Array.isArray(value)) return value.map((element) => searched(element, names));
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, searched(member, names)]));
}
