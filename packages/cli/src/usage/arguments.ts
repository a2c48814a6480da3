import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { CommandError, PROGRAM } from '../report.js';
import { COMMANDS, type CommandName, type CommandSpec, EVERYWHERE, isCommand, type OptionSpec } from './commands.js';
import { suggest } from './suggest.js';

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

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const chosen = choices.find((choice) => choice === text);
    if (text === undefined || chosen) return chosen;
    throw usageError(this.command, `--${name} takes one of ${choices.join(', ')}${didYouMean(text, choices, '')}`);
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
  const [first, second] = tokens.filter(({ kind }) => kind !== 'option');
  const named = first?.kind === 'positional' && isCommand(first.value);
  if (first?.kind === 'positional' && !named && !existsSync(first.value)) {
    const meant = didYouMean(first.value, [...Object.keys(COMMANDS), 'help'], '');
    if (meant) throw usageError('mask', `${first.value} is neither a command nor a file${meant}`);
  }
  const command = named ? (positionals.shift() as CommandName) : 'mask';
  // From the program's name on, every word is the program's, with or without a `--` before it.
  const ownWords = command === 'run' && second ? second.index : args.length;
  const operands = command === 'run' ? args.slice(ownWords + Number(args[ownWords] === '--')) : positionals;
  const spec: CommandSpec = COMMANDS[command];
  const known = new Map(Object.entries({ ...spec.options, ...EVERYWHERE }));

  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option' || token.index >= ownWords) continue;
    const { name, rawName, value, inlineValue } = token;
    const option = known.get(name);
    if (!option) throw usageError(command, describeUnknown(rawName, args[token.index], [...known.keys()]));
    if (!option.value && value !== undefined) throw usageError(command, `${rawName} takes no value`);
    if (option.value && (!value || (!inlineValue && /^-\D/.test(value)))) {
      throw usageError(command, `${rawName} needs a value, as in ${rawName} ${option.value}`);
    }
    if (option.value && !option.repeats && values.has(name)) throw usageError(command, `${rawName} is given twice`);
    values.set(name, [...(values.get(name) ?? []), value ?? '']);
  }
  if (operands.length > spec.operands.most) {
    const limit = spec.operands.most === 0 ? 'no arguments' : 'one value; put it in quotes if it has spaces';
    throw usageError(command, `${command} takes ${limit}`);
  }
  return new Arguments(command, operands, values);
}

function didYouMean(typed: string, known: readonly string[], prefix: string): string {
  const meant = suggest(typed, known);
  return meant === undefined ? '' : ` (did you mean ${prefix}${meant}?)`;
}

/** `word` is the whole argument, since `-stats` is read as five options of one letter. */
function describeUnknown(written: string, word: string, known: readonly string[]): string {
  if (written === '--key')
    return 'a key is never taken from the command line, where others can read it; set PIIMASK_KEY';
  if (written === '--token') return 'the token is never taken from the command line; set PIIMASK_TOKEN';
  if (!/^[\w-]{1,24}$/.test(written)) return 'unknown option';
  return `unknown option ${written}${didYouMean(word.replace(/^-+|=.*/gs, ''), known, '--')}`;
}
