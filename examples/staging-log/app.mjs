// A staging log in which each customer is one consistent fake person.
import { randomBytes } from 'node:crypto';
import pino from 'pino';

const fake = (match, options) => ({ match, strategy: { type: 'fake', ...options } });

const logger = pino({
  base: null,
  transport: {
    target: 'pino-piimask',
    options: {
      // With one PIIMASK_KEY, every process and every run shows the same people.
      key: process.env.PIIMASK_KEY || randomBytes(32).toString('hex'),
      plugins: ['piimask-fake'],
      rules: [
        fake('fullName', { faker: 'person.fullName' }),
        fake('age', { as: 'number', min: 18, max: 90 }),
        fake('memberNo', { pattern: '[A-Z]{2}-\\d{4}' }),
        fake({ type: 'detector', value: 'email' }, { faker: 'internet.email' }),
        fake('email', { faker: 'internet.email' }),
      ],
    },
  },
});

const first = { fullName: 'First Customer', email: 'first@shop.test', age: 34, memberNo: 'NZ-0001' };
const second = { fullName: 'Second Customer', email: 'second@shop.test', age: 58, memberNo: 'NZ-0002' };

logger.info({ customer: first }, 'signed up');
logger.info({ customer: second }, 'signed up');
logger.info({ customer: first, total: 42.5 }, `receipt sent to ${first.email}`);
