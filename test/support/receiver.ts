import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** An HTTP server on loopback that keeps each request's body as it came. */
export async function startReceiver() {
  const requests: { path: string; body: Buffer }[] = [];
  const server = createServer(async (request, response) => {
    requests.push({ path: request.url ?? '', body: await buffer(request) });
    response.setHeader('content-type', 'application/json').end('{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close() {
      server.close().closeAllConnections();
    },
  };
}
