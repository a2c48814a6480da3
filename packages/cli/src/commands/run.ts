import { configSource, loadConfiguration } from '../configuration.js';
import { standardOutput } from '../io/output.js';
import { exitCodeFor, startProgram } from '../run/program.js';
import { Relay } from '../run/relay.js';
import { addStats, reportStats } from '../stats.js';
import { type Arguments, usageError } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  if (!args.operands[0]) throw usageError('run', 'run needs a command, as in `run -- node app.js`');
  const source = configSource(args);
  const { env = true, ...rest } = await loadConfiguration(source);
  const config = { ...rest, env };
  // Both are compiled first, so that a bad configuration stops the run before the program starts.
  const relays = [new Relay(config, standardOutput(1)), new Relay(config, standardOutput(2))];

  const { outputs, ended } = await startProgram(args.operands);
  const failures = await Promise.all(relays.map((relay, i) => relay.carry(outputs[i], ended)));
  const ending = await ended;

  reportStats(addStats(relays[0].masker.stats(), relays[1].masker.stats()), args.flag('stats'), source);
  const failure = failures.find((each) => each !== undefined);
  if (failure) throw failure;
  return exitCodeFor(ending);
}
