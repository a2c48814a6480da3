// The copies of a hidden value elsewhere in its record.

import { MEANINGS } from '../catalog/meanings.js';
import { isFullName, isPersonName } from '../catalog/person-names.js';
import { isLocation, isTimestamp, isUuid, looksSecret } from '../catalog/values.js';
import type { MaskContext } from '../config/plugin.js';
import type { Detector } from '../detectors/detector.js';
import { TextIndex } from '../detectors/literal.js';
import { isAlphanumeric } from '../match/symbols.js';
import type { KeyKind } from '../names/kinds.js';
import { matchAt } from '../patterns/sticky.js';
import { isMarker } from '../strategies/markers.js';
import type { Policy } from './policy.js';
import { probeFor, type Remainder } from './remainder.js';
import type { CompiledRule, Finder } from './rule.js';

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

const ROUTING_KEY = /^(?:level|time|timestamp)$/;
const ROUTING_VALUE = /^(?:[a-z]{1,9}|[\d:.TZ+ -]{1,35})$/i;
const MESSAGE_KEY = /^(?:msg|message)$/;

/** Whoever chooses the password `level` must not make a logger drop the line. A key is searched under the key `''`. */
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

function wordsLikeSecrets(value: string, kind: KeyKind | undefined): string[] {
  const isSentence = kind !== undefined && MEANINGS[kind.meaning].inSentence === 'secret' && value.length < 400;
  return isSentence ? value.split(/[\s"'`(),]+/).filter(looksSecret) : [];
}

/** A hidden value, and those of its parts that may stand elsewhere. */
function partsOf(hidden: Hidden): Hidden[] {
  const { rule, value, always, kind, detector } = hidden;
  const parts = hidden.isMessage ? [] : [hidden];
  // A form writes a space as `+`, and a sentence may hold a secret as one of its words.
  const others = value.includes(' ') ? [value.replaceAll(' ', '+'), ...wordsLikeSecrets(value, kind)] : [];
  for (const other of others) parts.push({ ...hidden, value: other });
  if (!always && kind?.extent !== 'credentials' && kind?.extent !== 'cookies') return parts;
  for (let match = matchAt(CREDENTIALS, value, 0); match; match = CREDENTIALS.exec(value))
    parts.push({ rule, value: match[1] ?? match[2], always: always && match[1] !== undefined, kind, detector });
  return parts;
}

interface Hidden {
  readonly rule: CompiledRule;
  readonly value: string;
  /** Under `echoes: true`, any value that was masked by key counts. */
  readonly always: boolean;
  /** An error's message under a sensitive key. Its copies explain the error, and lose only what they quote. */
  readonly isMessage?: boolean;
  readonly kind: KeyKind | undefined;
  readonly detector: string | undefined;
}

/** The values that one record has had hidden. */
export class Echoes {
  private readonly policy: Policy;
  private readonly takesAll: boolean;
  private readonly hidden: Hidden[] = [];
  /** Texts of the record that its own text does not show, since they were decoded. */
  private seen: string[] | undefined = undefined;

  constructor(policy: Policy, takesAll: boolean) {
    this.policy = policy;
    this.takesAll = takesAll;
  }

  /** An object or an array comes as its JSON. `detector` is the one that found the value. */
  note(
    rule: CompiledRule,
    value: string,
    type: MaskContext['type'],
    key: string | undefined,
    detector: string | undefined,
  ): void {
    if (type === 'boolean' || rule === this.policy.outsideAllow) return;
    const always = this.takesAll && key !== undefined;
    // A user's rule may stand in front of a preset's, and must not hide less than that would.
    const kind =
      rule.kind ??
      (key === undefined || detector !== undefined
        ? undefined
        : this.policy.keys.get(key).rules.find((each) => each.kind)?.kind);
    if (
      !always &&
      (kind
        ? kind.meaning === 'email' || MEANINGS[kind.meaning].preset === 'network'
        : !detector || KNOWN_BY_FORM.has(detector))
    )
      return;
    if (type === 'string' || type === 'number')
      this.add({
        rule,
        value,
        always,
        isMessage: !always && MESSAGE_KEY.test(key ?? '') && rule.isInherited,
        kind,
        detector,
      });
    else {
      JSON.parse(value, (_key, leaf: unknown) => {
        if (typeof leaf === 'string' || typeof leaf === 'number')
          this.add({ rule, value: String(leaf), always, kind, detector });
      });
    }
  }

  see(text: string): void {
    this.seen ??= [];
    this.seen.push(text);
  }

  /** The finders for the copies, if there may be any. */
  finders(remainder: Remainder): Finder[] | undefined {
    const { hidden, seen } = this;
    // What is left of a string that was cut may hold a part of a copy, which no probe would find.
    const cuts = this.policy.maxStringLength !== Number.POSITIVE_INFINITY;
    if (
      hidden.length === 0 ||
      (!this.takesAll &&
        !cuts &&
        seen === undefined &&
        !hidden.some(({ value, kind }) => value.includes(' ') && wordsLikeSecrets(value, kind).length > 0) &&
        remainder.isClear?.())
    )
      return undefined;
    const decoded = seen?.join('\n') ?? '';
    const echoing: Hidden[] = [];
    let count = 0;
    let probed = '';
    let isLeft = true;
    for (const each of hidden) {
      for (const part of partsOf(each)) {
        // Under `echoes: true`, a copy that a detector has taken must get the strategy of its key.
        const probe = part.always || cuts || ++count > MOST_PROBED ? '' : probeFor(part.value);
        if (probe !== probed) isLeft = probe === '' || remainder.holds(probe) || decoded.includes(probe);
        probed = probe;
        if (isLeft && (part.always || isDistinctive(part.value, part.kind))) echoing.push(part);
      }
    }
    if (echoing.length === 0) return undefined;
    const byRule = new Map<CompiledRule, Map<string, boolean>>();
    for (const { rule, value, always } of echoing) byRule.set(rule, (byRule.get(rule) ?? new Map()).set(value, always));
    const labels = new Map(echoing.map(({ rule, detector }) => [rule, detector]));
    return Array.from(byRule, ([rule, values]) => ({
      rule,
      detector: copiesOf(values),
      // Each detector has a rule of its own, and a copy gets the same marker as what it found.
      label: labels.get(rule),
      isGuess: !this.takesAll,
    }));
  }

  private add(hidden: Hidden): void {
    if (hidden.value.length >= SHORTEST_ECHO && !isMarker(hidden.value)) this.hidden.push(hidden);
  }
}

/** Each value maps to whether it also counts inside a word. */
function copiesOf(values: ReadonlyMap<string, boolean>): Detector {
  const index = new TextIndex(values);
  return {
    find(text, _place, key) {
      if (isLoggersOwn(text, key)) return undefined;
      const isInWord = (at: number): boolean =>
        isAlphanumeric(text.charCodeAt(at - 1)) && isAlphanumeric(text.charCodeAt(at));
      return index
        .all(text)
        .filter(({ start, end, value }) => value || end - start >= LONG_ECHO || !(isInWord(start) || isInWord(end)));
    },
  };
}
