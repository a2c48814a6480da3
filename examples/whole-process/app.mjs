// An app that lets a password, an email address and a key slip into every route out of its process, and then crashes.
// Usage: piimask run -- node app.mjs <a folder for log files> <a receiver's URL>
// With --raw, and without `piimask run`, it shows what would leave otherwise. demo.mjs runs it both ways.
import { execFileSync } from 'node:child_process';
import { Console } from 'node:console';
import { once } from 'node:events';
import { createWriteStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { BatchLogRecordProcessor, LoggerProvider } from '@opentelemetry/sdk-logs';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import * as Sentry from '@sentry/node';
import { addSecret, loadConfig, maskLogger } from 'piimask';
import { maskLogExporter, maskSpanExporter } from 'piimask/opentelemetry';
import { withPiimask as maskPino } from 'piimask/pino';
import { withPiimask as maskSentry } from 'piimask/sentry';
import { piimask } from 'piimask/winston';
import pino from 'pino';
import winston from 'winston';
import { details, message } from './incident.mjs';

const [folder, url, flag] = process.argv.slice(2);
if (!url) throw new Error('Give a folder and the URL of a receiver, or run demo.mjs, which makes both.');
const isRaw = flag === '--raw';
const config = await loadConfig(new URL('piimask.config.yaml', import.meta.url));
/** A real app writes `mask(thing, config)`. */
const masked = (mask, thing) => (isRaw ? thing : mask(thing, config));

// A secret that arrives later is known only in this thread. `piimask run` cannot learn of it, so it is not printed.
const lease = readFileSync(join(folder, 'vault'), 'utf8');
addSecret(lease, 'lease');
const fields = { ...details, renewing: `/leases/${lease}` };

const dsn = `${url.replace('//', '//public@')}/1`;
Sentry.init(masked(maskSentry, { dsn, tracesSampleRate: 1, integrations: [Sentry.pinoIntegration()] }));

// These three write to files, which `piimask run` does not see.
const files = ['pino', 'winston', 'maskLogger'].map((name) => createWriteStream(join(folder, `${name}.log`)));
pino(masked(maskPino, {}), files[0]).error(fields, message);

const format = winston.format.combine(...(isRaw ? [] : [piimask(config)]), winston.format.json());
const transport = new winston.transports.Stream({ stream: files[1] });
const logged = once(transport, 'logged');
winston.createLogger({ format, transports: [transport] }).error(message, fields);
await logged;

masked(maskLogger, new Console(files[2])).error(message, fields);
await Promise.all(files.map((file) => once(file.end(), 'close')));

const logExporter = masked(maskLogExporter, new OTLPLogExporter({ url: `${url}/v1/logs`, compression: 'gzip' }));
const logging = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter: logExporter })] });
logging.getLogger('shop').emit({ body: message, attributes: fields });
await logging.shutdown();

const spanExporter = masked(maskSpanExporter, new OTLPTraceExporter({ url: `${url}/v1/traces`, compression: 'gzip' }));
const tracing = new NodeTracerProvider({ spanProcessors: [new BatchSpanProcessor(spanExporter)] });
const span = tracing.getTracer('shop').startSpan(message, { attributes: fields });
span.recordException(new Error(message));
span.end();
await tracing.shutdown();

Sentry.startSpan({ name: message, attributes: fields }, () => Sentry.captureMessage(message, { extra: fields }));
await Sentry.flush();

// Only `piimask run` covers these.
console.log(`console: ${message} ${JSON.stringify(details)}`);
execFileSync(process.execPath, [fileURLToPath(new URL('child.mjs', import.meta.url))], { stdio: 'inherit' });
throw Object.assign(new Error(message), details);
