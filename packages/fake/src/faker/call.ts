import type { Faker } from '@faker-js/faker';
import { isMembers, type Place } from '../place.js';
import { modernize } from './older-forms.js';

type Method = (...args: readonly unknown[]) => unknown;

/** Checks a generator's name and arguments, and gives the call that writes one fake. */
export function compileFaker(
  faker: Faker,
  written: string,
  writtenArgs: readonly unknown[],
  place: Place,
): () => string {
  const { name, args } = modernize({ name: written, args: writtenArgs }, place.at('args'));
  if (name === 'helpers.fake') return compileTemplate(faker, args, place);
  const method = findMethod(faker, name, place.at('faker'));
  // Some generators run their arguments through helpers.fake.
  if (name !== 'helpers.mustache' && holdsTemplate(args)) place.at('args').fail('"{{" is for helpers.fake only');
  return () => asText(method(...args));
}

/** Only a module's own methods count, so that no name leads to a constructor, a prototype or faker's internals. */
function findMethod(faker: Faker, name: string, place: Place): Method {
  const modules = new Map<string, object>(Object.entries(faker).filter(([, module]) => module?.faker === faker));
  const [moduleName, ...rest] = name.split('.');
  const module = modules.get(moduleName);
  if (module === undefined) {
    return place.fail(`unknown generator "${name}"; expected module.method, with one of: ${sortedNames(modules)}`);
  }
  const methods = new Map<string, Method>(Object.entries(module).filter(([, method]) => typeof method === 'function'));
  return (
    methods.get(rest.join('.')) ?? place.fail(`unknown generator "${name}"; ${moduleName} has: ${sortedNames(methods)}`)
  );
}

function sortedNames(table: Map<string, unknown>): string {
  return [...table.keys()].sort().join(', ');
}

/** Faker's own helpers.fake follows any chain of properties and calls, so templates are read here instead. */
function compileTemplate(faker: Faker, args: readonly unknown[], place: Place): () => string {
  const [template] = args;
  if (typeof template !== 'string') return place.at('args').fail('must hold a template, such as "{{person.lastName}}"');
  const parts = template.split(/\{\{(.*?)\}\}(?!\})/s).map((part, index) => {
    if (index % 2 === 0) return () => part;
    const [, name, list = ''] = /^([\w.]+)(?:\((.*)\))?$/s.exec(part) ?? place.at('args').fail('has a bad {{...}}');
    return compileFaker(faker, name, parseArguments(list), place);
  });
  return () => parts.map((part) => part()).join('');
}

function parseArguments(list: string): unknown[] {
  try {
    return JSON.parse(`[${list}]`);
  } catch {
    // As in faker: {{phone.number(###-####)}} passes the text.
    return [list];
  }
}

function holdsTemplate(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('{{');
  return (Array.isArray(value) || isMembers(value)) && Object.values(value).some(holdsTemplate);
}

function asText(result: unknown): string {
  if (result === undefined) throw new Error('the generator gives nothing for these arguments');
  if (result instanceof Date) return result.toISOString();
  return typeof result === 'object' ? JSON.stringify(result) : String(result);
}
