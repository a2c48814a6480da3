import { createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { BASE64_URL, DIGITS, sample } from '../../packages/core/src/catalog/sample.js';

const { maskText } = createMasker();
const isHidden = (token: string) => maskText(`sent ${token} today`) === 'sent [REDACTED:api-key] today';

it("hides a Discord bot's token whatever its id", () => {
  const ids = [17, 18, 19, 20].flatMap((length) =>
    Array.from({ length: 900 }, (_, i) => `${100 + i}${sample(DIGITS, length - 3)}`),
  );
  const tokenOf = (id: string) =>
    `${Buffer.from(id).toString('base64url')}.${sample(BASE64_URL, 6)}.${sample(BASE64_URL, 38)}`;
  expect(ids.filter((id) => !isHidden(tokenOf(id)))).toEqual([]);
});
