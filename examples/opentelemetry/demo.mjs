// Starts an OTLP receiver on loopback, runs two instances of the app, and prints each record and span that arrives.
// Usage: node examples/opentelemetry/demo.mjs
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const receiver = createServer(async (request, response) => {
  const { resourceLogs = [], resourceSpans = [] } = await json(request);
  const records = resourceLogs.flatMap(({ scopeLogs }) => scopeLogs).flatMap(({ logRecords }) => logRecords);
  for (const { severityText, body, attributes } of records)
    console.log(JSON.stringify({ severityText, body, attributes }));
  const spans = resourceSpans.flatMap(({ scopeSpans }) => scopeSpans).flatMap(({ spans }) => spans);
  for (const { name, attributes } of spans) console.log(JSON.stringify({ name, attributes }));
  response.setHeader('content-type', 'application/json').end('{}');
});
await once(receiver.listen(0, '127.0.0.1'), 'listening');

const app = fileURLToPath(new URL('app.mjs', import.meta.url));
const url = `http://127.0.0.1:${receiver.address().port}`;
const env = { PIIMASK_KEY: randomBytes(32).toString('hex'), ...process.env };
for (let instance = 0; instance < 2; instance++) await promisify(execFile)(process.execPath, [app, url], { env });
receiver.close();
