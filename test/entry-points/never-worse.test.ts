import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { maskLogger } from 'piimask';
import { withPiimask } from 'piimask/pino';
import { piimask } from 'piimask/winston';
import pino from 'pino';
import { expect, test } from 'vitest';
import winston from 'winston';
import { lineSink, winstonLine } from '../support/captured-loggers.js';

const { format } = winston;

/** Each string of a call has a word of its own, so a word in the output says which string was printed. */
type Make = (word: () => string) => unknown;
type Wrap = (inner: unknown, word: string) => unknown;

class Hiding {
  constructor(readonly inner: unknown) {}
  [inspect.custom]() {
    return 'Hiding(***)';
  }
}
class Private {
  #inner: unknown;
  constructor(
    inner: unknown,
    readonly open: string,
  ) {
    this.#inner = inner;
  }
  get inner() {
    return this.#inner;
  }
}
class Serialised extends Private {
  toJSON() {
    return { inner: this.inner };
  }
}
class Failure extends Error {
  [inspect.custom]() {
    return 'Failure';
  }
}

const WRAPS: Wrap[] = [
  (inner, word) => ({ inner, password: word }),
  (inner, word) => ({ inner, message: word }),
  (inner, word) => [word, inner],
  (inner, word) => new Map([[word, inner]]),
  (inner) => new Set([inner]),
  (_inner, word) => new Headers({ host: word }),
  (_inner, word) => new URLSearchParams({ q: word }),
  (_inner, word) => new URL(`https://a.test/${word}?token=abc123`),
  (_inner, word) => Buffer.from(`${word} jo@example.org`),
  (_inner, word) => new DOMException(word),
  (inner) => new Hiding(inner),
  (inner, word) => new Private(inner, word),
  (inner, word) => new Serialised(inner, word),
  (inner, word) => ({ inner, message: word, toJSON: () => ({ id: 7 }) }),
  (inner, word) => ({ inner, toString: () => word }),
  (inner, word) => ({ word, [Symbol('inner')]: inner, [inspect.custom]: () => 'plain' }),
  (inner, word) => Object.defineProperty({ word }, 'inner', { value: inner }),
  (inner, word) => Object.assign(Object.create({ inherited: word }), { inner }),
  (inner, word) => Object.assign(new Error(word), { inner }),
  (inner, word) => new Error(word, { cause: inner }),
  (inner, word) => Object.assign(new Failure(word), { inner }),
  (inner, word) => Object.assign(new Error('late'), { word, toJSON: () => ({ inner }) }),
];

const text = fc
  .array(fc.constantFrom('', '', '%s', '%j', '%o', '%d', '50%off', '%c3', '%%', 'token=%s', 'jo@example.org', 'pin:'), {
    maxLength: 3,
  })
  .map(
    (parts): Make =>
      (word) =>
        [word(), ...parts].join(' '),
  );
const object = fc.tuple(text, fc.array(fc.constantFrom(...WRAPS), { minLength: 1, maxLength: 3 })).map(
  ([leaf, wraps]): Make =>
    (word) =>
      wraps.reduce((inner, wrap) => wrap(inner, word()), leaf(word)),
);
const call = fc.array(fc.oneof(text, object), { minLength: 1, maxLength: 3 });

type Print = (masked: boolean, args: unknown[]) => string;

const byPino: Print = (masked, args) => {
  const sink = lineSink();
  const logger = pino(masked ? withPiimask() : {}, sink);
  Reflect.apply(logger.info, logger, args);
  return sink.lines.join();
};

const byConsole: Print = (masked, args) => {
  let output = '';
  const stream = new Writable({
    write(chunk, _encoding, done) {
      output += chunk;
      done();
    },
  });
  const log = new Console({ stdout: stream, inspectOptions: { depth: 8 } });
  (masked ? maskLogger(log) : log).info(...args);
  return output;
};

const mask = piimask();
const byWinston =
  (formats: winston.Logform.Format[], place: number): Print =>
  (masked, args) =>
    winstonLine(masked ? formats.toSpliced(place, 0, mask) : formats, ...args);
const printf = format.printf(({ message, inner }) => `${message} ${inner}`);

test.each<[string, Print]>([
  ['pino', byPino],
  ['console', byConsole],
  ['winston with json()', byWinston([format.json()], 0)],
  ['winston, after json()', byWinston([format.json()], 1)],
  ['winston with errors() and splat()', byWinston([format.errors({ stack: true }), format.splat(), format.json()], 1)],
  ['winston, after splat()', byWinston([format.splat(), format.simple()], 1)],
  ['winston with prettyPrint()', byWinston([format.prettyPrint()], 0)],
  ['winston with printf()', byWinston([printf], 0)],
])('%s prints no string with piimask that it does not print without', (_name, print) => {
  let seen = 0;
  fc.assert(
    fc.property(call, (makers) => {
      const args = () => {
        let count = 0;
        return makers.map((make) => make(() => `zq${count++}x`));
      };
      let bare: string;
      try {
        bare = print(false, args());
      } catch {
        // The logger itself cannot take this call.
        return;
      }
      const masked = print(true, args());
      const words = masked.match(/zq\d+x/g) ?? [];
      seen += words.length;
      expect(
        words.filter((word) => !bare.includes(word)),
        `${inspect(args(), { depth: 5, customInspect: false })}\n${bare}\n${masked}`,
      ).toEqual([]);
    }),
    { seed: 11, numRuns: 200 * Number(process.env.PIIMASK_FUZZ_SCALE ?? 1) },
  );
  expect(seen).toBeGreaterThan(100);
});
