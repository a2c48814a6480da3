// Detectors of the presets `location` and `device`.

import { COORDINATES } from '../../catalog/values.js';
import { sequence } from '../../regex/parts.js';
import { type Detector, spansOf } from './detector.js';

/** After a sign that URLs, `geo:` links and `POINT(…)` put before a place. A row of measurements has a third number. */
const PLACE = sequence('g', /(?<=[@=/;|]|geo:|POINT ?\(|\b(?:at|near|to|from) \(?)/, COORDINATES, /(?!\d| \d+\.\d)/);

export const coordinates: Detector = {
  cues: [{ on: { texts: ['.'] }, before: /\d/, after: /\d{3,16}(?:, ?|%2c| )-?\d{1,3}\.\d{3}/i }],
  readsWhole: true,
  find: (text) => spansOf(PLACE, text, () => true),
};

/** Not the path of a URL or a route. A name has spaces only on Windows. */
const HOME_FOLDER =
  /(?<=(?:(?<![\w.-])|\/mnt\/[a-z]|\/var|\/export)\/(?:home|Users)\/)(?<!(?:GET|POST|PUT|DELETE) \/\w+\/)[^\s/\\"':;,)<>$]{1,64}|(?<=:\\{1,4}[Uu]sers\\{1,4})(?:[^\n/\\"':;,<>%]{1,64}(?=\\)|[^\s/\\"':;,)<>%]{1,64})/g;

export const homeUser: Detector = {
  cues: [{ on: { words: ['home', 'users'] }, before: /[/\\]/, after: /[/\\]/ }],
  readsWhole: true,
  find: (text) => spansOf(HOME_FOLDER, text, (name) => !/^(?:Shared|Public|Default)$/.test(name)),
};
