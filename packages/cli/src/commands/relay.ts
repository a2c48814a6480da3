import { configSource, loadConfiguration } from '../configuration.js';
import { connectTo } from '../relay/connection.js';
import { MessageMasker } from '../relay/message.js';
import { openRoute } from '../relay/streams.js';
import { Worker } from '../relay/worker.js';
import { notify, printable } from '../report.js';
import { type Arguments, usageError } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  const [stream, to] = [args.text('stream'), args.text('to')];
  if (!stream || !to || args.list('server').length === 0)
    throw usageError('relay', 'relay needs --server, --stream and --to');
  if (!/^[\w-]+(?:\.[\w-]+)*$/.test(to))
    throw usageError('relay', '--to takes a subject with no wildcard, such as clean');
  const ackWait = args.number('ack-wait', 1, 86_400, 'number');
  const port = args.number('port', 0, 65_535, 'whole number');
  const masker = new MessageMasker(await loadConfiguration(configSource(args)));
  const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).once('SIGINT', resolve));

  const link = await connectTo(args);
  let closeStatus: (() => void) | undefined;
  try {
    const worker = new Worker(link.connection, await openRoute(link.connection, stream, to, ackWait), masker);
    if (port !== undefined) {
      const { serveStatus } = await import('../relay/status.js');
      const isHealthy = (): boolean => link.isUp && !worker.isStuck;
      closeStatus = await serveStatus(args.text('host') ?? '127.0.0.1', port, () => masker.counted(), isHealthy);
    }
    notify(`relaying ${printable(stream)} to ${to}.>`);
    await worker.run(stopped);
    return 0;
  } finally {
    closeStatus?.();
    await link.connection.close();
  }
}
