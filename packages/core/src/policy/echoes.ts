import type { MaskContext } from '../config/plugin.js';
import { NO_SPANS } from '../detectors/detector.js';
import { literals } from '../detectors/literal.js';
import { type CompiledRule, type Finder, isMarker } from './rule.js';

const SHORTEST_ECHO = 4;
const ROUTING_KEY = /^(?:level|time|timestamp)$/;
const ROUTING_VALUE = /^(?:[a-z]{1,9}|[\d:.TZ+ -]{1,35})$/i;
const MESSAGE_KEY = /^(?:msg|message)$/;

/** Whoever chooses the password `level` must not make a logger drop the line. A key is searched under the key `''`. */
function isLoggersOwn(text: string, key = ''): boolean {
  if (key === '') return ROUTING_KEY.test(text) || MESSAGE_KEY.test(text);
  return ROUTING_KEY.test(key) && ROUTING_VALUE.test(text);
}

/** The values that one record has had masked by key. */
export class Echoes {
  private readonly values = new Map<CompiledRule, Set<string>>();

  /** An object or an array comes as its JSON. */
  add(rule: CompiledRule, value: string, type: MaskContext['type']): void {
    if (type === 'string' || type === 'number') this.addLeaf(rule, value);
    else if (type !== 'boolean') {
      JSON.parse(value, (_key, leaf: unknown) => {
        if (typeof leaf === 'string' || typeof leaf === 'number') this.addLeaf(rule, String(leaf));
      });
    }
  }

  finders(): Finder[] {
    return [...this.values].map(([rule, values]) => {
      const { signals, find } = literals(values);
      const findEchoes: typeof find = (text, key) => (isLoggersOwn(text, key) ? NO_SPANS : find(text, key));
      return { rule, detector: { signals, find: findEchoes }, label: undefined };
    });
  }

  private addLeaf(rule: CompiledRule, value: string): void {
    if (value.length < SHORTEST_ECHO || isMarker(value)) return;
    const values = this.values.get(rule) ?? new Set();
    this.values.set(rule, values.add(value));
    const credentials = /^(?:bearer|basic|token) +(\S{4,})$/i.exec(value)?.[1];
    if (credentials) values.add(credentials);
  }
}
