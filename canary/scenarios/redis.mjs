import { once } from 'node:events';
import { Redis } from 'ioredis';
import { planted } from '../planted.mjs';

const { email, name, oneTimeCode, password, phone, servicePassword, session, token } = planted;

const withRedis =
  (use, options) =>
  async (log, { redis }) => {
    const client = new Redis({
      host: '127.0.0.1',
      port: redis.port,
      password: servicePassword,
      retryStrategy: null,
      ...options,
    });
    await use(log, client).finally(() => client.disconnect());
  };
const fails = (command) => withRedis((log, client) => log.failure('command failed', () => command(client)));
const logsError = async (log, client) =>
  log.error(
    'redis error',
    (
      await once(
        client.on('error', () => {}),
        'error',
      )
    )[0],
  );

export default {
  ioredis: {
    'wrong-password': { hide: ['password'], keep: ['WRONGPASS', 'auth'], run: withRedis(logsError, { password }) },
    'wrong-user': {
      hide: ['password'],
      keep: ['WRONGPASS', 'user is disabled'],
      run: withRedis(logsError, { username: 'worker', password }),
    },
    hello: {
      hide: ['password'],
      keep: ['WRONGPASS', 'hello'],
      run: fails((client) => client.hello(2, 'AUTH', 'worker', password)),
    },
    'set-json': {
      hide: ['email', 'name', 'token'],
      keep: ['invalid expire time', 'cart:5120'],
      run: fails((client) =>
        client.set('cart:5120', JSON.stringify({ user: { name, email }, accessToken: token }), 'EX', 0),
      ),
    },
    'set-code': {
      hide: ['oneTimeCode'],
      keep: ['not an integer', 'otp:'],
      run: fails((client) => client.setex('otp:7731', Number.NaN, oneTimeCode)),
    },
    'hash-fields': {
      hide: ['password', 'phone'],
      keep: ['wrong number of arguments', 'member:7731'],
      run: fails((client) => client.hset('member:7731', 'password', password, 'phone', phone, 'plan')),
    },
    'session-key': {
      hide: ['session'],
      keep: ['not an integer', 'expire'],
      run: fails((client) => client.expire(`session:${session}`, 'soon')),
    },
    counter: {
      hide: [],
      keep: ['stock:LAMP-OAK-2', 'incrby', '1.5'],
      run: fails((client) => client.incrby('stock:LAMP-OAK-2', 1.5)),
    },
    options: {
      hide: ['servicePassword'],
      keep: ['127.0.0.1', 'shop:'],
      run: withRedis(async (log, client) => log.info('connecting', { options: client.options }), {
        keyPrefix: 'shop:',
        lazyConnect: true,
      }),
    },
  },
};
