import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

function run(example, key = '') {
  const app = fileURLToPath(new URL(`../../examples/${example}/app.mjs`, import.meta.url));
  const output = execFileSync(process.execPath, [app], { env: { ...process.env, PIIMASK_KEY: key }, encoding: 'utf8' });
  return output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

it('the staging log shows each customer as one fake person', () => {
  const records = run('staging-log');
  const [first, second, again] = records;
  expect(JSON.stringify(records)).not.toMatch(/Customer|shop\.test|NZ-000[12]|REDACTED/);
  expect(first.customer).toEqual({
    fullName: expect.stringMatching(/\S \S/),
    email: expect.stringMatching(/@example\.(com|net|org)$/),
    age: expect.any(Number),
    memberNo: expect.stringMatching(/^[A-Z]{2}-\d{4}$/),
  });
  expect(second.customer).not.toEqual(first.customer);
  expect(again).toMatchObject({
    customer: first.customer,
    total: 42.5,
    msg: `receipt sent to ${first.customer.email}`,
  });
});

it('the staging log shows the same people in each run with one key', () => {
  const people = () => run('staging-log', 'test-key-'.repeat(4)).map(({ customer }) => customer);
  expect(people()).toEqual(people());
});

it('the Zod schema masks its marked fields in the pino log', () => {
  expect(run('zod-logger')).toEqual([
    {
      level: 30,
      time: expect.any(Number),
      customer: {
        id: 'c-2',
        contact: 's*****@shop.test',
        loyaltyNo: '*******2222',
        referredBy: { id: 'c-1', contact: 'f****@shop.test', loyaltyNo: '*******1111' },
      },
      items: [{ sku: 'MUG-1', giftNote: '[REDACTED]' }],
      msg: 'order placed',
    },
  ]);
});
