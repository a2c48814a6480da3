// Finds the copies of a hidden value elsewhere in its record.

import { isFullName, isPersonName } from '../catalog/person-names.js';
import { isLocation, isTimestamp, isUuid, looksSecret } from '../catalog/values.js';
import type { Match } from '../policy/judge.js';
import type { KeyKind } from '../policy/names/kinds.js';
import type { Policy } from '../policy/policy.js';
import type { CompiledRule } from '../policy/rule.js';
import { standsAt } from '../regex/sticky.js';
import { isAlphanumeric } from '../scan/symbols.js';
import { isMarker } from '../strategies/markers.js';
import type { Detector, Finder } from '../text/detectors/detector.js';
import { TextIndex } from '../text/text-index.js';

const SHORTEST_ECHO = 4;
const SHORTEST_NAME = 3;
/** A shorter copy counts only as a whole word, so that a one-time code is not found inside a time. */
const LONG_ECHO = 12;
/** With more hidden values than this, one search for all is faster than a probe for each. */
const MOST_PROBED = 24;
/** These detectors match by format and so find every copy themselves. Their hits need no search for echoes. */
const KNOWN_BY_FORM = new Set([
  'email',
  'jwt',
  'private-key',
  'password-hash',
  'secret',
  'known',
  'ipv4',
  'ipv6',
  'mac',
  'iban',
]);
export const hasCopies = ({ meaning }: KeyKind): boolean => meaning !== 'email' && meaning !== 'ip-address';
/** The parts of a header that may be logged alone: the token after its scheme, and the value of each cookie. */
const CREDENTIALS = /(?:^(?:bearer|basic|token) +)(\S{4,})$|=(?:s%3A|s:)?([\w+/%-]{12,})/gi;
const LAST_PART = /=(?:s:)?[\w+/%-]*=*$/y;

/** An escape that may stand for a letter, a digit, a colour code or another escape. */
const ESCAPED_LETTER = /(?:\\u00|\\x|%)(?:1b|25|5c|3\d|[46][1-9a-f]|[57][\da])|#\w+;/i;
const IN_NUMBER = /^[\de]*$/;
const PROBE_LENGTH = 6;
const LONGEST_PROBE = 16;

const ROUTING_KEY = /^(?:level|time|timestamp)$/;
const ROUTING_VALUE = /^(?:[a-z]{1,9}|[\d:.TZ+ -]{1,35})$/i;
const MESSAGE_KEY = /^(?:msg|message)$/;

/** Never masks `level` or `time` as an echo: pino drops a line without a level. A key is searched under `''`. */
export function isLoggersOwn(text: string, key = ''): boolean {
  if (key === '') return ROUTING_KEY.test(text) || MESSAGE_KEY.test(text);
  return ROUTING_KEY.test(key) && ROUTING_VALUE.test(text);
}

/** Whether a value cannot be mistaken for ordinary text, as `postgres`, `2026` and `Ada` can. */
function isDistinctive(value: string, kind: KeyKind | undefined): boolean {
  const meaning = kind?.meaning;
  // One word that only a shape has taken for a name may be a login, which stands in every URL of the record.
  if (meaning === 'name') return value.length >= 5 && (kind?.id ? isFullName(value) : isPersonName(value));
  if (meaning === 'prompt') return value.length >= 20;
  if (meaning === 'address') return /\d/.test(value) && /\D{3}/.test(value) && value.length >= 8;
  // `value1` may be a poor password, but under any other key it is more likely a label.
  if (meaning !== 'password' && /^[A-Za-z][a-z]{2,11}\d$/.test(value)) return false;
  if (isTimestamp(value)) return meaning === 'birth-date';
  if (meaning === 'parameter' && (isUuid(value) || /^[\d.-]+$/.test(value))) return false;
  if (looksSecret(value) || /^\+?\(?\d(?:[ ()./-]{0,2}\d){5,}$/.test(value))
    return !isLocation(value) && !/^[\d.]+\.\d+$/.test(value);
  if (meaning === 'token' && /^[A-Za-z]{16,}$/.test(value)) return true;
  return meaning === 'password' && (value.length >= 14 || (value.length >= 8 && /.[^a-z]/.test(value)));
}

/** Whether a text has escapes that may encode letters or digits, or colour codes that may split a word. */
export function mayHideLetters(text: string): boolean {
  const hasEscapes = text.includes('%') || text.includes('\\') || text.includes('#');
  return text.includes('\x1b') || (hasEscapes && ESCAPED_LETTER.test(text));
}

/** The substring to probe for: the last long alphanumeric run, or else the longest. Escaping keeps it. */
export function probeFor(text: string): string {
  let from = 0;
  let to = 0;
  for (let stop = text.length, at = stop - 1; at >= 0 && to - from < LONGEST_PROBE; at--) {
    if (isAlphanumeric(text.charCodeAt(at))) {
      if (stop - at <= to - from) continue;
      from = at;
      to = stop;
    } else if (to - from >= PROBE_LENGTH) break;
    else stop = at;
  }
  return text.slice(from, to);
}

/** What the prefilter for echoes needs from a record. */
export interface Probed {
  /** All of the record's text. What is shorter than `shortest` may be left out, and so may numbers unless asked for. */
  textForEchoes(shortest: number, withNumbers: boolean): string;
  /** A quick first test: an upper bound on how often the end of `value.slice(from)` stands there unescaped. */
  countOf?(value: string, from: number): number;
  /** False only if the record has no escape that may stand for a letter or a digit. */
  hasEscapes?(): boolean;
}

/** The offset of the suffix that all forms of a value share (see `formsOf`), or -1 if they share none. */
function sharedPart(value: string, kind: KeyKind | undefined, match: Match): number {
  if (isSentence(value, kind) || hasParts(value, kind, match)) return -1;
  if (kind?.extent !== 'cookies' && kind?.extent !== 'credentials') return 0;
  const equals = value.indexOf('=');
  if (equals < 0 || value.length - equals <= LONG_ECHO) return value.indexOf(' ') + 1;
  return standsAt(LAST_PART, value, equals) ? equals + 1 : -1;
}

/** A lower bound on the length of a value's forms. The last word counts: it may be the token after a scheme. */
const shortestForm = ({ value, shared }: Hidden): number =>
  shared < 0 ? SHORTEST_NAME : Math.min(LONG_ECHO, value.length - value.lastIndexOf(' ') - 1);

function probesFor(hidden: Hidden): string[] {
  const { value, shared } = hidden;
  return shared < 0 ? formsOf(hidden).map(([form]) => probeFor(form)) : [probeFor(value.slice(shared))];
}

function occursMore(text: string, probe: string, times: number): boolean {
  let at = text.indexOf(probe);
  for (let seen = 0; seen < times && at >= 0; seen++) at = text.indexOf(probe, at + 1);
  return at >= 0;
}

/** The values of which a form may occur in the text, apart from where they are already hidden. */
function repeatedIn(text: string, hidden: readonly Hidden[], probes: readonly string[][]): Hidden[] {
  if (hidden.length <= MOST_PROBED)
    return hidden.filter(({ seen }, i) => probes[i].some((probe) => occursMore(text, probe, seen.times)));
  const counts = new Map<string, { count: number }>();
  const countOf = (probe: string): { count: number } => {
    // A short probe would slow the index down, and most likely repeats anyway.
    if (probe.length < SHORTEST_ECHO) return { count: Number.POSITIVE_INFINITY };
    return counts.get(probe) ?? (counts.set(probe, { count: 0 }).get(probe) as { count: number });
  };
  const counters = probes.map((own) => own.map(countOf));
  new TextIndex(counts).each(text, (_start, _probe, counted) => counted.count++);
  return hidden.filter(({ seen }, i) => counters[i].some(({ count }) => count > seen.times));
}

/** A sentence under a secret's key may hold the secret as one of its words. */
function isSentence(value: string, kind: KeyKind | undefined): boolean {
  return kind?.isOneWord === true && value.length < 400 && value.includes(' ');
}

/** Whether a value is surely a person's name of several words, which may be used alone. A shape is too weak for that. */
function hasParts(value: string, kind: KeyKind | undefined, match: Match): boolean {
  return kind?.meaning === 'name' && (!kind.id || 'start' in match) && value.length < 100 && /[ ^]/.test(value);
}

/** A value that is hidden. */
interface Hidden {
  readonly match: Match;
  readonly value: string;
  /** Whether to mask its copies even if the value is not distinctive, and even inside a word. */
  readonly always: boolean;
  readonly kind: KeyKind | undefined;
  readonly shared: number;
  /** How many times this value has been hidden in the record. Equal values share the count. */
  readonly seen: { times: number };
}

/** The texts to search for: the value, and the parts of it that may be logged alone. Each has its `always` flag. */
function formsOf({ match, value, always, kind }: Hidden): [form: string, always: boolean][] {
  // In copies of an error's message, mask only the secret that it quotes: the rest explains the error.
  const isMessage = !always && match.rule.isInherited && MESSAGE_KEY.test(match.key ?? '');
  const forms: [string, boolean][] = isMessage ? [] : [[value, always]];
  if (always || kind?.extent === 'credentials' || kind?.extent === 'cookies') {
    for (const part of value.matchAll(CREDENTIALS)) forms.push([part[1] ?? part[2], always && part[1] !== undefined]);
  }
  if (hasParts(value, kind, match)) for (const part of value.split(/[ ,^]+/)) forms.push([part, false]);
  if (!value.includes(' ')) return forms;
  // Form encoding writes a space as `+`.
  const words = isSentence(value, kind) ? value.split(/[\s"'`(),]+/).filter(looksSecret) : [];
  return [...forms, ...[value.replaceAll(' ', '+'), ...words].map((form): [string, boolean] => [form, false])];
}

/** Collects the values that are hidden in one record, and builds the finders for their copies. */
export class Echoes {
  private readonly hidden: Hidden[] = [];
  private byValue: Map<string, Hidden> | undefined = undefined;
  /** The text decoded from bytes in the record, which the prefilter must search too. */
  private decoded = '';

  constructor(
    private readonly policy: Policy,
    private readonly takesAll: boolean,
  ) {}

  note(match: Match): void {
    const { rule, content, type, key, detector } = match;
    if (type === 'boolean' || rule === this.policy.outsideAllow) return;
    const always = this.takesAll && key !== undefined;
    // A user's rule may win over a preset's. Use the preset's kind then, so that no fewer echoes are hidden.
    const isByKey = key !== undefined && detector === undefined;
    const kind = rule.kind ?? (isByKey ? this.policy.keys.get(key).rules.find((each) => each.kind)?.kind : undefined);
    const hasNoEchoes = kind ? !hasCopies(kind) : !detector || KNOWN_BY_FORM.has(detector);
    if (hasNoEchoes && !always) return;
    if (type === 'string' || type === 'number' || 'start' in match) this.add(match, content, always, kind);
    else for (const value of leavesOf(JSON.parse(content))) this.add(match, value, always, kind);
  }

  see(text: string): void {
    this.decoded += `\n${text}`;
  }

  /** The finders for the copies, or undefined if a prefilter over the record's text shows that there are none. */
  finders(record: Probed | undefined): Finder[] | undefined {
    let { hidden } = this;
    // Skip the prefilter under `echoes: true`: even a copy that a detector has taken must get its key's strategy.
    if (record && hidden.length > 0 && !this.takesAll) {
      const isPlain = this.decoded === '' && record.hasEscapes?.() === false;
      if (isPlain && hidden.length <= MOST_PROBED)
        hidden = hidden.filter(
          ({ value, shared, seen }) => shared < 0 || (record.countOf?.(value, shared) as number) > seen.times,
        );
      if (hidden.length === 0) return undefined;
      const shortest = hidden.reduce((least, each) => Math.min(least, shortestForm(each)), LONG_ECHO);
      const probes = hidden.map(probesFor);
      const withNumbers = probes.some((own) => own.some((probe) => IN_NUMBER.test(probe)));
      const text = record.textForEchoes(shortest, withNumbers) + this.decoded;
      if (isPlain || !mayHideLetters(text)) hidden = repeatedIn(text, hidden, probes);
    }
    if (hidden.length === 0) return undefined;
    const byRule = new Map<CompiledRule, { values: Map<string, boolean>; label: string | undefined }>();
    for (const each of hidden) {
      const { rule, detector } = each.match;
      for (const [form, always] of formsOf(each)) {
        const isPart = each.kind?.meaning === 'name' && form.length < each.value.length;
        if (isPart ? form.length < SHORTEST_NAME || !isPersonName(form) : !always && !isDistinctive(form, each.kind))
          continue;
        // Group by rule, so that a copy gets the same marker as the original. Each detector has a rule of its own.
        if (!byRule.has(rule)) byRule.set(rule, { values: new Map(), label: detector });
        byRule.get(rule)?.values.set(form, always);
      }
    }
    return Array.from(byRule, ([rule, { values, label }]) => ({
      rule,
      detector: copiesOf(values),
      label,
      isGuess: !this.takesAll,
    }));
  }

  private add(match: Match, value: string, always: boolean, kind: KeyKind | undefined): void {
    if (value.length < SHORTEST_ECHO || isMarker(value)) return;
    const { hidden } = this;
    const { rule, key } = match;
    if (hidden.length >= MOST_PROBED) this.byValue ??= new Map(hidden.map((each) => [each.value, each]));
    const same = this.byValue ? this.byValue.get(value) : hidden.find((each) => each.value === value);
    const seen = same?.seen ?? { times: 0 };
    seen.times++;
    if (same?.match.rule === rule && same.match.key === key) return;
    hidden.push({ match, value, always, kind, shared: sharedPart(value, kind, match), seen });
    if (!same) this.byValue?.set(value, hidden[hidden.length - 1]);
  }
}

function leavesOf(data: unknown): string[] {
  if (typeof data === 'object') return Object.values(data ?? {}).flatMap(leavesOf);
  return typeof data === 'boolean' ? [] : [String(data)];
}

/** A detector for these values. Each maps to whether it also matches inside a word. */
function copiesOf(values: ReadonlyMap<string, boolean>): Detector {
  const few = values.size <= MOST_PROBED ? [...values.keys()] : undefined;
  let index: TextIndex<boolean> | undefined;
  return {
    shortest: Math.min(...(few ?? ['']).map(({ length }) => length)),
    find(text, _place, key) {
      if (few?.some((value) => text.includes(value)) === false || isLoggersOwn(text, key)) return undefined;
      index ??= new TextIndex(values);
      const isInWord = (at: number): boolean =>
        isAlphanumeric(text.charCodeAt(at - 1)) && isAlphanumeric(text.charCodeAt(at));
      return index
        .all(text)
        .filter(({ start, end, value }) => value || end - start >= LONG_ECHO || !(isInWord(start) || isInWord(end)));
    },
  };
}
