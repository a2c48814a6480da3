// An app that sends its logs and spans to an OpenTelemetry collector, masked before they leave the process.
// Usage: PIIMASK_KEY=... node app.mjs <the collector's URL>
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { loadConfig } from 'piimask';
import { maskLogExporter, maskSpanExporter } from 'piimask-opentelemetry';

const url = process.argv[2];
if (!url) throw new Error('Give the URL of a collector, or run demo.mjs, which starts one.');

const config = await loadConfig(new URL('piimask.config.yaml', import.meta.url));
const logExporter = maskLogExporter(new OTLPLogExporter({ url: `${url}/v1/logs` }), config);
const spanExporter = maskSpanExporter(new OTLPTraceExporter({ url: `${url}/v1/traces` }), config);
const logging = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter: logExporter })] });
const tracing = new NodeTracerProvider({ spanProcessors: [new BatchSpanProcessor(spanExporter)] });
const logger = logging.getLogger('shop');

const span = tracing.getTracer('shop').startSpan('checkout', {
  attributes: { 'customer.id': 'c-20417', 'db.query.text': "SELECT id FROM users WHERE password = 'tr0ub4dor'" },
});
logger.emit({
  severityText: 'INFO',
  body: 'receipt sent to mara.quill@example.com',
  attributes: {
    'customer.id': 'c-20417',
    'url.full': 'https://shop.example.com/orders/88?access_token=k3JmQ9xTz7',
    'http.request.header.authorization': ['Bearer k3JmQ9xTz7'],
    'http.response.status_code': 200,
    'debug.dump': 'whatever was in memory',
  },
});
logger.emit({
  severityText: 'ERROR',
  body: { event: 'payment failed', cardNumber: '4111111111111111' },
  attributes: { 'customer.id': 'c-20417' },
  exception: new Error('connect failed for postgres://shop:tr0ub4dor@db.internal/shop'),
});

span.end();

await logging.shutdown();
await tracing.shutdown();
