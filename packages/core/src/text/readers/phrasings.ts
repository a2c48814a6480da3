import { PHRASING_CUES, secretAt } from '../../context/phrasings.js';
import { plainValue } from '../search.js';
import type { Reader } from './reader.js';

export const phrasings: Reader = {
  cues: PHRASING_CUES,
  open: (search, text) => (place) => {
    const secret = secretAt(text, place);
    if (!secret) return;
    search.spend(secret.end - secret.start);
    const { chain, name } = search.masking.policy.keys.get(secret.as);
    search.guess(chain, name, place.start, plainValue(text, secret.start, secret.end));
  },
};
