import { readFileSync } from 'node:fs';
import { connect, credsAuthenticator, type NatsConnection } from '@nats-io/transport-node';
import { CommandError, explained, notify, printable } from '../report.js';
import { type Arguments, usageError } from '../usage/arguments.js';

export interface Link {
  readonly connection: NatsConnection;
  isUp: boolean;
}

const SIGN_IN = 'set NATS_CREDS, NATS_TOKEN, or NATS_USER and NATS_PASSWORD';

function read(path: string | undefined): string | undefined {
  try {
    return path ? readFileSync(path, 'utf8') : undefined;
  } catch (error) {
    throw explained(
      `cannot read ${printable(path as string).replace(/^-----.*/s, 'a file whose name looks like a key')}`,
      error,
    );
  }
}

/** Connects, and from then on reconnects for as long as it takes. */
export async function connectTo(args: Arguments): Promise<Link> {
  const servers = args.list('server').flatMap((list) => list.split(','));
  if (servers.some((url) => url.includes('@')))
    throw usageError('relay', `--server must hold no credentials, which \`ps\` would show; ${SIGN_IN}`);
  const { NATS_CREDS, NATS_TOKEN: token, NATS_USER: user, NATS_PASSWORD: pass } = process.env;
  const [ca, cert, key, creds] = [args.text('tls-ca'), args.text('tls-cert'), args.text('tls-key'), NATS_CREDS].map(
    read,
  );
  const needsTls = Boolean(ca || cert) || servers.some((url) => url.startsWith('tls:'));
  let connection: NatsConnection;
  try {
    connection = await connect({
      servers,
      name: 'piimask',
      maxReconnectAttempts: -1,
      reconnectTimeWait: 500,
      ...(needsTls && { tls: { ...(ca && { ca }), ...(cert && { cert }), ...(key && { key }) } }),
      ...(creds
        ? { authenticator: credsAuthenticator(Buffer.from(creds)) }
        : token
          ? { token }
          : user
            ? { user, pass }
            : {}),
    });
  } catch (error) {
    const { message, cause } = error as Error;
    if (/authoriz|authentic/i.test(message)) throw new CommandError(`the server refused the login; ${SIGN_IN}`);
    throw new CommandError(
      `cannot connect to ${printable(servers.join(', '))}: ${printable(message || String(cause))}`,
    );
  }
  const link = { connection, isUp: true };
  void (async () => {
    for await (const { type } of connection.status()) {
      if (type !== 'disconnect' && type !== 'reconnect') continue;
      link.isUp = type === 'reconnect';
      notify(link.isUp ? 'connected again' : 'lost the server; trying again');
    }
  })();
  return link;
}
