// Builds the playground as one HTML file, which also works when it is opened from a disk.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { forAnyRuntime, ROOT } from '../build/options.mjs';

const FOLDER = join(ROOT, 'playground');

async function bundle(file, define = {}) {
  const entryPoints = [join(FOLDER, file)];
  const options = { platform: 'browser', format: 'iife', minify: true, write: false };
  const { outputFiles } = await build({ ...forAnyRuntime, ...options, entryPoints, define });
  return outputFiles[0].text;
}

const allowed = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const script = await bundle('src/page.ts', { WORKER_SOURCE: JSON.stringify(await bundle('src/worker.ts')) });
const style = await bundle('style.css');
// With this policy the browser itself keeps the page and its worker from sending or fetching anything.
const policy = `default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}; worker-src blob:; img-src data:; form-action 'none'; base-uri 'none'`;
const parts = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  style: `<style>${style}</style>`,
  script: `<script>${script}</script>`,
};
const html = readFileSync(join(FOLDER, 'page.html'), 'utf8').replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
mkdirSync(join(FOLDER, 'dist'), { recursive: true });
writeFileSync(join(FOLDER, 'dist/index.html'), html);
