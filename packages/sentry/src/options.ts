import type { Config } from 'piimask';
import { createEnvelopeMasker, type Envelope } from './envelope.js';

/** The part of Sentry's client that is used. It is written out, so that this package needs no SDK to build or to load. */
interface Client {
  on(hook: 'beforeEnvelope', callback: (envelope: Envelope) => void): unknown;
  on(hook: 'createDsc', callback: (samplingContext: { transaction?: string }) => void): unknown;
}

/**
 * Sentry's options, with an integration that masks all that the SDK sends. It works on the finished envelope, so
 * `beforeSend` and the other callbacks run first, on raw data. Give `integrations` inside the call, not after it.
 *
 * @example
 * Sentry.init(withPiimask({ dsn, integrations: [Sentry.pinoIntegration()] }));
 */
export function withPiimask<Options extends object | undefined>(options: Options, config?: Config): Options {
  const { maskEnvelope, maskName } = createEnvelopeMasker(config);
  const piimask = {
    name: 'Piimask',
    setup(client: Client): void {
      client.on('beforeEnvelope', maskEnvelope);
      client.on('createDsc', (samplingContext) => keepNameMasked(samplingContext, maskName));
    },
  };
  // It comes first, since another integration may send envelopes on from the same hook, as Spotlight does.
  const withMasking = (integrations: unknown): unknown[] => [piimask, ...[integrations ?? []].flat()];
  const { integrations } = (options ?? {}) as { integrations?: unknown };
  return {
    ...options,
    integrations:
      typeof integrations === 'function'
        ? (defaults: unknown[]) => withMasking(integrations(defaults))
        : withMasking(integrations),
  };
}

/**
 * The name of a trace also goes to other services, in the `baggage` header. Sentry 9 and 10 set it in a hook that runs
 * after this one, so it is masked whenever it is set.
 */
function keepNameMasked(samplingContext: { transaction?: string }, maskName: (name: string) => string): void {
  let masked: string | undefined;
  const set = (name: string | undefined): void => {
    masked = name && maskName(name);
  };
  set(samplingContext.transaction);
  Object.defineProperty(samplingContext, 'transaction', {
    get: () => masked,
    set,
    enumerable: true,
    configurable: true,
  });
}
