import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../packages/cli/dist/bin.js', import.meta.url));
const ROUTES_BY_PATH = { '/v1/logs': 'OpenTelemetry logs', '/v1/traces': 'OpenTelemetry spans' };

const opaque = (seed) => createHash('sha256').update(seed).digest('hex').slice(0, 24);

export const planted = {
  email: 'mara.quill@example.org',
  password: 'plum"tree&41/wren',
  key: opaque('key'),
  lease: opaque('lease'),
};

/** Runs the app with a receiver on loopback. Gives its exit code, and all that left it, as `{ route, bytes }`. */
export async function outputsOf({ isRaw }) {
  const outputs = [];
  const receiver = createServer(async (request, response) => {
    const route = ROUTES_BY_PATH[request.url] ?? 'Sentry';
    outputs.push({ route, bytes: await buffer(request) });
    outputs.push({ route: 'HTTP headers', bytes: Buffer.from([request.url, ...request.rawHeaders].join(' ')) });
    response.setHeader('content-type', 'application/json').end('{}');
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const folder = mkdtempSync(join(tmpdir(), 'piimask-whole-process-'));
  try {
    writeFileSync(join(folder, 'vault'), planted.lease);
    const app = ['app.mjs', folder, `http://127.0.0.1:${receiver.address().port}`];
    const child = spawn(
      process.execPath,
      isRaw ? [...app, '--raw'] : [COMMAND, 'run', '--', process.execPath, ...app],
      {
        cwd: fileURLToPath(new URL('.', import.meta.url)),
        env: { SHOP_EMAIL: planted.email, SHOP_PASSWORD: planted.password, RATES_API_KEY: planted.key },
      },
    );
    const [stdout, stderr, [code]] = await Promise.all([
      buffer(child.stdout),
      buffer(child.stderr),
      once(child, 'close'),
    ]);
    if (!stdout.includes('child: ')) throw new Error(`The app stopped early:\n${stderr}`);
    const childStart = stdout.indexOf('child: ');
    outputs.push(
      ...['pino', 'winston', 'maskLogger'].map((route) => ({
        route,
        bytes: readFileSync(join(folder, `${route}.log`)),
      })),
      { route: 'console', bytes: stdout.subarray(0, childStart) },
      { route: 'child process', bytes: stdout.subarray(childStart) },
      { route: 'crash', bytes: stderr },
    );
    return { code, outputs };
  } finally {
    receiver.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  }
}
