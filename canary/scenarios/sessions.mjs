import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { pinoHttp } from 'pino-http';
import { visit } from '../session-app.mjs';

const IN_SESSION = ['name', 'email', 'token', 'apiKey'];

export default {
  'express-session': {
    debug: {
      loggers: ['console'],
      hide: ['session'],
      keep: ['no SID sent', 'fetching', 'session found', 'HttpOnly'],
      async run(log) {
        const { stderr } = await promisify(execFile)(
          process.execPath,
          ['--input-type=module', '--eval', "import { visit } from './session-app.mjs'; await visit();"],
          { cwd: new URL('..', import.meta.url), env: { DEBUG: 'express-session' } },
        );
        for (const line of stderr.trimEnd().split('\n')) log.info(line);
      },
    },
    session: {
      hide: [...IN_SESSION, 'session'],
      keep: ['/account', 'httpOnly', 'LAMP-OAK-2'],
      run: (log) =>
        visit({ onAccount: ({ url, sessionID, session }) => log.info('request', { url, sessionID, session }) }),
    },
    store: {
      hide: [...IN_SESSION, 'session'],
      keep: ['httpOnly', 'LAMP-OAK-2'],
      run: (log) => visit({ onAccount: ({ sessionStore }) => log.info('session store', { store: sessionStore }) }),
    },
    'pino-http': {
      loggers: ['pino'],
      hide: ['session'],
      keep: ['/login', '/account', 'request completed'],
      run: (log) =>
        visit({ first: [pinoHttp({ logger: log.native, customProps: ({ sessionID }) => ({ sessionID }) })] }),
    },
  },
};
