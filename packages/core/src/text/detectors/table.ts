import type { PresetName } from '../../config/types.js';
import { bearer } from './bearer.js';
import { card } from './card.js';
import type { Detector } from './detector.js';
import { email } from './email.js';
import { iban } from './iban.js';
import { jwt } from './jwt.js';
import { name } from './name.js';
import { nationalId } from './national-id.js';
import { ipv4, ipv6, mac } from './network.js';
import { phone } from './phone.js';
import { coordinates, homeUser } from './places.js';
import { privateKey } from './private-key.js';
import { ssn } from './ssn.js';
import { apiKey, passwordHash } from './tokens.js';
import { urlCredentials } from './url-credentials.js';

/** The detectors of each preset, in the order in which they are tried, however a configuration lists the presets. */
export const PRESET_DETECTORS: Readonly<Record<PresetName, Readonly<Record<string, Detector>>>> = {
  secrets: {
    'private-key': privateKey,
    jwt,
    'api-key': apiKey,
    bearer,
    'url-credentials': urlCredentials,
    'password-hash': passwordHash,
  },
  pii: { email, phone, ssn, 'national-id': nationalId },
  payment: { card, iban },
  network: { ipv4, ipv6, mac },
  names: { name },
  location: { coordinates },
  device: { 'home-user': homeUser },
  llm: {},
};

export const DETECTORS: Readonly<Record<string, Detector>> = Object.assign({}, ...Object.values(PRESET_DETECTORS));

export const DEFAULT_PRESETS: readonly PresetName[] = ['secrets', 'pii', 'payment'];
