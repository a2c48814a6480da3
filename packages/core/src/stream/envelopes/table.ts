// The envelopes that runtimes and shippers put around a program's lines. Each says how to take those lines out.

import type { Span } from '../../config/plugin.js';
import * as T from '../../scan/tape.js';
import { BYTE_LIST, type Escapes, IN_JSON, OCTAL, RAW } from './escapes.js';
import { itemsOf, member, type Node, treeOf, writtenAt } from './tree.js';

/** Where a program's line, or a piece of one, stands in an envelope. */
export interface Payload extends Span {
  /** Lines of one source are read together, as one log. */
  readonly source: string;
  readonly escapes: Escapes;
  /** The line goes on in the source's next payload. */
  readonly isCut: boolean;
  /** The OTLP record that has it as its body. */
  readonly owner?: Node;
}

export interface Opened {
  readonly payloads: readonly Payload[];
  /** For an envelope in JSON: its own keys that `allow` spares. */
  readonly own?: readonly string[];
  /** The name just before the payload. A rule for that name decides the payload, so the line is then read whole. */
  readonly label?: string;
  /** The prefix holds more than a time, a level and a source. */
  readonly hasData?: boolean;
  /** OTLP's objects that have attributes or a body. */
  readonly records?: readonly Node[];
}

const TIME = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?(?:Z|[+-]\d\d:?\d\d)`;
const COLOUR = String.raw`(?:\x1b\[[\d;]{1,12}m)?`;
/** An app's own `ERROR TypeError:` is no host with a tag. */
const HOST = String.raw`(?!(?:[Ee]rror|ERROR|[Ww]arn|WARN|[Ii]nfo|INFO|[Dd]ebug|DEBUG|[Ff]atal|FATAL)(?:ing|ING)?:? )[\w.:-]{1,255}`;
const TAG = String.raw`(?<label>[a-z/(][\w./@()-]{0,63})`;

/** Each prefix ends with one space, or ends the line. The group `cut` says that the line goes on. */
const PREFIXES: readonly { pattern: string; escapes?: Escapes }[] = [
  // CRI
  { pattern: `${TIME} (?<source>stdout|stderr) (?:F|(?<cut>P))` },
  // kubectl logs --prefix
  { pattern: String.raw`\[(?<source>pod/[\w./-]{1,320})\](?: ${TIME})?` },
  // docker compose logs
  {
    pattern: String.raw`${COLOUR}(?<source>[A-Za-z][\w.-]{0,80})(?:(?<=[-_]\d{1,4}) {1,80}| {2,80})\|${COLOUR}(?: ${COLOUR}${TIME})?`,
  },
  // RFC 5424
  {
    pattern: String.raw`<\d{1,3}>1 \S{1,40} (?<source>\S{1,255} \S{1,48} \S{1,128}) \S{1,32} (?:-|(?<data>(?:\[(?:[^\]\\]|\\.){1,2048}\]){1,16}))`,
    escapes: OCTAL,
  },
  // RFC 3164, and rsyslog's files
  {
    pattern: String.raw`(?:<\d{1,3}>)?(?:[A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d|${TIME}(?<!Z)) (?<source>${HOST} (?:[\w./@()-]{1,64}\[\d{1,10}\]|${TAG})):`,
    escapes: OCTAL,
  },
  // kubectl logs --timestamps, GitHub Actions, and CloudWatch's export
  { pattern: String.raw`(?:\xef\xbb\xbf)?${TIME}` },
];
const COMPILED = PREFIXES.map((prefix) => ({ ...prefix, pattern: new RegExp(`^${prefix.pattern}(?: |$)`) }));
/** One test turns a bare line away. */
const ANY_PREFIX = new RegExp(COMPILED.map(({ pattern }) => pattern.source.replace(/\(\?<\w+>/g, '(?:')).join('|'));

/** The payload in a JSON string, without a last line end, or in a list of bytes. */
function payloadAt(line: string, node: Node | undefined, source: string, needsEnd = false): Payload[] {
  if (!node) return [];
  const [start, end] = [node.start + 1, node.end - 1];
  if (node.kind === T.ARRAY && /^[\d,\s]+$/.test(line.slice(start, end)))
    return [{ source, start, end, escapes: BYTE_LIST, isCut: false }];
  if (node.kind !== T.STRING) return [];
  let slashes = 0;
  while (line[end - 2 - slashes] === '\\') slashes++;
  const isEnded = line[end - 1] === 'n' && slashes % 2 === 1;
  return [{ source, start, end: isEnded ? end - 2 : end, escapes: IN_JSON, isCut: needsEnd && !isEnded }];
}

function openOtlp(line: string, root: Node): Omit<Opened, 'own'> {
  const records: Node[] = [];
  const payloads: Payload[] = [];
  const visit = (node: Node, source: string): void => {
    const resource = member(node, 'resource');
    if (node.children.some(({ key }) => key === 'attributes' || key === 'body')) records.push(node);
    for (const child of node.children) {
      if (child.key === 'body')
        payloads.push(
          ...payloadAt(line, member(child, 'stringValue'), source).map((each) => ({ ...each, owner: node })),
        );
      else if (child.key !== 'attributes') visit(child, resource ? writtenAt(line, resource) : source);
    }
  };
  visit(root, '');
  return { records, payloads };
}

interface JsonEnvelope {
  /** Its first key. */
  readonly starts: string;
  readonly own: string;
  open(line: string, root: Node): Omit<Opened, 'own'> | undefined;
}

const IN_RECORDS: readonly JsonEnvelope[] = [
  // Docker's json-file
  {
    starts: 'log',
    own: 'log stream time',
    open(line, root) {
      const source = writtenAt(line, member(root, 'stream'));
      return source.startsWith('"std')
        ? { label: 'log', payloads: payloadAt(line, root.children[0], source, true) }
        : undefined;
    },
  },
  // journalctl -o json, whose keys come in any order
  {
    starts: String.raw`__[A-Z_]+|[A-Z_]{2}\w*(?="[^\n]*"__[CR])`,
    own: 'MESSAGE PRIORITY SYSLOG_IDENTIFIER __CURSOR __REALTIME_TIMESTAMP __MONOTONIC_TIMESTAMP _BOOT_ID _PID _SYSTEMD_UNIT _HOSTNAME',
    open(line, root) {
      const written = (key: string): string => writtenAt(line, member(root, key));
      if (!written('__REALTIME_TIMESTAMP') && !written('__CURSOR')) return undefined;
      const source = ['_HOSTNAME', '_SYSTEMD_UNIT', 'SYSLOG_IDENTIFIER', '_PID', 'CONTAINER_ID'].map(written).join();
      const isCut = written('_LINE_BREAK') === '"line-max"' || written('CONTAINER_PARTIAL_MESSAGE') === '"true"';
      return { label: 'MESSAGE', payloads: payloadAt(line, member(root, 'MESSAGE'), source, isCut) };
    },
  },
  // Elasticsearch's bulk: an action. The document on the next line is bare.
  {
    starts: '(?:index|create|update|delete)(?=" ?: ?\\{(?: ?"_|\\}))',
    own: '_index _id _type',
    open: (_line, root) => (root.children.length === 1 ? { payloads: [] } : undefined),
  },
  // Loki's push
  {
    starts: 'streams',
    own: 'stream values',
    open: (line, root) => ({
      label: 'values',
      payloads: itemsOf(root, 'streams').flatMap((stream) => {
        const source = writtenAt(line, member(stream, 'stream'));
        return itemsOf(stream, 'values').flatMap(({ children }) => payloadAt(line, children[1], source));
      }),
    }),
  },
  // CloudWatch's subscription
  {
    starts: 'messageType|owner|logGroup|logEvents',
    own: 'messageType owner logGroup logStream subscriptionFilters id timestamp message',
    open(line, root) {
      const source = writtenAt(line, member(root, 'logStream'));
      const payloads = itemsOf(root, 'logEvents').flatMap((event) => payloadAt(line, member(event, 'message'), source));
      return payloads.length > 0 ? { label: 'message', payloads } : undefined;
    },
  },
  // OTLP's JSON
  {
    starts: 'resource(?:Logs|Spans|Metrics)',
    own: `timeUnixNano observedTimeUnixNano startTimeUnixNano endTimeUnixNano severityNumber severityText traceId spanId parentSpanId
      flags kind code name version schemaUrl droppedAttributesCount droppedEventsCount droppedLinksCount stringValue`,
    open: openOtlp,
  },
];
const STARTS = IN_RECORDS.map(({ starts }) => new RegExp(`^\\{ ?"(?:${starts})"`));
const ANY_START = new RegExp(`\\{ ?"(?:${IN_RECORDS.map(({ starts }) => starts).join('|')})"`, 'y');
const OWN_KEYS = IN_RECORDS.map(({ own }) => own.split(/\s+/));

/** False if the record that starts here is no envelope. */
export function mayBeEnvelope(bytes: string, at: number): boolean {
  ANY_START.lastIndex = at;
  return ANY_START.test(bytes);
}

/** Opens a line, which is bytes without a line end. Undefined if it is bare. */
export function opened(line: string): Opened | undefined {
  if (line[0] === '{') {
    const index = mayBeEnvelope(line, 0) ? STARTS.findIndex((start) => start.test(line)) : -1;
    const root = index < 0 ? undefined : treeOf(line);
    const parts = root && IN_RECORDS[index].open(line, root);
    return parts && { ...parts, own: OWN_KEYS[index] };
  }
  for (const { pattern, escapes = RAW } of ANY_PREFIX.test(line) ? COMPILED : []) {
    const match = pattern.exec(line);
    if (!match) continue;
    const { source = '', cut, label, data } = match.groups ?? {};
    return {
      label,
      hasData: data !== undefined,
      payloads: [{ source, start: match[0].length, end: line.length, escapes, isCut: cut !== undefined }],
    };
  }
  return undefined;
}
