import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { CHECKOUT, run } from './programs.js';
import { emptyProject, tarball } from './project.js';

// Runs the samples of docs/recipes.md as they stand there, in a project that has installed piimask and the frameworks.
const FRAMEWORKS = `pino@10 pino-http@11 express@5 fastify@5 @types/node@20 next@16 react@19 react-dom@19 nestjs-pino@4
  @nestjs/common@11 @nestjs/core@11 @nestjs/platform-express@11 reflect-metadata@0.2 rxjs@7`.split(/\s+/);
const page = readFileSync(join(CHECKOUT, 'docs/recipes.md'), 'utf8');
const samples = new Map(
  [...page.matchAll(/^```\w+ file=(.+)\n([\s\S]*?)^```/gm)].map(([, file, code]) => [file, code]),
);

const project = emptyProject();
const HEADERS = { authorization: 'Bearer wren-1', cookie: 'sid=wren-2', 'content-type': 'application/json' };
const BODY = JSON.stringify({ email: 'wren@example.org', password: 'wren-3', plan: 'gold' });

beforeAll(async () => {
  await project.install(tarball('root'), ...FRAMEWORKS);
  for (const [file, code] of samples) {
    mkdirSync(dirname(join(project.folder, file)), { recursive: true });
    project.write(file, code);
  }
});

/** Starts a program in an environment of its own, and gathers both of its outputs. */
function start([command, ...args]: string[], variables: Record<string, string> = {}, folder = '.') {
  const PATH = [project.bin(''), dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter);
  // Next.js would report to its makers, and ask the registry about the lockfile.
  const env = { PATH, NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1', ...variables };
  const child = spawn(command, args, { cwd: join(project.folder, folder), env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const closed = once(child, 'close').then(([code]) => code);
  onTestFinished(() => void child.kill());
  return { child, closed, output: () => output };
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts a server, sends it a broken login and a good one, and gives all that it printed. */
async function logOf(command: string[], folder?: string) {
  const port = await freePort();
  const server = start(command, { PORT: String(port), HOST: '127.0.0.1' }, folder);
  const patience = { timeout: 60_000, interval: 100 };
  await vi.waitFor(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect').finally(() => socket.destroy());
  }, patience);
  const post = (body: string) =>
    fetch(`http://127.0.0.1:${port}/login?access_token=wren-4&lang=en`, { method: 'POST', headers: HEADERS, body });
  expect((await post(BODY.slice(0, -1))).status).toBeGreaterThanOrEqual(400);
  expect((await post(BODY)).status).toBe(204);
  await vi.waitFor(() => expect(server.output()).toContain('"msg":"login"'), patience);
  server.child.kill();
  await server.closed;
  return server.output();
}

function expectMasked(log: string) {
  expect(log).not.toContain('wren');
  expect(log).toContain('"password":"[REDACTED]","plan":"gold"');
  expect(log).toContain('access_token=[REDACTED]&lang=en');
}

test('every sample of the page is one of those that are run here', () => {
  expect(page.match(/^```\w/gm)).toHaveLength(samples.size);
  expect([...samples.keys()].join(' ')).toBe(
    'express.mjs fastify.mjs nest/main.ts next/app/login/route.js next/package.json lambda.mjs Dockerfile',
  );
});

test.each(['express.mjs', 'fastify.mjs'])('%s', async (file) => {
  expectMasked(await logOf(['node', file]));
});

test('NestJS, as a strict CommonJS project', async () => {
  const options =
    '--strict --skipLibCheck --experimentalDecorators --emitDecoratorMetadata --module nodenext --types node';
  await run(project.folder, join(CHECKOUT, 'node_modules/.bin/tsc'), [...options.split(' '), 'nest/main.ts']);
  const log = await logOf(['node', 'nest/main.js']);
  expectMasked(log);
  expect(log).toContain('"context":"NestApplication"');
});

test('Next.js, built and started by its scripts', async () => {
  const { scripts } = JSON.parse(samples.get('next/package.json') as string);
  const build = start(scripts.build.split(' '), {}, 'next');
  expect(await build.closed, build.output()).toBe(0);
  const log = await logOf([...scripts.start.split(' '), '--hostname', '127.0.0.1'], 'next');
  expectMasked(log);
  expect(log).toContain('SyntaxError');
});

test('the Lambda handler, called as the runtime calls it', async () => {
  const key = ['heron', 'Zq81', 'marsh'].join('');
  const event = { rawPath: `/v6/${key}/login`, headers: HEADERS, body: BODY };
  project.write(
    'runtime.mjs',
    `import { handler } from './lambda.mjs';
     const event = ${JSON.stringify(event)};
     console.log(await handler(event));
     await handler({ ...event, headers: {} }).catch((error) => console.error(error instanceof Error, error.stack));`,
  );
  const { closed, output } = start(['node', 'runtime.mjs'], { RATES_API_KEY: key });
  expect(await closed).toBe(0);
  expect(output()).not.toMatch(/wren|heron/);
  for (const kept of ['/login', 'gold', 'statusCode: 204', 'true Error: [REDACTED:email] is not signed in'])
    expect(output()).toContain(kept);
});

test("the Dockerfile's command masks the program's output, reads the configuration, and passes on a stop", async () => {
  const lists = [...(samples.get('Dockerfile') as string).matchAll(/^(?:ENTRYPOINT|CMD) (.+)/gm)];
  project.write('piimask.config.yaml', 'rules:\n  - match: memberNo\n');
  project.write(
    'server.js',
    `process.on('SIGTERM', () => { console.error('bye, wren@example.org'); process.exit(3); });
     console.log('up, memberNo=wren-1');
     setInterval(() => {}, 1000);`,
  );
  const { child, closed, output } = start(lists.flatMap(([, list]) => JSON.parse(list)));
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(await closed).toBe(3);
  expect(output()).toBe('up, memberNo=[REDACTED]\nbye, [REDACTED:email]\n');
});
