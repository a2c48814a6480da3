// The logs that are measured, each as records, as lines and as 64 KiB chunks.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
    'The shop log (generated)',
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
    `${keys.toLocaleString('en-US')} distinct keys (generated)`,
    marks.map(({ record }) => JSON.stringify(record)),
    marks,
  );
}

const SENTENCES = [
  'Paket # verlässt das Lager in München um zwölf',
  'Платёж # принят, квитанция отправлена',
  '任务 # 已完成，结果保存在缓存中',
  'ジョブ # の処理が終わりました',
  'La commande # a été expédiée à temps',
];

/** Harmless messages in five languages. */
export function notEnglish(count) {
  const messages = Array.from({ length: count }, (_, i) => SENTENCES[i % SENTENCES.length].replace('#', i));
  return workload('Five other languages (generated)', LINES_OF.lnav(messages), undefined);
}

const LINES_OF = {
  // Lines of text, each as the message of a pino record.
  lnav: (lines) =>
    lines.map((msg, i) =>
      JSON.stringify({ level: 30, time: 1_790_000_000_000 + i, pid: 4127, hostname: 'web-1', msg }),
    ),
  ecs: (lines) => lines.filter((line) => line.startsWith('{')),
  lambda: (lines) => lines.filter((line) => line.startsWith('{')),
};
const NAMES = { lnav: "lnav's lines", ecs: 'ECS', lambda: 'Lambda events' };
export const REAL_LOGS = Object.keys(NAMES);

/** Other people's logs, from the folder that `PIIMASK_TEST_DATA` names, repeated up to a size. */
export function realLog(name, bytes = 0) {
  const folder = join(process.env.PIIMASK_TEST_DATA, 'logs', name);
  const files = readdirSync(folder).filter((file) => !/^(?:LICEN|README|NOTICE)/.test(file));
  const texts = files.flatMap((file) => readFileSync(join(folder, file), 'utf8').split('\n')).filter(Boolean);
  const lines = LINES_OF[name](texts);
  const copies = Math.max(1, Math.ceil(bytes / lines.join('\n').length));
  return workload(NAMES[name], Array.from({ length: copies }, () => lines).flat(), undefined);
}
