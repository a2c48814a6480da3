// A contender's `run(workload, write)` passes all of its output to `write`, as lines or as chunks.
import { once } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { DeepRedact } from '@hackylabs/deep-redact';
import {
  CREDIT_CARD_NUMBER_PATTERN,
  EMAIL_ADDRESS_PATTERN,
  JWT_PATTERN,
  redactByField,
  redactByPattern,
} from '@logtape/redaction';
import fastRedact from 'fast-redact';
import { createMasker, createMaskStream } from 'piimask';
import pino from 'pino';
import winston from 'winston';

const NAMES = ['authorization', 'cookie', 'password', 'email', 'phone', 'cardNumber', 'cvv', 'firstName', 'lastName'];
const PATHS = [
  ...['authorization', 'cookie'].map((name) => `req.headers.${name}`),
  ...['password', 'email', 'phone', 'firstName', 'lastName'].map((name) => `user.${name}`),
  ...['cardNumber', 'cvv'].map((name) => `order.payment.${name}`),
];

const containing = (names) => ({
  presets: [],
  scanText: false,
  rules: names.map((value) => ({ match: { type: 'contains', value } })),
});
export const KEYS = containing(NAMES);
export const OWN_RULES = {
  rules: [
    { match: 'memberNo' },
    { match: { type: 'path', value: '$.order.iban' }, strategy: 'L4*8R4' },
    { match: { type: 'pattern', value: 'EMP-\\d{6}' } },
    { match: { type: 'literal', value: 'Project Kingfisher' } },
  ],
};

export const byLine =
  (mask) =>
  ({ lines }, write) => {
    for (const line of lines) write(mask(line));
  };

export function peer() {
  const redact = fastRedact({ paths: PATHS });
  return byLine((line) => redact(JSON.parse(line)));
}

export function deepRedact() {
  const redactor = new DeepRedact({ blacklistedKeys: NAMES, serialize: true });
  return byLine((line) => redactor.redact(JSON.parse(line)));
}

export function logtape() {
  const format = redactByPattern(
    // The time is written as LogTape's own formatters do. Its card pattern would take pino's 13 digits for a card.
    ({ properties }) => JSON.stringify({ ...properties, time: new Date(properties.time) }),
    [EMAIL_ADDRESS_PATTERN, CREDIT_CARD_NUMBER_PATTERN, JWT_PATTERN],
  );
  let written = '';
  const sink = redactByField(
    (record) => {
      written = format(record);
    },
    { fieldPatterns: NAMES.map((name) => new RegExp(name, 'i')), action: () => '[REDACTED]' },
  );
  return byLine((line) => {
    sink({ category: [], level: 'info', message: [''], rawMessage: '', timestamp: 0, properties: JSON.parse(line) });
    return written;
  });
}

export const maskJson = (config) => byLine(createMasker(config).maskJson);

const through =
  (create) =>
  async ({ chunks }, write) => {
    await once(Readable.from(chunks).pipe(create()).on('data', write), 'end');
  };

export const maskStream = (config) => through(() => createMaskStream(config));

export function pinoWith(options) {
  let output;
  const logger = pino({ base: null, timestamp: false, ...options }, { write: (line) => output(line) });
  return ({ records }, write) => {
    output = write;
    for (const record of records) logger.info(record);
  };
}

export function winstonWith(...formats) {
  let output;
  const stream = new Writable({
    decodeStrings: false,
    write(line, _encoding, done) {
      output(line);
      done();
    },
  });
  const format = winston.format.combine(...formats, winston.format.json());
  const logger = winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] });
  return async ({ records }, write) => {
    output = write;
    for (const [i, { level: _level, msg, message, ...fields }] of records.entries()) {
      // As in a server. Without pauses winston would queue the whole log, and the collector would be what is timed.
      if (i % 100 === 0) await new Promise(setImmediate);
      logger.info(String(msg ?? message ?? 'event'), fields);
    }
    await new Promise(setImmediate);
  };
}
