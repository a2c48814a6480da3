// An app that sends its logs to an OpenTelemetry collector, masked before they leave the process.
// Usage: PIIMASK_KEY=... node app.mjs <the collector's URL for logs>
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
import { loadConfig } from 'piimask';
import { maskingProcessor } from './masking-processor.mjs';

const url = process.argv[2];
if (!url) throw new Error('Give the URL of a collector, or run demo.mjs, which starts one.');

const config = await loadConfig(new URL('piimask.config.yaml', import.meta.url));
const provider = new LoggerProvider({
  processors: [maskingProcessor(config), new BatchLogRecordProcessor({ exporter: new OTLPLogExporter({ url }) })],
});
const logger = provider.getLogger('shop');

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

await provider.shutdown();
