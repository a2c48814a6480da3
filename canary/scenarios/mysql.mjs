import mysql from 'mysql2';
import { listening } from '../mocks.mjs';
import { planted } from '../planted.mjs';
import { IN_MEMBER, member } from '../shop.mjs';

const { email, name, password, servicePassword, session } = planted;

/** mysql2's own server, which gives each query the same answer. */
function startMysql(answer) {
  const server = mysql.createServer((connection) => {
    // The server's side reports a client that quits as an error.
    connection.on('error', () => {});
    // It also goes on counting packets, where the protocol starts at 0 for each command.
    connection.on('query', () => {
      answer(connection);
      connection.sequenceId = 0;
    });
    connection.serverHandshake({
      protocolVersion: 10,
      serverVersion: '8.4.0',
      connectionId: 41,
      statusFlags: 2,
      characterSet: 45,
      capabilityFlags: 0xf7df | 0x80000,
      authCallback(_login, accept) {
        accept();
        connection.sequenceId = 0;
      },
    });
  });
  return listening(server._server);
}

const withMysql = (answer, use) => async (log) => {
  const { port, stop } = await startMysql(answer);
  const db = mysql.createConnection({ host: '127.0.0.1', port, user: 'shop', password: servicePassword }).promise();
  try {
    await db.connect();
    await use(log, db);
  } finally {
    await db.end();
    await stop();
  }
};
const mysqlFails = (code, message, sql, values) =>
  withMysql(
    (connection) => connection.writeError({ code, message }),
    (log, db) => log.failure('query failed', () => db.query(sql, values)),
  );

export default {
  mysql2: {
    'duplicate-email': {
      hide: IN_MEMBER,
      keep: ['ER_DUP_ENTRY', 'members.email', 'INSERT INTO members'],
      run: mysqlFails(1062, `Duplicate entry '${email}' for key 'members.email'`, 'INSERT INTO members SET ?', [
        member,
      ]),
    },
    'duplicate-session': {
      hide: ['session'],
      keep: ['ER_DUP_ENTRY', 'sessions.PRIMARY', 'INSERT INTO sessions'],
      run: mysqlFails(
        1062,
        `Duplicate entry '${session}' for key 'sessions.PRIMARY'`,
        'INSERT INTO sessions (session_id, member_id) VALUES (?, ?)',
        [session, 7731],
      ),
    },
    'syntax-error': {
      hide: ['name', 'password'],
      keep: ['ER_PARSE_ERROR', 'error in your SQL syntax', 'at line 1'],
      run: mysqlFails(
        1064,
        'You have an error in your SQL syntax; check the manual that corresponds to your MySQL server version for the ' +
          `right syntax to use near 'password = SHA2('${password}', 256) WHERE id = 7731' at line 1`,
        'UPDATE members SET full_name = ? password = SHA2(?, 256) WHERE id = ?',
        [name, password, 7731],
      ),
    },
    debug: {
      loggers: ['console'],
      hide: IN_MEMBER,
      keep: ['Add command: Query', 'Sending query command', 'INSERT INTO members'],
      run: withMysql(
        (connection) => connection.writeOk({ affectedRows: 1, insertId: 7731 }),
        async (_log, db) => {
          // Only after the handshake, whose bytes are random.
          db.config.debug = true;
          await db.query('INSERT INTO members SET ?', [member]);
          db.config.debug = false;
        },
      ),
    },
  },
};
