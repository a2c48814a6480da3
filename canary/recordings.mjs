// The recorded output of the scenarios: one line of JSON for each scenario and logger. It needs only the built core.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createLineMasker, createMasker } from '../packages/core/dist/index.js';
import { withPlaceholders, withValues } from './planted.mjs';
import { faultsOf } from './verdict.mjs';

const FOLDER = new URL('recordings/', import.meta.url);

export function readRecordings() {
  return readdirSync(FOLDER)
    .sort()
    .flatMap((file) => readFileSync(new URL(file, FOLDER), 'utf8').trimEnd().split('\n'))
    .map((line) => JSON.parse(line))
    .map((recording) => ({ ...recording, output: withValues(recording.output) }));
}

export function writeRecordings(recordings) {
  for (const file of readdirSync(FOLDER)) rmSync(new URL(file, FOLDER));
  for (const recording of recordings) {
    const line = JSON.stringify({ ...recording, output: withPlaceholders(recording.output) });
    writeFileSync(new URL(`${recording.library.toLowerCase()}.ndjson`, FOLDER), `${line}\n`, { flag: 'a' });
  }
}

function maskedOutput({ logger, output }, masker) {
  if (logger !== 'console') return output.replace(/[^\n]+/g, (line) => masker.maskJson(line));
  const lines = createLineMasker();
  // The bytes are copied at once, since they are only valid until the next call.
  return Buffer.concat([Buffer.from(lines.write(Buffer.from(output))), lines.end()]).toString();
}

/** Masks each recording with no configuration. A result's `id` is its line in the list of known misses. */
export function replay(recordings) {
  const masker = createMasker();
  return recordings.map((recording) => {
    const masked = maskedOutput(recording, masker);
    return { ...recording, id: `${recording.name} ${recording.logger}`, masked, faults: faultsOf(recording, masked) };
  });
}
