import type { StrategyFactory } from '../config/plugin.js';
import { encrypt } from './encrypt.js';
import { format } from './format.js';
import { hash } from './hash.js';
import { card, email, phone, ssn } from './identifiers.js';
import { full, length, middle } from './partial.js';
import { redact } from './redact.js';
import { shape } from './shape.js';

// Callers apply these two by their `action`. `mask` is used where there is no structure to act on, as in a text span.
const keep: StrategyFactory = { create: () => ({ mask: (value) => value, booleans: true }) };
const remove: StrategyFactory = { create: () => ({ mask: () => '', booleans: true, opaque: true }) };

/** The built-in strategies. Their options are checked in `config/schema.ts`. */
export const STRATEGIES: Readonly<Record<string, StrategyFactory>> = {
  redact,
  remove,
  keep,
  full,
  middle,
  length,
  format,
  email,
  phone,
  card,
  ssn,
  shape,
  hash,
  encrypt,
};
