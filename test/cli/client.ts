import { request } from 'node:http';

export const NDJSON = 'application/x-ndjson';

/** A request to `/mask` whose body the test writes at its own pace. */
export function openRequest(port, type, headers = {}) {
  const outgoing = request({
    host: '127.0.0.1',
    port,
    path: '/mask',
    method: 'POST',
    agent: false,
    headers: { 'content-type': type, ...headers },
  });
  outgoing.flushHeaders();
  const response = new Promise((resolve) => outgoing.on('response', resolve).on('error', () => resolve(undefined)));
  /** Starts to read, and resolves when the reply has ended or broken off. */
  async function read(onChunk = () => {}) {
    const incoming = await response;
    let text = '';
    try {
      for await (const chunk of incoming.setEncoding('utf8')) {
        text += chunk;
        await onChunk(text);
      }
    } catch {
      // `complete` tells.
    }
    return { status: incoming?.statusCode, complete: incoming?.complete ?? false, text };
  }
  return { outgoing, response, read };
}
