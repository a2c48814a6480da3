// What a careless program says when a login fails. Every route of the app is given the same.
const { SHOP_EMAIL: email = '', SHOP_PASSWORD: password = '', RATES_API_KEY: key = '' } = process.env;

/** The key has no label and no form of its own. Only the environment can tell that it is a secret. */
export const message = `login of ${email} failed with ${password} at /v6/${key}/latest`;

// Each value is encoded alone, so that none is hidden only because it stands beside another.
const each = (encode) => [email, password, key].flatMap(encode);
export const details = {
  order: 4821,
  retries: each((value) => `/login?next=${encodeURIComponent(value)}`),
  sent: each((value) => JSON.stringify({ typed: value })),
  packets: each((value) => Buffer.from(value).toString('hex')),
  // Base64 spells a value in one of three ways, by the number of bytes before it.
  frames: each((value) => ['', '>', '>>'].map((before) => Buffer.from(before + value).toString('base64'))),
};
