import fc from 'fast-check';
import { createLineMasker, createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { holds } from './run.js';

const KEYS = ['password', 'authorization', 'cookie', 'apiKey', 'fullName', 'phone', 'street', 'cvv'];
const BEFORE = ['', '', 'Bearer ', 'Basic  ', 'sid=', 'sid=s:', 'theme=dark; sid=', 'Sig key=', 'it is ', 'was '];
const AFTER = [
  '',
  '',
  '=',
  '==',
  '!',
  '.',
  '; theme=dark',
  ', sig=x',
  '.hT5sdf8JkL2mNq9Rt',
  ' now',
  '\n',
  ',hT5sdf8J',
  '(hT5sdf8J)',
  '\u00a0hT5sdf8J',
];
const parts = fc.oneof(
  fc.stringMatching(/^[A-Za-z\d]{2,24}$/),
  fc.stringMatching(/^[\w+/.!-]{4,24}$/),
  fc.stringMatching(/^[A-Za-z\d]{15,17}[\w.-]{0,24}$/),
  fc.constantFrom('Maren Oakhurst', '48 Larch Road', '415 555 0132', '4155550132', 'pä55wört-ü'),
);
const records = fc
  .tuple(
    fc.constantFrom(...KEYS),
    fc.constantFrom(...BEFORE),
    parts,
    fc.constantFrom(...AFTER),
    fc.constantFrom('msg', 'key', 'number', 'whole', 'base64', 'nowhere'),
  )
  .map(([key, before, part, after, place]) => ({
    [key]: before + part + after,
    ...(place === 'base64' ? { seen: Buffer.from(`the client has sent ${part}`).toString('base64') } : {}),
    ...(place === 'key' ? { seen: { [part]: 1 } } : {}),
    ...(place === 'number' ? { seen: /^[1-9]\d{0,14}$/.test(part) ? Number(part) : part } : {}),
    ...(place === 'msg' || place === 'whole' ? { msg: `got ${place === 'msg' ? part : before + part + after}` } : {}),
  }));

// The probes that spare most records the search for echoes give up at an escape, which switches them off here.
it('finds the same echoes with the probes and without', () => {
  const masker = createMasker();
  const lines = createLineMasker();
  holds(3000, records, (record) => {
    const { escaped: _, ...expected } = masker.mask({ ...record, escaped: 'a percent escape: %41' });
    const line = JSON.stringify(record);
    expect(masker.mask(record)).toEqual(expected);
    expect(JSON.parse(masker.maskJson(line))).toEqual(expected);
    expect(JSON.parse(lines.write(Buffer.from(`${line}\n`)).toString())).toEqual(expected);
  });
});
