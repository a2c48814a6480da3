import { counted, printable, table } from '../report.js';
import { groupBy, type Place, totalOf } from './findings.js';
import type { Suspect } from './suspects.js';

export interface Outcome {
  places: readonly Place[];
  /** Undefined without `--suspects`. */
  suspects: readonly Suspect[] | undefined;
  records: number;
  /** Parts beyond a limit, and inputs that could not be read in full. */
  unchecked: number;
  errors: number;
  /** Values that the baseline has, if there is one. */
  known: number | undefined;
  /** Whether all that was asked for was checked. */
  complete: boolean;
  configFile: string | undefined;
}

export function textReport({ places, suspects = [] }: Outcome): string {
  const rows = suspects.map(({ file, path, why, count, lines, rule }) => {
    const head = `${path}  ${why} (${counted(count, 'time')}; ${file}:${lines.join(', ')})\n`;
    return rule ? `${head}  ${printable(JSON.stringify(rule))}\n` : head;
  });
  const doubted = rows.length > 0 ? `NOT HIDDEN, AND MAY BE SENSITIVE\n${rows.join('')}` : '';
  return [placeTable(places), doubted].filter(Boolean).join('\n');
}

function placeTable(places: readonly Place[]): string {
  if (places.length === 0) return '';
  const hasKinds = places.some(({ kind }) => kind !== undefined);
  const rows = places.map(({ path, rule, kind = '-', count, file, lines }) => [
    path,
    rule,
    kind,
    count,
    `${file}:${lines.join(', ')}`,
  ]);
  return table(
    [['PATH', 'RULE', 'KIND', 'COUNT', 'FIRST SEEN'], ...rows].map((row) => (hasKinds ? row : row.toSpliced(2, 1))),
  );
}

export function jsonReport({ places, suspects, records, unchecked, errors, known, configFile }: Outcome): string {
  const findings = groupBy(places, ({ rule, path }) => `${rule}\n${path}`).map((same) => {
    const [{ path, rule, kind, file, lines }] = same;
    const shared = same.every((place) => place.kind === kind) ? kind : undefined;
    const line = Math.min(...same.filter((place) => place.file === file).map((place) => place.lines[0]), lines[0]);
    return { path, rule, kind: shared, count: totalOf(same), file, line };
  });
  findings.sort((a, b) => b.count - a.count);
  const files = groupBy(places, ({ file }) => file).map((own) => ({
    file: own[0].file,
    findings: own.map(({ file, ...finding }) => finding),
  }));
  const total = totalOf(places);
  return `${JSON.stringify({ records, total, unchecked, errors, known, config: configFile, findings, files, suspects })}\n`;
}
