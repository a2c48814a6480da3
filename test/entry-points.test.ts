import { readFileSync } from 'node:fs';
import { type Config, createLineMasker, createMasker } from 'piimask';
import { afterAll, describe, expect, test } from 'vitest';
import { entryPoints } from './support/entry-points.js';

interface Case {
  name: string;
  config?: Config;
  input: string;
  expect?: string;
  hide?: string[];
  keep?: string[];
}

function casesIn(file: string): Case[] {
  const content = JSON.parse(readFileSync(new URL(`cases/${file}.json`, import.meta.url), 'utf8'));
  return content.cases ?? content;
}

const cases = ['keys', 'text', 'rules', 'catalog', 'record'].flatMap(casesIn);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

describe.each(entryPoints)('$name', (entry) => {
  const carried = cases.filter(({ input, config = {} }) => !input.includes('\n') && entry.carries(input, config));
  const runs = new Map<string, Promise<string[]>>();
  afterAll(() => entry.close?.());

  /** Cases with the same configuration share one run, since a run may cost a process. */
  async function outputOf(each: Case): Promise<string> {
    const key = JSON.stringify(each.config ?? {});
    const batch = carried.filter(({ config = {} }) => JSON.stringify(config) === key);
    if (!runs.has(key))
      runs.set(
        key,
        entry.run(
          each.config ?? {},
          batch.map(({ input }) => input),
        ),
      );
    const outputs = (await runs.get(key)) as string[];
    expect(outputs).toHaveLength(batch.length);
    return outputs[batch.indexOf(each)];
  }

  test.each(carried)('$name', async (each) => {
    const output = await outputOf(each);
    if (each.expect !== undefined) expect(output).toBe(each.expect);
    for (const hidden of each.hide ?? []) expect(output).not.toContain(hidden);
    for (const kept of each.keep ?? []) expect(output).toContain(kept);
    if (isJson(each.input)) expect(isJson(output)).toBe(true);
    expect(output, 'the same as the core').toBe(createMasker(each.config).maskJson(each.input));
  });
});

describe('what real libraries wrote', () => {
  test.each([...casesIn('libraries'), ...cases.filter(({ input }) => input.includes('\n'))])('$name', (each) => {
    const masker = createLineMasker(each.config);
    const output = String(Buffer.concat([masker.write(Buffer.from(each.input)), masker.end()]));
    expect(each.hide?.filter((hidden) => output.includes(hidden))).toEqual([]);
    expect(each.keep?.filter((kept) => !output.includes(kept))).toEqual([]);
    expect(output.split('\n')).toHaveLength(each.input.split('\n').length);
  });
});
