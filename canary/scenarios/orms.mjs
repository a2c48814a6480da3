import { and, eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import { planted } from '../planted.mjs';
import { IN_MEMBER, member } from '../shop.mjs';

const { apiKey, name, password, phone, session, token } = planted;
const columns = (column) => Object.fromEntries(Object.keys(member).map((key) => [key, column(key)]));

const withSequelize =
  (use, options = () => ({})) =>
  async (log, { postgres }) => {
    const db = new Sequelize(postgres.url, { logging: false, ...options(log) });
    const Member = db.define(
      'member',
      columns(() => DataTypes.TEXT),
      { timestamps: false },
    );
    await use(log, Member, db).finally(() => db.close());
  };
const loggingSql = (log) => ({ logging: (sql) => log.info(sql), logQueryParameters: true });

const withTypeorm =
  (use, options) =>
  async (log, { postgres }) => {
    const schema = new EntitySchema({
      name: 'Member',
      tableName: 'members',
      columns: columns((key) => ({ type: 'text', primary: key === 'email' })),
    });
    const source = await new DataSource({ type: 'postgres', url: postgres.url, entities: [schema] }).initialize();
    if (options) source.setOptions(options);
    await use(log, source.getRepository(schema)).finally(() => source.destroy());
  };

const members = pgTable(
  'members',
  columns(() => text()),
);
const withDrizzle =
  (use, logger = () => false) =>
  async (log, { postgres }) => {
    const db = drizzle(postgres.url, { logger: logger(log) });
    await use(log, db).finally(() => db.$client.end());
  };

export default {
  Sequelize: {
    'unique-error': {
      hide: IN_MEMBER,
      keep: ['members_email_key', 'email must be unique'],
      run: withSequelize((log, Member) => log.failure('create failed', () => Member.create(member))),
    },
    'database-error': {
      hide: IN_MEMBER,
      keep: ['23502', 'not-null constraint', 'INSERT INTO'],
      run: withSequelize((log, Member) => log.failure('create failed', () => Member.create({ ...member, plan: null }))),
    },
    'bulk-create': {
      hide: IN_MEMBER,
      keep: ['members_email_key', 'INSERT INTO'],
      run: withSequelize((log, Member) => log.failure('import failed', () => Member.bulkCreate([member]))),
    },
    validation: {
      hide: ['password'],
      keep: ['Validation len on password failed'],
      run: withSequelize((log, _Member, db) => {
        const Login = db.define(
          'login',
          { password: { type: DataTypes.TEXT, validate: { len: [16, 64] } } },
          { timestamps: false },
        );
        return log.failure('invalid login', () => Login.build({ password }).validate());
      }),
    },
    'logged-where': {
      hide: ['apiKey', 'name'],
      keep: ['SELECT', 'team-yearly', 'LIMIT 1'],
      run: withSequelize(
        (_log, Member) => Member.findOne({ where: { api_key: apiKey, full_name: name, plan: 'team-yearly' } }),
        loggingSql,
      ),
    },
    'logged-parameters': {
      hide: ['token', 'name', 'phone'],
      keep: ['UPDATE', 'team-yearly'],
      run: withSequelize(
        (_log, Member) =>
          Member.update({ api_key: token, full_name: name, phone, plan: 'team-yearly' }, { where: { id: 1 } }),
        loggingSql,
      ),
    },
    instance: {
      hide: IN_MEMBER,
      keep: ['team-yearly', '7731'],
      run: withSequelize(async (log, Member) => log.info('loaded', { member: await Member.findOne() })),
    },
  },
  TypeORM: {
    'query-failed': {
      hide: IN_MEMBER,
      keep: ['23505', 'members_email_key', 'INSERT INTO'],
      run: withTypeorm((log, repository) => log.failure('insert failed', () => repository.insert({ ...member }))),
    },
    'update-failed': {
      hide: [...IN_MEMBER.filter((value) => value !== 'apiKey'), 'token', 'ssn'],
      keep: ['23502', 'UPDATE'],
      run: withTypeorm((log, repository) =>
        log.failure('update failed', () => repository.update({ full_name: name }, { api_key: token, plan: null })),
      ),
    },
    'not-found': {
      hide: ['token'],
      keep: ['Could not find any entity', 'team-yearly'],
      run: withTypeorm((log, repository) =>
        log.failure('lookup failed', () => repository.findOneByOrFail({ api_key: token, plan: 'team-yearly' })),
      ),
    },
    'simple-logger': {
      loggers: ['console'],
      hide: ['apiKey', 'name'],
      keep: ['SELECT', 'PARAMETERS', 'team-yearly'],
      run: withTypeorm(
        (_log, repository) => repository.findBy({ api_key: apiKey, full_name: name, plan: 'team-yearly' }),
        { logging: true, logger: 'simple-console' },
      ),
    },
    'raw-query': {
      hide: ['session'],
      keep: ['42703', 'does not exist'],
      run: withTypeorm((log, repository) =>
        log.failure('query failed', () =>
          repository.query('SELECT s.owner FROM sessions s WHERE s.token = $1 LIMIT $2', [session, 1]),
        ),
      ),
    },
  },
  Drizzle: {
    'insert-error': {
      hide: IN_MEMBER,
      keep: ['Failed query', 'members_email_key'],
      run: withDrizzle((log, db) => log.failure('insert failed', () => db.insert(members).values(member))),
    },
    'default-logger': {
      loggers: ['console'],
      hide: ['apiKey', 'name'],
      keep: ['select', 'team-yearly'],
      run: withDrizzle(
        async (_log, db) =>
          db
            .select()
            .from(members)
            .where(and(eq(members.api_key, apiKey), eq(members.full_name, name), eq(members.plan, 'team-yearly'))),
        () => true,
      ),
    },
    'own-logger': {
      hide: ['token', 'phone'],
      keep: ['update', 'legacy-trial'],
      run: withDrizzle(
        async (_log, db) => db.update(members).set({ api_key: token, phone }).where(eq(members.plan, 'legacy-trial')),
        (log) => ({ logQuery: (query, params) => log.info('query', { query, params }) }),
      ),
    },
    'message-only': {
      hide: IN_MEMBER,
      keep: ['Failed query', 'insert into'],
      run: withDrizzle((log, db) =>
        log.failure(
          'job failed',
          () => db.insert(members).values(member),
          ({ message }) => ({ reason: message }),
        ),
      ),
    },
  },
};
