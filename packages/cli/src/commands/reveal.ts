import type { Failure } from 'piimask';
import { compile, configSource, readFileConfig } from '../configuration.js';
import { Filter } from '../io/filter.js';
import type { Input } from '../io/input.js';
import type { Sink } from '../io/pump.js';
import { LineRewriter } from '../records/lines.js';
import { counted, notify } from '../report.js';
import { ACTIVE_FORMULA } from '../table/cells.js';
import { Tables } from '../table/tables.js';
import type { Arguments } from '../usage/arguments.js';

const MOST_REPORTS = 10;
const OWNER_ONLY = 0o600;

export async function run(args: Arguments): Promise<number> {
  const filter = new Filter(args);
  const { key } = await readFileConfig(configSource(args));
  let current = 0;
  let failures = 0;
  const onError = ({ message }: Pick<Failure, 'message'>): void => {
    if (failures++ < MOST_REPORTS) notify(`line ${current}: ${message}`);
  };
  // The rule is never applied. It makes a missing or short key an error before anything is read.
  const rules = [{ match: 'unused', strategy: 'encrypt' }];
  const masker = compile({ key, presets: [], rules, onError }, () => 'reveal');
  const lines = new LineRewriter({
    line({ text, end, number }) {
      current = number;
      return masker.reveal(text) + end;
    },
    tooLong(number) {
      current = number;
      onError({ message: 'too long to search for tokens' });
      return undefined;
    },
  });
  const tables = new Tables(args, {});
  const sinkFor = (input: Input): Sink =>
    filter.outlet.sink(tables.has(input) ? tables.rewriter(input, lines, ACTIVE_FORMULA) : lines);
  await filter.rewrite(sinkFor, { newFileMode: OWNER_ONLY });
  if (failures > 0) notify(`left ${counted(failures, 'token')} in place that could not be opened`);
  return failures > 0 ? 1 : 0;
}
