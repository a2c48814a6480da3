// Prints results and puts them into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

export const whole = (number) => Math.round(number).toLocaleString('en-US');
export const machine = () =>
  `Node ${process.versions.node} on ${availableParallelism()} cores of an ${cpus()[0].model.trim()}`;

export function table(heads, rows) {
  return [heads, heads.map((_, i) => (i === 0 ? '---' : '--:')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function publish(name, text, file = 'docs/performance.md') {
  const url = new URL(`../${file}`, import.meta.url);
  console.log(`\n${text}`);
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  const page = readFileSync(url, 'utf8');
  if (!section.test(page)) throw new Error(`${file} has no section called ${name}`);
  writeFileSync(
    url,
    page.replace(section, (_, open, close) => `${open}\n\n${text}\n\n${close}`),
  );
}

/** For each log, a bar for the peer and one for `maskJson`. */
export function drawChart(rows) {
  const fastest = Math.max(...rows.map(({ peer, json }) => peer * Math.max(1, json)));
  const bar = (y, speed, colour, label) => {
    const width = Math.round((380 * speed) / fastest);
    return `<rect x="190" y="${y}" width="${width}" height="17" fill="${colour}"/>
<text x="${196 + width}" y="${y + 13}">${label}, ${whole(speed)} MB/s</text>`;
  };
  const groups = rows.map(({ name, peer, json }, i) => {
    const y = 48 + 50 * i;
    return `<text x="180" y="${y + 23}" text-anchor="end">${name}</text>
${bar(y, peer * json, '#1a7f5a', 'piimask')}
${bar(y + 19, peer, '#9aa4ae', 'the peer')}`;
  });
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="740" height="${52 + 50 * rows.length}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="370" y="26" text-anchor="middle" font-weight="bold">piimask with everything on, and JSON.parse with fast-redact on nine paths</text>
${groups.join('\n')}
</svg>\n`;
  writeFileSync(new URL('../docs/speed.svg', import.meta.url), svg);
}
