import { createHash } from 'node:crypto';
import { createMasker } from 'piimask';
import { expect, it } from 'vitest';

const noise = (length: number, seed: number) =>
  createHash('shake256', { outputLength: length }).update(`${seed}`).digest();
const seeds = Array.from({ length: 12 }, (_, seed) => seed);
const { mask, maskJson } = createMasker();

it('finds nothing in compressed bytes, as a Buffer, as its JSON or in base64', () => {
  for (const file of seeds.map((seed) => noise(100_000, seed))) {
    expect(Buffer.compare((mask({ file }) as { file: Buffer }).file, file)).toBe(0);
    // It starts as text does, so that all of it is decoded.
    const encoded = Buffer.concat([Buffer.from('%PDF-1.7 stream '), file]).toString('base64');
    for (const line of [JSON.stringify({ file }), JSON.stringify({ encoded })])
      expect(maskJson(line) === line).toBe(true);
  }
});

it('finds a password in text among such bytes, wherever it stands', () => {
  for (let at = 240; at < 530; at += 7) {
    const file = Buffer.concat([noise(at, 1), Buffer.from(' password=otter7 '), noise(600, 2)]);
    expect((mask({ file }) as { file: Buffer }).file.toString('latin1')).toBe(
      file.toString('latin1').replace('otter7', '[REDACTED]'),
    );
    expect(maskJson(JSON.stringify({ file }))).toBe('{"file":{"type":"Buffer","data":"[REDACTED]"}}');
  }
});
