import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { deflateSync, inflateSync } from 'node:zlib';
import * as Sentry from '@sentry/node';
import type { Config, Failure } from 'piimask';
import { withPiimask } from 'piimask-sentry';
import { expect, onTestFinished, test, vi } from 'vitest';

const APP = fileURLToPath(new URL('replay-app.mjs', import.meta.url));
const RULES: Config = { rules: [{ match: { type: 'path', value: 'order.note' } }] };

/** A replay's envelope has five lines of JSON, the last of which is the recording's first, and then the events. */
function readSegment(body: Buffer) {
  const lines = body.toString('latin1').split('\n', 5);
  const [, , event, { length }, header] = lines.map((line) => JSON.parse(line));
  const rest = body.subarray(lines.join('\n').length + 1);
  expect(length).toBe(lines[4].length + 1 + rest.length);
  const isCompressed = rest[0] !== '['.charCodeAt(0);
  return { event, header, isCompressed, events: JSON.parse(String(isCompressed ? inflateSync(rest) : rest)) };
}

async function segmentsOf(config: Config | 'raw', form: string) {
  const args = [APP, config === 'raw' ? config : JSON.stringify(config), form];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: {}, timeout: 20_000 });
  return (JSON.parse(stdout) as string[]).map((body) => readSegment(Buffer.from(body, 'base64')));
}

const leaksIn = (sent: unknown) => [...new Set(JSON.stringify(sent).match(/(?<=planted-)[a-z]+/g))].sort();

test('without piimask, a replay holds all that was planted', async () => {
  const all = ['added', 'argument', 'attribute', 'link', 'path', 'text', 'url', 'user'];
  expect(leaksIn(await segmentsOf('raw', 'compressed'))).toEqual(all);
});

test.each(['plain', 'compressed'])('a %s replay is sent masked, with its page', async (form) => {
  const segments = await segmentsOf(RULES, form);
  expect(leaksIn(segments)).toEqual([]);
  expect(segments.at(-1)).toMatchObject({
    isCompressed: form === 'compressed',
    header: { segment_id: segments.length - 1 },
    event: { replay_id: expect.stringMatching(/^[\da-f]{32}$/), replay_type: 'session' },
  });
  const kept = ['"name":"html"', '"tagName":"main"', '"class":"cart"', 'Hello [REDACTED:email]', '"items":2'];
  for (const text of kept) expect(JSON.stringify(segments)).toContain(text);
});

test("under an allow list, a replay keeps its ids and the page's elements, and no other text", async () => {
  const segments = await segmentsOf({ allow: ['class'] }, 'plain');
  const sent = JSON.stringify(segments);
  expect(sent).not.toMatch(/planted|Hello|Leave/);
  for (const text of ['"tagName":"main"', '"class":"cart"', '"tag":"breadcrumb"']) expect(sent).toContain(text);
  expect(segments[0].event).toMatchObject({ segment_id: 0, replay_start_timestamp: expect.any(Number) });
});

/** Gives the transport a recording, as Replay does. */
async function send(events: Uint8Array) {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const bodies: Buffer[] = [];
  const failures: Failure[] = [];
  const transport = (settings) =>
    Sentry.createTransport(settings, async ({ body }) => {
      bodies.push(Buffer.from(body));
      return {};
    });
  const options = { dsn: 'http://public@127.0.0.1:1/1', integrations: [], stackParser: () => [], transport };
  const client = new Sentry.NodeClient(withPiimask(options, { onError: (failure) => void failures.push(failure) }));
  client.init();
  const recording = Buffer.concat([Buffer.from('{"segment_id":0}\n'), events]);
  const items = [
    [{ type: 'replay_event' }, {}],
    [{ type: 'replay_recording', length: recording.length }, recording],
  ];
  await client.getTransport()?.send([{}, items] as never);
  await client.close();
  return { body: bodies[0], failures, warnings: warn.mock.calls.map(([message]) => message) };
}

test('a recording that cannot be unpacked is not sent, and the app is told', async () => {
  const { body, failures, warnings } = await send(deflateSync('[{"type":4,"data":{"href":"wren"}}]').subarray(0, 20));
  expect(String(body)).not.toContain('replay_recording');
  expect(failures).toEqual([{ source: 'record', message: expect.stringContaining('not sent') }]);
  expect(warnings).toEqual([failures[0].message]);
});

test('the pictures of a canvas are left out, with one warning', async () => {
  const canvas = { type: 2, tagName: 'canvas', attributes: { width: '9', rr_dataURL: 'data:image/png;base64,AAAA' } };
  const drawing = { type: 3, data: { source: 9, commands: [{ property: 'drawImage' }] } };
  const { body, warnings } = await send(deflateSync(JSON.stringify([{ type: 2, data: { node: canvas } }, drawing])));
  expect(readSegment(body).events).toEqual([{ type: 2, data: { node: { ...canvas, attributes: { width: '9' } } } }]);
  expect(warnings).toEqual([expect.stringContaining('pictures')]);
});
