import jsonwebtoken from 'jsonwebtoken';
import OpenAI from 'openai';
import Stripe from 'stripe';
import { planted } from '../planted.mjs';

const { apiKey, card, email, jwt, name, openaiKey, password, phone, street, stripeKey, token } = planted;
const billing = { name, email, phone, address: { line1: street, country: 'US' } };
const IN_BILLING = ['name', 'email', 'phone', 'street'];
const INTENT = 'pi_3Qx7LmKd82hTzR0a1VbN5wYc';

function stripeThatGets({ api }, status, body) {
  api.answers(status, body, { 'request-id': 'req_8Hq2' });
  return new Stripe(stripeKey, {
    host: '127.0.0.1',
    port: api.port,
    protocol: 'http',
    maxNetworkRetries: 0,
    telemetry: false,
  });
}

function openaiThatGets({ api }, status, body, options) {
  api.answers(status, body, { 'x-request-id': 'req_51c0' });
  return new OpenAI({ apiKey: openaiKey, baseURL: `${api.url}/v1`, maxRetries: 0, ...options });
}

const chat = (content) => ({ model: 'gpt-4o-mini', messages: [{ role: 'user', content }] });

export default {
  Stripe: {
    'card-declined': {
      hide: [...IN_BILLING, 'apiKey'],
      keep: ['card_declined', 'do_not_honor', 'req_8Hq2'],
      run(log, services) {
        const error = {
          type: 'card_error',
          code: 'card_declined',
          decline_code: 'do_not_honor',
          message: 'Your card was declined.',
          payment_intent: { id: INTENT, client_secret: `${INTENT}_secret_${apiKey}` },
          payment_method: { billing_details: billing, card: { brand: 'visa', exp_year: 2031 } },
        };
        const stripe = stripeThatGets(services, 402, { error });
        return log.failure('charge failed', () => stripe.paymentIntents.confirm(INTENT));
      },
    },
    'invalid-email': {
      hide: ['email'],
      keep: ['email_invalid', 'Invalid email address'],
      run(log, services) {
        const error = {
          type: 'invalid_request_error',
          code: 'email_invalid',
          param: 'email',
          message: `Invalid email address: ${email},`,
        };
        const stripe = stripeThatGets(services, 400, { error });
        return log.failure('customer not created', () => stripe.customers.create({ email: `${email},` }));
      },
    },
    customer: {
      hide: IN_BILLING,
      keep: ['cus_R4nT8wLq2ZxP0d', 'A1B2C3D4'],
      async run(log, services) {
        const stripe = stripeThatGets(services, 200, {
          id: 'cus_R4nT8wLq2ZxP0d',
          object: 'customer',
          ...billing,
          invoice_prefix: 'A1B2C3D4',
        });
        log.info('customer created', { result: await stripe.customers.create(billing) });
      },
    },
    'webhook-signature': {
      hide: IN_BILLING,
      keep: ['No signatures found', 'checkout.session.completed'],
      run(log, services) {
        const payload = JSON.stringify({
          type: 'checkout.session.completed',
          data: { object: { customer_details: billing } },
        });
        const { webhooks } = stripeThatGets(services, 200, {});
        return log.failure('webhook refused', () =>
          webhooks.constructEvent(payload, 't=1767225600,v1=00ff', `whsec_${token}`),
        );
      },
    },
    product: {
      hide: [],
      keep: ['Oak Desk Lamp', 'price_1Qx7LmKd82hTzR0aF3kP9sWe', 'lamp_monthly'],
      async run(log, services) {
        const price = {
          id: 'price_1Qx7LmKd82hTzR0aF3kP9sWe',
          lookup_key: 'lamp_monthly',
          product: { object: 'product', name: 'Oak Desk Lamp' },
        };
        log.info('price loaded', { price: await stripeThatGets(services, 200, price).prices.retrieve(price.id) });
      },
    },
  },
  OpenAI: {
    'wrong-key': {
      hide: ['openaiKey'],
      keep: ['invalid_api_key', 'req_51c0', 'Incorrect API key provided'],
      run(log, services) {
        const error = {
          message: `Incorrect API key provided: ${openaiKey}.`,
          type: 'invalid_request_error',
          code: 'invalid_api_key',
        };
        return log.failure('completion failed', () =>
          openaiThatGets(services, 401, { error }).chat.completions.create(chat('Hello')),
        );
      },
    },
    'gateway-key': {
      hide: ['apiKey'],
      keep: ['Authentication Error', 'req_51c0'],
      run(log, services) {
        const error = {
          message: `Authentication Error, invalid token passed. Received API Key = ${apiKey}`,
          type: 'auth_error',
        };
        const client = openaiThatGets(services, 401, { error }, { apiKey });
        return log.failure('completion failed', () => client.chat.completions.create(chat('Hello')));
      },
    },
    'debug-log': {
      hide: ['card', 'password'],
      keep: ['gpt-4o-mini', 'sending request'],
      async run(log, services) {
        const write = (message, ...fields) => log.info(message, ...fields);
        const logger = { debug: write, info: write, warn: write, error: write };
        // The SDK's own headers name this machine's system.
        const defaultHeaders = {
          'X-Stainless-OS': null,
          'X-Stainless-Arch': null,
          'X-Stainless-Runtime-Version': null,
        };
        const client = openaiThatGets(services, 200, { choices: [] }, { logger, logLevel: 'debug', defaultHeaders });
        await client.responses.create({
          model: 'gpt-4o-mini',
          input: `My card ${card} fails, and my password is ${password}`,
        });
      },
    },
    'tool-call': {
      hide: ['name', 'phone', 'street'],
      keep: ['book_delivery', 'tool_calls', 'morning'],
      async run(log, services) {
        const call = {
          name: 'book_delivery',
          arguments: JSON.stringify({ customer_name: name, phone, address: street, slot: 'morning' }),
        };
        const choices = [
          { finish_reason: 'tool_calls', message: { tool_calls: [{ type: 'function', function: call }] } },
        ];
        const completion = await openaiThatGets(services, 200, { choices }).chat.completions.create(chat('Book it'));
        log.info('model answered', { tool_calls: completion.choices[0].message.tool_calls });
      },
    },
    usage: {
      hide: [],
      keep: ['chatcmpl-B9MBs8CjcvOU2jLn4n570S5qMJKcT', '1117', '4613', 'fp_44709d6fcb'],
      async run(log, services) {
        const usage = { prompt_tokens: 1117, total_tokens: 4613 };
        const answer = { id: 'chatcmpl-B9MBs8CjcvOU2jLn4n570S5qMJKcT', system_fingerprint: 'fp_44709d6fcb', usage };
        log.info('completed', {
          completion: await openaiThatGets(services, 200, answer).chat.completions.create(chat('Hello')),
        });
      },
    },
  },
  jsonwebtoken: {
    'bad-signature': {
      hide: ['jwt'],
      keep: ['invalid signature'],
      run: (log) => log.failure(`could not verify ${jwt}`, () => jsonwebtoken.verify(jwt, apiKey)),
    },
    claims: {
      hide: ['name', 'email', 'phone'],
      keep: ['shop-web', 'orders:read'],
      run(log) {
        const claims = { sub: '7731', aud: 'shop-web', name, email, phone_number: phone, scope: 'orders:read' };
        log.info('signed in', {
          claims: jsonwebtoken.verify(jsonwebtoken.sign(claims, apiKey, { noTimestamp: true }), apiKey),
        });
      },
    },
  },
};
