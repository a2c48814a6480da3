import { hkdfSync } from 'node:crypto';

export function entityKey(secret: string | undefined): Uint8Array | undefined {
  const newest = secret ?? process.env.PIIMASK_KEY?.split(',')[0];
  return newest ? new Uint8Array(hkdfSync('sha256', newest, '', 'fake-entity', 32)) : undefined;
}
