/** What stands in for data that a limit or a failure has taken away. */

export const TOO_DEEP = '[TRUNCATED:depth]';
export const CUT = '[TRUNCATED]';
export const CIRCULAR = '[Circular]';
export const UNREADABLE = '[Unreadable]';

/** What the readers and detectors see in place of a marker, or of a span that has been taken. It is no letter and no sign. */
export const BOUNDARY = '\ufffc';

/** Whether a text holds what an earlier masking left, with or without a detector's name. */
export function looksMasked(text: string): boolean {
  return text.includes('[REDACTED') || text.includes(BOUNDARY);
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
 * The record that stands for a whole one. It has a level, since pino drops a line without one when it has several
 * targets: the original's, if the line starts with it as pino's do, and otherwise that of an error.
 */
export function markerRecord(reason: keyof typeof REASONS, head = ''): MarkerRecord {
  const match = /^\{"level":(\d{1,3}),(?:"time":(\d{10,13}),)?/.exec(head.slice(0, 48));
  return {
    level: match ? Number(match[1]) : 50,
    time: match?.[2] ? Number(match[2]) : undefined,
    msg: REASONS[reason],
  };
}
