// Puts something in each part of a span and of a log record, and exports both with OTLP.
// Usage: node app.cjs <masked | raw> <the receiver's URL>
const { once } = require('node:events');
const api = require('@opentelemetry/api');
const { OTLPLogExporter } = require('@opentelemetry/exporter-logs-otlp-http');
const { OTLPTraceExporter } = require('@opentelemetry/exporter-trace-otlp-http');
const { HttpInstrumentation } = require('@opentelemetry/instrumentation-http');
const { defaultResource, resourceFromAttributes } = require('@opentelemetry/resources');
const { BatchLogRecordProcessor, LoggerProvider } = require('@opentelemetry/sdk-logs');
const { BatchSpanProcessor, NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
const { maskLogExporter, maskSpanExporter } = require('piimask-opentelemetry');

const [mode, url] = process.argv.slice(2);
const secret = (road) => `planted-${road}-x7`;
const email = (road) => `${secret(road)}@example.org`;
const config = { rules: [{ match: ['memberNo', 'x-shop-pass'] }] };

const resource = defaultResource().merge(
  resourceFromAttributes({
    'service.name': 'shop',
    'process.command_args': ['node', 'app.js', '--password', secret('resource')],
    'owner.contact': Promise.resolve(email('late-resource')),
  }),
);
const spans = new OTLPTraceExporter({ url: `${url}/v1/traces` });
const logs = new OTLPLogExporter({ url: `${url}/v1/logs` });
const tracing = new NodeTracerProvider({
  resource,
  spanProcessors: [new BatchSpanProcessor(mode === 'masked' ? maskSpanExporter(spans, config) : spans)],
});
tracing.register();
const exporter = mode === 'masked' ? maskLogExporter(logs, config) : logs;
// Older SDKs take the exporter itself, and newer ones take `{ exporter }`.
const processor = new BatchLogRecordProcessor(Object.assign(Object.create(exporter), { exporter }));
const logging = new LoggerProvider({ resource, processors: [processor] });
logging.addLogRecordProcessor?.(processor);
const captured = { requestHeaders: ['cookie', 'authorization', 'x-shop-pass'], responseHeaders: ['set-cookie'] };
new HttpInstrumentation({ headersToSpanAttributes: { client: captured, server: captured } });
const http = require('node:http');

const logger = logging.getLogger('checkout', '1.0.0', { attributes: { apiKey: secret('scope') } });
const tracer = api.trace.getTracer('checkout');

function pay() {
  const links = [{ context: api.trace.getActiveSpan().spanContext(), attributes: { password: secret('link') } }];
  const span = tracer.startSpan(`mail ${email('name')}`, { links });
  span.setAttributes({
    'db.query.text': `SELECT id FROM users WHERE password = '${secret('statement')}'`,
    'app.memberNo': secret('attribute'),
    'app.items': 3,
  });
  span.addEvent(`sent to ${email('event')}`, { 'user.password': secret('event-attribute') });
  span.recordException(new TypeError(`cannot reach postgres://shop:${secret('exception')}@db/shop`));
  span.setStatus({ code: api.SpanStatusCode.ERROR, message: `token=${secret('status')}` });
  span.end();
  logger.emit({
    severityText: 'INFO',
    severityNumber: 9,
    body: `paid by ${email('body')}`,
    eventName: email('log-event'),
  });
  logger.emit({
    body: { order: { id: 88, memberNo: secret('structure') }, bytes: Buffer.from(`password=${secret('bytes')}`) },
    attributes: { 'http.request.header.cookie': [`basket=${secret('log-attribute')}`] },
  });
}

async function main() {
  const server = http.createServer((_request, response) => {
    pay();
    response.setHeader('set-cookie', `sid=${secret('set-cookie')}`).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const caller = api.propagation.extract(api.ROOT_CONTEXT, {
    traceparent: `00-${'4111111111111111'.repeat(2)}-4111111111111111-01`,
    tracestate: `ot=th:0,shop=eu1,who=${email('trace-state')}`,
  });
  const target = `http://127.0.0.1:${server.address().port}/pay?access_token=${secret('query')}&page=2`;
  const headers = {
    cookie: `basket=${secret('cookie')}`,
    authorization: `Bearer ${secret('bearer')}`,
    'x-shop-pass': secret('header'),
  };
  const [response] = await once(
    api.context.with(caller, () => http.get(target, { headers, agent: false })),
    'response',
  );
  await once(response.resume(), 'end');
  await once(server.close(), 'close');
  await Promise.all([tracing.shutdown(), logging.shutdown()]);
}
main();
