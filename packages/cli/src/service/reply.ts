import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** A reply that says what is wrong with a request. Its message quotes nothing that was sent to be masked. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: OutgoingHttpHeaders = {},
  ) {
    super(message);
  }
}

export const JSON_TYPE = 'application/json; charset=utf-8';
const LINGER_MS = 5000;

export function reply({ request, response }: Exchange, status: number, type: string, body: string | Buffer): void {
  response.writeHead(status, { 'content-type': type, 'content-length': Buffer.byteLength(body) });
  if (request.complete || status === 408) {
    request.resume();
    response.end(body);
    return;
  }
  // To close on a client that is still sending would reset the connection, and it might never see the reply.
  response.write(body);
  const timer = setTimeout(() => response.destroy(), LINGER_MS);
  response.once('close', () => clearTimeout(timer));
  request.once('end', () => response.end()).resume();
}

export function replyJson(exchange: Exchange, value: unknown, status = 200): void {
  reply(exchange, status, JSON_TYPE, `${JSON.stringify(value)}\n`);
}

export function refuse(exchange: Exchange, { status, message, headers }: Refusal): void {
  const { response } = exchange;
  if (response.destroyed) return;
  // Once a stream has begun, only its missing end can tell the client that it failed.
  if (response.headersSent) return void response.socket?.destroySoon();
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value as string);
  replyJson(exchange, { error: message }, status);
}
