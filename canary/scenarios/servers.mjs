import 'reflect-metadata';
import { createServer } from 'node:http';
import { Body, ConsoleLogger, Controller, Module, Post, UnauthorizedException } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import express from 'express';
import expressWinston from 'express-winston';
import Fastify from 'fastify';
import morgan from 'morgan';
import { pinoHttp } from 'pino-http';
import { listening } from '../mocks.mjs';
import { planted } from '../planted.mjs';
import { IN_SIGNUP, signup } from '../shop.mjs';

const { apiKey, email, jwt, name, oneTimeCode, password, phone, session, token } = planted;
const post = (body, type = 'application/json') => ({
  method: 'POST',
  headers: { 'content-type': type },
  body: typeof body === 'string' ? body : JSON.stringify(body),
});

async function send(server, path, request) {
  const { url, stop } = await listening(server);
  await (await fetch(url + path, { redirect: 'manual', ...request })).text();
  await stop();
}

/** One request to an Express app, whose middleware `setup` returns. */
const viaExpress = (setup, path, request) => (log) =>
  send(createServer(express().use(setup(log), (_request, response) => response.end())), path, request);
const viaPinoHttp = (path, request, ...handlers) =>
  viaExpress((log) => [pinoHttp({ logger: log.native }), ...handlers], path, request);

const viaFastify = (handler, path, request) => async (log) => {
  const app = Fastify({ loggerInstance: log.native }).all('/*', handler);
  await app.ready();
  await send(app.server, path, request);
};

/** One request to a Nest app with one route. Decorators are plain functions, and Node has no syntax for them. */
const viaNest = (loggerOf, handler, request) => async (log) => {
  const logger = loggerOf(log);
  class Members {
    create(body) {
      return handler(body, logger);
    }
  }
  Body()(Members.prototype, 'create', 0);
  Post()(Members.prototype, 'create', Object.getOwnPropertyDescriptor(Members.prototype, 'create'));
  Controller('members')(Members);
  class App {}
  Module({ controllers: [Members] })(App);
  const app = await (await NestFactory.create(App, { logger: false })).init();
  app.useLogger(logger);
  await send(app.getHttpServer(), '/members', request);
};
const nestConsole = (options) => () => new ConsoleLogger('Members', { colors: false, forceConsole: true, ...options });
const nestAdapter = (log) => ({ log: log.info, warn: log.info, error: (error) => log.error('unhandled', error) });

export default {
  'pino-http': {
    headers: {
      loggers: ['pino'],
      hide: ['jwt', 'session', 'apiKey'],
      keep: ['/orders?page=2', 'request completed', 'req-4410'],
      run: viaPinoHttp('/orders?page=2', {
        headers: {
          authorization: `Bearer ${jwt}`,
          cookie: `connect.sid=${session}`,
          'x-api-key': apiKey,
          'x-request-id': 'req-4410',
        },
      }),
    },
    'oauth-callback': {
      loggers: ['pino'],
      hide: ['token'],
      keep: ['/auth/callback', 'request completed'],
      run: viaPinoHttp(`/auth/callback?code=${token}&state=s4410`),
    },
    'invite-link': {
      loggers: ['pino'],
      hide: ['token'],
      keep: ['/invitations/', '/accept'],
      run: viaPinoHttp(`/invitations/${token}/accept`),
    },
    referer: {
      loggers: ['pino'],
      hide: ['token'],
      keep: ['/assets/app.css', 'shop.test'],
      run: viaPinoHttp('/assets/app.css', { headers: { referer: `https://shop.test/password/reset/${token}` } }),
    },
    redirect: {
      loggers: ['pino'],
      hide: ['token', 'session', 'email'],
      keep: ['302', '/welcome'],
      run: viaPinoHttp('/login', {}, (_request, response) =>
        response
          .cookie('sid', session)
          .redirect(`/welcome?login_hint=${encodeURIComponent(email)}#access_token=${token}`),
      ),
    },
    'signed-url': {
      loggers: ['pino'],
      hide: ['token'],
      keep: ['/files/invoice-5120.pdf', 'expires=1767225600'],
      run: viaPinoHttp(`/files/invoice-5120.pdf?expires=1767225600&signature=${token}`),
    },
    catalog: {
      loggers: ['pino'],
      hide: [],
      keep: [
        '/products/0b9c7a52-6f1e-4d38-9a44-c1d2e3f4a5b6?code=SUMMER25&sort=name',
        '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01',
        'order-5120-try-2',
      ],
      run: viaPinoHttp('/products/0b9c7a52-6f1e-4d38-9a44-c1d2e3f4a5b6?code=SUMMER25&sort=name', {
        headers: {
          traceparent: '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01',
          'idempotency-key': 'order-5120-try-2',
        },
      }),
    },
  },
  Express: {
    'broken-json': {
      hide: ['email', 'password'],
      keep: ['entity.parse.failed', 'in JSON at position'],
      run: viaExpress(
        (log) => [express.json(), (error, _request, _response, next) => next(void log.error('bad body', error))],
        '/login',
        post(`{"email":"${email}","password":"${password}",}`),
      ),
    },
    'raw-body': {
      hide: ['email'],
      keep: ['/webhooks/crm'],
      run: viaExpress(
        (log) => [
          express.raw({ type: '*/*' }),
          ({ url, body }, _response, next) => next(void log.info('webhook', { url, body })),
        ],
        '/webhooks/crm',
        post({ email, event: 'created' }),
      ),
    },
    'raw-headers': {
      hide: ['apiKey', 'session'],
      keep: ['x-api-key', 'keep-alive'],
      run: viaExpress(
        (log) =>
          ({ rawHeaders }, _response, next) =>
            next(void log.info('request', { rawHeaders })),
        '/',
        {
          headers: { 'x-api-key': apiKey, cookie: `sid=${session}` },
        },
      ),
    },
    morgan: {
      hide: ['token', 'email'],
      keep: ['GET /verify-email/', 'HTTP/1.1'],
      run: viaExpress(
        (log) => morgan('combined', { stream: { write: (line) => log.info(line.trim()) } }),
        `/verify-email/${token}?address=${encodeURIComponent(email)}`,
      ),
    },
    'express-winston': {
      loggers: ['winston'],
      hide: [...IN_SIGNUP, 'session'],
      keep: ['HTTP POST /members', 'team-yearly'],
      run: viaExpress(
        (log) => [
          express.json(),
          expressWinston.logger({ winstonInstance: log.native, requestWhitelist: ['headers', 'body'] }),
        ],
        '/members',
        { ...post(signup), headers: { 'content-type': 'application/json', cookie: `sid=${session}` } },
      ),
    },
  },
  Fastify: {
    query: {
      loggers: ['pino'],
      hide: ['token', 'phone'],
      keep: ['/unsubscribe', 'list=offers', 'incoming request'],
      run: viaFastify(async () => 'done', `/unsubscribe?token=${token}&list=offers&phone=${encodeURIComponent(phone)}`),
    },
    body: {
      loggers: ['pino'],
      hide: IN_SIGNUP,
      keep: ['parsed body', 'team-yearly'],
      run: viaFastify(async ({ log, body }) => log.info({ body }, 'parsed body') ?? 'done', '/members', post(signup)),
    },
    'thrown-error': {
      loggers: ['pino'],
      hide: ['oneTimeCode', 'phone'],
      keep: ['has expired', '500'],
      run: viaFastify(
        async ({ body }) => {
          throw new Error(`Verification code ${body.code} for ${body.phone} has expired`);
        },
        '/verify',
        post({ code: oneTimeCode, phone }),
      ),
    },
    'child-bindings': {
      loggers: ['pino'],
      hide: ['name', 'email'],
      keep: ['order placed', 'Oak Desk Lamp'],
      run: viaFastify(
        async ({ log, body }) => log.child({ user: body.user }).info({ item: body.item }, 'order placed') ?? 'done',
        '/orders',
        post({ user: { id: 7731, displayName: name, email }, item: { name: 'Oak Desk Lamp' } }),
      ),
    },
  },
  NestJS: {
    'console-logger': {
      loggers: ['console'],
      hide: IN_SIGNUP,
      keep: ['[Members]', 'team-yearly'],
      run: viaNest(nestConsole(), (body, logger) => logger.log(body), post(signup)),
    },
    'json-logger': {
      loggers: ['console'],
      hide: IN_SIGNUP,
      keep: ['Creating member', 'team-yearly'],
      run: viaNest(
        nestConsole({ json: true }),
        (body, logger) => logger.log(`Creating member ${JSON.stringify(body)}`),
        post(signup),
      ),
    },
    'unhandled-error': {
      loggers: ['console'],
      hide: IN_SIGNUP,
      keep: ['ExceptionsHandler', 'CRM refused the member', 'team-yearly'],
      run: viaNest(
        nestConsole(),
        (payload) => Promise.reject(Object.assign(new Error('CRM refused the member'), { payload })),
        post(signup),
      ),
    },
    'http-exception': {
      hide: ['apiKey'],
      keep: ['Invalid API key', '401'],
      run: viaNest(
        nestAdapter,
        (body, logger) => logger.error(new UnauthorizedException(`Invalid API key: ${body.key}`)),
        post({ key: apiKey }),
      ),
    },
  },
};
