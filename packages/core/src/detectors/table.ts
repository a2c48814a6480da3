import { apiKey } from './api-key.js';
import { bearer } from './bearer.js';
import { card } from './card.js';
import type { Detector } from './detector.js';
import { email } from './email.js';
import { iban } from './iban.js';
import { jwt } from './jwt.js';
import { ipv4, ipv6, mac } from './network.js';
import { phone } from './phone.js';
import { privateKey } from './private-key.js';
import { ssn } from './ssn.js';
import { urlCredentials } from './url-credentials.js';

export const DETECTORS = {
  'private-key': privateKey,
  jwt,
  'api-key': apiKey,
  bearer,
  'url-credentials': urlCredentials,
  email,
  phone,
  ssn,
  card,
  iban,
  ipv4,
  ipv6,
  mac,
} as const satisfies Record<string, Detector>;
