// Every value here is invented. Tokens are joined from parts, so that secret scanners do not trip on this file.
import { BASE62, BASE64, BASE64_URL, sample } from '../../packages/core/src/catalog/sample.js';

export interface Sample {
  name: string;
  log: string;
  config: string;
}

const lines = (...texts: string[]): string => texts.map((text) => `${text}\n`).join('');
const records = (...values: object[]): string => lines(...values.map((value) => JSON.stringify(value)));
const encoded = (value: object): string => btoa(JSON.stringify(value)).replaceAll('=', '');

const githubToken = ['ghp', sample(BASE62, 36)].join('_');
const stripeKey = ['sk', 'live', sample(BASE62, 24)].join('_');
const jwt = [encoded({ alg: 'HS256' }), encoded({ sub: '4821' }), sample(BASE64_URL, 43)].join('.');
const keyLine = (edge: string): string => `-----${edge} ${['PRIVATE', 'KEY'].join(' ')}-----`;

export const SAMPLES: readonly Sample[] = [
  {
    name: 'An app’s JSON log',
    config: '',
    log: records(
      { level: 30, msg: 'receipt sent to ada@example.org', orderId: 7731 },
      { level: 30, req: { url: '/orders?page=2&token=k8Tq2mWv', headers: { authorization: `Bearer ${jwt}` } } },
      { level: 30, msg: 'cache warmed', entries: 1204, ms: 38 },
      { level: 40, msg: 'card 4111 1111 1111 1111 was declined', body: '{"user":"ada","password":"hunter2"}' },
      { level: 50, err: { message: 'cannot reach postgres://shop:otter-4471@db.internal/orders' } },
      { level: 50, msg: `git push failed with ${githubToken}`, attempt: 3 },
    ),
  },
  {
    name: 'Plain text',
    config: '',
    log: lines(
      '203.0.113.9 - - [12/Mar/2026:09:14:02 +0000] "GET /login?email=ada%40example.org&next=%2Fcart HTTP/1.1" 302 0',
      'time=09:14:03 level=info msg="refund queued" iban=DE89370400440532013000 amount=18.50',
      `+ curl -u deploy:heron-9052 -H 'X-Api-Key: ${sample(BASE62, 28)}' https://api.example.org/v1/releases`,
      "query: UPDATE members SET password = 'lark-6620', plan = 'gold' WHERE id = 41",
      '<Member><Id>41</Id><Phone>+44 20 7946 0958</Phone></Member>',
      'worker 3 finished 250 jobs in 1.8 s',
    ),
  },
  {
    name: 'A crash',
    config: '',
    log: lines(
      'Error: payment for ada@example.org failed with status 401',
      '    at charge (/srv/shop/payments.js:88:20) {',
      `  headers: { Authorization: 'Bearer ${stripeKey}', Accept: 'application/json' },`,
      "  code: 'ERR_BAD_REQUEST'",
      '}',
      JSON.stringify({ smtp: { host: 'mail.internal', port: 587, password: 'newt-7310' } }, null, 2),
      keyLine('BEGIN'),
      sample(BASE64, 64),
      keyLine('END'),
    ),
  },
  {
    name: 'Rules and strategies',
    config: lines(
      `key: ${'only-for-the-playground-'.repeat(2)}key`,
      'rules:',
      '  - { name: same-user, match: userId, strategy: hash }',
      '  - { name: last-four, match: card, strategy: card }',
      '  - { name: member-number, match: memberNo, strategy: L2*3R2 }',
      '  - { name: no-notes, match: notes, strategy: remove }',
      '  - name: device',
      `    match: { type: path, value: "$.ids[?@.kind=='device'].id" }`,
      '    strategy: shape',
      '  - name: badge',
      "    match: { type: pattern, value: 'EMP-(?<value>\\d{5})' }",
      '    strategy: full',
    ),
    log: records(
      {
        event: 'login',
        userId: 'u-4821',
        ids: [
          { kind: 'device', id: 'A7F3-22c9' },
          { kind: 'shop', id: 'S-12' },
        ],
      },
      { event: 'payment', userId: 'u-4821', card: '4111 1111 1111 1111', notes: 'leave it with the neighbour' },
      { event: 'refund', userId: 'u-1177', memberNo: 'M-30418', msg: 'approved by EMP-20931' },
    ),
  },
];
