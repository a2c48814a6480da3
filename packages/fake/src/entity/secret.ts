import { ConfigError, createMasker, type StrategyFactory } from 'piimask';
import type { Place } from '../place.js';

/** The subkey of an entity mask, if there is a secret. The core decides where keys come from and which are good. */
export function entityKey(secret: string | undefined, place: Place): Uint8Array | undefined {
  let key: Uint8Array | undefined;
  const derive: StrategyFactory = {
    create(_, setup) {
      if (secret !== undefined || setup.hasKey) key = setup.deriveKey('fake-entity');
      return { mask: () => '' };
    },
  };
  try {
    const rules = [{ match: 'id', strategy: 'derive' }];
    createMasker({ key: secret, presets: [], plugins: [{ strategies: { derive } }], rules });
  } catch (error) {
    if (error instanceof ConfigError) place.fail(error.problem);
    throw error;
  }
  return key;
}
