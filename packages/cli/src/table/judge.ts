import { type Config, createMasker, type Masker } from 'piimask';
import type { Judge } from './layout.js';

/** A rule may ask for a kind of value as well as a key. None of these is sensitive under a harmless key. */
const SAMPLES = ['Zq7x9Kp2wR4t', 'Ada Lovelace', '4155550101'];

/** Asks a configuration about the top of a table. Nothing is compiled until it is asked. */
export function createJudge(config: Config): Judge {
  let byKey: Masker | undefined;
  let byValue: Masker | undefined;
  return {
    isKey(name) {
      byKey ??= createMasker({
        ...config,
        // Under `allow` every name would match, and a column counts even if it is hidden only in some rows.
        allow: undefined,
        rules: config.rules?.map(({ when, valuePattern, ...rule }) => rule),
      });
      const finds = (key: string, value: string): number =>
        byKey?.explain(JSON.stringify({ [key]: value })).length ?? 0;
      return name !== '' && SAMPLES.some((value) => finds(name, value) > finds('column', value));
    },
    isValue(text) {
      byValue ??= createMasker();
      // `Password: required` names a column, while an address or a card's number does not.
      return /[@=\d]/.test(text) && byValue.maskText(text) !== text;
    },
  };
}
