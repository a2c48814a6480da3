import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
import { KEY, run } from '../../cli/command.js';

const forPreset = (value, strategy, more = {}) =>
  createMasker({ key: KEY, rules: [{ match: { type: 'preset', value }, strategy, ...more }] });

describe('a preset matcher', () => {
  it('gives one token by key, by detector and in any spelling', () => {
    const { mask } = forPreset('pii.email', { type: 'hash', normalize: true });
    const { email, msg, url } = mask({ email: 'Jo@Example.org', msg: 'jo@example.org', url: '/?to=JO%40example.org' });
    expect(email).toMatch(/^pmh1_[a-p]{24}$/);
    expect([msg, url]).toEqual([email, `/?to=${email}`]);
  });

  it('takes the echoes too, and leaves what the rule spares', () => {
    const { maskJson } = forPreset('secrets.token', { type: 'redact', text: 'T' });
    expect(maskJson('{"token":"k8Tq2mWv","msg":"sent k8Tq2mWv","csrf":"expired"}')).toBe(
      '{"token":"T","msg":"sent T","csrf":"expired"}',
    );
  });

  it('turns the rule off with keep, and no other', () => {
    const { maskJson } = forPreset('pii.email', 'keep');
    expect(maskJson('{"email":"jo@example.org token=k8Tq2mWv","password":"jo@example.com"}')).toBe(
      '{"email":"jo@example.org token=[REDACTED]","password":"[REDACTED]"}',
    );
  });

  it('leaves to the preset what its conditions do not take', () => {
    const { mask } = forPreset('pii.email', 'keep', { valuePattern: '@shop\\.org$' });
    expect(mask({ email: 'a@shop.org', emails: ['b@example.org'], msg: 'c@shop.org d@example.org' })).toEqual({
      email: 'a@shop.org',
      emails: ['[REDACTED]'],
      msg: 'c@shop.org [REDACTED:email]',
    });
  });

  it('refuses a rule that does not exist or is off', () => {
    expect(() => forPreset('pii.emial', 'hash')).toThrow(/pii\.email/);
    expect(() => forPreset('network.ipv4', 'hash')).toThrow(/is off/);
  });
});

describe('normalize', () => {
  const tokenOf = (value, normalize) =>
    createMasker({ key: KEY, rules: [{ match: 'a', strategy: { type: 'hash', normalize } }] }).maskField('a', value);

  it.each([
    ['jo@example.org', ' JO@Example.ORG'],
    ['+14155550132', '(415) 555-0132', '1-415-555-0132', '+1 415.555.0132'],
    ['+442079460331', '+44 (0)20 7946 0331', '0044 20 7946 0331'],
    ['Otto'],
  ])('gives each spelling the plain token of %s', (...spellings) => {
    expect(spellings.map((each) => tokenOf(each, true))).toEqual(spellings.map(() => tokenOf(spellings[0], false)));
  });

  it('is an option of the command', async () => {
    const { stdout } = await run(['hash', '--normalize', 'JO@example.org'], { env: { PIIMASK_KEY: KEY } });
    expect(stdout).toBe(`${tokenOf('jo@example.org', false)}\n`);
  });
});

describe('keep against a label', () => {
  const keeping = (type, value) => createMasker({ rules: [{ match: { type, value }, strategy: 'keep' }] }).maskText;
  const line = 'Checking credentials: looks good, password=hunter2';

  it.each([
    ['literal', 'looks'],
    ['pattern', 'looks good'],
    ['pattern', 'credentials: [a-z]+'],
  ])('spares by %s %s, and not the secret beside it', (type, value) => {
    expect(keeping(type, value)(line)).toBe(line.replace('hunter2', '[REDACTED]'));
  });

  it.each([
    ['pattern', '[a-z]+\\d'],
    ['literal', 'hunter'],
  ])('does not spare by %s %s, which leaves out the label or a part of the value', (type, value) => {
    expect(keeping(type, value)('password=hunter2')).toBe('password=[REDACTED]');
  });
});
