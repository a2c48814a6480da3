import { readdirSync, readFileSync } from 'node:fs';
import { type Config, createMasker } from 'piimask';

export interface Case {
  name: string;
  config?: Config;
  input: string;
  /** What the workspace's build gives on this Node.js. Whether that is right is for `npm test` to say. */
  onNode: { maskJson: string; maskText: string };
}

const FOLDER = new URL('../cases/', import.meta.url);

/** Every case of test/cases. */
export function sharedCases(): Case[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.json'))
    .flatMap((file) => JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8')))
    .map(({ name, config, input }) => {
      const { maskJson, maskText } = createMasker(config);
      return { name, config, input, onNode: { maskJson: maskJson(input), maskText: maskText(input) } };
    });
}
