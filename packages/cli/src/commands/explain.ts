import { createLineMasker, createMasker } from 'piimask';
import { configSource, loadConfiguration } from '../configuration.js';
import { Filter } from '../io/filter.js';
import { LineRewriter } from '../records/lines.js';
import { printable } from '../report.js';
import { SparingRules } from '../rules/sparing.js';
import { reportSource } from '../stats.js';
import type { Arguments } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  const filter = new Filter(args);
  const source = configSource(args);
  const config = await loadConfiguration(source);
  const masker = createMasker(config);
  const stream = createLineMasker(config);
  const sparing = new SparingRules(config);
  const lines = new LineRewriter({
    line({ text, number }) {
      const findings = masker.explain(text);
      const masked = Buffer.concat([stream.write(Buffer.from(text)), stream.end()]).toString();
      if (masked === text) return '';
      // A stream also knows envelopes and settings. A rule would then quote what only the stream hides.
      const isSame = masked === masker.maskJson(text);
      const rows = findings.flatMap((finding) => {
        const { start, end, path, rule, reason } = finding;
        const spare = isSame ? sparing.for(text, findings, finding) : undefined;
        return [
          `  ${start}-${end} ${path} ${rule}: ${reason}`,
          `    ${spare ? `to spare it: ${JSON.stringify(spare)}` : 'no rule spares only this value'}`,
        ];
      });
      return [`line ${number}: ${masked}`, ...rows].map((row) => `${printable(row)}\n`).join('');
    },
    tooLong: (number) => `line ${number} is too long to explain\n`,
  });
  await filter.rewrite(() => filter.outlet.sink(lines));
  reportSource(source);
  return 0;
}
