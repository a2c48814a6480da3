// The English words of the presets `location`, `device` and `llm`, which are off by default.

import type { Word } from '../entry.js';
import { COORDINATES, isCount } from '../values.js';

/** Members of a message that say what it is, and hold none of what was said. */
const ABOUT_MESSAGE = /(?:^|[._a-z])(?:type|role|id|name|model|index|status|reason)$/i;

export const isSaid = (value: string, key: string): boolean => !ABOUT_MESSAGE.test(key) && !isCount(value);

export const OPTIONAL_WORDS: readonly Word[] = [
  {
    means: 'coordinates',
    phrases: 'latitude, longitude, lng, lon, lat lng, lat lon, lat long, coordinates, coords, geohash',
    // Maven's coordinates name a package.
    holds: (value) => /^[^a-z]*\d[^a-z]*$|^\w{4,12}$/.test(value),
    members: (_value, key) => /^(?:[xy]|l[ao]\w*)$/i.test(key),
    examples: ['pickupLatitude', 'coordinates'],
    counterExamples: ['latencyMs'],
  },
  {
    means: 'coordinates',
    phrases: 'lat, long',
    notAfter: 'avg, mean, max, min',
    holds: (value) => /^-?\d{1,3}\.\d/.test(value),
    examples: ['lat'],
  },
  {
    means: 'coordinates',
    phrases: 'location, loc, position, geo, gps, point, center, origin, destination, ll, bbox',
    holds: (value) => COORDINATES.test(value) || /^-?\d{1,3}\.\d{3,}$/.test(value),
    members: 'none',
    examples: ['location'],
  },
  {
    means: 'postal-code',
    phrases: 'zip, zip code, postal code, post code, postal, plz',
    holds: (value) => /^(?=.*\d)[A-Z\d][A-Z\d -]{2,9}$/i.test(value),
    examples: ['zip', 'billing_postal_code'],
    counterExamples: ['gzip'],
  },
  {
    means: 'device-id',
    phrases:
      'vin, vehicle identification number, imei, imsi, iccid, meid, udid, idfa, serial, serial number, serial no',
    holds: (value) => /^(?=.*\d)[\w :.-]{5,64}$|^[A-Z]{8,}$/.test(value),
    examples: ['vin', 'deviceSerialNumber'],
  },
  {
    means: 'wifi-name',
    phrases: 'ssid, ssids, essid, bssid, wifi name, wifi network',
    examples: ['ssid'],
  },
  {
    means: 'prompt',
    phrases: `prompt, prompts, completion, input messages, output messages, prompt messages, system instruction,
      system instructions, tool call arguments, tool call args, tool call result, ai response text, ai response object`,
    // OAuth's `prompt` says which page to show.
    holds: (value, key) => isSaid(value, key) && !/^(?:none|login|consent|select_account)$/.test(value),
    examples: ['systemPrompt', 'gen_ai.input.messages'],
    counterExamples: ['prompt_tokens', 'promptId'],
  },
];
