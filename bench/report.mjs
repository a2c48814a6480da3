// Prints results and puts them into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

const PAGE = new URL('../docs/performance.md', import.meta.url);

export const whole = (number) => Math.round(number).toLocaleString('en-US');
export const machine = () =>
  `Node ${process.versions.node} on ${availableParallelism()} cores of an ${cpus()[0].model.trim()}`;

export function table(heads, rows) {
  return [heads, heads.map((_, i) => (i === 0 ? '---' : '--:')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function publish(name, text) {
  console.log(`\n${text}`);
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  const page = readFileSync(PAGE, 'utf8');
  if (!section.test(page)) throw new Error(`docs/performance.md has no section called ${name}`);
  writeFileSync(
    PAGE,
    page.replace(section, (_, open, close) => `${open}\n${text}\n${close}`),
  );
}

export function drawChart(rows) {
  const fastest = Math.max(...rows.map((row) => row.megabytesPerSecond));
  const bars = rows.map(({ name, megabytesPerSecond, leaks }, i) => {
    const width = Math.round((330 * megabytesPerSecond) / fastest);
    const y = 44 + 26 * i;
    return `<text x="290" y="${y + 14}" text-anchor="end">${name.replaceAll('`', '')}</text>
<rect x="300" y="${y}" width="${width}" height="19" fill="${leaks === 0 ? '#1a7f5a' : '#9aa4ae'}"/>
<text x="${306 + width}" y="${y + 14}">${whole(megabytesPerSecond)} MB/s, ${whole(leaks)} leaked</text>`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="820" height="${56 + 26 * rows.length}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="410" y="24" text-anchor="middle" font-weight="bold">Speed on the shop log, and the secrets that each lets through</text>
${bars.join('\n')}
</svg>\n`;
  writeFileSync(new URL('../docs/speed.svg', import.meta.url), svg);
}
