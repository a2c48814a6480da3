// Stand-ins on loopback for the HTTP APIs and the mail server that the libraries call.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { planted } from './planted.mjs';

/** Listens on a free port of loopback. */
export async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const stop = () => {
    server.closeAllConnections?.();
    return once(server.close(), 'close');
  };
  return { port, stop, url: `http://127.0.0.1:${port}` };
}

/** An API whose next answer a scenario sets with `answers`. With the status 0 it drops the connection. */
export async function startApi() {
  let answer;
  const server = createServer(async (request, response) => {
    await text(request);
    const { status, body, headers } = answer;
    if (status === 0) return request.socket.destroy();
    response.sendDate = false;
    response.writeHead(status, { 'content-type': 'application/json', connection: 'close', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const answers = (status, body = {}, headers = {}) => {
    answer = { status, body, headers };
  };
  return { ...(await listening(server)), answers };
}

const refusal = (responseCode, message) => Object.assign(new Error(message), { responseCode });

/** A mail server that knows one password, and refuses every recipient of a mail from `news@`. */
export function startSmtp() {
  const smtp = new SMTPServer({
    name: 'mail.test',
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    allowInsecureAuth: true,
    onAuth({ username, password }, _session, done) {
      if (password === planted.servicePassword) done(null, { user: username });
      else done(refusal(535, 'Authentication credentials invalid'));
    },
    onRcptTo({ address }, { envelope }, done) {
      done(envelope.mailFrom.address.startsWith('news@') ? refusal(550, `<${address}>: Mailbox unavailable`) : null);
    },
    onData: (stream, _session, done) => stream.on('end', done).resume(),
  });
  return listening(smtp.server);
}
