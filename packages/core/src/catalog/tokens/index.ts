import type { Token } from '../entry.js';
import { AI } from './ai.js';
import { BUILDS } from './builds.js';
import { CLOUD } from './cloud.js';
import { COMMERCE } from './commerce.js';
import { DATABASES } from './databases.js';
import { HOSTING } from './hosting.js';
import { IDENTITY } from './identity.js';
import { MESSAGING } from './messaging.js';
import { MONITORING } from './monitoring.js';
import { PASSWORD_HASHES } from './password-hashes.js';
import { SOURCE_CONTROL } from './source-control.js';
import { URLS } from './urls.js';
import { WORKPLACE } from './workplace.js';

/**
 * Every secret that we know by its form. Most bodies have no greatest length, so that a token is hidden to its end when
 * its provider makes it longer. Where a mark could also start an identifier, as `fw_` can, the body first looks ahead
 * for a digit before a letter or for two capitals in a row: random text has one of them, and words seldom do.
 * A body is the provider's present form. After a prefix that is the provider's own, `variants.ts` allows for others.
 */
export const TOKENS: readonly Token[] = [
  ...AI,
  ...BUILDS,
  ...CLOUD,
  ...COMMERCE,
  ...DATABASES,
  ...HOSTING,
  ...IDENTITY,
  ...MESSAGING,
  ...MONITORING,
  ...PASSWORD_HASHES,
  ...SOURCE_CONTROL,
  ...URLS,
  ...WORKPLACE,
];
