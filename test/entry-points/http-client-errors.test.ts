import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import axios from 'axios';
import { maskLogger } from 'piimask';
import pino from 'pino';
import { withPiimask } from 'pino-piimask';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import winston from 'winston';
import { piimask } from 'winston-piimask';
import { capturedWinston, lineSink } from '../support/captured-loggers.js';

const { combine, errors, json, prettyPrint } = winston.format;
const TOKEN = ['wren', 'Zq81Lm04Xc'].join('');
const PASSWORD = 'lark-4471-plum';
const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json' };
const body = JSON.stringify({ user: 'kim', password: PASSWORD });

const server = createServer((request, response) => {
  request.resume().on('end', () => {
    if (request.url === '/v1/hangup') request.socket.destroy();
    else response.writeHead(401).end('{"error":"denied"}');
  });
});
let origin: string;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => void server.close().closeAllConnections());

const rejection = (request: Promise<unknown>) =>
  request.then(
    () => expect.unreachable(),
    (error: Error) => error,
  );

/** fetch's errors hold nothing of the request, so apps attach it. */
async function fetchFailure(path: string): Promise<Error> {
  const request = { url: origin + path, method: 'POST', headers, body };
  const send = async () => {
    const response = await fetch(request.url, request);
    throw Object.assign(new Error(`POST failed: ${await response.text()}`), { status: response.status });
  };
  return Object.assign(await rejection(send()), { request });
}

const failures: [string, () => Promise<Error>, string[]][] = [
  [
    'an axios 401',
    () => rejection(axios.post(`${origin}/v1/login`, body, { headers, proxy: false })),
    ['401', '/v1/login'],
  ],
  [
    'an axios hang-up',
    () => rejection(axios.post(`${origin}/v1/hangup`, body, { headers, proxy: false })),
    ['ECONNRESET', '/v1/hangup'],
  ],
  ['a fetch 401', () => fetchFailure('/v1/login'), ['401', '/v1/login']],
  ['a fetch hang-up', () => fetchFailure('/v1/hangup'), ['fetch failed', '/v1/hangup']],
  [
    'a fetch that quotes its URL',
    () => rejection(fetch(`${origin.replace('//', `//kim:${PASSWORD}@`)}/v1/login?access_token=${TOKEN}`)),
    // The message ends in `credentials: <the URL>`, which reads as a field, so the path goes too.
    ['includes credentials'],
  ],
];

/** Each gives its log, with or without masking. */
type Log = (error: Error, masked: boolean) => string | Promise<string>;

const throughPino =
  (call: (logger: pino.Logger, error: Error) => void): Log =>
  (error, masked) => {
    const sink = lineSink();
    call(pino(masked ? withPiimask() : {}, sink), error);
    return sink.lines.join('');
  };

const throughWinston =
  (place: number, render: () => winston.Logform.Format, call: (logger: winston.Logger, error: Error) => void): Log =>
  async (error, masked) => {
    const formats = [errors({ stack: true }), render()];
    const { logger, lines } = capturedWinston(combine(...(masked ? formats.toSpliced(place, 0, piimask()) : formats)));
    call(logger, error);
    return (await lines()).join('\n');
  };

const logs: [string, Log][] = [
  ['pino', throughPino((logger, error) => logger.error(error))],
  ['pino, as a field', throughPino((logger, err) => logger.error({ err }, 'call failed'))],
  ...[0, 1, 2].flatMap((place): [string, Log][] => [
    [`winston at place ${place}`, throughWinston(place, json, (logger, error) => logger.error(error))],
    [
      `winston at place ${place}, after a message`,
      throughWinston(place, json, (logger, error) => logger.error('failed', error)),
    ],
    [
      `winston at place ${place}, with prettyPrint`,
      throughWinston(place, prettyPrint, (logger, error) => logger.error(error)),
    ],
  ]),
  [
    'maskLogger',
    (error, masked) => {
      const logger = { error: (...args: unknown[]) => inspect(args, { depth: 5 }) };
      return (masked ? maskLogger(logger) : logger).error('failed', error);
    },
  ],
];

describe.each(failures)('%s', (_failure, fail, kept) => {
  test.each(logs)('through %s shows no secret, and keeps what explains it', async (_name, log) => {
    const raw = await log(await fail(), false);
    expect(raw).toContain(TOKEN);
    expect(raw).toContain(PASSWORD);

    const output = await log(await fail(), true);
    expect(output).not.toContain(TOKEN);
    expect(output).not.toContain(PASSWORD);
    for (const text of [...kept, '    at ']) expect(output).toContain(text);
  });
});
