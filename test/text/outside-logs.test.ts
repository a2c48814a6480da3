import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createMaskStream } from 'piimask';
import { expect, it } from 'vitest';
import { sharedData } from '../support/shared-data.js';

const folder = sharedData('logs');

it.skipIf(!folder)('changes nothing in the logs of bunyan, Elasticsearch, Kibana and APM Server', async () => {
  const files = readdirSync(folder, { recursive: true }).filter((name) => /^(?:bunyan|ecs)\b.*\.log$/.test(name));
  expect(files.length).toBeGreaterThan(0);
  for (const name of files) {
    const log = readFileSync(join(folder, name));
    expect(await text(Readable.from([log]).pipe(createMaskStream())), name).toBe(String(log));
  }
});

it.skipIf(!folder)("changes three of the lines of lnav's logs", async () => {
  const log = readFileSync(join(folder, 'lnav/mixed.log'));
  const masked = await text(Readable.from([log]).pipe(createMaskStream()));
  expect(masked.match(/\[REDACTED[:\w-]*\]/g)).toEqual(['[REDACTED:email]', '[REDACTED:email]', '[REDACTED:card]']);
});
