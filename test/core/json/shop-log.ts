import { createMasker } from 'piimask';
import { shopLog } from '../../../bench/shop-log.mjs';

/** The masked lines that still hold a secret, or have lost something harmless. */
export function wrongShopLines(count: number, seed: number): string[] {
  const { maskJson } = createMasker();
  const wrong = [];
  for (const { record, hide, keep } of shopLog(count, seed)) {
    const line = maskJson(JSON.stringify(record));
    if (hide.some((secret) => line.includes(secret)) || keep.some((value) => !line.includes(value))) wrong.push(line);
  }
  return wrong;
}
