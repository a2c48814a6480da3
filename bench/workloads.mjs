// The logs that are measured, each as records, as lines and as 64 KiB chunks.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { shopLog } from './shop-log.mjs';

const CHUNK_BYTES = 64 * 1024;

function workload(name, texts, marks) {
  // Through bytes, so that each line is one flat string, as it is when it has been read from a file.
  const lines = texts.map((text) => Buffer.from(text).toString());
  const bytes = Buffer.from(`${lines.join('\n')}\n`);
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, i) =>
    bytes.subarray(i * CHUNK_BYTES, (i + 1) * CHUNK_BYTES),
  );
  return { name, lines, chunks, size: bytes.length, records: lines.map((line) => JSON.parse(line)), marks };
}

/** `marks` has, for each line, the secrets to hide and the values to keep. */
export function shop(count) {
  const marks = [...shopLog(count, 1)];
  return workload(
    'shop log',
    marks.map(({ record }) => JSON.stringify(record)),
    marks,
  );
}

/** Small records whose keys hardly ever repeat, so that no cache of verdicts helps. */
export function distinctKeys(keys) {
  const marks = Array.from({ length: keys / 5 }, (_, i) => {
    const fields = Array.from({ length: 5 }, (_, j) => [`metric_${(i * 5 + j).toString(36)}_total`, i + j]);
    const record = { level: 30, ...Object.fromEntries(fields), user: { password: `Tr0ub4dor-${i}` } };
    return { record, hide: [record.user.password], keep: [fields[0][0]] };
  });
  return workload(
    `${keys.toLocaleString('en-US')} distinct keys`,
    marks.map(({ record }) => JSON.stringify(record)),
    marks,
  );
}

/** Logs of APM Server, Elasticsearch and Kibana, repeated, where that outside data stands beside the checkout. */
export function ecs(bytes) {
  const folder = new URL('../../shared/data/logs/ecs/', import.meta.url);
  if (!existsSync(folder)) return undefined;
  const files = readdirSync(folder).filter((file) => file.endsWith('.log'));
  const lines = files
    .flatMap((file) => readFileSync(new URL(file, folder), 'utf8').split('\n'))
    .filter((line) => line.startsWith('{'));
  const copies = Math.ceil(bytes / lines.join('\n').length);
  return workload('ECS logs', Array.from({ length: copies }, () => lines).flat(), undefined);
}
