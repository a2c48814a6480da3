import { type Config, createMasker, MARKERS, withAttributesAt, withPathsUnder } from 'piimask';
import { maskAttachment } from './attachments.js';
import { ENTRY_TEXTS, maskEntry } from './entries.js';
import { type Fields, isFields, type Maskers, maskByLayout } from './layout.js';
import { PAYLOADS, PLACES, SAMPLING_CONTEXT } from './layouts.js';
import { hideArguments } from './messages.js';

type Item = [header: Fields, payload: unknown];

/** All that the SDK sends goes in one of these. */
export type Envelope = [header: Fields, items: Item[]];

interface EnvelopeMasker {
  /** Puts masked copies in the place of the envelope's header and items. It never throws. */
  maskEnvelope(envelope: Envelope): void;
  maskName(name: string): string;
}

export function createEnvelopeMasker(config: Config | undefined): EnvelopeMasker {
  const records = createMasker(withPathsUnder('extra', withAttributesAt(PLACES, config)), {
    markerFor: (record, message) => ({ [isFields(record) && '@body' in record ? '@body' : 'message']: message }),
  });
  const maskers = { records, names: config?.allow ? createMasker({ ...config, allow: undefined }) : records };

  /** A list of the one masked part, or an empty list if it cannot be read. */
  function orDropped<Part>(mask: () => Part): Part[] {
    try {
      return [mask()];
    } catch {
      try {
        config?.onError?.({ source: 'record', message: 'a part of an envelope could not be read, and was not sent' });
      } catch {
        // The rest of the envelope must still be masked.
      }
      return [];
    }
  }

  return {
    maskName: (name) => records.maskField('transaction', name),
    maskEnvelope(envelope) {
      const [header, items] = envelope;
      envelope[1] = items.flatMap((item) => orDropped(() => maskItem(item, maskers)));
      if (header.trace === undefined) return;
      const [trace] = orDropped(() => maskByLayout(header.trace as Fields, SAMPLING_CONTEXT, maskers));
      envelope[0] = { ...header, trace };
    },
  };
}

function maskItem([header, payload]: Item, maskers: Maskers): Item {
  if (typeof payload === 'string' || payload instanceof Uint8Array) {
    const { bytes, isWithheld } = maskAttachment(payload, maskers.records);
    const masked: Fields = { ...header, length: bytes.length };
    if (typeof header.filename === 'string') masked.filename = maskers.names.maskText(header.filename);
    if (isWithheld) Object.assign(masked, { content_type: 'text/plain', attachment_type: undefined });
    return [masked, bytes];
  }
  if (!isFields(payload)) return [header, maskers.records.mask(payload)];
  const type = String(header.type);
  if (Object.hasOwn(ENTRY_TEXTS, type) && Array.isArray(payload.items))
    return [header, { ...payload, items: payload.items.map((entry) => maskEntry(entry, ENTRY_TEXTS[type], maskers)) }];
  return [header, maskPayload(type, payload, maskers)];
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
