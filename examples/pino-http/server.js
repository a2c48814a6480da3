// A login server whose request log is masked in process.
//   node examples/pino-http/server.js
//   curl 'localhost:3000/login?access_token=abc123' -H 'cookie: sid=s3cr3t' -d '{"email":"ada@example.org","password":"hunter2"}'
import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import { withPiimask } from 'pino-piimask';

// The presets cover passwords, tokens, cookies and email addresses. This rule adds a field of our own.
const config = { rules: [{ match: 'memberNo', strategy: { type: 'middle', keepLeft: 0, keepRight: 2 } }] };

// The hook belongs on the root logger: pino-http's children inherit it.
const logger = pino(withPiimask({ level: 'info' }, config));
const logRequest = pinoHttp({ logger });

const server = createServer(async (request, response) => {
  logRequest(request, response);
  const body = await json(request).catch(() => undefined);
  if (!body?.email) {
    response.writeHead(400).end('Send JSON with an email and a password.\n');
    return;
  }
  request.log.info({ body }, 'login by %s', body.email);
  response.setHeader('set-cookie', `sid=${randomUUID()}; HttpOnly`);
  response.end('Welcome.\n');
});

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => logger.info({ port: server.address().port }, 'listening'));
