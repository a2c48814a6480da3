import type { Drops } from './drops.js';
import { type Fields, isFields, type Maskers, maskByLayout, OWN } from './layout.js';
import { REPLAY_FRAME } from './layouts.js';
import { hideConsoleArguments } from './messages.js';

/** The type of the item that holds a replay's recording: a line of JSON, and then a JSON list of rrweb's events. */
export const RECORDING = 'replay_recording';

/** rrweb's numbers for the types of its events, and for the source of a change to the page. */
const CHANGE = 3;
const CUSTOM = 5;
const PLUGIN = 6;
const CANVAS = 9;

/** Without these a page cannot be rebuilt. `name` is the doctype's. */
const MARKUP = new Set(['tagName', 'name', 'publicId', 'systemId', 'compatMode']);

const NO_PICTURES = 'the pictures in a replay cannot be searched, and were not sent';

/** Throws if the recording is not JSON text, which includes one that is still compressed. */
export function maskRecording(content: string | Uint8Array, maskers: Maskers, drops: Drops): string {
  const text = typeof content === 'string' ? content : new TextDecoder('utf-8', { fatal: true }).decode(content);
  const start = text.indexOf('\n') + 1;
  const header = maskByLayout(JSON.parse(text.slice(0, start)), { segment_id: OWN }, maskers);
  const all: Fields[] = JSON.parse(text.slice(start));
  const events = all.filter(({ type, data }) => type !== CHANGE || (data as Fields).source !== CANVAS);
  if (events.length < all.length) drops.report(NO_PICTURES);

  /** A page is too deep and too large for one record, so each text and each element's attributes are masked alone. */
  function maskPage(value: unknown, key: string): unknown {
    if (typeof value === 'string')
      return MARKUP.has(key) ? maskers.names.maskText(value) : maskers.records.maskField(key, value);
    if (Array.isArray(value)) return value.map((element) => maskPage(element, key));
    if (!isFields(value)) return value;
    if (key !== 'attributes' || isFields(value.attributes))
      return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, maskPage(member, name)]));
    const { rr_dataURL: picture, ...attributes } = value;
    if (picture !== undefined) drops.report(NO_PICTURES);
    return maskers.records.mask(attributes);
  }

  function maskEvent(event: Fields): unknown {
    if (event.type !== CUSTOM && event.type !== PLUGIN) return maskPage(event, '');
    const { payload, ...labels } = event.data as Fields;
    const names = Object.entries(labels).map(([key, label]) => [key, maskers.names.maskText(String(label))]);
    const masked = labels.tag === 'options' ? maskPage(payload, '') : maskFrame(payload, maskers);
    return { ...event, data: { ...Object.fromEntries(names), payload: masked } };
  }

  return `${JSON.stringify(header)}\n${JSON.stringify(drops.mapOrDrop(events, maskEvent))}`;
}

/** It is masked as an event's breadcrumb would be, so that the same paths reach its data. */
function maskFrame(frame: unknown, maskers: Maskers): unknown {
  if (!isFields(frame)) return maskers.records.mask(frame);
  const { breadcrumbs, message } = maskByLayout({ breadcrumbs: [frame] }, { breadcrumbs: REPLAY_FRAME }, maskers);
  const [masked] = [breadcrumbs].flat();
  if (!isFields(masked)) return { message: message ?? masked };
  hideConsoleArguments(frame.message, frame.data, masked.message, masked.data);
  return masked;
}
