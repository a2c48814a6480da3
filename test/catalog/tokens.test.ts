import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
import { BASE62, BASE64_URL, DIGITS, HEX, sample, sampleUuid } from '../../packages/core/src/catalog/sample.js';
import { TOKENS } from '../../packages/core/src/catalog/tokens/index.js';
import { isOwnPrefix } from '../../packages/core/src/catalog/tokens/variants.js';

const { explain, maskText } = createMasker();
const isHidden = (token: string) => maskText(`sent ${token} today`) === 'sent [REDACTED:api-key] today';

it("hides a Discord bot's token whatever its id", () => {
  const ids = [17, 18, 19, 20].flatMap((length) =>
    Array.from({ length: 900 }, (_, i) => `${100 + i}${sample(DIGITS, length - 3)}`),
  );
  const tokenOf = (id: string) =>
    `${Buffer.from(id).toString('base64url')}.${sample(BASE64_URL, 6)}.${sample(BASE64_URL, 38)}`;
  expect(ids.filter((id) => !isHidden(tokenOf(id)))).toEqual([]);
});

describe("a token after its provider's own prefix", () => {
  const OWN = TOKENS.flatMap((token) => {
    const prefixOf = (example: string) =>
      token.marks.filter((mark) => example.startsWith(mark)).sort((a, b) => b.length - a.length)[0] ?? '';
    const bodies = token.examples.map((example) => example.slice(prefixOf(example).length));
    const prefixes = token.marks.filter((mark) => isOwnPrefix(token, mark));
    return prefixes.flatMap((prefix) => bodies.map((body) => ({ id: token.id, prefix, body })));
  });
  const insert = (body: string, at: number, sign: string) => body.slice(0, at) + sign + body.slice(at);
  const append = (body: string, more: string) => body.replace(/=*$/, (padding) => more + padding);
  const CHANGES: Record<string, (body: string) => string> = {
    'is longer': (body) => append(body, sample(BASE62, 7)),
    'has another part': (body) => append(body, `_${sample(BASE62, 8)}`),
    'has a mode first': (body) => `live_${body}`,
    'has an early underscore': (body) => insert(body, 2, '_'),
    'has a dash in the middle': (body) => insert(body, body.length >> 1, '-'),
    'has a late underscore': (body) => insert(body, body.length - 4, '_'),
    'is in upper case': (body) => body.toUpperCase(),
    'is base64url': (body) => sample(BASE64_URL, body.length + 2),
  };

  it('is most of the catalog', () => {
    expect(new Set(OWN.map(({ id }) => id)).size).toBeGreaterThan(TOKENS.length / 2);
  });

  it.each(Object.entries(CHANGES))('is hidden to its end if its body %s', (_, change) => {
    expect(OWN.map(({ prefix, body }) => prefix + change(body)).filter((token) => !isHidden(token))).toEqual([]);
  });

  it("keeps its entry's kind", () => {
    const kindOf = (token: string) => explain(JSON.stringify({ msg: `sent ${token} today` }))[0]?.kind;
    const wrong = OWN.filter(({ id, prefix, body }) => kindOf(prefix + insert(body, 2, '_')) !== id);
    expect(wrong.map(({ prefix }) => prefix)).toEqual([]);
  });

  it.each([
    'client_options',
    'client_options_for_the_eu_west_1_region_and_its_s3_buckets_v2',
    'package_devDependencies_i18next_browser_languagedetector',
    'CLIENT_OPTIONS_FOR_THE_EU_WEST_1_REGION_AND_ITS_OAUTH2_PROXY',
    'getTopLongShortPositionRatioForAllTheAccountsOfTheUser',
    'backup-2024-01-15-10-30-00-production-database-full',
    `cache_linux_${sample(HEX, 64)}`,
    sampleUuid(),
  ])('is not %s, unless its entry takes that', (name) => {
    const takes = (body: RegExp) => new RegExp(`^(?:${body.source})`).test(name);
    const texts = TOKENS.filter(({ body }) => !takes(body))
      .flatMap((token) => token.marks.filter((mark) => isOwnPrefix(token, mark)))
      .map((prefix) => `read ${prefix}${name} today`);
    expect(texts.length).toBeGreaterThan(100);
    expect(texts.filter((text) => maskText(text) !== text)).toEqual([]);
  });

  it('leaves the punctuation and the path after it', () => {
    const token = `ghp_${sample(BASE62, 9)}_${sample(BASE62, 27)}`;
    expect(
      maskText(`sent ${token}. Then (${token}), ${token}: GET /a/${token}/b?c=1`).split('[REDACTED:api-key]'),
    ).toEqual(['sent ', '. Then (', '), ', ': GET /a/', '/b?c=1']);
  });
});

it('hides all or nothing of any token whose word goes on', () => {
  const more = sample(BASE62, 9);
  const texts = TOKENS.filter(({ detector }) => !detector)
    .flatMap(({ examples }) => examples.filter((example) => !example.endsWith('=')))
    .flatMap((example) => ['', '_', '-'].map((sign) => `sent ${example}${sign}${more} today`));
  const isHalfHidden = (text: string) => maskText(text) !== text && !maskText(text).endsWith('] today');
  expect(texts.filter(isHalfHidden)).toEqual([]);
});
