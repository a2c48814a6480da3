import { readFileSync } from 'node:fs';
import { type Config, createMasker } from 'piimask';
import { afterAll, expect, test } from 'vitest';
import type { EntryPoint } from '../support/entry-points.js';

interface Case {
  name: string;
  config?: Config;
  input: string;
  expect?: string;
  hide?: string[];
  keep?: string[];
}

export function casesIn(file: string): Case[] {
  const content = JSON.parse(readFileSync(new URL(`../cases/${file}.json`, import.meta.url), 'utf8'));
  return content.cases ?? content;
}

export const cases = ['keys', 'text', 'rules', 'catalog', 'record', 'labelled', 'unseen'].flatMap(casesIn);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Tests each of these cases that the entry point can carry. */
export function testCases(entry: EntryPoint, given: readonly Case[]): void {
  const carried = given.filter(({ input, config = {} }) => !input.includes('\n') && entry.carries(input, config));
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
}
