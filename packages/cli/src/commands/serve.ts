import { ConfigError } from 'piimask';
import { configSource, loadConfiguration } from '../configuration.js';
import { notify, traceOf } from '../report.js';
import type { Settings } from '../service/settings.js';
import type { Arguments } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  const port = args.number('port', 0, 65_535, 'whole number') ?? 7464;
  const limits = {
    maxBody: args.number('max-body', 1, 500_000_000, 'whole number') ?? 10 * 1024 * 1024,
    maxRequests: args.number('max-requests', 1, 1_000_000, 'whole number') ?? 512,
    timeoutMs: Math.round(1000 * (args.number('timeout', 0.1, 86_400, 'number') ?? 30)),
  };
  const source = configSource(args);
  const { Service } = await import('../service/server.js');
  const service = new Service(source, await loadConfiguration(source), limits);
  const url = await service.listen(args.text('host') ?? '127.0.0.1', port);

  // One at a time, so that the newest file is the one that stays.
  let reloading = Promise.resolve();
  process.on('SIGHUP', () => {
    reloading = reloading.then(() => reload(service.parts.settings, source.file));
  });
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).once('SIGINT', resolve));
  notify(`listening on ${url}`);

  await stopped;
  const closed = service.close();
  notify('finishing open requests');
  await closed;
  return 0;
}

async function reload(settings: Settings, file: string | undefined): Promise<void> {
  if (file === undefined) return notify('nothing to reload: the service was started without a configuration file');
  try {
    await settings.reload();
    notify(`reloaded ${file}`);
  } catch (error) {
    notify(`kept the old configuration: ${error instanceof ConfigError ? error.message : traceOf(error)}`);
  }
}
