import axios from 'axios';
import got from 'got';
import superagent from 'superagent';
import { planted } from '../planted.mjs';
import { IN_SIGNUP, signup } from '../shop.mjs';

const { apiKey, email, iban, jwt, name, password, phone, servicePassword, session, street, token } = planted;
const customer = { id: 7731, name, email, phone, address: { line1: street, country: 'US' }, tier: 'wholesale' };
const IN_CUSTOMER = ['name', 'email', 'phone', 'street'];
const once = { retry: { limit: 0 } };

/** A call that the API refuses with `status` and `body`. */
const refused =
  (status, body, call, pick) =>
  (log, { api }) => {
    api.answers(status, body);
    return log.failure('call failed', () => call(api.url), pick);
  };

export default {
  axios: {
    'bearer-header': {
      hide: ['token'],
      keep: ['ERR_BAD_REQUEST', '/orders/5120', 'status code 401'],
      run: refused(401, {}, (url) =>
        axios.get(`${url}/orders/5120`, { headers: { Authorization: `Bearer ${token}` } }),
      ),
    },
    'basic-auth': {
      hide: ['servicePassword'],
      keep: ['status code 403', '/reports'],
      run: refused(403, {}, (url) =>
        axios.get(`${url}/reports`, { auth: { username: 'shop', password: servicePassword } }),
      ),
    },
    'json-body': {
      hide: IN_SIGNUP,
      keep: ['status code 422', 'team-yearly'],
      run: refused(422, { error: 'plan_unknown' }, (url) => axios.post(`${url}/members`, signup)),
    },
    'oauth-exchange': {
      hide: ['apiKey', 'token'],
      keep: ['authorization_code', 'invalid_grant', '/oauth/token'],
      run: refused(400, { error: 'invalid_grant' }, (url) => {
        const form = { grant_type: 'authorization_code', code: token, client_id: 'shop-web', client_secret: apiKey };
        return axios.post(`${url}/oauth/token`, new URLSearchParams(form));
      }),
    },
    'key-in-params': {
      hide: ['apiKey'],
      keep: ['status code 429', 'Lisbon'],
      run: refused(429, {}, (url) => axios.get(`${url}/forecast`, { params: { q: 'Lisbon', key: apiKey } })),
    },
    'dropped-connection': {
      hide: ['apiKey', 'session'],
      keep: ['ECONNRESET', 'socket hang up'],
      run: refused(0, {}, (url) =>
        axios.get(`${url}/stock`, { headers: { 'X-Api-Key': apiKey, Cookie: `sid=${session}` } }),
      ),
    },
    'webhook-path': {
      hide: ['apiKey'],
      keep: ['status code 404', 'deploy finished'],
      run: refused(404, 'no_service', (url) =>
        axios.post(`${url}/services/T04KQ7M2ZPA/B06RW3N8XLC/${apiKey}`, { text: 'deploy finished' }),
      ),
    },
    'error-body': {
      hide: ['iban', 'name'],
      keep: ['account_closed', 'EUR'],
      run: refused(
        409,
        { code: 'account_closed', payout: { iban, account_holder_name: name, currency: 'EUR' } },
        (url) => axios.post(`${url}/payouts`),
        ({ response }) => ({ status: response.status, data: response.data }),
      ),
    },
    'response-data': {
      hide: [...IN_CUSTOMER, 'session'],
      keep: ['wholesale', '7731'],
      async run(log, { api }) {
        api.answers(200, { customer }, { 'set-cookie': `sid=${session}; HttpOnly` });
        const { data, headers } = await axios.get(`${api.url}/customers/7731`);
        log.info('fetched', { data, headers });
      },
    },
  },
  got: {
    'json-body': {
      hide: [...IN_SIGNUP, 'jwt'],
      keep: ['ERR_NON_2XX_3XX_RESPONSE', '/members'],
      run: refused(500, {}, (url) =>
        got.post(`${url}/members`, { ...once, json: signup, headers: { authorization: `Bearer ${jwt}` } }),
      ),
    },
    'form-login': {
      hide: ['email', 'password'],
      keep: ['ERR_NON_2XX_3XX_RESPONSE', '/login'],
      run: refused(401, {}, (url) => got.post(`${url}/login`, { ...once, form: { login: email, passwd: password } })),
    },
    'url-credentials': {
      hide: ['servicePassword'],
      keep: ['ECONNRESET', '/_search'],
      run: refused(0, {}, (url) => got(`${url}/_search`, { ...once, username: 'shop', password: servicePassword })),
    },
    'search-params': {
      hide: ['token'],
      keep: ['ERR_NON_2XX_3XX_RESPONSE', 'fields=id'],
      run: refused(400, {}, (url) =>
        got(`${url}/me`, { ...once, searchParams: { access_token: token, fields: 'id' } }),
      ),
    },
    'unparsed-body': {
      hide: ['token'],
      keep: ['ERR_BODY_PARSE_FAILURE', 'token_type=bearer'],
      run: refused(
        200,
        `access_token=${token}&token_type=bearer`,
        (url) => got.post(`${url}/oauth/token`, { ...once, responseType: 'json' }),
        ({ code, response }) => ({ code, body: response.body }),
      ),
    },
  },
  fetch: {
    'url-credentials': {
      hide: ['servicePassword'],
      keep: ['includes credentials', '/queues'],
      run: refused(200, {}, (url) => fetch(`${url.replace('//', `//shop:${servicePassword}@`)}/queues`)),
    },
    'invalid-header': {
      hide: ['token'],
      keep: ['invalid header value'],
      run: refused(200, {}, (url) => fetch(url, { headers: { authorization: `Bearer ${token}\n# staging` } })),
    },
    'relative-url': {
      hide: ['apiKey'],
      keep: ['Failed to parse URL', 'base=EUR'],
      run: refused(200, {}, () => fetch(`undefined/rates?api_key=${apiKey}&base=EUR`)),
    },
    'response-text': {
      hide: ['token', 'jwt'],
      keep: ['expires_in', '3600', 'orders:read'],
      async run(log, { api }) {
        api.answers(200, { access_token: jwt, refresh_token: token, expires_in: 3600, scope: 'orders:read' });
        const response = await fetch(`${api.url}/oauth/token`, { method: 'POST' });
        log.info(`provider answered ${response.status}: ${await response.text()}`);
      },
    },
    'header-entries': {
      hide: ['session'],
      keep: ['application/json', 'req-4410'],
      async run(log, { api }) {
        api.answers(200, {}, { 'set-cookie': `sid=${session}; Path=/`, 'x-request-id': 'req-4410' });
        log.info('response', { headers: [...(await fetch(api.url)).headers] });
      },
    },
    'repository-event': {
      hide: [],
      keep: [
        'acme/storefront',
        'refs/heads/main',
        'Nightly Build',
        'c3ViOjQ0MTA',
        '9fceb02d0ae598e95dc970b74767f19372d61af8',
      ],
      async run(log, { api }) {
        api.answers(200, {
          ref: 'refs/heads/main',
          after: '9fceb02d0ae598e95dc970b74767f19372d61af8',
          repository: { name: 'storefront', full_name: 'acme/storefront', private: true },
          workflow: { name: 'Nightly Build' },
          nextPageToken: 'c3ViOjQ0MTA',
        });
        log.info('event', { event: await (await fetch(api.url)).json() });
      },
    },
  },
  superagent: {
    'json-body': {
      hide: [...IN_SIGNUP, 'apiKey'],
      keep: ['Unprocessable Entity', 'plan_unknown'],
      run: refused(422, { error: 'plan_unknown' }, (url) =>
        superagent.post(`${url}/members`).set('X-Api-Key', apiKey).send(signup),
      ),
    },
  },
};
