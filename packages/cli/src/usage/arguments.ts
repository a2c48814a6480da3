import { parseArgs } from 'node:util';
import { CommandError, PROGRAM } from '../report.js';
import { COMMANDS, type CommandName, type CommandSpec, EVERYWHERE, isCommand, type OptionSpec } from './commands.js';

/** A command line that has been checked against its command's options. */
export class Arguments {
  constructor(
    readonly command: CommandName,
    readonly operands: readonly string[],
    private readonly values: ReadonlyMap<string, readonly string[]>,
  ) {}

  flag(name: string): boolean {
    return this.values.has(name);
  }

  list(name: string): readonly string[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.list(name)[0];
  }

  number(name: string, least: number, most: number, kind: 'whole number' | 'number'): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = (kind === 'number' ? /^\d*\.?\d+$/ : /^\d+$/).test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw usageError(this.command, `--${name} takes a ${kind} from ${least} to ${most}`);
  }
}

export function usageError(command: CommandName, problem: string): CommandError {
  return new CommandError(`${problem}; see \`${PROGRAM}${command === 'mask' ? '' : ` ${command}`} --help\``);
}

const ALL_OPTIONS: Readonly<Record<string, OptionSpec>> = Object.assign(
  { ...EVERYWHERE },
  ...Object.values(COMMANDS).map(({ options }) => options),
);

/** No error quotes a value: it could be a key or a secret, typed in the wrong place. */
export function parseArguments(argv: string[]): Arguments {
  const options = Object.fromEntries(
    Object.entries(ALL_OPTIONS).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const args = argv[0] === 'help' ? ['--help', ...argv.slice(1)] : argv;
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  // After `--`, a command's name is a file's.
  const named = tokens.find(({ kind }) => kind !== 'option')?.kind === 'positional' && isCommand(positionals[0]);
  const command = named ? (positionals.shift() as CommandName) : 'mask';
  const spec: CommandSpec = COMMANDS[command];
  const known = new Map(Object.entries({ ...spec.options, ...EVERYWHERE }));

  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const option = known.get(name);
    if (!option) throw usageError(command, describeUnknown(rawName, [...known.keys()]));
    if (!option.value && value !== undefined) throw usageError(command, `${rawName} takes no value`);
    if (option.value && (!value || (!inlineValue && /^-\D/.test(value)))) {
      throw usageError(command, `${rawName} needs a value, as in ${rawName} ${option.value}`);
    }
    if (option.value && !option.repeats && values.has(name)) throw usageError(command, `${rawName} is given twice`);
    values.set(name, [...(values.get(name) ?? []), value ?? '']);
  }
  if (positionals.length > spec.operands.most) {
    const limit = spec.operands.most === 0 ? 'no arguments' : 'one value; put it in quotes if it has spaces';
    throw usageError(command, `${command} takes ${limit}`);
  }
  return new Arguments(command, positionals, values);
}

function describeUnknown(written: string, known: readonly string[]): string {
  if (written === '--key')
    return 'a key is never taken from the command line, where others can read it; set PIIMASK_KEY';
  if (written === '--token') return 'the token is never taken from the command line; set PIIMASK_TOKEN';
  if (!/^[\w-]{1,24}$/.test(written)) return 'unknown option';
  const similar = known.filter((name) => written.startsWith(`--${name.slice(0, 3)}`));
  return `unknown option ${written}${similar.length === 1 ? ` (did you mean --${similar[0]}?)` : ''}`;
}
