import type { JSONValue } from 'json-p3';
import { Random } from '../random.js';
import { Mutation } from './mutation.js';
import { readSettings, type ScrambleOptions, type Settings } from './options.js';
import { type Outline, outline } from './outline.js';

/**
 * Changes a JSON document at random into another valid one, to test what consumes it. It is not a redactor.
 * JSON text gives JSON text, and any other value a copy. Text that is not JSON throws a `SyntaxError`.
 */
export function scramble(json: string, options?: ScrambleOptions): string;
export function scramble(json: unknown, options?: ScrambleOptions): unknown;
export function scramble(json: unknown, options: ScrambleOptions = {}): unknown {
  const settings = readSettings(options);
  if (typeof json === 'string') return scrambleText(json, settings);
  return JSON.parse(scrambleText(JSON.stringify(json), settings));
}

function scrambleText(text: string, settings: Settings): string {
  const document = parse(text);
  const location = settings.startingPoint ? settings.startingPoint.match(document)?.location : [];
  if (settings.chaos === 0 || location === undefined) return text;
  const start = location.reduce(childAt, outline(text, settings.preservedKeys));
  // The text is part of the seed, or every line of a log would change in the same places.
  const random = settings.seed === undefined ? new Random() : Random.keyed(settings.seed, text);
  return text.slice(0, start.start) + new Mutation(text, settings, random).write(start) + text.slice(start.end);
}

function parse(text: string): JSONValue {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the text.
    throw new SyntaxError('scramble: the input is not valid JSON');
  }
}

function childAt({ children = [] }: Outline, step: string | number): Outline {
  return children[typeof step === 'number' ? step : children.findLastIndex(({ key }) => key === step)];
}
