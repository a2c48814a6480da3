// A Fastify server whose route logs three lines to a file: the request with its headers, a user, and the response.
import Fastify from 'fastify';
import { withPiimask } from 'pino-piimask';

const [contender, file] = process.argv.slice(2);
const options = { file, serializers: { req: ({ method, url, headers }) => ({ method, url, headers }) } };
const LOGGERS = {
  bare: () => options,
  redact: () => ({ ...options, redact: ['req.headers.authorization', 'req.headers.cookie', 'user.email'] }),
  piimask: () => withPiimask(options),
};

const app = Fastify({ logger: LOGGERS[contender]() });
let orders = 0;
app.get('/orders/:id', (request) => {
  orders++;
  request.log.info({ user: { id: orders, email: `buyer${orders}@example.org` }, total: orders % 900 }, 'order read');
  return { id: request.params.id, status: 'shipped' };
});
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));
process.on('disconnect', () => process.exit());
