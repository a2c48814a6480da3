// The markers that replace data removed by a rule, a limit or a failure. No other file of the core spells a marker.

export const REDACTED = '[REDACTED]';
export const TOO_DEEP = '[TRUNCATED:depth]';
export const CUT = '[TRUNCATED]';
export const CIRCULAR = '[Circular]';
export const UNREADABLE = '[Unreadable]';

/** What readers and detectors see in place of a marker or a span already taken. It is neither a letter nor a sign. */
export const BOUNDARY = '\ufffc';

/** The marker that says what was there, as `[REDACTED:email]` does. */
export const markerOf = (what: string): string => `[REDACTED:${what}]`;

/** Each marker in a text. */
export const ANY_MARKER = /\[REDACTED(?::[a-z\d-]{1,40})?\]/g;
const WHOLE_MARKER = new RegExp(`^${ANY_MARKER.source}$`);

/** Whether a value is what `redact` writes. Presets leave it, so that masking twice changes nothing. */
export function isMarker(value: string): boolean {
  return value.charCodeAt(0) === 0x5b && WHOLE_MARKER.test(value);
}

/** Matches a run of markers, with nothing between them but a few spaces or separators. */
export const ONLY_MARKERS = new RegExp(`${ANY_MARKER.source}(?:[ .,:;/-]{0,4}${ANY_MARKER.source})*`);

export function holdsMarker(text: string): boolean {
  return text.includes('[REDACTED') && text.search(ANY_MARKER) !== -1;
}

/** Whether a text holds what an earlier masking left: a marker, the start of one that was cut, or a boundary. */
export function looksMasked(text: string): boolean {
  return text.includes('[REDACTED') || text.includes(BOUNDARY);
}

export function withoutMarkers(text: string, filler: string): string {
  return looksMasked(text) ? text.replace(ANY_MARKER, filler).replaceAll(BOUNDARY, filler) : text;
}

export interface MarkerRecord {
  level: number;
  time: number | undefined;
  msg: string;
}

export const REASONS = {
  tooLong: '[TRUNCATED:record] piimask dropped a record that is longer than limits.maxRecordBytes',
  failed: '[REDACTED:record] piimask dropped a record that it could not mask',
} as const;

/**
 * The record that replaces a dropped one. It needs a level, since pino with several targets drops a line without one.
 * It takes the original's level if the line starts with it, as pino's lines do, and otherwise the error level.
 */
export function markerRecord(reason: keyof typeof REASONS, head = ''): MarkerRecord {
  const match = /^\{"level":(\d{1,3}),(?:"time":(\d{10,13}),)?/.exec(head.slice(0, 48));
  return {
    level: match ? Number(match[1]) : 50,
    time: match?.[2] ? Number(match[2]) : undefined,
    msg: REASONS[reason],
  };
}

/** What an adapter writes where it has to hide a value, or a whole record, by itself. */
export const MARKERS: { readonly redacted: string; readonly failedRecord: string } = Object.freeze({
  redacted: REDACTED,
  failedRecord: REASONS.failed,
});
