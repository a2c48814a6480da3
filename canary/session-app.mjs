// An Express app with sessions. It is a file of its own so that a child process can run it with DEBUG set.
import { createServer } from 'node:http';
import express from 'express';
import expressSession from 'express-session';
import { listening } from './mocks.mjs';
import { planted } from './planted.mjs';

const { apiKey, email, name, servicePassword, session, token } = planted;

/** Signs in, and then asks for the account with the session's cookie. `onAccount` gets that second request. */
export async function visit({ first = [], onAccount = () => {} } = {}) {
  const app = express()
    .use(
      ...first,
      expressSession({ secret: servicePassword, genid: () => session, resave: false, saveUninitialized: false }),
    )
    .post('/login', (request, response) => {
      request.session.passport = { user: { id: 7731, displayName: name, email, accessToken: token } };
      request.session.csrfSecret = apiKey;
      request.session.cart = [{ sku: 'LAMP-OAK-2', quantity: 3 }];
      response.end();
    })
    .get('/account', (request, response) => {
      onAccount(request);
      response.end();
    });
  const { url, stop } = await listening(createServer(app));
  try {
    const login = await fetch(`${url}/login`, { method: 'POST' });
    await login.text();
    const [cookie] = login.headers.get('set-cookie').split(';');
    await (await fetch(`${url}/account`, { headers: { cookie } })).text();
  } finally {
    await stop();
  }
}
