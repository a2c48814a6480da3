import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { addSecret, type Config, ConfigError } from 'piimask';
import { maskLogExporter, maskSpanExporter } from 'piimask-opentelemetry';
import { expect, onTestFinished, test, vi } from 'vitest';

/** One span with these attributes, also on an event, as a masked exporter and one beside it get it. */
async function exportSpan(attributes: Record<string, string | number>, config?: Config) {
  const [masked, beside] = [new InMemorySpanExporter(), new InMemorySpanExporter()];
  const spanProcessors = [maskSpanExporter(masked, config), beside].map(
    (exporter) => new SimpleSpanProcessor(exporter),
  );
  const provider = new NodeTracerProvider({ spanProcessors });
  provider.getTracer('shop').startSpan('Place Order', { attributes }).addEvent('paid', attributes).end();
  await provider.forceFlush();
  return { span: masked.getFinishedSpans()[0], original: beside.getFinishedSpans()[0] };
}

async function exportLog(record: object, config?: Config) {
  const exporter = new InMemoryLogRecordExporter();
  const processor = new SimpleLogRecordProcessor({ exporter: maskLogExporter(exporter, config) });
  const provider = new LoggerProvider({ processors: [processor] });
  provider.getLogger('shop').emit(record);
  await provider.forceFlush();
  return exporter.getFinishedLogRecords()[0];
}

test("leaves the SDK's span as it is, and does not take its name for a person's", async () => {
  const { span, original } = await exportSpan({ 'user.email': 'ann@example.org' });
  expect(span).toMatchObject({ name: 'Place Order', attributes: { 'user.email': '[REDACTED]' } });
  expect(original.attributes).toEqual({ 'user.email': 'ann@example.org' });
  for (const field of ['kind', 'startTime', 'endTime', 'duration', 'ended'])
    expect(span[field]).toEqual(original[field]);
  expect(span.spanContext()).toEqual(original.spanContext());
});

test('paths start at the attributes of a span and of an event, and at a body', async () => {
  const config = { rules: [{ match: { type: 'path', value: 'note' }, strategy: 'remove' }] };
  const { span } = await exportSpan({ note: 'wren', count: 1 }, config);
  expect([span.attributes, span.events[0].attributes]).toEqual([{ count: 1 }, { count: 1 }]);
  expect((await exportLog({ body: { note: 'wren', count: 1 } }, config)).body).toEqual({ count: 1 });
});

test('`when` and `echoes` see the whole record', async () => {
  const config = { echoes: true, rules: [{ match: 'note', when: { 'event.type': 'visit' } }] };
  const log = await exportLog({ body: 'noted wren-1', attributes: { 'event.type': 'visit', note: 'wren-1' } }, config);
  expect(log.attributes.note).toBe('[REDACTED]');
  expect(log.body).toMatch(/^noted \[REDACTED/);
});

test('under an allow list, what names the source stays', async () => {
  const { span, original } = await exportSpan({ plan: 'gold', note: 'wren' }, { allow: ['plan', '@span'] });
  expect(span).toMatchObject({ name: 'Place Order', attributes: { plan: 'gold', note: '[REDACTED]' } });
  expect(span.events[0].name).toBe('[REDACTED]');
  expect(span.resource.attributes).toEqual(original.resource.attributes);
  expect(span.instrumentationScope.name).toBe('shop');
});

test('a known secret is hidden also in a name, and in what an allow list lets through', async () => {
  onTestFinished(addSecret('wren-4412'));
  const attributes = { 'service.instance.id': 'web-wren-4412', route: '/v6/wren-4412/latest' };
  expect((await exportSpan(attributes, { allow: ['route'] })).span.attributes).toEqual({
    'service.instance.id': 'web-[REDACTED:secret]',
    route: '/v6/[REDACTED:secret]/latest',
  });
});

test("keeps the ids that a logger's instrumentation adds, but nothing else under their names", async () => {
  const attributes = { span_id: '4111111111111111', trace_id: 'ann@example.org' };
  expect((await exportLog({ attributes })).attributes).toEqual({ ...attributes, trace_id: '[REDACTED:email]' });
});

test.each([{ maxRecordBytes: 1000 }, { maxDepth: 1 }])('a span past %o is still exported', async (limits) => {
  const { span, original } = await exportSpan({ password: 'wren'.repeat(500) }, { limits });
  expect(span.spanContext()).toEqual(original.spanContext());
  expect(span.events).toMatchObject([{ name: '[REDACTED]', time: original.events[0].time }]);
  expect(JSON.stringify(span)).not.toContain('wren');
});

test('drops and reports an item that cannot be read, and exports the rest', async () => {
  const { original } = await exportSpan({ password: 'wren' });
  const failures: unknown[] = [];
  const onError = (failure: unknown) => {
    failures.push(failure);
    throw new Error('broken');
  };
  const inner = new InMemorySpanExporter();
  const broken = Object.create(original, { events: { value: null } });
  const result = await new Promise((resolve) =>
    maskSpanExporter(inner, { onError }).export([broken, original], resolve),
  );
  expect(inner.getFinishedSpans().map((span) => span.attributes)).toEqual([{ password: '[REDACTED]' }]);
  expect(result).toEqual({ code: 0 });
  expect(failures).toEqual([{ source: 'record', message: expect.stringContaining('not exported') }]);
});

test('without onError, the first span that is dropped is a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const broken = Object.create((await exportSpan({})).original, { events: { value: null } });
  await new Promise((resolve) => maskSpanExporter(new InMemorySpanExporter()).export([broken, broken], resolve));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('not exported'), 'piimask']]);
});

test("passes on a shutdown, and the exporter's failure", async () => {
  const exporter = maskSpanExporter(new InMemorySpanExporter());
  await exporter.shutdown();
  expect(await new Promise((resolve) => exporter.export([], resolve))).toMatchObject({ code: 1 });
});

test('refuses a bad configuration, or a configuration in the place of the exporter, at start-up', () => {
  expect(() => maskLogExporter(new InMemoryLogRecordExporter(), { preset: [] } as Config)).toThrow(ConfigError);
  expect(() => maskSpanExporter({ rules: [] } as never)).toThrow('must be an exporter');
});
