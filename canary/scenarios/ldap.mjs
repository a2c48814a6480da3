import { once } from 'node:events';
import { promisify } from 'node:util';
import ldap from 'ldapjs';
import { listening } from '../mocks.mjs';
import { planted } from '../planted.mjs';

const { email, name, passphrase, password, passwordHash, phone, servicePassword, street } = planted;
const PEOPLE = 'ou=people,dc=shop,dc=test';
const SERVICE = 'cn=shop-web,ou=services,dc=shop,dc=test';
const DN = `cn=${name},${PEOPLE}`;
const [givenName, sn] = name.split(' ');
const person = {
  objectClass: 'inetOrgPerson',
  cn: name,
  givenName,
  sn,
  mail: email,
  telephoneNumber: phone,
  street,
  userPassword: `{CRYPT}${passwordHash}`,
  departmentNumber: 'D-4410',
};

/** A directory with one person in it, which lets only the service bind. */
function startDirectory() {
  const directory = ldap.createServer();
  const succeed = (_request, response) => response.end();
  directory.bind(SERVICE, succeed);
  directory.bind(PEOPLE, (_request, _response, next) => next(new ldap.InvalidCredentialsError()));
  directory.modify(PEOPLE, succeed);
  directory.search(PEOPLE, (_request, response) => {
    response.send({ dn: DN, attributes: { ...person } }, true);
    response.end();
  });
  return listening(directory.server);
}

/** ldapjs calls its logger as pino is called, but takes only a plain object. */
function traceLogger({ native }) {
  const pino = native.child({}, { level: 'trace' });
  return Object.fromEntries(['trace', 'debug', 'warn', 'error'].map((level) => [level, pino[level].bind(pino)]));
}

/** A client that is bound as the service. With `trace`, it writes its own log. */
const withLdap =
  (use, { trace } = {}) =>
  async (log) => {
    const { port, stop } = await startDirectory();
    const options = trace ? { log: traceLogger(log) } : {};
    const client = ldap.createClient({ url: `ldap://127.0.0.1:${port}`, ...options });
    const call = (method, ...args) => promisify(client[method]).apply(client, args);
    try {
      await once(client, 'connect');
      await call('bind', SERVICE, servicePassword);
      await use(log, call);
    } finally {
      await call('unbind');
      await stop();
    }
  };

export default {
  ldapjs: {
    'wrong-password': {
      hide: ['name'],
      keep: ['InvalidCredentialsError', 'ou=people'],
      run: withLdap((log, call) => log.failure(`bind failed for ${DN}`, () => call('bind', DN, password))),
    },
    'search-entry': {
      hide: ['name', 'email', 'phone', 'street', 'passwordHash'],
      keep: ['inetOrgPerson', 'D-4410', 'ou=people'],
      run: withLdap(async (log, call) => {
        const filter = `(&(objectClass=inetOrgPerson)(mail=${email}))`;
        const search = await call('search', PEOPLE, { scope: 'sub', filter });
        await once(
          search.on('searchEntry', (entry) => log.info('entry found', { filter, entry: entry.pojo })),
          'end',
        );
      }),
    },
    'trace-bind': {
      loggers: ['pino'],
      hide: ['servicePassword'],
      keep: ['BindRequest', 'cn=shop-web', 'response received'],
      run: withLdap(() => {}, { trace: true }),
    },
    'password-change': {
      hide: ['name', 'passphrase'],
      keep: ['replace', 'userPassword', 'ou=people'],
      run: withLdap(async (log, call) => {
        const modification = { type: 'userPassword', values: [passphrase] };
        const change = new ldap.Change({ operation: 'replace', modification });
        await call('modify', DN, change);
        log.info('entry modified', { dn: DN, change: change.pojo });
      }),
    },
  },
};
