import Anthropic from '@anthropic-ai/sdk';
import { planted } from '../planted.mjs';

const { apiKey, birthDate, card, email, iban, name, password, phone, street, token } = planted;
const REQUEST_ID = 'req_011CSHoEeqs5C35K2UUqR7Fy';
const MESSAGE_ID = 'msg_01XFDUDYJgAACzvnptvVoYEL';
const TOOL_USE_ID = 'toolu_01A09q90qw90lq917835lq9';
const model = 'claude-haiku-4-5';

function anthropicThatGets({ api }, status, body, options) {
  api.answers(status, body, { 'request-id': REQUEST_ID });
  return new Anthropic({
    apiKey: ['sk', 'ant', 'api03', apiKey].join('-'),
    authToken: null,
    webhookKey: null,
    baseURL: api.url,
    maxRetries: 0,
    // The SDK's own headers name this machine's system.
    defaultHeaders: { 'X-Stainless-OS': null, 'X-Stainless-Arch': null, 'X-Stainless-Runtime-Version': null },
    ...options,
  });
}

const ask = (content, more) => ({ model, max_tokens: 1024, messages: [{ role: 'user', content }], ...more });
const answer = (stop_reason, ...content) => ({
  id: MESSAGE_ID,
  type: 'message',
  role: 'assistant',
  model,
  content,
  stop_reason,
  usage: { input_tokens: 1117, output_tokens: 463 },
});
const booking = { customer_name: name, phone, address: street, slot: 'morning' };

export default {
  Anthropic: {
    'debug-log': {
      hide: ['name', 'email', 'card', 'password', 'token'],
      keep: [model, 'sending request', '/v1/messages', REQUEST_ID],
      async run(log, services) {
        const write = (message, ...fields) => log.info(message, ...fields);
        const logger = { debug: write, info: write, warn: write, error: write };
        const reply = answer('end_turn', { type: 'text', text: 'I will look at the payment.' });
        await anthropicThatGets(services, 200, reply, { logger, logLevel: 'debug' }).beta.messages.create(
          ask(`My card ${card} fails, and my password is ${password}`, {
            system: `You are the shop's support agent. The customer is ${name} (${email}).`,
            mcp_servers: [{ type: 'url', name: 'orders', url: `${services.api.url}/mcp`, authorization_token: token }],
          }),
        );
      },
    },
    'tool-use': {
      hide: ['name', 'phone', 'street'],
      keep: ['book_delivery', 'morning', MESSAGE_ID, TOOL_USE_ID, '1117'],
      async run(log, services) {
        const reply = answer('tool_use', { type: 'tool_use', id: TOOL_USE_ID, name: 'book_delivery', input: booking });
        const response = await anthropicThatGets(services, 200, reply).messages.create(ask('Book it'));
        log.info('model answered', { response });
      },
    },
    'failed-request': {
      hide: ['name', 'birthDate', 'iban'],
      keep: ['invalid_request_error', 'tool_result', TOOL_USE_ID, REQUEST_ID],
      run(log, services) {
        const content = JSON.stringify({ full_name: name, date_of_birth: birthDate, iban });
        const request = ask([{ type: 'tool_result', tool_use_id: TOOL_USE_ID, content }]);
        const error = {
          type: 'invalid_request_error',
          message: `messages.0.content.0: unexpected \`tool_use_id\` found in \`tool_result\` blocks: ${TOOL_USE_ID}.`,
        };
        const client = anthropicThatGets(services, 400, { type: 'error', error, request_id: REQUEST_ID });
        return log.failure(`request failed: ${JSON.stringify(request)}`, () => client.messages.create(request));
      },
    },
  },
};
