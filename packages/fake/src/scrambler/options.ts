import { compile, type JSONPathQuery } from 'json-p3';
import { Place } from '../place.js';

export interface ScrambleOptions {
  /** The same seed and document give the same result. Default: a new result each time. */
  seed?: number | string;
  /** The percentage of values, keys and containers that change. Default: 10. */
  chaos?: number;
  /** A changed value may become `null`. Default: `true`. */
  canBeNull?: boolean;
  /** The percentage of changed values that become `null`. Default: 5. */
  nullOdds?: number;
  /** These keys are neither renamed nor removed. Their values still change. */
  preservedKeys?: readonly string[];
  /** Every object keeps exactly its keys, in their order. */
  preserveAllKeys?: boolean;
  /** Change keys, members and elements, but no value. */
  scrambleStructureOnly?: boolean;
  /** Change values, and nothing else. */
  scrambleValuesOnly?: boolean;
  /** New keys hold punctuation. */
  wildKeys?: boolean;
  /** A new key is a permutation of an old one. */
  shuffleKeys?: boolean;
  /** A new string is a permutation of the old one. */
  shuffleStrings?: boolean;
  /** A JSONPath. Only its first match changes. */
  startingPoint?: string;
  /** Nothing deeper than this below the starting point changes. Default: 30. */
  maxDepth?: number;
}

export type Settings = Required<Omit<ScrambleOptions, 'seed' | 'startingPoint' | 'preservedKeys'>> & {
  seed: string | undefined;
  startingPoint: JSONPathQuery | undefined;
  preservedKeys: ReadonlySet<string>;
};

export function readSettings(written: ScrambleOptions): Settings {
  const place = new Place('');
  const options = place.at('options').members(written);
  const flag = (name: string): boolean | undefined => place.at(name).boolean(options[name]);
  const { seed, preservedKeys = [] } = options;
  if (!Array.isArray(preservedKeys) || preservedKeys.some((key) => typeof key !== 'string')) {
    return place.at('preservedKeys').fail('must be a list of strings');
  }
  const settings: Settings = {
    seed: typeof seed === 'string' ? seed : place.at('seed').number(seed)?.toString(),
    chaos: place.at('chaos').number(options.chaos, 0, 100) ?? 10,
    canBeNull: flag('canBeNull') ?? true,
    nullOdds: place.at('nullOdds').number(options.nullOdds, 0, 100) ?? 5,
    preservedKeys: new Set(preservedKeys),
    preserveAllKeys: flag('preserveAllKeys') ?? false,
    scrambleStructureOnly: flag('scrambleStructureOnly') ?? false,
    scrambleValuesOnly: flag('scrambleValuesOnly') ?? false,
    wildKeys: flag('wildKeys') ?? false,
    shuffleKeys: flag('shuffleKeys') ?? false,
    shuffleStrings: flag('shuffleStrings') ?? false,
    startingPoint: readQuery(options.startingPoint, place.at('startingPoint')),
    maxDepth: place.at('maxDepth').integer(options.maxDepth, 0, 1000) ?? 30,
  };
  place.only(options, Object.keys(settings));
  if (settings.scrambleStructureOnly && settings.scrambleValuesOnly) {
    place.at('scrambleValuesOnly').fail('cannot be set together with "scrambleStructureOnly"');
  }
  return settings;
}

function readQuery(written: unknown, place: Place): JSONPathQuery | undefined {
  const path = place.string(written);
  try {
    return path === undefined ? undefined : compile(path);
  } catch {
    return place.fail('must be a JSONPath, such as "$.order.items[0]"');
  }
}
