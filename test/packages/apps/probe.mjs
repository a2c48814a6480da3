// Uses piimask as an app would, with nothing that only Node.js has. runtimes.slow.ts compares what it gives in each runtime.
import { addSecret, ConfigError, createMasker, maskLogger } from 'piimask';

/** A configuration that is refused gives its message. */
function withMasker(config, use) {
  let masker;
  try {
    masker = createMasker(config);
  } catch (error) {
    if (error instanceof ConfigError) return { refused: error.problem };
    throw error;
  }
  return use(masker);
}

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function loggedCalls() {
  const calls = [];
  const logger = maskLogger({ info: (...args) => calls.push(args) });
  logger.info('login by wren@example.org', { password: 'wren-1' });
  logger.info('password=%s after %d tries', 'wren-2', 3);
  logger.info('to %s: %j, %O', 'wren@example.org', { token: 'wren-3' }, { user: { password: 'wren-4' }, ids: [1, 2] });
  logger.info(new TextEncoder().encode('token=wren-5'), new Map([['secret', 'wren-6']]));
  return calls.map((args) =>
    args.map((each) => (each instanceof Uint8Array || each instanceof Map ? [...each] : each)),
  );
}

/** The same text while its value is a secret, and after that is forgotten. */
function withSecret() {
  const { maskText } = createMasker();
  const secret = 'wrén of the 7 hedges';
  const text = `saw ${secret}, ${encodeURIComponent(secret)} and ${btoa(String.fromCharCode(...new TextEncoder().encode(secret)))}`;
  const forget = addSecret(secret);
  const held = maskText(text);
  forget();
  return { held, isForgotten: maskText(text) === text };
}

export function probe({ cases, key, values, encrypted }) {
  const keyed = (strategy) => createMasker({ key, presets: [], rules: [{ match: 'a', strategy }] });
  const record = JSON.stringify({ a: values });
  return {
    cases: cases.map(({ config, input }) =>
      withMasker(config, ({ mask, maskJson, maskText, stats }) => ({
        maskJson: maskJson(input),
        maskText: maskText(input),
        mask: mask(parsed(input)),
        stats: stats(),
      })),
    ),
    hash: keyed('hash').maskJson(record),
    shape: keyed('shape').maskJson(record),
    revealed: encrypted.map(({ masked }) => keyed('encrypt').reveal(masked)),
    encrypted: keyed('encrypt').maskJson(record),
    logged: loggedCalls(),
    secret: withSecret(),
  };
}
