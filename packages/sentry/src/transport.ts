import type { Envelope, EnvelopeMasker, Item } from './envelope.js';
import { RECORDING } from './recording.js';

export interface Transport {
  send(envelope: Envelope): PromiseLike<unknown>;
}

const LINE_END = 0x0a;
const OPENING_BRACKET = 0x5b;

/** Makes the transport mask what has not been through the client's hook. */
export function maskTransport(transport: Transport, { maskEnvelope }: EnvelopeMasker): void {
  const send = transport.send.bind(transport);

  async function sendCompressed([header, items]: Envelope): Promise<unknown> {
    const envelope: Envelope = [header, await converted(items, isCompressed, () => new DecompressionStream('deflate'))];
    maskEnvelope(envelope);
    return send([envelope[0], await converted(envelope[1], isRecording, () => new CompressionStream('deflate'))]);
  }

  transport.send = (envelope) => {
    if (envelope[1].some(isCompressed)) return sendCompressed(envelope);
    // Nothing is awaited here, or a `flush` right after the call would not find the request.
    maskEnvelope(envelope);
    return send(envelope);
  };
}

function isRecording(item: Item): boolean {
  return item?.[0]?.type === RECORDING;
}

/** Replay's worker compresses what follows the first line, in zlib's format. */
function isCompressed(item: Item): boolean {
  const payload = isRecording(item) && item[1];
  return payload instanceof Uint8Array && payload[payload.indexOf(LINE_END) + 1] !== OPENING_BRACKET;
}

/** The items, with the events of the chosen recordings put through a stream. */
function converted(
  items: Item[],
  isChosen: (item: Item) => boolean,
  createStream: () => CompressionStream | DecompressionStream,
): Promise<Item[]> {
  const convert = async (item: Item): Promise<Item> => {
    try {
      const bytes = await bytesOf(new Blob([item[1] as string]));
      const start = bytes.indexOf(LINE_END) + 1;
      const events = await bytesOf(new Blob([bytes.subarray(start)]).stream().pipeThrough(createStream()));
      const payload = await bytesOf(new Blob([bytes.subarray(0, start), events]));
      return [{ ...item[0], length: payload.length }, payload];
    } catch {
      // The masker drops a recording that is still compressed, and Sentry takes a masked one that is not.
      return item;
    }
  };
  return Promise.all(items.map((item) => (isChosen(item) ? convert(item) : item)));
}

async function bytesOf(body: Blob | ReadableStream): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(body).arrayBuffer());
}
