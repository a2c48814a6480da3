import { context, trace } from '@opentelemetry/api';
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from 'otel-1-logs';
import { JsonLogsSerializer, JsonTraceSerializer } from 'otel-1-otlp';
import { BasicTracerProvider, BatchSpanProcessor, InMemorySpanExporter } from 'otel-1-traces';
import { maskLogExporter, maskSpanExporter } from 'piimask-opentelemetry';
import { expect, test } from 'vitest';

const EMAIL = 'ann@example.org';
const textOf = (request: Uint8Array | undefined) => new TextDecoder().decode(request);

test('under SDK 1.x, a request for spans differs from the raw one only in what is hidden', async () => {
  const [masked, raw] = [new InMemorySpanExporter(), new InMemorySpanExporter()];
  const spanProcessors = [maskSpanExporter(masked), raw].map((exporter) => new BatchSpanProcessor(exporter));
  const provider = new BasicTracerProvider({ spanProcessors });
  const tracer = provider.getTracer(`shop of ${EMAIL}`, '1.2.0');
  const order = tracer.startSpan('order');
  const options = {
    attributes: { note: EMAIL },
    links: [{ context: order.spanContext(), attributes: { note: EMAIL } }],
  };
  tracer
    .startSpan(`mail ${EMAIL}`, options, trace.setSpan(context.active(), order))
    .addEvent('sent', { note: EMAIL })
    .end();
  order.end();
  await provider.forceFlush();

  const [got, bare] = [masked, raw].map((each) =>
    textOf(JsonTraceSerializer.serializeRequest(each.getFinishedSpans())),
  );
  expect(bare).toContain(`"parentSpanId":"${order.spanContext().spanId}"`);
  expect(got).toBe(bare.replaceAll(EMAIL, '[REDACTED:email]'));
});

test('under SDK 1.x, so does a request for log records', async () => {
  const [masked, raw] = [new InMemoryLogRecordExporter(), new InMemoryLogRecordExporter()];
  const provider = new LoggerProvider();
  for (const exporter of [maskLogExporter(masked), raw])
    provider.addLogRecordProcessor(new SimpleLogRecordProcessor(exporter));
  provider.getLogger('shop').emit({ body: `mail ${EMAIL}`, severityText: 'INFO', attributes: { note: EMAIL } });
  await provider.forceFlush();

  const [got, bare] = [masked, raw].map((each) =>
    textOf(JsonLogsSerializer.serializeRequest(each.getFinishedLogRecords())),
  );
  expect(bare).toContain(`mail ${EMAIL}`);
  expect(got).toBe(bare.replaceAll(EMAIL, '[REDACTED:email]'));
});
