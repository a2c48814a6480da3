import { type Config, createMasker, MARKERS, withAttributesAt, withPathsUnder } from 'piimask';
import { maskAttachment } from './attachments.js';
import { Drops } from './drops.js';
import { ENTRY_TEXTS, maskEntry } from './entries.js';
import { type Fields, isFields, type Maskers, maskByLayout, OWN } from './layout.js';
import { PAYLOADS, PLACES, SAMPLING_CONTEXT } from './layouts.js';
import { hideArguments } from './messages.js';
import { maskRecording, RECORDING } from './recording.js';
import { sparingRoutes } from './routes.js';

export type Item = [header: Fields, payload: unknown];

/** All that the SDK sends goes in one of these. */
export type Envelope = [header: Fields, items: Item[]];

export interface EnvelopeMasker {
  /**
   * Puts masked copies in the place of the envelope's header and items. It never throws. Its own copies stay as they are
   * when they come again, since a hash of a hash matches nothing.
   */
  maskEnvelope(envelope: Envelope): void;
  /**
   * The name of a trace also goes to other services, in the `baggage` header. Sentry 9 and 10 set it in a hook that runs
   * after piimask's, so it is masked whenever it is set.
   */
  keepNameMasked(samplingContext: { transaction?: string }): void;
}

export function createEnvelopeMasker(config: Config | undefined): EnvelopeMasker {
  const records = createMasker(withPathsUnder('extra', withAttributesAt(PLACES, config)), {
    markerFor: (record, message) => ({ [isFields(record) && '@body' in record ? '@body' : 'message']: message }),
  });
  const maskers = { records, names: config?.allow ? createMasker({ ...config, allow: undefined }) : records };
  const drops = new Drops(config);
  /** Each masked item with its payload, which a later hook may replace. */
  const maskedItems = new WeakMap<Item, unknown>();
  const maskedTraces = new WeakSet<object>();
  const tracesWithMaskedName = new WeakSet<object>();

  function maskItemOnce(item: Item): Item[] {
    if (maskedItems.has(item) && maskedItems.get(item) === item[1]) return [item];
    const masked = maskItem(item, maskers, drops);
    if (masked) maskedItems.set(masked, masked[1]);
    return masked ? [masked] : [];
  }

  function maskTraceOnce(trace: Fields): Fields {
    if (maskedTraces.has(trace)) return trace;
    const layout = tracesWithMaskedName.has(trace)
      ? ({ ...SAMPLING_CONTEXT, transaction: OWN } as const)
      : SAMPLING_CONTEXT;
    const masked = maskByLayout(trace, layout, maskers);
    maskedTraces.add(masked);
    return masked;
  }

  return {
    maskEnvelope(envelope) {
      const [header, items] = envelope;
      envelope[1] = drops.mapOrDrop(items, maskItemOnce).flat();
      if (header.trace === undefined) return;
      const [trace] = drops.mapOrDrop([header.trace as Fields], maskTraceOnce);
      envelope[0] = { ...header, trace };
    },
    keepNameMasked(samplingContext) {
      // The SDK calls the hook twice for a span's context.
      if (tracesWithMaskedName.has(samplingContext)) return;
      let masked: string | undefined;
      const set = (name: string | undefined): void => {
        masked = name && records.maskField('transaction', name);
      };
      set(samplingContext.transaction);
      Object.defineProperty(samplingContext, 'transaction', {
        get: () => masked,
        set,
        enumerable: true,
        configurable: true,
      });
      tracesWithMaskedName.add(samplingContext);
    },
  };
}

/** Gives nothing for a list of entries that has none left. */
function maskItem([header, payload]: Item, maskers: Maskers, drops: Drops): Item | undefined {
  if (header.type === RECORDING) {
    const text = maskRecording(payload as string | Uint8Array, maskers, drops);
    return [{ ...header, length: new TextEncoder().encode(text).length }, text];
  }
  if (typeof payload === 'string' || payload instanceof Uint8Array) {
    const { bytes, isWithheld } = maskAttachment(payload, maskers.records);
    const masked: Fields = { ...header, length: bytes.length };
    if (typeof header.filename === 'string') masked.filename = maskers.names.maskText(header.filename);
    if (isWithheld) Object.assign(masked, { content_type: 'text/plain', attachment_type: undefined });
    return [masked, bytes];
  }
  if (!isFields(payload)) return [header, maskers.records.mask(payload)];
  const type = String(header.type);
  if (Object.hasOwn(ENTRY_TEXTS, type) && Array.isArray(payload.items)) {
    const items = drops.mapOrDrop(payload.items, (entry) => maskEntry(entry, ENTRY_TEXTS[type], maskers));
    if (items.length === payload.items.length) return [header, { ...payload, items }];
    return items.length > 0
      ? [
          { ...header, item_count: items.length },
          { ...payload, items },
        ]
      : undefined;
  }
  return [header, sparingRoutes(payload, maskers, (rest) => maskPayload(type, rest, maskers))];
}

function maskPayload(type: string, payload: Fields, maskers: Maskers): Fields {
  const masked = maskByLayout(payload, Object.hasOwn(PAYLOADS, type) ? PAYLOADS[type] : {}, maskers);
  hideArguments(payload, masked, maskers);
  if (type === 'session' && typeof payload.did === 'string' && masked.did === payload.did)
    masked.did = maskDistinctId(payload.did, maskers);
  return masked;
}

/** A session's `did` is the user's id, or else the email address, or else the user name. It does not say which. */
function maskDistinctId(id: string, { names }: Maskers): string {
  for (const key of ['user.id', 'user.username']) {
    const masked = names.maskField(key, id);
    if (masked !== id) return masked || MARKERS.redacted;
  }
  return id;
}
