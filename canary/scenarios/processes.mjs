import { exec, execFile, execSync, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { planted } from '../planted.mjs';

const { apiKey, githubToken, passphrase, password, servicePassword, stripeKey, token } = planted;

// The PATH is a folder without programs, so each command fails before it starts and nothing is contacted.
const nowhere = ({ scratch }) => ({ env: { PATH: scratch } });
const shellFails = (command) => (log, services) =>
  log.failure('command failed', () => promisify(exec)(command, nowhere(services)));
const spawnFails = (file, args) => (log, services) =>
  log.failure('command failed', () => promisify(execFile)(file, args, nowhere(services)));

export default {
  child_process: {
    'curl-header': {
      hide: ['apiKey'],
      keep: ['curl', 'api.shop.test/v1/stock'],
      run: shellFails(`curl -sf -H "X-Api-Key: ${apiKey}" https://api.shop.test/v1/stock`),
    },
    'curl-user': {
      hide: ['servicePassword'],
      keep: ['curl', 'search.shop.test/_cat/indices'],
      run: spawnFails('curl', ['-sf', '-u', `shop:${servicePassword}`, 'https://search.shop.test/_cat/indices']),
    },
    'git-clone': {
      hide: ['githubToken'],
      keep: ['git clone', 'git.shop.test/acme/storefront.git'],
      run: shellFails(`git clone https://${githubToken}@git.shop.test/acme/storefront.git`),
    },
    mysql: {
      hide: ['servicePassword'],
      keep: ['mysql', 'db.shop.test', 'orders'],
      run: shellFails(`mysql -h db.shop.test -u shop -p${servicePassword} orders`),
    },
    'variable-before-command': {
      hide: ['servicePassword'],
      keep: ['pg_dump', '-p 5433', 'orders'],
      run: shellFails(`PGPASSWORD=${servicePassword} pg_dump -h db.shop.test -p 5433 orders`),
    },
    'redis-cli': {
      hide: ['servicePassword'],
      keep: ['ENOENT', 'cache.shop.test', 'DBSIZE'],
      run: spawnFails('redis-cli', ['-h', 'cache.shop.test', '-a', servicePassword, 'DBSIZE']),
    },
    'long-option': {
      hide: ['passphrase'],
      keep: ['ENOENT', 'backup.tar'],
      run: spawnFails('gpg', ['--batch', '--passphrase', passphrase, '--symmetric', 'backup.tar']),
    },
    sshpass: {
      hide: ['password'],
      keep: ['sshpass', 'report.csv'],
      run: shellFails(`sshpass -p '${password}' scp report.csv files.shop.test:in/`),
    },
    openssl: {
      hide: ['password'],
      keep: ['openssl pkcs12', 'client.p12'],
      run: shellFails(`openssl pkcs12 -in client.p12 -passin 'pass:${password}' -nodes`),
    },
    'kubectl-secret': {
      hide: ['token'],
      keep: ['kubectl create secret', 'payments'],
      run: shellFails(`kubectl create secret generic payments --from-literal=webhook-token=${token}`),
    },
    'harmless-options': {
      hide: [],
      keep: ['mkdir -p build/assets', '-p 8080:80', '-u node'],
      run: shellFails('mkdir -p build/assets && docker run -p 8080:80 -u node storefront:1.4.2'),
    },
    'output-buffers': {
      hide: ['token'],
      keep: ['Command failed', 'status'],
      run: (log) =>
        log.failure('command failed', () =>
          execSync('echo "token=$VALUE" >&2; exit 3', { env: { VALUE: token }, stdio: 'pipe' }),
        ),
    },
    environment: {
      hide: ['stripeKey', 'apiKey', 'servicePassword', 'token'],
      keep: ['NODE_ENV=production', 'eu-north-1', 'TOKEN_TTL=3600'],
      run(log) {
        const env = {
          NODE_ENV: 'production',
          AWS_REGION: 'eu-north-1',
          PAYMENTS: stripeKey,
          ALGOLIA_ADMIN_KEY: apiKey,
          AMQP_URL: `amqp://shop:${servicePassword}@queue.shop.test`,
          COOKIE_SALT: token,
          TOKEN_TTL: '3600',
        };
        log.info('worker environment', { stdout: spawnSync('/usr/bin/env', { env, encoding: 'utf8' }).stdout });
      },
    },
  },
};
