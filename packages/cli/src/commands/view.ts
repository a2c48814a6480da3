import { isUtf8 } from 'node:buffer';
import { ConfigError } from 'piimask';
import type { EntityEvent, EntityMask, EntityMaskDefinition, ReadOptions } from 'piimask-fake';
import { Filter } from '../io/filter.js';
import { readWhole } from '../io/input.js';
import { loadFake } from '../optional.js';
import { DocumentReader } from '../records/documents.js';
import { parseExact, stringifyExact } from '../records/exact-numbers.js';
import { isRecord } from '../records/is-record.js';
import { LineRewriter } from '../records/lines.js';
import { CommandError } from '../report.js';
import { type Arguments, usageError } from '../usage/arguments.js';

type Erased = Map<string, 'remove' | 'scramble'>;

// A line that cannot be parsed may hold any field of any entity.
const UNREADABLE = JSON.stringify({ msg: '[REDACTED:record] piimask dropped a line that is not JSON' });

export async function run(args: Arguments): Promise<number> {
  const maskFile = args.text('mask');
  if (maskFile === undefined) throw usageError('view', 'view needs --mask FILE');
  const filter = new Filter(args);
  const { createEntityMask } = await loadFake('view');
  const definition = (await readJson(maskFile)) as EntityMaskDefinition;
  let mask: EntityMask;
  try {
    mask = createEntityMask(definition);
  } catch (error) {
    throw error instanceof ConfigError ? new CommandError(`${maskFile}: ${error.message}`) : error;
  }
  const erased = await readErased(args.text('erased'));
  const access = args.flag('pii-access');
  const view = viewer(mask, definition, { erased, permissions: access ? ['pii-access'] : [] });

  const substitute = access && erased.size === 0 ? undefined : UNREADABLE;
  const documents = new DocumentReader({
    document(json) {
      const record = parseExact(json);
      const shown = view(record);
      return shown === record ? json : stringifyExact(shown);
    },
    substitute,
  });
  const loss = (): string | undefined =>
    documents.strays > 0 && substitute !== undefined ? 'it has lines that are not JSON' : undefined;
  await filter.rewrite(() => filter.outlet.sink(new LineRewriter(documents)), { loss });
  return loss() ? 1 : 0;
}

/** Makes the function that shows a record, an event or a list of them. What it does not change, it returns itself. */
function viewer(mask: EntityMask, { key, schema }: EntityMaskDefinition, options: ReadOptions) {
  const firstStep = (path: string): string | undefined => /[^$.['"\]]+/.exec(path)?.[0];
  // A mask that names `payload` describes the whole line.
  const describesLine = [key, ...Object.keys(schema)].some((path) => firstStep(path) === 'payload');
  const hasId = (value: unknown): boolean => isRecord(value) && (key in value || String(firstStep(key)) in value);

  const view = (record: unknown): unknown => {
    if (Array.isArray(record)) return record.map(view);
    let shown = record;
    if (!describesLine && isRecord(record) && 'payload' in record) {
      const event = mask.read(record as unknown as EntityEvent, options);
      if (event.payload !== record.payload) shown = event;
      // Without the id in it, the payload may be just another field of a record.
      if (hasId(record.payload)) return shown;
    }
    return mask.read({ payload: shown }, options).payload;
  };
  return view;
}

async function readErased(file: string | undefined): Promise<Erased> {
  const written = file === undefined ? {} : await readJson(file);
  if (Array.isArray(written) && written.every((id) => ['string', 'number', 'bigint'].includes(typeof id))) {
    return new Map(written.map((id) => [String(id), 'remove']));
  }
  if (isRecord(written) && Object.values(written).every((how) => how === 'remove' || how === 'scramble')) {
    return new Map(Object.entries(written)) as Erased;
  }
  throw new CommandError(`${file}: expected { "<id>": "remove" or "scramble", ... }, or a list of ids to remove`);
}

async function readJson(file: string): Promise<unknown> {
  const bytes = await readWhole(file);
  // A guess at a code page could turn a field or an id into one that never matches.
  if (!isUtf8(bytes)) throw new CommandError(`${file}: this is not UTF-8 or UTF-16; save the file as UTF-8`);
  const text = bytes.toString().replace(/^\ufeff+/, '');
  try {
    return parseExact(text);
  } catch (error) {
    // The parser's own message quotes the file.
    const offset = /position (\d+)/.exec((error as Error).message)?.[1];
    const line = offset === undefined ? '' : `:${text.slice(0, Number(offset)).split('\n').length}`;
    throw new CommandError(`${file}${line}: not valid JSON; it takes no comments and no trailing commas`);
  }
}
