import knex from 'knex';
import pg from 'pg';
import { planted } from '../planted.mjs';
import { IN_MEMBER, member } from '../shop.mjs';

const { apiKey, birthDate, email, name, password, passwordHash, phone, session, ssn, street, token } = planted;
const INSERT = `insert into members (${Object.keys(member).join(', ')}) values ($1, $2, $3, $4, $5, $6)`;

const withPg =
  (use) =>
  async (log, { postgres }) => {
    const client = new pg.Client(postgres.url);
    await client.connect();
    await use(log, client).finally(() => client.end());
  };
const pgFails = (text, values) =>
  withPg((log, client) => log.failure('query failed', () => client.query(text, values)));

const withKnex =
  (use, options = () => ({})) =>
  async (log, { postgres }) => {
    const db = knex({ client: 'pg', connection: postgres.url, ...options(log) });
    await use(log, db).finally(() => db.destroy());
  };

export default {
  pg: {
    'unique-email': {
      hide: ['email'],
      keep: ['23505', 'members_email_key', 'already exists'],
      run: pgFails(INSERT, Object.values(member)),
    },
    'unique-token': {
      hide: ['session'],
      keep: ['23505', 'sessions_pkey', 'already exists'],
      run: pgFails('insert into sessions values ($1, 7731)', [session]),
    },
    'unique-ssn': {
      hide: ['ssn'],
      keep: ['members_ssn_key', 'already exists'],
      run: pgFails("insert into members (ssn, plan) values ($1, 'free')", [ssn]),
    },
    'unique-order': {
      hide: [],
      keep: ['orders_pkey', '(id)=(5120)'],
      run: pgFails('insert into orders (id) values ($1)', [5120]),
    },
    'failing-row': {
      hide: IN_MEMBER,
      keep: ['23502', 'Failing row contains', 'not-null constraint'],
      run: pgFails(INSERT, Object.values({ ...member, plan: null })),
    },
    'check-constraint': {
      hide: ['name', 'street', 'birthDate'],
      keep: ['23514', 'members_birth_date_check'],
      run: pgFails("insert into members (full_name, street, birth_date, plan) values ($1, $2, $3, 'free')", [
        name,
        street,
        birthDate,
      ]),
    },
    'invalid-json': {
      hide: ['apiKey'],
      keep: ['22P02', 'invalid input syntax for type json'],
      run: pgFails('update members set settings = $1', [`{"api_key":"${apiKey}",}`]),
    },
    'query-and-values': {
      hide: ['passwordHash', 'token', 'email'],
      keep: ['update members set', 'rowCount'],
      run: withPg(async (log, client) => {
        const query = {
          text: 'update members set password_hash = $1 where api_key = $2 and email = $3',
          values: [passwordHash, token, email],
        };
        log.info('executed query', { ...query, rowCount: (await client.query({ ...query })).rowCount });
      }),
    },
    'harmless-values': {
      hide: [],
      keep: ['LAMP-OAK-2', 'packed', '5120'],
      run: withPg(async (log, client) => {
        const query = {
          text: 'select id from orders where sku = $1 and status = $2',
          values: ['LAMP-OAK-2', 'packed'],
        };
        log.info('executed query', { ...query, rows: (await client.query({ ...query })).rows });
      }),
    },
    rows: {
      hide: [...IN_MEMBER, 'ssn'],
      keep: ['team-yearly', '7731'],
      run: withPg(async (log, client) =>
        log.info('loaded', { rows: (await client.query('select * from members')).rows }),
      ),
    },
    'create-role': {
      hide: ['password'],
      keep: ['CREATE ROLE shop', 'already exists'],
      run: withPg((log, client) => {
        const statement = `CREATE ROLE shop WITH LOGIN PASSWORD '${password}'`;
        return log.failure(`migration failed: ${statement}`, () => client.query(statement));
      }),
    },
    'wrong-password': {
      hide: ['password'],
      keep: ['28P01', 'password authentication failed for user', '/postgres'],
      async run(log, { postgres }) {
        const url = postgres.url.replace(planted.servicePassword, password);
        const client = new pg.Client(url);
        await log.failure(`cannot connect to ${url}`, () => client.connect());
        await client.end();
      },
    },
  },
  knex: {
    'insert-error': {
      hide: ['email'],
      keep: ['insert into', 'members_email_key'],
      run: withKnex((log, db) => log.failure('insert failed', () => db('members').insert(member))),
    },
    'query-event': {
      hide: ['apiKey', 'name'],
      keep: ['select', 'team-yearly'],
      run: withKnex(async (log, db) => {
        db.on('query', (query) => log.info('query', { query }));
        await db('members').select('id').where({ api_key: apiKey, full_name: name, plan: 'team-yearly' });
      }),
    },
    'debug-option': {
      hide: ['session'],
      keep: ['delete from', 'sessions'],
      run: withKnex(
        async (_log, db) => db('sessions').where({ token: session, member_id: 1 }).delete(),
        (log) => ({ debug: true, log: { debug: (query) => log.info('knex', { query }) } }),
      ),
    },
    'to-string': {
      hide: ['password', 'phone', 'street'],
      keep: ['update', 'team-yearly', '7731'],
      run: withKnex(async (log, db) =>
        log.info(db('members').update({ password, phone, street, plan: 'team-yearly' }).where({ id: 7731 }).toString()),
      ),
    },
    'several-rows': {
      hide: ['session', 'token'],
      keep: ['insert into', '7731', '7732'],
      run: withKnex(async (log, db) => {
        const rows = [
          { member_id: 7731, token: session },
          { member_id: 7732, token },
        ];
        log.info('batch', db('sessions').insert(rows).toSQL().toNative());
      }),
    },
    'where-in': {
      hide: ['session', 'token'],
      keep: ['select', 'sessions'],
      run: withKnex(async (log, db) => log.info(db('sessions').whereIn('token', [session, token]).toString())),
    },
    'named-bindings': {
      hide: ['password', 'email'],
      keep: ['select id from members', 'crypt('],
      run: withKnex(async (log, db) => {
        const { sql, bindings } = db
          .raw('select id from members where email = :email and password_hash = crypt(:password, password_hash)', {
            email,
            password,
          })
          .toSQL();
        log.info('login query', { sql, bindings });
      }),
    },
  },
};
