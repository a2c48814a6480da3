// The layout of src/json/tape.ts, in bytes.
import { TAPE } from './memory';

export const ENTRY = 24;

export const STRING = 0;
export const NUMBER = 1 << 12;
export const BOOLEAN = 2 << 12;
export const NULL = 3 << 12;
export const OBJECT = 4 << 12;
export const ARRAY = 5 << 12;
export const ESCAPED = 1 << 15;
export const UNSEEN = 1 << 16;
export const BYTES = 1 << 17;

export function writeEntry(at: i32, info: i32, key: i32, keyStart: i32, start: i32, end: i32, next: i32): void {
  store<i32>(at, info);
  store<i32>(at, key, 4);
  store<i32>(at, keyStart, 8);
  store<i32>(at, start, 12);
  store<i32>(at, end, 16);
  store<i32>(at, (next - TAPE) >> 2, 20);
}
