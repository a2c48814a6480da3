import { ConfigError } from 'piimask';
import { OutputClosed, print } from './io/output.js';
import { installAdvice, missingPackage } from './optional.js';
import { CommandError, notify, traceOf } from './report.js';
import { type Arguments, parseArguments } from './usage/arguments.js';
import type { CommandName } from './usage/commands.js';
import { helpFor } from './usage/help.js';
import { version } from './usage/version.js';

type Run = (args: Arguments) => Promise<number>;

// Loaded on demand, so that the pipe starts without the service's or faker's weight.
const RUNNERS: Readonly<Record<CommandName, () => Promise<{ run: Run }>>> = {
  mask: () => import('./commands/mask.js'),
  run: () => import('./commands/run.js'),
  scan: () => import('./commands/scan.js'),
  explain: () => import('./commands/explain.js'),
  reveal: () => import('./commands/reveal.js'),
  hash: () => import('./commands/hash.js'),
  keygen: () => import('./commands/keygen.js'),
  view: () => import('./commands/view.js'),
  scramble: () => import('./commands/scramble.js'),
  relay: () => import('./commands/relay.js'),
  serve: () => import('./commands/serve.js'),
};

/** Runs the command line, and returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    const args = parseArguments(argv);
    if (args.flag('help')) await print(helpFor(args.command));
    else if (args.flag('version')) await print(`${version()}\n`);
    else return await (await RUNNERS[args.command]()).run(args);
    return 0;
  } catch (error) {
    if (error instanceof OutputClosed) return 0;
    if (error instanceof CommandError || error instanceof ConfigError) notify(error.message);
    else if (missingPackage(error)) notify(installAdvice(missingPackage(error) as string));
    else notify(`stopped by an unexpected ${traceOf(error)}`);
    return error instanceof CommandError ? error.exitCode : 2;
  }
}
