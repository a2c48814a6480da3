import { format } from 'node:util';
import nodemailer from 'nodemailer';
import { planted } from '../planted.mjs';

const { email, name, oneTimeCode, password, servicePassword, token } = planted;
const mail = (fields) => ({
  from: 'shop@shop.test',
  to: `${name} <${email}>`,
  subject: 'Your account',
  messageId: '<4410.5120@shop.test>',
  ...fields,
});

function transportTo({ smtp }, options) {
  const auth = { user: 'shop', pass: servicePassword };
  return nodemailer.createTransport({ host: '127.0.0.1', port: smtp.port, name: 'web-1', auth, ...options });
}

export default {
  nodemailer: {
    'refused-recipient': {
      hide: ['email'],
      keep: ['EENVELOPE', 'Mailbox unavailable', 'RCPT TO'],
      run: (log, services) =>
        log.failure('mail failed', () => transportTo(services).sendMail(mail({ from: 'news@shop.test' }))),
    },
    'refused-login': {
      hide: [],
      keep: ['EAUTH', 'AUTH PLAIN', 'Authentication credentials invalid'],
      run: (log, services) =>
        log.failure('mail failed', () => transportTo(services, { auth: { user: 'shop', pass: password } }).verify()),
    },
    sent: {
      hide: ['email'],
      keep: ['<4410.5120@shop.test>', '250 OK'],
      run: async (log, services) =>
        log.info('mail sent', { info: await transportTo(services).sendMail(mail({ text: 'Welcome' })) }),
    },
    options: {
      hide: ['servicePassword'],
      keep: ['127.0.0.1', 'web-1'],
      run: (log, services) => log.info('mailer ready', { options: transportTo(services).options }),
    },
    'smtp-traffic': {
      hide: ['email', 'name', 'oneTimeCode'],
      keep: ['RCPT TO', 'Subject: Your account', '235 Authentication successful'],
      async run(log, services) {
        // Only the dialogue is logged: the other lines hold the ids of connections, which change.
        const debug = ({ tnx }, ...parts) =>
          ['client', 'server', 'message'].includes(tnx) && log.info(format(...parts));
        const logger = { debug, trace() {}, info() {}, warn() {}, error() {}, fatal() {} };
        await transportTo(services, { logger, debug: true }).sendMail(
          mail({ text: `Your verification code is ${oneTimeCode}.` }),
        );
      },
    },
    'json-transport': {
      hide: ['email', 'name', 'token'],
      keep: ['Your account', 'shop.test/reset-password/'],
      async run(log) {
        const html = `<a href="https://shop.test/reset-password/${token}">Choose a new password</a>`;
        const { message } = await nodemailer.createTransport({ jsonTransport: true }).sendMail(mail({ html }));
        log.info('mail preview', { preview: message });
      },
    },
    'stream-transport': {
      hide: ['email', 'name', 'password', 'street'],
      keep: ['Subject: Your account', 'Order 5120'],
      async run(log) {
        const text = `Your temporary password is ${password}\nOrder 5120 ships to ${planted.street}.`;
        const { message } = await nodemailer
          .createTransport({ streamTransport: true, buffer: true })
          .sendMail(mail({ text }));
        log.info(`mail preview\n${message}`);
      },
    },
  },
};
