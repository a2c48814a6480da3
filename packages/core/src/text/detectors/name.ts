import type { Span } from '../../config/plugin.js';
import { libraries } from '../../platform/index.js';
import { sequence } from '../../regex/parts.js';
import type { Detector } from './detector.js';

const CAPITALS = { marks: [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'] };
/** The rest of a word, as in `McDonald` and `O'Neill`, or the dot of an initial. */
const REST = /(?:[a-z'\x7f]{1,2}[A-Z])?[a-z\x7f]+|\./;

let namesAt: ((text: string, from: number) => Span[]) | undefined;

/** People's names in prose. The search and its word lists are in `prose-names/`, which only this detector loads. */
export const name: Detector = {
  // A capitalised word in prose has a space before or after it.
  cues: [
    { on: CAPITALS, before: /\s["'(*\x7f]?/, after: sequence('', REST, /[\s,!?;"')*<\x7f]|[.:](?:\W|$)|-[A-Za-z]|$/) },
    { on: CAPITALS, before: /^|["'(*>=:,\x7f]/, after: sequence('', REST, /(?:-[A-Za-z]+)?(?:['\x7f]s|[.,!?])? /) },
  ],
  load() {
    namesAt ??= libraries.names()?.namesAt;
    return namesAt ? undefined : "needs its word lists outside Node.js; add import 'piimask/names'";
  },
  find: (text, { start }) => namesAt?.(text, start),
};
