import { Writable } from 'node:stream';
import winston from 'winston';

/** A destination for pino that keeps each line. */
export function lineSink() {
  const lines: string[] = [];
  return { lines, write: (line: string) => void lines.push(line) };
}

/** A winston logger with one transport, which keeps each record as the transport gets it. */
export function capturedWinston(
  format?: winston.Logform.Format,
  { onTransport = undefined, host = winston, ...options }: CaptureOptions = {},
) {
  const infos: Record<string | symbol, unknown>[] = [];
  const stream = new Writable({
    objectMode: true,
    write(info, _encoding, done) {
      infos.push(info);
      done();
    },
  });
  const transports = [new host.transports.Stream({ stream, format: onTransport })];
  const logger = host.createLogger({ ...options, format, transports });
  /** Ends the logger, and gives the lines that it wrote. */
  const lines = async () => {
    const finished = new Promise((resolve) => transports[0].once('finish', resolve));
    logger.end();
    await finished;
    return infos.map((info) => info[Symbol.for('message')] as string);
  };
  return { logger, infos, lines };
}

interface CaptureOptions extends winston.LoggerOptions {
  onTransport?: winston.Logform.Format;
  host?: typeof winston;
}

/** The line that a winston logger with these formats writes for `info(...args)`. */
export function winstonLine(formats: winston.Logform.Format[], ...args: unknown[]): string {
  let line = '';
  const stream = new Writable({
    objectMode: true,
    write(info, _encoding, done) {
      line = info[Symbol.for('message')];
      done();
    },
  });
  const transports = [new winston.transports.Stream({ stream })];
  const logger = winston.createLogger({ format: winston.format.combine(...formats), transports });
  Reflect.apply(logger.info, logger, args);
  return line;
}
