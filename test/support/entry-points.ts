import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { type Config, createMasker, createMaskStream } from 'piimask';
import pino from 'pino';
import { withPiimask } from 'pino-piimask';
import winston from 'winston';
import { piimask } from 'winston-piimask';
import { capturedWinston, lineSink } from './captured-loggers.js';
import { outcomeOf } from './scratch-app.js';

/** One way in to piimask. Lines have no line ends, and the configuration is plain data. */
export interface EntryPoint {
  name: string;
  /** Whether each run starts a process or a thread. */
  startsAnew?: boolean;
  /** Whether the host can hand this line over exactly as it is written. */
  carries(line: string, config: Config): boolean;
  /** Masks lines that it carries, all in one run. */
  run(config: Config, lines: readonly string[]): Promise<string[]>;
  /** Stops whatever `run` keeps running. */
  close?(): Promise<void>;
}

const COMMAND = fileURLToPath(new URL('../../packages/cli/bin/piimask.js', import.meta.url));
const TRANSPORT = fileURLToPath(new URL('../../packages/pino/dist/index.js', import.meta.url));

const always = () => true;
const looksLikeJson = (line: string) => /^[{[]/.test(line);
const joined = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join('');
const split = (log: string) => log.split('\n').slice(0, -1);

/** A live object has no spacing, duplicate keys or big integers. */
function survivesParsing(line: string): boolean {
  try {
    return looksLikeJson(line) && JSON.stringify(JSON.parse(line)) === line;
  } catch {
    return false;
  }
}

const isRecord = (line: string) => line.startsWith('{') && survivesParsing(line);
/** As a field, text would be out of reach of the search, or judged by its key. */
const isMessage = (line: string, config: Config) => !looksLikeJson(line) && config.scanText !== false && !config.allow;

async function inFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'piimask-entry-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function winstonEntry(
  name: string,
  order: (mask: winston.Logform.Format, json: winston.Logform.Format) => winston.Logform.Format[],
): EntryPoint {
  return {
    name,
    carries: isRecord,
    run(config, lines) {
      const json = winston.format.json({ deterministic: false });
      const captured = capturedWinston(winston.format.combine(...order(piimask(config), json)));
      // Unlike `info`, `write` adds no fields.
      for (const line of lines) captured.logger.write({ ...JSON.parse(line), [Symbol.for('level')]: 'info' });
      return captured.lines();
    },
  };
}

function commandEntry(name: string, variables: NodeJS.ProcessEnv): EntryPoint {
  return {
    name,
    startsAnew: true,
    carries: always,
    run: (config, lines) =>
      inFolder(async (folder) => {
        writeFileSync(join(folder, 'config.json'), JSON.stringify(config));
        const env = { ...process.env, ...variables };
        const child = spawn(process.execPath, [COMMAND, '--config', 'config.json'], { cwd: folder, env });
        // A command that refuses to start closes its input, and its exit code says why.
        child.stdin.on('error', () => undefined).end(joined(lines));
        const { code, stdout, stderr } = await outcomeOf(child);
        if (code !== 0) throw new Error(`the command exited with ${code}: ${stderr}`);
        return split(stdout);
      }),
  };
}

/** One server for all runs, which gets each configuration by `PUT /config`. Runs must not overlap. */
function httpEntry(): EntryPoint {
  const token = randomUUID();
  let child: ChildProcessWithoutNullStreams | undefined;
  let origin: Promise<string> | undefined;

  async function start(): Promise<string> {
    const env = { ...process.env, PIIMASK_TOKEN: token };
    child = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], { env });
    const printed: string[] = [];
    for await (const line of createInterface({ input: child.stderr })) {
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
      if (url) return url;
      printed.push(line);
    }
    throw new Error(`the server did not start: ${printed.join('\n')}`);
  }

  async function send(method: string, path: string, type: string, body: string): Promise<string> {
    origin ??= start();
    const headers = { authorization: `Bearer ${token}`, 'content-type': type };
    const response = await fetch(`${await origin}${path}`, { method, headers, body });
    const reply = Buffer.from(await response.arrayBuffer()).toString();
    if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${reply}`);
    return reply;
  }

  return {
    name: 'HTTP',
    carries: always,
    async run(config, lines) {
      await send('PUT', '/config', 'application/json', JSON.stringify(config));
      return split(await send('POST', '/mask', 'application/x-ndjson', joined(lines)));
    },
    async close() {
      if (child?.kill('SIGKILL')) await once(child, 'exit');
      child = origin = undefined;
    },
  };
}

export const entryPoints: readonly EntryPoint[] = [
  {
    name: 'maskJson and maskText',
    carries: always,
    async run(config, lines) {
      const { maskJson, maskText } = createMasker(config);
      return lines.map((line) => (looksLikeJson(line) ? maskJson(line) : maskText(line)));
    },
  },
  {
    name: 'mask',
    carries: survivesParsing,
    async run(config, lines) {
      const { mask } = createMasker(config);
      return lines.map((line) => JSON.stringify(mask(JSON.parse(line))));
    },
  },
  {
    name: 'the stream',
    carries: always,
    run: async (config, lines) =>
      split(await text(Readable.from([Buffer.from(joined(lines))]).pipe(createMaskStream(config)))),
  },
  {
    name: 'the pino hook',
    carries: always,
    async run(config, lines) {
      // pino adds fields of its own to every record, so an earlier hook puts the exact line in place of pino's.
      const sink = lineSink();
      const logger = pino(withPiimask({ hooks: { streamWrite: (line) => `${JSON.parse(line).msg}\n` } }, config), sink);
      for (const line of lines) logger.info({ msg: line });
      return split(sink.lines.join(''));
    },
  },
  {
    name: 'the pino transport',
    startsAnew: true,
    carries: always,
    run: (config, lines) =>
      inFolder(async (folder) => {
        const destination = join(folder, 'out.log');
        const transport = pino.transport({ target: TRANSPORT, options: { ...config, destination } });
        await once(transport, 'ready');
        transport.ref();
        transport.write(joined(lines));
        transport.end();
        await once(transport, 'close');
        return split(readFileSync(destination, 'utf8'));
      }),
  },
  winstonEntry('winston, before json()', (mask, json) => [mask, json]),
  winstonEntry('winston, after json()', (mask, json) => [json, mask]),
  {
    name: 'winston, as the message',
    carries: isMessage,
    run(config, lines) {
      const print = winston.format.printf((info) => String(info.message));
      const captured = capturedWinston(winston.format.combine(piimask(config), print));
      for (const line of lines) captured.logger.info(line);
      return captured.lines();
    },
  },
  commandEntry('the command', {}),
  commandEntry('the command, without the kernel', { PIIMASK_NO_WASM: '1' }),
  httpEntry(),
];
