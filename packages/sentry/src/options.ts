import type { Config } from 'piimask';
import { createEnvelopeMasker, type Envelope } from './envelope.js';
import { maskTransport, type Transport } from './transport.js';

/** The part of Sentry's client that is used. It is written out, so that this package needs no SDK to build or to load. */
interface Client {
  getTransport(): Transport | undefined;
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
  const masker = createEnvelopeMasker(config);
  const piimask = {
    name: 'Piimask',
    setup(client: Client): void {
      // Both are needed: Spotlight sends from the hook, past the transport, and Session Replay the other way round.
      client.on('beforeEnvelope', masker.maskEnvelope);
      const transport = client.getTransport();
      if (transport) maskTransport(transport, masker);
      client.on('createDsc', masker.keepNameMasked);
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
