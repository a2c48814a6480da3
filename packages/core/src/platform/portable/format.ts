// Node's `util.format` for one placeholder. It prints what Node prints for primitives, for JSON, and for plain data that
// fits on a line. Longer objects stay on one line, where Node would break them.

const IDENTIFIER = /^[a-z_]\w*$/i;
const DEPTHS: Readonly<Record<string, number>> = { '%s': 0, '%O': 2, '%o': 4 };

export function formatValue(placeholder: string, value: unknown): string {
  if (placeholder === '%c') return '';
  if (placeholder === '%j') return json(value);
  if (
    placeholder === '%s' &&
    (typeof value !== 'object' ? typeof value !== 'number' && typeof value !== 'bigint' : printsItself(value))
  )
    return String(value);
  if (placeholder in DEPTHS) return inspect(value, DEPTHS[placeholder]);
  if (typeof value === 'symbol') return 'NaN';
  if (placeholder === '%f') return inspect(Number.parseFloat(value as string), 0);
  if (typeof value === 'bigint') return inspect(value, 0);
  // biome-ignore lint/correctness/useParseIntRadix: Node reads "0x10" as 16
  return inspect(placeholder === '%i' ? Number.parseInt(value as string) : Number(value), 0);
}

function json(value: unknown): string {
  try {
    return String(JSON.stringify(value));
  } catch (error) {
    if (/circular|cyclic/i.test(String(error))) return '[Circular]';
    throw error;
  }
}

/** Whether the object has a `toString` that is not one of the language's own. */
function printsItself(value: object | null): boolean {
  const method = value?.toString;
  return (
    typeof method === 'function' &&
    ![Object, Array, Date, Error, RegExp].some(({ prototype }) => prototype.toString === method)
  );
}

function inspect(value: unknown, depth: number): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  if (typeof value !== 'object' || value === null || value instanceof RegExp)
    return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Error) return value.stack ?? String(value);

  const name = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const inner = (each: unknown): string => inspect(each, depth - 1);
  const wrap = <T>(open: string, items: T[], print: (item: T) => string, close = '}'): string => {
    if (items.length === 0) return open + close;
    return depth < 0 ? `[${name}]` : `${open} ${items.map(print).join(', ')} ${close}`;
  };
  if (Array.isArray(value)) return wrap('[', value, inner, ']');
  if (value instanceof Set) return wrap(`Set(${value.size}) {`, [...value], inner);
  if (value instanceof Map) return wrap(`Map(${value.size}) {`, [...value], (entry) => entry.map(inner).join(' => '));
  const member = ([key, each]: [string, unknown]): string =>
    `${IDENTIFIER.test(key) ? key : quote(key)}: ${inner(each)}`;
  return wrap(name === 'Object' ? '{' : `${name} {`, Object.entries(value), member);
}

/** Quotes a text with the first kind of quote that it does not contain. */
function quote(text: string): string {
  const mark = ["'", '"', '`'].find((each) => !text.includes(each)) ?? "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}
