import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { extrasApp, inProcessApp, MASKED_RECORD, PACKAGES, transportApp } from '../support/consumer-app.js';
import { jsonLines, scratchApp } from '../support/scratch-app.js';
import { CHECKOUT, emptyProject, run } from './project.js';

const COMMAND = join(CHECKOUT, 'packages/cli/bin/piimask.js');

describe.each([
  ['node', '22'],
  ['node', '24'],
  ['bun', '1'],
])('on %s %s', (name, major) => {
  const project = emptyProject();
  const runtime = project.bin(name);

  beforeAll(async () => {
    await project.install(`${name}@${major}`);
    expect(await run(project.folder, runtime, ['--version'])).toMatch(new RegExp(`^v?${major}\\.`));
  });

  async function logOf(source: string, file = 'app.mjs') {
    return jsonLines(await run(scratchApp(source, { [file]: source }).folder, runtime, [file]));
  }

  test.each([
    ['import', 'app.mjs'],
    ['require', 'app.cjs'],
  ] as const)('the core and the adapters work from %s', async (syntax, file) => {
    expect(await logOf(inProcessApp(syntax, PACKAGES), file)).toMatchObject(Array(5).fill(MASKED_RECORD));
    expect(await logOf(transportApp(syntax, PACKAGES), file)).toMatchObject(Array(2).fill(MASKED_RECORD));
  });

  test('fake data and schemas work', async () => {
    const cities = (await logOf(extrasApp('import', PACKAGES))).map(({ city }) => city);
    expect(cities).toEqual(['****', expect.stringMatching(/^X\d{3}$/)]);
  });

  test('5,000 lines pass the transport in order before process.exit', async () => {
    const records = await logOf(`import pino from 'pino';
      const logger = pino({ transport: { target: 'pino-piimask' } });
      for (let n = 0; n < 5000; n++) logger.info({ n, password: 'wren-' + n });
      process.exit(0);`);
    expect(records.map(({ n, password }) => `${n} ${password}`)).toEqual(
      Array.from({ length: 5000 }, (_, n) => `${n} [REDACTED]`),
    );
  });

  test('the command works', async () => {
    const output = await run(project.folder, runtime, [COMMAND], '{"token":"wren-1"}\nto wren@example.org\n');
    expect(output).toBe('{"token":"[REDACTED]"}\nto [REDACTED:email]\n');
  });
});
