// A relay's `/health` and `/metrics`, as the service has them.

import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Stats } from 'piimask';
import { explained, notify } from '../report.js';
import { createGuard } from '../service/access.js';
import { Metrics } from '../service/metrics.js';
import { Refusal, refuse, reply, replyJson } from '../service/reply.js';

/** Returns the function that closes the server. */
export async function serveStatus(
  host: string,
  port: number,
  counted: () => Stats,
  isHealthy: () => boolean,
): Promise<() => void> {
  const { registry, count } = new Metrics();
  try {
    const { address } = await lookup(host);
    const guard = createGuard(address);
    const server = createServer(async (request, response) => {
      const exchange = { request, response };
      const path = request.url?.split('?')[0];
      try {
        guard(request, path === '/health' ? 'never' : 'unless loopback');
        count(counted());
        if (path === '/metrics') reply(exchange, 200, registry.contentType, await registry.metrics());
        else if (path !== '/health') throw new Refusal(404, 'no such route; there are GET /health, GET /metrics');
        else if (isHealthy()) replyJson(exchange, { status: 'ok' });
        else throw new Refusal(503, 'the broker cannot be reached, or stores nothing');
      } catch (error) {
        refuse(exchange, error instanceof Refusal ? error : new Refusal(500, 'the relay failed to answer'));
      }
    });
    await once(server.listen(port, address), 'listening');
    notify(`health and metrics on port ${(server.address() as AddressInfo).port}`);
    return () => server.close().closeAllConnections();
  } catch (error) {
    throw explained(`cannot listen on ${host} port ${port}`, error);
  }
}
