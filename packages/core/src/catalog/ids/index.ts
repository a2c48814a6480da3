import type { NationalId } from '../entry.js';
import { AFRICA_MIDDLE_EAST_IDS } from './africa-middle-east.js';
import { AMERICAS_IDS } from './americas.js';
import { ASIA_PACIFIC_IDS } from './asia-pacific.js';
import { EASTERN_EUROPE_IDS } from './eastern-europe.js';
import { NORTHERN_EUROPE_IDS } from './northern-europe.js';
import { WESTERN_EUROPE_IDS } from './western-europe.js';

/**
 * The numbers that states give to people. Several may share a name, as `dni` and `cédula` are shared; `shape` and `check`
 * then tell which it is. The examples are invented: random digits that pass the checksum.
 */
export const NATIONAL_IDS: readonly NationalId[] = [
  ...WESTERN_EUROPE_IDS,
  ...NORTHERN_EUROPE_IDS,
  ...EASTERN_EUROPE_IDS,
  ...AMERICAS_IDS,
  ...ASIA_PACIFIC_IDS,
  ...AFRICA_MIDDLE_EAST_IDS,
];
