import { ConfigError, describeUnknown } from './error.js';
import type { Plugin } from './plugin.js';
import { MATCHER_TYPES } from './schema.js';
import { isAsync, isObject, NOT_ASYNC } from './schema-parts.js';

const TABLES = ['strategies', 'matchers', 'detectors'] as const;
const PROCESSORS = ['before', 'after'] as const;
const PARTS: readonly string[] = ['name', ...TABLES, ...PROCESSORS];

/** Returns the plugin itself, not a copy, since its functions may use `this`. A module gives its default export. */
export function validatePlugin(input: unknown, place: string): Plugin {
  if (typeof input === 'string') {
    throw new ConfigError(
      place,
      'a module name works only where the configuration is loaded; use loadConfig, or import the plugin and pass it',
    );
  }
  let plugin = input;
  // Twice for a module that was compiled to CommonJS and then imported.
  for (let level = 0; level < 2 && isObject(plugin) && plugin.default !== undefined; level++) plugin = plugin.default;
  if (typeof plugin === 'function') throw new ConfigError(place, 'is a function; pass the plugin object that it makes');
  if (!isObject(plugin)) throw new ConfigError(place, 'expected a plugin object or a module name');
  if (typeof plugin.then === 'function') throw new ConfigError(place, 'is a promise; await it');

  // An instance of a class may keep state of its own.
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(plugin));
  const stray = isPlain ? Object.keys(plugin).find((key) => !PARTS.includes(key)) : undefined;
  if (stray !== undefined) throw new ConfigError(place, describeUnknown(stray, PARTS, 'option'));
  if (plugin.name !== undefined && typeof plugin.name !== 'string') {
    throw new ConfigError(`${place}.name`, 'expected a string');
  }
  for (const part of PROCESSORS) {
    if (plugin[part] !== undefined) requireFunction(plugin[part], `${place}.${part}`);
  }
  for (const part of TABLES) {
    if (plugin[part] !== undefined) validateTable(plugin[part], part, `${place}.${part}`);
  }
  return plugin;
}

function validateTable(table: unknown, part: (typeof TABLES)[number], place: string): void {
  if (!isObject(table)) throw new ConfigError(place, 'expected an object of functions by name');
  for (const [name, entry] of Object.entries(table)) {
    if (part === 'matchers' && (MATCHER_TYPES as readonly string[]).includes(name)) {
      throw new ConfigError(`${place}.${name}`, 'a built-in matcher has this name; choose another');
    }
    if (part === 'strategies' && isObject(entry)) requireFunction(entry.create, `${place}.${name}.create`);
    else if (part === 'detectors' && isObject(entry) && ('find' in entry || 'triggers' in entry))
      validateTriggered(entry, `${place}.${name}`);
    else requireFunction(entry, `${place}.${name}`);
  }
}

function validateTriggered({ triggers, find }: Record<string, unknown>, place: string): void {
  requireFunction(find, `${place}.find`);
  if (
    !Array.isArray(triggers) ||
    triggers.length === 0 ||
    triggers.some((text) => typeof text !== 'string' || text === '')
  ) {
    throw new ConfigError(
      `${place}.triggers`,
      'expected a list of texts, one of which stands in every match, such as ["V-"]',
    );
  }
}

function requireFunction(value: unknown, place: string): void {
  if (typeof value !== 'function') throw new ConfigError(place, 'expected a function');
  if (isAsync(value)) throw new ConfigError(place, NOT_ASYNC);
}
