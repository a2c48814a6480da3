import { describe, expect, test } from 'vitest';
import { scratchApp } from '../support/scratch-app.js';
import { endings, expectAllLines, files, roles } from './transport-roles.js';

describe.each(roles)('as %s', (_role, transport, outputs) => {
  test.each(endings)('5,000 lines arrive masked and in order after %s', (_name, ending, exitCode) =>
    expectAllLines(transport, outputs, ending, exitCode),
  );

  test('so they do with the oldest pino', () => expectAllLines(transport, outputs, '', 0, 'pino-oldest'));

  test('a process that logs nothing ends cleanly', async () => {
    const source = `import pino from 'pino'; pino({ transport: ${JSON.stringify(transport)} });`;
    expect(await scratchApp(source, files).run()).toEqual({ code: 0, stdout: '', stderr: '' });
  });
});
