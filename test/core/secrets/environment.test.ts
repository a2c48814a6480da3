import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';

const S = '[REDACTED:secret]';

/** Masks each value in a sentence that gives it no label, in a process that has these variables and no others. */
function maskedUnder(env: Record<string, string>, config: object, values = Object.values(env), later = '') {
  const script = `
    import { createMasker } from 'piimask';
    const [config, values] = JSON.parse(process.argv[1]);
    const findings = [];
    const masker = createMasker({ ...config, onFinding: (finding) => findings.push(finding) });
    ${later}
    const masked = values.map((value) => masker.maskText('saw ' + value + ' today').slice(4, -6));
    console.log(JSON.stringify({ masked, findings }));`;
  const args = ['--input-type=module', '-e', script, JSON.stringify([config, values])];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: import.meta.dirname, env, encoding: 'utf8' });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe('env: true', () => {
  const secrets = {
    DB_PASSWORD: 'plum-tree-41',
    ACME_API_KEY: 'kite-303-heron',
    SESSION_SECRET: 'wren lark 77',
    npm_config_token: 'otter-4471-x',
    PIIMASK_TOKEN: 'finch-52-reed',
    // Base64 may start as a path does.
    SIGNING_SECRET: '/Q7mZ2/xK9pL4vB8',
  };

  test('hides the variables whose names say that they hold a secret, and names each in its finding', () => {
    const { masked, findings } = maskedUnder(secrets, { env: true });
    expect(masked).toEqual(Object.keys(secrets).map(() => S));
    expect(findings).toEqual(
      Object.keys(secrets).map((kind) => ({ path: '$', rule: 'known-secret', strategy: 'redact', kind })),
    );
  });

  test.each([{}, { env: false }])('is off with %j', (config) => {
    expect(maskedUnder(secrets, config).masked).toEqual(Object.values(secrets));
  });

  test('skips other names, and values that would take harmless text with them', () => {
    const env = {
      BUILD_LABEL: 'plum-tree-41',
      SUPPORT_FIRST_NAME: 'kite-303-heron',
      SHORT_PASSWORD: 'k1te-30',
      WORD_PASSWORD: 'postgres',
      CAPITAL_PASSWORD: 'Production',
      NUMBER_TOKEN: '86400000',
      PRIVATE_KEY: '/run/secrets/site.pem',
      GOOGLE_APPLICATION_CREDENTIALS: './config/account.json',
      PWD: '/srv/app-2/current',
      EMPTY_SECRET: '',
    };
    expect(maskedUnder(env, { env: true }).masked).toEqual(Object.values(env));
  });

  test("takes a URL's password under any name, as written and decoded, and leaves the rest of the URL", () => {
    const env = { STORE: 'postgres://shopkeeper:plum%2Ftree-41@db-1.invalid/shop', LOCAL: 'amqp://app:postgres@mq' };
    const values = ['plum%2Ftree-41', 'plum/tree-41', 'shopkeeper', 'db-1.invalid', 'postgres'];
    expect(maskedUnder(env, { env: true }, values).masked).toEqual([S, S, ...values.slice(2)]);
  });

  test('takes a value without the white space around it, and needs no preset', () => {
    const env = { DB_PASSWORD: ' plum-tree-41\n' };
    expect(maskedUnder(env, { env: true, presets: [] }, ['plum-tree-41']).masked).toEqual([S]);
  });

  test('reads the environment once, when the masker is made', () => {
    const later = "delete process.env.OLD_TOKEN; process.env.NEW_TOKEN = 'kite-303-heron';";
    const values = ['plum-tree-41', 'kite-303-heron'];
    expect(maskedUnder({ OLD_TOKEN: values[0] }, { env: true }, values, later).masked).toEqual([S, values[1]]);
  });
});

describe('a list of names', () => {
  test('adds to the names that are known, with * for any characters', () => {
    const taken = ['DB_PASSWORD', 'PEPPER', 'SHOP_', 'SHOP_A', 'MAIL_SALT', 'X_1_Y_2_Z', 'AB_BA'];
    const left = ['PEPPERS', 'MY_SHOP_A', 'shop_a', 'SALT_MINE', 'X_1_Z', 'ABA'];
    const env = Object.fromEntries([...taken, ...left].map((name, i) => [name, `plum-${i}-tree`]));
    const { findings } = maskedUnder(env, { env: ['PEPPER', 'SHOP_*', '*_SALT', 'X_*_Y_*_Z', 'AB*BA', 'UNSET'] });
    expect(findings.map(({ kind }) => kind)).toEqual(taken);
  });

  test('takes a word or a number only from a variable that it names in full, and never a short value', () => {
    const env = { WORD: 'marmalade', NUMBER: '73105528', SHORT: 'k1te-30', ANY_WORD: 'clementine', STATE: 'disabled' };
    const { masked } = maskedUnder(env, { env: ['WORD', 'NUMBER', 'SHORT', 'STATE', 'ANY_*'] });
    expect(masked).toEqual([S, S, 'k1te-30', 'clementine', 'disabled']);
  });
});
