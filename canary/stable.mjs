// Takes out of a recording what differs between runs and machines, and leaves a value of the same form in its place.
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));
const USUAL_PORTS = { api: 8080, smtp: 2525, postgres: 5432, redis: 6379 };

const CHANGING = [
  [/20\d\d-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z/g, '2026-01-01T00:00:00.000Z'],
  [/\w{3}, \d\d \w{3} 20\d\d \d\d:\d\d:\d\d/g, 'Thu, 01 Jan 2026 00:00:00'],
  [/\d\d\/\w{3}\/20\d\d(?::\d\d){3}/g, '01/Jan/2026:00:00:00'],
  [/\[20\d\d-\d\d-\d\d \d\d:\d\d:\d\d\]/g, '[2026-01-01 00:00:00]'],
  [/\d\d\/\d\d\/20\d\d, \d+:\d\d:\d\d\s[AP]M/g, '01/01/2026, 12:00:00 AM'],
  [/\b1[7-9]\d{11}\b/g, '1767225600000'],
  [/(?<=127\.0\.0\.1:)\d{5}\b/g, '3000'],
  [/(?<=(?:remote|local)Port"?: ?)\d+/g, '50000'],
  [/(?<=(?:pid"?: ?|\[Nest\] ))\d+/g, '1'],
  [
    /(?<=\b(?:responseTime|duration|durationMs|elapsed|(?:envelope|message)Time|wait|dns|tcp|request|firstByte|download|total)"?: ?)[\d.]+/g,
    '3',
  ],
  [/\b\d+(?= ?ms\b)/g, '3'],
  [/(?<=(?:async_id_symbol|asyncId|triggerId)\)\]: |_idleStart"?: ?|bytes(?:Read|Written)"?: ?)\d+/g, '1'],
  [/(?<=__knexQueryUid"?: ?["']|__knexUid"?: ?["'])[\w-]+/g, 'q1'],
  [/(?<=log_)[\da-f]{6}\b/g, '00a1b2'],
  [/^\d+(?= \d+ (?:<==|==>) )/gm, '1'],
  // Which of a child's pipes closes last is a race, and so is the branch of `emit` that a request takes.
  [/(?<=at maybeClose \([\w:/]+\))(?:(?:\n|\\n) +at [^()]+\(node:[\w:/]+\))+/g, ''],
  [/(?<=node:events):\d+:\d+/g, ':524:28'],
];

export function stable(output, services) {
  let text = output.replaceAll(FOLDER, '/app/').replaceAll(services.scratch, '/tmp/app');
  for (const [name, port] of Object.entries(USUAL_PORTS)) {
    text = text.replace(new RegExp(`\\b${services[name].port}\\b`, 'g'), port);
  }
  return CHANGING.reduce((rest, [pattern, fixed]) => rest.replace(pattern, fixed), text);
}
