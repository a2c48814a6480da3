import { type Config, createMasker, MARKERS, type Masker, type Rule } from 'piimask';
import type { Hidden, IsShown } from './hidden.js';
import { type Info, MESSAGE } from './info.js';

const JSON_STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
/** A key with its colon, or a value that is no container. */
const JSON_TOKEN = new RegExp(String.raw`(${JSON_STRING})\s*:|${JSON_STRING}|-?\d[\d.eE+-]*|true|false`, 'g');
/** The end of a name that is printed before its value, perhaps with a quote and a colour between them. */
const NAME_BEFORE = /([\w$-]+)["']?[:=] ?(?:.\[\d+m)?["'`]?$/;
/** A colour, an escape or a marker, or else a word. */
const WORD = /\p{Cc}\[[\d;]*m|\\[a-z]|\[[A-Z]+(?::[a-z\d-]+)?\]|([\p{L}\p{N}]+)/gu;

export type LineMask = (line: string, copy: Info, hidden: Hidden) => string;

/** What the masked record still shows. */
class Shown {
  readonly fields = new Set<string>();
  private readonly texts: string[] = [];
  private words: Set<string> | undefined;

  constructor(copy: Info) {
    this.add('', copy);
  }

  /** Keeps only the words that the record shows, in any case. */
  filter(text: string): string {
    const wordsOf = (source: string): string[] => [...source.matchAll(WORD)].map(([word]) => word.toLowerCase());
    this.words ??= new Set(this.texts.flatMap(wordsOf));
    const { words } = this;
    return text.replace(WORD, (all, word?: string) =>
      !word || words.has(word.toLowerCase()) ? all : MARKERS.redacted,
    );
  }

  private add(key: string, value: unknown): void {
    const json = (value as { toJSON?(): unknown } | null)?.toJSON?.() ?? value;
    if (typeof json !== 'object' || json === null) {
      this.fields.add(`${key}\0${String(json)}`);
      this.texts.push(String(json));
    } else if (!ArrayBuffer.isView(json)) {
      for (const [name, member] of Object.entries(json)) {
        this.texts.push(name);
        this.add(Array.isArray(json) ? key : name, member);
      }
    }
  }
}

/** Such a rule has done its work on the fields. In text, it would have every brace read as the start of a record. */
function hidesByPath({ match, strategy }: Rule): boolean {
  const keeps = (typeof strategy === 'object' ? strategy.type : strategy) === 'keep';
  return !keeps && typeof match === 'object' && 'type' in match && match.type === 'path';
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
  let current: Hidden | undefined;
  // An allow-list would take a line of text as a whole. Its words are checked against the masked record instead.
  const maskerWith = (rules: Config['rules']): Masker =>
    createMasker(
      { ...config, rules, allow: undefined, onFinding: undefined },
      { isReplacement: (text) => current?.isReplacement(text) === true },
    );
  // Made at first use, since most loggers mask before they render.
  let forJson: Masker | undefined;
  let forText: Masker | undefined;

  return (line, copy, hidden) => {
    const asJson = isJson(line);
    let text = line;
    if (!hidden.isEmpty || config?.allow) {
      const shown = new Shown(copy);
      const edit = (value: string, key?: string): string => {
        const isShown: IsShown = (found, at) => {
          const name = found === value ? key : NAME_BEFORE.exec(value.slice(Math.max(at - 64, 0), at))?.[1];
          return name !== undefined && shown.fields.has(`${name}\0${found}`) && !hidden.wasUnder(name, found);
        };
        const rest = hidden.removeFrom(value, isShown);
        return config?.allow ? shown.filter(rest) : rest;
      };
      text = asJson ? editValues(line, edit) : edit(line);
    }
    current = hidden;
    if (asJson) forJson ??= maskerWith(config?.rules);
    else forText ??= maskerWith(config?.rules?.filter((rule) => !hidesByPath(rule)));
    const masked = (asJson ? forJson?.maskJson(text) : forText?.maskText(text)) as string;
    current = undefined;
    return masked;
  };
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
