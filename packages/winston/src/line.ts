import { isDeepStrictEqual } from 'node:util';
import { type Config, createMasker, type Masker, type Rule } from 'piimask';
import type { Hidden } from './hidden.js';
import { type Info, MESSAGE } from './info.js';
import { Shown } from './shown.js';

const JSON_STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
/** A key with its colon, or a value that is no container. */
const JSON_TOKEN = new RegExp(String.raw`(${JSON_STRING})\s*:|${JSON_STRING}|-?\d[\d.eE+-]*|true|false`, 'g');
/** The end of a name that is printed before its value, perhaps with a quote and a colour between them. */
const NAME_BEFORE = /([\w$-]+)["']?[:=] ?(?:.\[\d+m)?["'`]?$/;

export type LineMask = (line: string, copy: Info, hidden: Hidden) => string;

/** Such a rule has done its work on the fields. In text, it would have every brace read as the start of a record. */
function isPathRule({ match }: Rule): boolean {
  return typeof match === 'object' && 'type' in match && match.type === 'path';
}

function keeps({ strategy }: Rule): boolean {
  return (typeof strategy === 'object' ? strategy.type : strategy) === 'keep';
}

/** Finds what a masked record shows only thanks to `keep`, whose paths and conditions cannot be told in a line. */
function createKeptFinder(config: Config | undefined): (copy: Info) => Set<string> {
  let kept = new Set<string>();
  let masker: Masker | undefined;
  return (copy) => {
    kept = new Set();
    if (!config?.rules?.some(keeps)) return kept;
    const rules = config.rules.filter((rule) => !keeps(rule));
    const without = { ...config, rules, allow: undefined, onFinding: undefined };
    masker ??= createMasker(without, { onReplace: (text) => void kept.add(text) });
    masker.mask(copy);
    return kept;
  };
}

/** Puts the kept values back, if the masking has left every value in its place. */
function withKept(masked: string, json: string, kept: ReadonlySet<string>): string {
  const tokens = json.match(JSON_TOKEN) ?? [];
  if (kept.size === 0 || masked.match(JSON_TOKEN)?.length !== tokens.length) return masked;
  let at = 0;
  return masked.replace(JSON_TOKEN, (token) => {
    const original = tokens[at++];
    return !token.endsWith(':') && !original.endsWith(':') && kept.has(String(JSON.parse(original))) ? original : token;
  });
}

function isJson(line: string): boolean {
  try {
    return /^\s*[{[]/.test(line) && JSON.parse(line) !== null;
  } catch {
    return false;
  }
}

/** Changes the values of a JSON text, so that it stays valid. `key` is the last one before the value. */
function editValues(json: string, edit: (value: string, key: string) => string): string {
  let key = '';
  return json.replace(JSON_TOKEN, (token, name: string | undefined) => {
    if (name !== undefined) {
      key = JSON.parse(name);
      return token;
    }
    const value: string = token[0] === '"' ? JSON.parse(token) : token;
    const edited = edit(value, key);
    return edited === value ? token : JSON.stringify(edited);
  });
}

/**
 * Masks a line that an earlier format has rendered from the raw record. That format may have renamed the fields or
 * printed them bare, so the values that the fields have lost go first, wherever they stand. The rules then read what
 * is left, which may hold things that were never fields.
 */
export function createLineMask(config: Config | undefined): LineMask {
  const keptIn = createKeptFinder(config);
  let stays: ((text: string) => boolean) | undefined;
  /** Made at first use, since most loggers mask before they render. The fields have reported the findings. */
  const lazily = (changes: Config): (() => Masker) => {
    let masker: Masker | undefined;
    const isReplacement = (text: string): boolean => stays?.(text) === true;
    return () => (masker ??= createMasker({ ...config, ...changes, onFinding: undefined }, { isReplacement }));
  };
  const forRecord = lazily({});
  // An allow-list knows no field by another name. The line's words are checked against the masked record instead.
  const forJson = config?.allow ? lazily({ allow: undefined }) : forRecord;
  const forText = lazily({ allow: undefined, rules: config?.rules?.filter((rule) => !isPathRule(rule)) });

  return (line, copy, hidden) => {
    const asJson = isJson(line);
    // The usual line is the record itself, and then the rules alone give just what the fields show.
    const record = asJson ? forRecord().maskJson(line) : undefined;
    if (record !== undefined && isJsonOf(record, copy)) return record;

    const text = withoutHidden(
      hidden.removeFromBytes(line),
      asJson,
      new Shown(copy),
      hidden,
      config?.allow !== undefined,
    );
    const kept = keptIn(copy);
    stays = (value) => kept.has(value) || hidden.isReplacement(value);
    const masked = asJson ? withKept(forJson().maskJson(text), text, kept) : forText().maskText(text);
    stays = undefined;
    return masked;
  };
}

function isJsonOf(json: string, copy: Info): boolean {
  const written = JSON.stringify(copy, (_key, value) => (typeof value === 'bigint' ? String(value) : value));
  return written !== undefined && isDeepStrictEqual(JSON.parse(json), JSON.parse(written));
}

function withoutHidden(line: string, asJson: boolean, shown: Shown, hidden: Hidden, onlyShown: boolean): string {
  const isShownAs = (name: string | undefined, value: string): boolean =>
    name !== undefined && shown.fields.has(`${name}\0${value}`) && !hidden.wasUnder(name, value);
  const edit = (text: string, key?: string): string => {
    if (isShownAs(key, text)) return text;
    const nameBefore = (at: number): string | undefined => NAME_BEFORE.exec(text.slice(Math.max(at - 64, 0), at))?.[1];
    const rest = hidden.isEmpty ? text : hidden.removeFrom(text, (found, at) => isShownAs(nameBefore(at), found));
    return onlyShown ? shown.filter(rest) : rest;
  };
  return asJson ? editValues(line, edit) : edit(line);
}

/** `logstash()` takes the message out of the record, and the arguments cannot be judged without it. */
export function movedMessage(info: Info): unknown {
  const line = info[MESSAGE];
  if (typeof line !== 'string' || info.message !== undefined || !line.startsWith('{"@')) return undefined;
  try {
    return JSON.parse(line)['@message'];
  } catch {
    return undefined;
  }
}
