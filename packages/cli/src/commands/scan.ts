import type { Finding } from 'piimask';
import { unpacked } from '../archive/unpacked.js';
import { configSource, loadConfiguration } from '../configuration.js';
import { Filter } from '../io/filter.js';
import { BinaryInput, type Input } from '../io/input.js';
import { print } from '../io/output.js';
import { Outlet, type Sink } from '../io/pump.js';
import { LineRewriter } from '../records/lines.js';
import { type CommandError, counted, notify, printable } from '../report.js';
import { Baseline } from '../scan/baseline.js';
import { Findings, totalOf } from '../scan/findings.js';
import { jsonReport, type Outcome, textReport } from '../scan/reports.js';
import { sarifReport } from '../scan/sarif.js';
import { Suspects } from '../scan/suspects.js';
import { Walk } from '../scan/walk.js';
import { reportSource } from '../stats.js';
import { Maskers } from '../table/maskers.js';
import { type Arguments, usageError } from '../usage/arguments.js';

const REPORTS = { text: textReport, json: jsonReport, sarif: sarifReport };

export async function run(args: Arguments): Promise<number> {
  const format = args.choice('format', ['text', 'json', 'sarif']) ?? (args.flag('json') ? 'json' : 'text');
  if (args.flag('json') && format !== 'json') throw usageError('scan', 'choose one of --json and --format');
  let unreadable = 0;
  let binary = 0;
  let files = 0;
  const onFailure = (error: CommandError, input?: Input): void => {
    if (error instanceof BinaryInput && input && (walk.found.has(input) || input.chunks)) binary++;
    else {
      unreadable++;
      notify(error.message);
    }
  };
  const walk: Walk = new Walk(args.operands, onFailure);
  const filter = new Filter(args, walk.inputs);
  const source = configSource(args);
  const config = await loadConfiguration(source);
  const baselineFile = args.text('baseline');
  const findings = new Findings(config, baselineFile === undefined ? undefined : await Baseline.read(baselineFile));
  const onFinding = (finding: Finding): unknown => {
    findings.add(finding);
    return config.onFinding?.(finding);
  };
  const suspects = args.flag('suspects') ? new Suspects(findings) : undefined;
  const maskedLines = new LineRewriter({
    line({ text, number }) {
      suspects?.read(text, number);
      return '';
    },
    tooLong: () => '',
  });
  const outlet = suspects ? new Outlet(async (bytes) => void maskedLines.write(bytes)) : filter.outlet;
  const maskers = new Maskers(args, { ...config, onFinding }, outlet);
  maskers.rewritesYaml = false;

  const sinkFor = (input: Input): Sink => {
    files++;
    maskedLines.end();
    findings.enter(input.path);
    return maskers.sinkFor(input);
  };
  await filter.read(sinkFor, !filter.isLive, onFailure, unpacked(walk.inputs, onFailure));
  maskedLines.end();

  const { records, errors, limits } = maskers.stats();
  const beyond = limits.maxRecordBytes + limits.maxDepth;
  const partly = unreadable + filter.unread.size + maskers.tables.overlooked;
  const { places } = findings;
  const outcome: Outcome = {
    places,
    suspects: suspects?.all,
    records,
    unchecked: beyond + partly,
    errors,
    known: baselineFile === undefined ? undefined : findings.known,
    complete: beyond + partly + errors === 0 && records > 0,
    configFile: source.file && printable(source.file),
  };
  await print(REPORTS[format](outcome));

  if (format === 'text') reportSource(source);
  if (binary > 0) notify(`skipped ${counted(binary, 'binary file')}`);
  if (walk.special > 0) notify(`skipped ${counted(walk.special, 'link or special file')}`);
  if (records === 0) notify('found nothing to read, so nothing was checked');
  else if (format === 'text') notify(summary(outcome, files - binary));
  if (partly > 0) notify(`could not check all of ${counted(partly, 'input')}`);
  if (beyond > 0) notify(`could not check ${counted(beyond, 'part')} beyond limits.maxRecordBytes or maxDepth`);
  if (errors > 0) notify(`${counted(errors, 'check')} failed, in a plugin or a pattern`);
  return unreadable > 0 ? 2 : places.length > 0 || outcome.suspects?.length ? 1 : outcome.complete ? 0 : 2;
}

function summary({ places, suspects, records, known }: Outcome, files: number): string {
  const total = totalOf(places);
  const noun = known === undefined ? 'sensitive' : 'new';
  const found = total > 0 ? counted(total, `${noun} value`) : `nothing ${noun}`;
  const where = `${counted(records, 'record')}${files > 1 ? ` of ${counted(files, 'file')}` : ''}`;
  const doubted = suspects ? ` and ${counted(suspects.length, 'suspect')}` : '';
  return `found ${found}${doubted} in ${where}${known ? `, besides ${counted(known, 'value')} that the baseline has` : ''}`;
}
