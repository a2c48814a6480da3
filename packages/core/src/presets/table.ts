import type { PresetName } from '../config/types.js';
import { network } from './network.js';
import { payment } from './payment.js';
import { pii } from './pii.js';
import type { Preset } from './preset.js';
import { secrets } from './secrets.js';

/** In the order in which they are tried, however a configuration lists them. */
export const PRESETS: Readonly<Record<PresetName, Preset>> = { secrets, pii, payment, network };

export const DEFAULT_PRESETS: readonly PresetName[] = ['secrets', 'pii', 'payment'];
