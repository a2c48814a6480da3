import { statsOf, withPiimask } from 'piimask/pino';
import { piimask } from 'piimask/winston';
import pino from 'pino';
import { expect, it } from 'vitest';
import winston from 'winston';

const LOGGERS = {
  pino(config) {
    const options = withPiimask({}, config);
    const logger = pino({ ...options }, { write() {} });
    return [(msg, fields) => logger.child({}).info(fields, msg), () => statsOf({ ...options })];
  },
  winston(config) {
    const format = piimask(config);
    const logger = winston.createLogger({
      format,
      transports: new winston.Transport({ log: (_info, done) => done() }),
    });
    return [(msg, fields) => logger.info(msg, fields), format.stats];
  },
};

it.each(Object.entries(LOGGERS))('%s counts records, masks and limits, and onError hears of a limit', (_name, make) => {
  const sources = [];
  const [log, stats] = make({ limits: { maxStringLength: 60 }, onError: ({ source }) => sources.push(source) });
  log('to jo@example.org', { password: 'otter' });
  log('long', { note: 'a '.repeat(40) });
  expect(stats()).toEqual({
    records: 2,
    masks: { 'secrets.password': 1, 'pii.email': 1 },
    errors: 0,
    limits: { maxRecordBytes: 0, maxDepth: 0, maxStringLength: 1 },
  });
  expect(sources).toEqual(['limit']);
});

it('refuses options that have no piimask in them', () => {
  expect(() => statsOf({ level: 'info' })).toThrow(/withPiimask/);
});
