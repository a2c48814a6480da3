import type { KeyFacts } from '../../policy/key-facts.js';
import { standsAt } from '../../regex/sticky.js';
import { plainValue, type Search } from '../search.js';

const DISPOSITION = /(?<=form-data; ?)/iy;
const PART_HEAD = /[^\n]{0,512}(?:\nContent-[^\n]{0,200}){0,4}\n\r?\n/iy;

/** Masks the body of a `multipart/form-data` part, if the `name` at this place is the name of one. */
export function readPart(search: Search, text: string, at: number, key: KeyFacts): void {
  if (!standsAt(DISPOSITION, text, at) || !standsAt(PART_HEAD, text, at)) return;
  const start = PART_HEAD.lastIndex;
  const boundary = text.indexOf('\n--', start - 1);
  const body = text.slice(start, boundary === -1 ? text.length : boundary).trimEnd();
  search.spend(body.length);
  search.offer(key.chain, key.name, at, plainValue(text, start, start + body.length));
}
