import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

const words = (list) => list.trim().split(/\s+/);
/** No detector takes this, so only its key can hide it. */
const VALUE = 'Qz-81:x9_Lm4Tr7b';

const KEYS = {
  secrets: words(`password userPassword DB_PASSWORD PGPASSWORD passwd pwd smtp_pass passwordHash password_confirmation
    SSHPASS mysqlpwd SecretBinary passwordForAdmin password2 passphrase mnemonic secret clientSecret secrets SECRET_KEY_BASE securityAnswer token
    access_token refreshToken X-CSRF-Token authtoken jwt tokens apiKey x-api-key API_KEY_PROD aws_access_key_id privateKey
    signing_key credentials creds authorization Proxy-Authorization auth cookie Set-Cookie sessionId JSESSIONID connect.sid
    session otp verification_code recoveryCodes pin cardPin PIN_CODE signature X-Amz-Signature sig`),
  pii: words(`email userEmail e-mail email_address emails phone phoneNumber home_phone mobile fax msisdn firstName last_name
    fullName surname cardholderName birthDate date_of_birth dob street addressLine1 billing_address ssn nationalId tax_id
    passportNumber driversLicense licence_no`),
  payment: words(
    'cardNumber card_no ccNumber creditCard cvv cvc2 securityCode iban accountNumber routing_number sortCode',
  ),
  network: words(
    'ip clientIp ip_address remoteAddress remote_addr X-Forwarded-For forwarded macAddress source.address',
  ),
};

describe.each(Object.entries(KEYS))('the preset %s', (preset, keys) => {
  const hiddenBy = (presets) => {
    const masker = createMasker({ presets });
    return keys.filter((key) => masker.mask({ [key]: `${VALUE}12345` })[key] === '[REDACTED]');
  };

  it('hides its keys in any spelling', () => expect(hiddenBy([preset])).toEqual(keys));

  it('is the only one to hide them', () => {
    expect(hiddenBy(Object.keys(KEYS).filter((other) => other !== preset))).toEqual([]);
  });

  it('is on by default, unless it is network', () => {
    expect(hiddenBy(undefined)).toEqual(preset === 'network' ? [] : keys);
  });
});

const masker = createMasker({ presets: Object.keys(KEYS) });

it('leaves keys that only mention the thing', () => {
  const keys =
    words(`PasswordResetService passwordPolicy hasPassword passwordLength tokenizer tokenType token_url nextPageToken
    cancellationToken ClientRequestToken author authority emailVerified emailTemplate secretName keyboard cacheKey key id name
    hostname shipping spinner compass bypass proxy_pass microphone className repo_full_name zip description /reset/password
    level time msg pid`);
  const record = Object.fromEntries(keys.map((key) => [key, VALUE]));
  expect(masker.mask(record)).toEqual(record);
});

it.each([
  ['tokens', 812, 'Zq81x9Lm4Tr7b'],
  ['input_token', 8120, 'Zq81x9Lm4Tr7b'],
  ['cookie', '^0.7.1', 'a=b'],
  ['PWD', '/home/deploy', 'hunter2'],
  ['pass', 12, 'hunter2'],
  ['auth', 'failed', 'jo:hunter2'],
  ['credentials', 'same-origin', 'jo:hunter2'],
  ['privateKey', '/etc/ssl/site.pem', '/9j4AAQSkZJRgABAQ'],
  ['session', 'closed', 'a1b2c3d4e5f60718'],
  ['sid', 'S-1-5-21-1004', 'a1b2c3'],
  ['pin', 13, 4471],
  ['sig', 'SIGTERM', 'a1b2c3d4'],
  ['email', 'sent', 'jo at example'],
  ['mobile', 'android', '0171 2345678'],
  ['address', 'db1.internal', '1 Main Road'],
  ['passport', '0.7.0', 'C01X00478'],
  ['card', 'visa', '4000 1234 5678 9011'],
  ['remoteAddress', 'pipe', 'laptop.internal'],
  ['password', true, 1234],
  ['password', null, 'null'],
])('under %s, keeps %j and hides %j', (key, harmless, sensitive) => {
  expect(masker.mask([{ [key]: harmless }, { [key]: sensitive }])).toEqual([
    { [key]: harmless },
    { [key]: '[REDACTED]' },
  ]);
});

it('hides every leaf under credentials, but judges the members of auth and session by their own keys', () => {
  const members = { user: 'jo', pass: 'hunter2' };
  expect(masker.mask({ credentials: members, auth: members, session: members })).toEqual({
    credentials: { user: '[REDACTED]', pass: '[REDACTED]' },
    auth: { user: 'jo', pass: '[REDACTED]' },
    session: { user: 'jo', pass: '[REDACTED]' },
  });
});

it('hides the id of a session, but not those of things inside it', () => {
  const id = 'Xk3v9QpL2mWz8RtY5bNc7HdF';
  const others = { device: 'Qm7dLs2VbN8xRt4KpZc9WfHy', user: { id: 'Jw5nTb3XcV7mKq9LdRs2PzGh' } };
  const record = { session: { id, ...others } };
  const expected = { session: { id: '[REDACTED]', ...others } };
  expect(masker.mask(record)).toEqual(expected);
  expect(masker.maskJson(JSON.stringify(record))).toBe(JSON.stringify(expected));
  expect(masker.maskText(`saved ${JSON.stringify(record)}`)).toBe(`saved ${JSON.stringify(expected)}`);
});
