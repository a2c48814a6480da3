import { Where } from '../../catalog/spares.js';
import { PHRASING_CUES, secretsIn } from '../../policy/context/phrasings.js';
import { plainValue } from '../search.js';
import type { Reader } from './reader.js';

export const phrasings: Reader = {
  cues: PHRASING_CUES,
  open(search, text) {
    const secretsAt = secretsIn(text);
    return (place) => {
      for (const { start, end, as } of secretsAt(place)) {
        search.spend(end - start);
        const { chain, name } = search.policy.keys.get(as);
        search.guess(
          chain,
          name,
          place.start,
          plainValue(text, start, end, /["']/.test(text[start - 1]) ? 0 : Where.BARE),
        );
      }
    };
  },
};
