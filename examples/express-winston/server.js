// An Express login server whose winston log is masked by a format.
//   node examples/express-winston/server.js
//   curl 'localhost:3000/login?access_token=abc123' --json '{"email":"ada@example.org","password":"hunter2"}'
import { randomUUID } from 'node:crypto';
import express from 'express';
import expressWinston from 'express-winston';
import winston from 'winston';
import { piimask } from 'winston-piimask';

const { combine, errors, json, splat, timestamp } = winston.format;

// The presets cover passwords, tokens, cookies and email addresses. This rule adds a field of our own.
const config = { rules: [{ match: 'memberNo', strategy: { type: 'middle', keepLeft: 0, keepRight: 2 } }] };

const logger = winston.createLogger({
  format: combine(errors({ stack: true }), timestamp(), piimask(config), splat(), json()),
  transports: [new winston.transports.Console()],
});

const app = express();
app.use(express.json());
app.use(
  expressWinston.logger({ winstonInstance: logger, requestWhitelist: [...expressWinston.requestWhitelist, 'body'] }),
);

app.post('/login', (request, response) => {
  if (!request.body?.email) {
    response.status(400).send('Send JSON with an email and a password.\n');
    return;
  }
  logger.info('login by %s', request.body.email);
  response.cookie('sid', randomUUID(), { httpOnly: true }).send('Welcome.\n');
});

app.use(expressWinston.errorLogger({ winstonInstance: logger }));

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error;
  logger.info('listening', { port: server.address().port });
});
