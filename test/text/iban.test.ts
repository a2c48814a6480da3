import fc from 'fast-check';
import { createMasker } from 'piimask';
import { expect, it } from 'vitest';

const { maskText } = createMasker();
const SPECIMENS = [
  'NO9386011117947',
  'BE68539007547034',
  'NL91ABNA0417164300',
  'CH9300762011623852957',
  'DE89370400440532013000',
  'GB29NWBK60161331926819',
  'ES9121000418450200051332',
  'PT50000201231234567890154',
  'FR1420041010050500013M02606',
  'IT60X0542811101000000123456',
  'SV62CENR00000000000000700025',
  'MT84MALT011000012345MTLCAST001S',
];

function grouped(iban: string, sizes: number[]): string {
  const groups = [iban.slice(0, 4)];
  for (let at = 4, i = 0; at < iban.length; at += sizes[i++]) groups.push(iban.slice(at, at + sizes[i]));
  return groups.join(' ');
}

it.each(SPECIMENS)('hides %s wherever its spaces are', (iban) => {
  const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 30, maxLength: 30 });
  const written = sizes.map((each) => grouped(iban, each)).filter((text) => /\d{3}/.test(text));
  fc.assert(
    fc.property(written, (text) => {
      expect(maskText(`sent to ${text} today`)).toBe('sent to [REDACTED:iban] today');
    }),
    { seed: 97 },
  );
});

it.each(['AT # AM ON MONDAY THE 5TH', 'at # 120 340 560 780 900 1', 'DE # 10 20 30 40 50 60 70 80 90'])(
  'leaves %j with any check digits',
  (form) => {
    const texts = Array.from({ length: 100 }, (_, check) => form.replace('#', String(check).padStart(2, '0')));
    expect(texts.filter((text) => maskText(text) !== text)).toEqual([]);
  },
);
