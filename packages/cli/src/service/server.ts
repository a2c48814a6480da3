import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6, type Socket } from 'node:net';
import type { Config } from 'piimask';
import type { ConfigSource } from '../configuration.js';
import { explained, notify, traceOf } from '../report.js';
import { createGuard, type Guard } from './access.js';
import { Intake, type ServiceLimits } from './intake.js';
import { Metrics } from './metrics.js';
import { type Exchange, Refusal, refuse } from './reply.js';
import { type Parts, ROUTES } from './routes.js';
import { Settings } from './settings.js';

const CHECK_EVERY_MS = 500;
const ROUTE_LIST = [...ROUTES].map(([path, { method }]) => `${method} ${path}`).join(', ');

/** The HTTP service: its connections, the way of a request to its route, and its end. */
export class Service {
  readonly parts: Parts;
  private readonly server: Server;
  /** Each connection's requests in progress, with what to do when one is over. */
  private readonly connections = new Map<Socket, Map<ServerResponse, () => void>>();
  /** How much a connection had sent when it was last answered. More than that is the start of a new request. */
  private readonly answeredAt = new WeakMap<Socket, number>();
  private closing = false;

  constructor(source: ConfigSource, config: Config, limits: ServiceLimits) {
    const metrics = new Metrics();
    this.parts = { metrics, settings: new Settings(source, config, metrics), intake: new Intake(limits) };
    // A stream may last for ever, so bodies are timed where they are read.
    this.server = createServer({
      requestTimeout: 0,
      headersTimeout: limits.timeoutMs,
      connectionsCheckingInterval: CHECK_EVERY_MS,
    });
    // The last resort, after the limits that can still send a reply.
    this.server.timeout = limits.timeoutMs + 4 * CHECK_EVERY_MS;
    this.server.on('connection', (socket) => {
      const requests = new Map<ServerResponse, () => void>();
      this.connections.set(socket, requests);
      socket.once('close', () => {
        this.connections.delete(socket);
        for (const finish of requests.values()) finish();
      });
    });
  }

  /** Returns the service's URL. */
  async listen(host: string, port: number): Promise<string> {
    try {
      // It is the address that must be loopback, whatever its name.
      const { address } = await lookup(host.replace(/^\[(.*)\]$/, '$1'));
      const guard = createGuard(address);
      this.server.on('request', (request, response) => this.answer({ request, response }, guard));
      await once(this.server.listen(port, address), 'listening');
      this.server.on('error', (error) => notify((explained('cannot accept a connection', error) as Error).message));
      return `http://${isIPv6(address) ? `[${address}]` : address}:${(this.server.address() as AddressInfo).port}`;
    } catch (error) {
      throw explained(`cannot listen on ${host} port ${port}`, error);
    }
  }

  /** Takes no new connections, and gives open requests the time limit to finish. */
  async close(): Promise<void> {
    this.closing = true;
    // `close` calls this, which takes a reply that is complete but not yet sent for an idle connection, and cuts it.
    this.server.closeIdleConnections = () => {};
    const closed = new Promise((resolve) => this.server.close(resolve));
    for (const [socket, requests] of this.connections) {
      if (requests.size === 0 && socket.bytesRead === (this.answeredAt.get(socket) ?? 0)) socket.destroySoon();
      for (const response of requests.keys()) if (!response.headersSent) response.setHeader('connection', 'close');
    }
    const timer = setTimeout(() => {
      notify('cut off the requests that were still open');
      this.server.closeAllConnections();
    }, this.server.timeout);
    await closed;
    clearTimeout(timer);
  }

  private async answer(exchange: Exchange, guard: Guard): Promise<void> {
    const { request, response } = exchange;
    const path = (request.url ?? '').split('?')[0];
    const route = ROUTES.get(path);
    this.track(exchange, route ? path : 'other');
    if (this.closing) response.setHeader('connection', 'close');
    response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
    try {
      guard(request, route?.token ?? 'unless loopback');
      if (!route) throw new Refusal(404, `no such route; there are ${ROUTE_LIST}`);
      if ((request.method === 'HEAD' ? 'GET' : request.method) !== route.method) {
        throw new Refusal(405, `this route takes ${route.method}`, { allow: route.method });
      }
      await route.handle(exchange, this.parts);
    } catch (error) {
      if (!(error instanceof Refusal)) notify(`a request failed with an unexpected ${traceOf(error)}`);
      refuse(exchange, error instanceof Refusal ? error : new Refusal(500, 'the service failed; nothing was returned'));
    }
  }

  private track({ request: { socket }, response }: Exchange, route: string): void {
    const { open, duration } = this.parts.metrics;
    const requests = this.connections.get(socket);
    const stop = duration.startTimer({ route });
    const finish = (): void => {
      if (!requests?.delete(response)) return;
      open.dec();
      this.answeredAt.set(socket, socket.bytesRead);
      // A client that is refused while it sends often hangs up on the reply, which it has by then.
      const answered = response.writableFinished || response.statusCode >= 400;
      stop({ status: answered ? response.statusCode : 'aborted' });
      if (this.closing && requests.size === 0) socket.destroySoon();
    };
    open.inc();
    requests?.set(response, finish);
    response.once('close', finish);
  }
}
