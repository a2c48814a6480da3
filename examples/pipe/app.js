// An app that knows nothing of piimask, and logs too much. The pipe masks what it prints:
//   cd examples && node pipe/app.js | npx pino-piimask --config pipe/piimask.config.yaml
import pino from 'pino';

const logger = pino({ base: undefined, timestamp: false }, pino.destination({ sync: true }));

logger.info({ user: { id: 4821, email: 'ada.marsh@example.org', password: 'plum-tree-41' } }, 'login');
logger.info({ url: '/orders?page=2&access_token=kite-303', headers: { cookie: 'sid=wren01' } }, 'request');
logger.info({ memberNo: 'M-304187', total: 59.9 }, 'paid with 4012 8888 8888 1881');
logger.warn({ body: JSON.stringify({ phone: '+44 20 7946 0958', plan: 'gold' }) }, 'upstream said 422');
logger.error('no route to postgres://report:heron-77@db.invalid:5432/sales');
console.log('plain text too: retrying with --password lark-20 --quick');
