// Lists every built-in cue, and builds the trigger table for those that a configuration uses.
import { MEANINGS } from '../catalog/meanings.js';
import { isAscii, triggersOf } from '../catalog/spelling.js';
import type { PresetName } from '../config/types.js';
import { toBytes } from '../platform/index.js';
import { contextPhrases } from '../policy/context/roles.js';
import { SENSES } from '../policy/names/kinds.js';
import { DEFAULT_TABLE } from '../scan/automata.js';
import { type Cue, NEVER } from '../scan/cue.js';
import { IN_NAMES } from '../scan/layout.js';
import { type NumberedCue, TriggerTable } from '../scan/table.js';
import { DEFAULT_PRESETS, DETECTORS, PRESET_DETECTORS } from './detectors/table.js';
import { COLOUR_CUE, LAYERS } from './layers/table.js';
import { OWN_PAIR } from './readers/members.js';
import { READERS } from './readers/table.js';
import { urlSegments } from './readers/url-segments.js';

/** What has cues: a reader, a layer or a detector. */
export interface Watcher {
  readonly cues?: readonly Cue[];
}

/** Keys that matter though no rule names them: those with a role in their object, those of envelopes, and markers. */
export const KEY_CUE: Cue = {
  on: { words: [...contextPhrases(false), 'log', 'streams', 'resource', 'redacted'] },
  after: NEVER,
  flags: IN_NAMES,
};
export const COLOURS: Watcher = { cues: [COLOUR_CUE] };
export const WATCHERS: readonly Watcher[] = [
  ...READERS,
  ...LAYERS,
  COLOURS,
  { cues: [KEY_CUE, { ...KEY_CUE, on: { words: contextPhrases(true) }, preset: 'llm' }] },
  ...Object.values(DETECTORS),
];
/** All built-in cues. A cue's number is its index here; the cues of a user's rules are numbered after them. */
export const CUES: readonly Cue[] = WATCHERS.flatMap(({ cues = [] }) => cues);
/** Cues that are not in `CUES`, but that a configuration may add with triggers of its own. */
export const OTHER_CUES: readonly Cue[] = [{ ...OWN_PAIR, on: {} }];

const numbered = (holds: (cue: Cue) => boolean): NumberedCue[] =>
  CUES.map((cue, id): NumberedCue => [id, cue]).filter(([, cue]) => holds(cue));

/** Cues that share one first check, a gate: each would read the same characters, and at most places all would fail. */
export const GATES = {
  number: numbered(({ on }) => on === 'number'),
  run: numbered(({ on }) => on === 'run'),
};

export interface BaseTable {
  /** The cache key: the watchers and presets that the table was built for. */
  readonly id: string;
  readonly table: TriggerTable;
}

const MOST_CACHED = 16;
const cached = new Map<string, BaseTable>();

function addSenses(table: TriggerTable, cues: readonly NumberedCue[], presets: readonly PresetName[]): void {
  const groups = new Map<string, number>();
  for (const { word, kind, nationalId } of SENSES) {
    // Names such as `cc` and `run` are everywhere. In a text, only the detector that checks the id looks at them.
    const isAmbiguous = nationalId !== undefined && word.byValue === true;
    const isNamed = presets.includes(MEANINGS[kind.meaning].preset);
    for (const phrase of word.phrases.split(/,\s*/)) {
      const isWide = !isAscii(phrase);
      const sort = `${isAmbiguous || kind.meaning} ${isWide}`;
      const isOwn = ([, cue]: NumberedCue): boolean => {
        if (cue.on === 'wide') return isWide;
        if (isAmbiguous && !isWide ? cue === KEY_CUE : cue.on === 'name') return isNamed;
        return typeof cue.on === 'object' && 'meanings' in cue.on && cue.on.meanings.includes(kind.meaning);
      };
      if (!groups.has(sort)) groups.set(sort, cues.some(isOwn) ? table.addGroup(cues.filter(isOwn)) : 0);
      const group = groups.get(sort);
      if (group) table.addTriggers({ [word.compounds ? 'stems' : 'words']: triggersOf(phrase) }, group);
    }
  }
}

function build(watchers: readonly Watcher[], presets: readonly PresetName[]): TriggerTable {
  const used = new Set(watchers.flatMap(({ cues = [] }) => cues));
  const cues = numbered((cue) => used.has(cue) && (!cue.preset || presets.includes(cue.preset)));
  const table = new TriggerTable();
  for (const each of cues) {
    const { on } = each[1];
    if (typeof on !== 'object' || 'meanings' in on) continue;
    table.addTriggers(on, table.addGroup([each]));
  }
  for (const place of ['number', 'run'] as const)
    table.addPlace(
      place,
      table.addGroup(
        cues.filter(([, { on }]) => on === place),
        GATES[place],
      ),
    );
  table.addCombining(table.addGroup(cues.filter(([, { on }]) => on === 'name' || on === 'wide')));
  addSenses(table, cues, presets);
  return table;
}

function prebuilt(id: string): TriggerTable | undefined {
  if (DEFAULT_TABLE?.id !== id) return undefined;
  const bytes = toBytes(DEFAULT_TABLE.bytes, 'base64');
  return new TriggerTable({ bytes, length: bytes.length });
}

/** The trigger table for these built-in detectors and these presets' names. Cached: most maskers can share one. */
export function baseTable(
  detectors: ReadonlySet<Watcher>,
  presets: readonly PresetName[],
  readsSegments: boolean,
): BaseTable {
  const watchers = WATCHERS.filter((watcher) =>
    'find' in watcher ? detectors.has(watcher) : watcher !== urlSegments || readsSegments,
  );
  const id = `${watchers.map((watcher) => WATCHERS.indexOf(watcher))}/${presets}`;
  let base = cached.get(id);
  if (!base) {
    if (cached.size === MOST_CACHED) cached.clear();
    base = { id, table: prebuilt(id) ?? build(watchers, presets) };
    cached.set(id, base);
  }
  return base;
}

/** The table of the default configuration, which the build stores as `DEFAULT_TABLE`. */
export function defaultTable(): BaseTable {
  const detectors = DEFAULT_PRESETS.flatMap((preset) => Object.values(PRESET_DETECTORS[preset]));
  return baseTable(new Set(detectors), DEFAULT_PRESETS, false);
}
