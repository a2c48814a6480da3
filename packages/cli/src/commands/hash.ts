import type { Config } from 'piimask';
import { compile, configSource, readFileConfig } from '../configuration.js';
import { Filter } from '../io/filter.js';
import { print } from '../io/output.js';
import { LineRewriter } from '../records/lines.js';
import { CommandError, notify } from '../report.js';
import type { Arguments } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  const length = args.number('length', 4, 64, 'whole number');
  const config = await readFileConfig(configSource(args));
  const normalize = args.flag('normalize') || hashStrategies(config).every((each) => each.normalize === true);
  const lengths = length === undefined ? hashStrategies(config).map((each) => each.length) : [length];
  const strategies = lengths.map((each) => ({ type: 'hash', normalize, ...(each !== undefined && { length: each }) }));
  const rules = strategies.map((strategy, i) => ({ match: `field${i}`, strategy }));
  const masker = compile({ key: config.key, presets: [], rules }, () => 'hash');
  // A shorter token is the start of a longer one, so a search for the shortest finds them all.
  const tokenOf = (value: string): string => rules.map(({ match }) => masker.maskField(match, value)).sort()[0];

  if (args.operands.length > 0) await print(`${tokenOf(args.operands[0])}\n`);
  else {
    const lines = new LineRewriter({
      line({ text, end, number }) {
        if (text.trim() === '') return end;
        const doubt = doubtAbout(text);
        if (doubt) notify(`line ${number} ${doubt}; it was hashed as it is`);
        return `${tokenOf(text)}\n`;
      },
      tooLong() {
        throw new CommandError('a line is too long to hash');
      },
    });
    const filter = new Filter(args);
    await filter.rewrite(() => filter.outlet.sink(lines));
  }
  return 0;
}

/** What the eye misses gives another token, and then a search finds nothing. */
function doubtAbout(text: string): string | undefined {
  if (!text.isWellFormed()) return 'is not UTF-8';
  if (text.includes('\r')) return 'holds a carriage return';
  return text === text.trim() ? undefined : 'has white space at an end';
}

function hashStrategies({ rules = [] }: Config): { length?: unknown; normalize?: unknown }[] {
  const used = rules
    .map(({ strategy }): Record<string, unknown> => (typeof strategy === 'object' ? strategy : { type: strategy }))
    .filter(({ type }) => type === 'hash');
  return used.length > 0 ? used : [{}];
}
