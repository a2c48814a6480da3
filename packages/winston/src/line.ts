import { type Config, createMasker, type Masker } from 'piimask';
import { type Info, MESSAGE, REDACTED } from './info.js';

/** `json()` prints the record as it is. `logstash()` moves its fields to where no path rule expects them. */
const RECORD = /^\{\s*"(?!@(?:fields|message|timestamp)")/;
/** An element of a list, or else any string, which is stepped over. */
const JSON_VALUE = /([[,]\s*)("[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?)(?=\s*[,\]])|"[^"\\]*(?:\\.[^"\\]*)*"/g;

export type LineMask = (line: string, info: Info, hidden: readonly string[]) => string;

/** Masks a line that an earlier format has rendered from the raw record. */
export function createLineMask(masker: Masker, config: Config | undefined): LineMask {
  // `printf` may print a field without its name. As a member of the record it came from, the line loses every value
  // that is masked there.
  const echoing = createMasker({
    ...config,
    echoes: true,
    scanText: true,
    limits: { ...config?.limits, maxStringLength: undefined },
    onFinding: undefined,
  });

  return (line, info, hidden) => {
    const text = hidden.reduce(hideArgument, line);
    if (RECORD.test(text)) return masker.maskJson(text);
    const masked = (echoing.mask({ ...info, toJSON: undefined, '': text }) as Info)[''];
    return typeof masked === 'string' ? masked : REDACTED;
  };
}

/** A plain word is left to the rules, which find its end by themselves and apply their own strategy. */
function hideArgument(line: string, argument: string): string {
  if (/^[\w.-]*$/.test(argument) || argument.length < 3) return line;
  return line.replaceAll(JSON.stringify(argument).slice(1, -1), REDACTED).replaceAll(argument, REDACTED);
}

/** A plain `splat` field is rendered as a list, in which nothing shows what each argument is. */
export function hideListed(line: string, args: readonly unknown[], masked: readonly unknown[]): string {
  const hidden = new Set(args.filter((each) => typeof each !== 'object' && !masked.includes(each)).map(String));
  if (hidden.size === 0) return line;
  return line.replace(JSON_VALUE, (value, before: string | undefined, text: string) =>
    before !== undefined && hidden.has(String(JSON.parse(text))) ? `${before}"${REDACTED}"` : value,
  );
}

/** `logstash()` takes the message out of the record, and the arguments cannot be judged without it. */
export function movedMessage(info: Info): unknown {
  const line = info[MESSAGE];
  if (info.message !== undefined || typeof line !== 'string' || !line.startsWith('{"@')) return undefined;
  try {
    return JSON.parse(line)['@message'];
  } catch {
    return undefined;
  }
}
