import { REASONS } from '../strategies/markers.js';

const LEVEL = /^(?:\d{1,3}|"[A-Za-z]{1,12}")$/;
/** Seconds to nanoseconds since 1970, or a date with a time of day. Strict, so that no secret is copied to a marker. */
const TIME =
  /^("?)(?:\d{10,13}(?:\.\d{1,9})?|1\d{15}(?:\d{3})?|\d{4}[-/]\d\d[-/]\d\d[T ]\d\d:[\d:.,]{2,16} ?(?:Z|UTC|[+-][\d:]{2,5})?)\1$/;

type Role = 'level' | 'time' | 'message';
const ROLES: readonly (readonly [Role, key: RegExp, value?: RegExp])[] = [
  ['level', /^"@?(?:level|lvl|severity(?:_?text)?|level_?name|log[._]?level)"$/i, LEVEL],
  ['time', /^"@?(?:time|timestamp|ts|datetime|asctime)"$/i, TIME],
  ['message', /^"@?(?:msg|message)"$/i],
];
const LONGEST_MEMBER = 80;
const MEMBER = /^\s*("[^"]*")\s*:\s*(.*?)\s*$/s;
const STRING_STOP = /["\\]/g;

/**
 * Reads the level, time and message key of a JSON record that will be dropped, so that its marker is routed and shown
 * as the record would have been. The record may be broken, and may arrive in parts, which are not stored.
 */
export class RecordShape {
  hasLevel = false;
  private readonly kept = new Map<string, string>();
  private messageKey: string | undefined;
  /** The start of the top-level member that is being read. */
  private member = '';
  private depth = 0;
  private inString = false;
  private escaped = false;
  private isOver = false;

  read(text: string): this {
    let from = 0;
    for (let at = 0; at < text.length && !this.isOver; at++) {
      const sign = text[at];
      if (this.escaped) this.escaped = false;
      else if (this.inString) {
        STRING_STOP.lastIndex = at;
        at = STRING_STOP.exec(text)?.index ?? text.length;
        this.escaped = text[at] === '\\';
        this.inString = text[at] !== '"';
      } else if (this.depth === 0) {
        if (sign === '{') this.depth = 1;
        else this.isOver = !/[\s\xef\xbb\xbf]/.test(sign);
        from = at + 1;
      } else if (this.depth === 1 && (sign === ',' || sign === '}')) {
        this.note(this.member + text.slice(from, Math.min(at, from + LONGEST_MEMBER)));
        this.member = '';
        this.isOver = sign === '}';
        from = at + 1;
      } else if (sign === '"') this.inString = true;
      else if (sign === '{' || sign === '[') this.depth++;
      else if (sign === '}' || sign === ']') this.depth--;
    }
    if (this.depth > 0) this.member = (this.member + text.slice(from, from + LONGEST_MEMBER)).slice(0, LONGEST_MEMBER);
    return this;
  }

  /** The marker as JSON. It always has a level, since pino drops a line without one when it has several targets. */
  marker(reason: keyof typeof REASONS): string {
    // Note the last member even if it was cut short: its key may be the message key.
    if (!this.isOver) this.note(`${this.member}…`);
    const members = [...this.kept].map(([key, value]) => `${key}:${value}`);
    if (!this.hasLevel) members.unshift('"level":50');
    return `{${[...members, `${this.messageKey ?? '"msg"'}:"${REASONS[reason]}"`].join(',')}}`;
  }

  private note(member: string): void {
    const [, key = '', value = ''] = MEMBER.exec(member) ?? [];
    const [role, , form] = ROLES.find(([, name]) => name.test(key)) ?? [];
    // Prefer `msg`: pino writes its own message last, after a field that may also be called `message`.
    if (role === 'message') this.messageKey = this.messageKey === '"msg"' ? this.messageKey : key;
    else if (form?.test(value) && !/^0\d/.test(value) && /^[\d.]+$|^"/.test(value) && !this.kept.has(key)) {
      this.kept.set(key, value);
      this.hasLevel ||= role === 'level';
    }
  }
}
