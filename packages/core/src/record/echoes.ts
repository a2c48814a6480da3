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
import { TextIndex } from '../text/detectors/literal.js';

const SHORTEST_ECHO = 4;
/** A shorter copy counts only as a whole word, so that a one-time code is not found inside a time. */
const LONG_ECHO = 12;
/** With more values than this, looking for each would take longer than to search the record for all. */
const MOST_PROBED = 24;
/** These detectors find every copy themselves. */
const KNOWN_BY_FORM = new Set([
  'email',
  'jwt',
  'private-key',
  'password-hash',
  'secret',
  'ipv4',
  'ipv6',
  'mac',
  'iban',
]);
/** The parts of a header that also stand on their own: the token after its scheme, and the value of each cookie. */
const CREDENTIALS = /(?:^(?:bearer|basic|token) +)(\S{4,})$|=(?:s%3A|s:)?([\w+/%-]{12,})/gi;
const LAST_PART = /=(?:s:)?[\w+/%-]*=*$/y;

/** An escape that may stand for a letter, a digit, a colour code or another escape. */
const ESCAPED_LETTER = /(?:\\u00|\\x|%)(?:1b|25|5c|3\d|[46][1-9a-f]|[57][\da])|#\w+;/i;
const PROBE_LENGTH = 6;

const ROUTING_KEY = /^(?:level|time|timestamp)$/;
const ROUTING_VALUE = /^(?:[a-z]{1,9}|[\d:.TZ+ -]{1,35})$/i;
const MESSAGE_KEY = /^(?:msg|message)$/;

/** Never masks `level` or `time` as an echo: pino drops a line that has no level. A key is searched under the key `''`. */
function isLoggersOwn(text: string, key = ''): boolean {
  if (key === '') return ROUTING_KEY.test(text) || MESSAGE_KEY.test(text);
  return ROUTING_KEY.test(key) && ROUTING_VALUE.test(text);
}

/** Whether a value cannot be mistaken for ordinary text, as `postgres`, `2026` and `Ada` can. */
function isDistinctive(value: string, kind: KeyKind | undefined): boolean {
  const meaning = kind?.meaning;
  // One word that only a shape has taken for a name may be a login, which stands in every URL of the record.
  if (meaning === 'name') return value.length >= 5 && (kind?.id ? isFullName(value) : isPersonName(value));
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

/** Whether a text may hold letters or digits that do not stand in it as they are, or that a colour code parts. */
function mayHideLetters(text: string): boolean {
  const hasEscapes = text.includes('%') || text.includes('\\') || text.includes('#');
  return text.includes('\x1b') || (hasEscapes && ESCAPED_LETTER.test(text));
}

/** The end of the last long run of letters and digits in a text, or else its longest run. The usual escapes leave that as it is. */
function probeFor(text: string): string {
  let from = 0;
  let to = 0;
  for (let stop = text.length, at = stop - 1; at >= 0 && to - from < PROBE_LENGTH; at--) {
    if (!isAlphanumeric(text.charCodeAt(at))) stop = at;
    else if (stop - at > to - from) {
      from = at;
      to = stop;
    }
  }
  return text.slice(from, to);
}

/** A record as the probe for echoes reads it. */
export interface Probed {
  /** All of its text. Keys and values that are shorter than `shortest` may be left out. */
  textForEchoes(shortest: number): string;
  /** A quick first test. True only if the end of a value, from a place on, stands no more often than this. */
  standsAtMost?(value: string, from: number, times: number): boolean;
}

/** Where the part of a value starts that all its forms have, or -1 if they share none. */
function sharedPart(value: string, kind: KeyKind | undefined): number {
  if (isSentence(value, kind)) return -1;
  if (kind?.extent !== 'cookies' && kind?.extent !== 'credentials') return 0;
  const equals = value.indexOf('=');
  if (equals < 0 || value.length - equals <= LONG_ECHO) return value.indexOf(' ') + 1;
  return standsAt(LAST_PART, value, equals) ? equals + 1 : -1;
}

/** No form of a value is shorter than this. The token after a scheme is its last word. */
const shortestForm = ({ value, shared }: Hidden): number =>
  shared < 0 ? SHORTEST_ECHO : Math.min(LONG_ECHO, value.length - value.lastIndexOf(' ') - 1);

/** False only if no form of a value can stand in the text, other than in the places where it is hidden. */
function mayRepeat(hidden: Hidden, text: string): boolean {
  const { value, shared, times } = hidden;
  return (shared < 0 ? formsOf(hidden).map(([form]) => form) : [value.slice(shared)]).some((part) => {
    const probe = probeFor(part);
    let at = text.indexOf(probe);
    for (let seen = 0; seen < times && at >= 0; seen++) at = text.indexOf(probe, at + 1);
    return at >= 0;
  });
}

/** A sentence under a secret's key may hold the secret as one of its words. */
function isSentence(value: string, kind: KeyKind | undefined): boolean {
  return kind?.isOneWord === true && value.length < 400 && value.includes(' ');
}

/** A value that is hidden. */
interface Hidden {
  readonly match: Match;
  readonly value: string;
  /** It counts even if it is not distinctive, and even inside a word. */
  readonly always: boolean;
  readonly kind: KeyKind | undefined;
  readonly shared: number;
  /** How often the record has had it hidden. */
  times: number;
}

/** The texts to look for: the value, and the parts of it that may stand alone. Each says whether it always counts. */
function formsOf({ match, value, always, kind }: Hidden): [form: string, always: boolean][] {
  // The copies of an error's message explain the error, so they lose only the secret that it quotes.
  const isMessage = !always && match.rule.isInherited && MESSAGE_KEY.test(match.key ?? '');
  const forms: [string, boolean][] = isMessage ? [] : [[value, always]];
  if (always || kind?.extent === 'credentials' || kind?.extent === 'cookies') {
    for (const part of value.matchAll(CREDENTIALS)) forms.push([part[1] ?? part[2], always && part[1] !== undefined]);
  }
  if (!value.includes(' ')) return forms;
  // A form writes a space as `+`.
  const words = isSentence(value, kind) ? value.split(/[\s"'`(),]+/).filter(looksSecret) : [];
  return [...forms, ...[value.replaceAll(' ', '+'), ...words].map((form): [string, boolean] => [form, false])];
}

/** The values that one record has had hidden. */
export class Echoes {
  private readonly hidden: Hidden[] = [];
  /** The texts that the record holds as bytes. */
  private decoded = '';

  constructor(
    private readonly policy: Policy,
    private readonly takesAll: boolean,
  ) {}

  note(match: Match): void {
    const { rule, content, type, key, detector } = match;
    if (type === 'boolean' || rule === this.policy.outsideAllow) return;
    const always = this.takesAll && key !== undefined;
    // A user's rule may stand in front of a preset's, and must not hide less than that would.
    const isByKey = key !== undefined && detector === undefined;
    const kind = rule.kind ?? (isByKey ? this.policy.keys.get(key).rules.find((each) => each.kind)?.kind : undefined);
    const hasNoEchoes = kind
      ? kind.meaning === 'email' || kind.meaning === 'ip-address'
      : !detector || KNOWN_BY_FORM.has(detector);
    if (hasNoEchoes && !always) return;
    if (type === 'string' || type === 'number' || 'start' in match) this.add(match, content, always, kind);
    else for (const value of leavesOf(JSON.parse(content))) this.add(match, value, always, kind);
  }

  see(text: string): void {
    this.decoded += `\n${text}`;
  }

  /** The finders for the copies, unless a look at the record's text shows that there are none. */
  finders(record: Probed | undefined): Finder[] | undefined {
    let { hidden } = this;
    // Under `echoes: true`, a copy that a detector has taken must get the strategy of its key.
    if (record && hidden.length > 0 && hidden.length <= MOST_PROBED && !this.takesAll) {
      if (this.decoded === '')
        hidden = hidden.filter(
          ({ value, shared, times }) => shared < 0 || !record.standsAtMost?.(value, shared, times),
        );
      if (hidden.length === 0) return undefined;
      const text = record.textForEchoes(Math.min(...hidden.map(shortestForm))) + this.decoded;
      if (!mayHideLetters(text)) hidden = hidden.filter((each) => mayRepeat(each, text));
    }
    if (hidden.length === 0) return undefined;
    const byRule = new Map<CompiledRule, { values: Map<string, boolean>; label: string | undefined }>();
    for (const each of hidden) {
      const { rule, detector } = each.match;
      for (const [form, always] of formsOf(each)) {
        if (!always && !isDistinctive(form, each.kind)) continue;
        // Each detector has a rule of its own, and a copy gets the same marker as what it found.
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
    let times = 1;
    if (this.hidden.length <= MOST_PROBED)
      for (const same of this.hidden) if (same.value === value) times = ++same.times;
    this.hidden.push({ match, value, always, kind, shared: sharedPart(value, kind), times });
  }
}

function leavesOf(data: unknown): string[] {
  if (typeof data === 'object') return Object.values(data ?? {}).flatMap(leavesOf);
  return typeof data === 'boolean' ? [] : [String(data)];
}

/** Each value maps to whether it also counts inside a word. */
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
