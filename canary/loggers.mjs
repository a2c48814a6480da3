// pino, winston and console behind one small interface, each set up as its own docs suggest, with piimask or without.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import pino from 'pino';
import winston from 'winston';
import { maskLogger } from '../packages/core/dist/index.js';
import { withPiimask } from '../packages/pino/dist/index.js';
import { piimask } from '../packages/winston/dist/index.js';

const LOGGERS = {
  pino(stream, masked) {
    const options = { base: { pid: 1, hostname: 'web-1' }, timestamp: () => ',"time":1767225600000' };
    const native = pino(masked ? withPiimask(options) : options, stream);
    return {
      native,
      info: (message, fields = {}) => native.info(fields, message),
      error: (message, err) => native.error({ err }, message),
    };
  },
  winston(stream, masked) {
    const { combine, errors, json } = winston.format;
    const native = winston.createLogger({
      format: combine(errors({ stack: true }), ...(masked ? [piimask()] : []), json()),
      transports: [new winston.transports.Stream({ stream, eol: '\n' })],
    });
    return { native, info: (...args) => native.info(...args), error: (...args) => native.error(...args) };
  },
  console(stream, masked) {
    const plain = new Console({ stdout: stream, colorMode: false });
    const native = masked ? maskLogger(plain) : plain;
    return { native, info: (...args) => native.info(...args), error: (...args) => native.error(...args) };
  },
};

export const LOGGER_NAMES = Object.keys(LOGGERS);

async function errorOf(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error('The action was meant to fail, and did not.');
}

/**
 * Runs a scenario, and returns what it wrote. Its `log` has `info(message, fields)`, `error(message, error)`, the logger
 * itself as `native`, and `failure(message, action, pick)`, which logs what `action` throws, or the fields that `pick`
 * takes from it.
 */
export async function outputOf(scenario, services, logger, { masked }) {
  let output = '';
  const stream = new Writable({
    write(chunk, _encoding, done) {
      output += chunk;
      done();
    },
  });
  const log = LOGGERS[logger](stream, masked);
  log.failure = async (message, action, pick) => {
    const error = await errorOf(action);
    if (pick) log.info(message, pick(error));
    else log.error(message, error);
  };
  // Some libraries print through the global console.
  const original = globalThis.console;
  if (logger === 'console') globalThis.console = log.native;
  try {
    await scenario.run(log, services);
    await setImmediate();
  } finally {
    globalThis.console = original;
  }
  return output;
}
