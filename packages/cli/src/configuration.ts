import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { type Config, ConfigError, createMasker, loadConfig, type Masker, type PresetName, type Rule } from 'piimask';
import { CommandError } from './report.js';
import type { Arguments } from './usage/arguments.js';

/** Where a configuration comes from. Plain data, so that a worker thread can load the same one. */
export interface ConfigSource {
  file: string | undefined;
  fields: readonly string[];
  presets: readonly string[];
}

const DEFAULT_PRESETS: readonly PresetName[] = ['secrets', 'pii', 'payment'];
const ROOT_MARKS = ['package.json', '.git'];
const READABLE = ['json', 'jsonc', 'yaml', 'yml', 'js', 'mjs', 'cjs'];
// To pass over one of these would be to mask by fewer rules than the user has written. Loading it gives the error.
const UNREADABLE = ['ts', 'mts', 'cts', 'json5', 'toml'];

export function configSource(args: Arguments): ConfigSource {
  const listed = (name: string): string[] =>
    args.list(name).flatMap((value) => value.split(',').flatMap((part) => part.trim() || []));
  return { file: args.text('config') ?? findFile(), fields: listed('field'), presets: listed('preset') };
}

/** The working folder and those above it, up to the project's root. Outside a project, the working folder alone. */
function projectFolders(): string[] {
  const folders = [process.cwd()];
  for (let folder = folders[0]; !ROOT_MARKS.some((mark) => existsSync(join(folder, mark))); folders.push(folder)) {
    // A configuration can run code, so one that someone else has left in /tmp or /home must never be found.
    if (folder === dirname(folder)) return folders.slice(0, 1);
    folder = dirname(folder);
  }
  return folders;
}

export function findFile(): string | undefined {
  for (const folder of projectFolders()) {
    const present = (endings: string[]): string[] =>
      endings.map((end) => relative('.', join(folder, `piimask.config.${end}`))).filter((file) => existsSync(file));
    const found = present(READABLE);
    if (found.length > 1) throw new CommandError(`found ${found.join(' and ')}; choose one with --config`);
    const file = found[0] ?? present(UNREADABLE)[0];
    if (file !== undefined) return file;
  }
  return undefined;
}

/** The file's configuration, without the command line's additions. */
export async function readFileConfig({ file }: ConfigSource): Promise<Config> {
  return file === undefined ? {} : loadConfig(file);
}

/** The whole configuration, known to compile. */
export async function loadConfiguration(source: ConfigSource): Promise<Config> {
  const config = await readFileConfig(source);
  // Some faults show only in compiling, and their places must be those of the file.
  if (source.file !== undefined) compile(config, (place) => `${source.file}: ${place}`);
  return withAdditions(config, source);
}

/** Whoever writes `user.id` may mean that one key, or `id` inside `user`. */
function rulesForField(field: string): Rule[] {
  const name = `--field ${field}`;
  const rule = { name, match: field };
  return /^\w+(?:\.[\w-]+)+$/.test(field) ? [rule, { name, match: { type: 'path', value: `**.${field}` } }] : [rule];
}

/** Adds `--field` and `--preset`. They only ever hide more. */
export function withAdditions(config: Config, { fields, presets }: ConfigSource): Config {
  let result = config;
  if (fields.length > 0) {
    const added = fields.flatMap(rulesForField);
    compile({ rules: added, presets: [] }, () => '--field');
    // The added rules come first, so that no `keep` outranks them. The others keep the names of their places.
    const own = (config.rules ?? []).map((rule, i) => ({ ...rule, name: rule.name ?? `rules[${i}]` }));
    result = { ...result, rules: [...added, ...own] };
  }
  if (presets.length > 0) {
    const added = presets as readonly PresetName[];
    compile({ presets: added }, () => '--preset');
    result = { ...result, presets: [...new Set([...(config.presets ?? DEFAULT_PRESETS), ...added])] };
  }
  return result;
}

/** Builds a masker, and names the place of a fault in the user's terms. */
export function compile(config: Config, rename: (place: string) => string): Masker {
  try {
    return createMasker(config);
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(rename(error.place), error.problem) : error;
  }
}
