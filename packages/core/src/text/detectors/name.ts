import type { Span } from '../../config/plugin.js';
import { libraries } from '../../platform/index.js';
import type { Detector } from './detector.js';

let namesIn: ((text: string) => Span[]) | undefined;

/** People's names in prose. The search and its word lists are in `prose-names/`, which only this detector loads. */
export const name: Detector = {
  cues: [
    {
      on: { marks: [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'] },
      before: /^|[\s"'(*>=:,\x7f]/,
      after: /(?:[a-z\x7f]+|\.)(?:[\s.,!?:;"')*<\x7f]|-[A-Z]|$)/,
    },
  ],
  readsWhole: true,
  load() {
    namesIn ??= libraries.names()?.namesIn;
    return namesIn ? undefined : "needs its word lists outside Node.js; add import 'piimask/names'";
  },
  find: (text) => namesIn?.(text),
};
