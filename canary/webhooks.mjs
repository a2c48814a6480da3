// Masks GitHub's own examples of its webhooks with no configuration, and counts what changes by rule and key.
import { createRequire } from 'node:module';
import { createMasker } from '../packages/core/dist/index.js';

const events = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap(({ examples }) => examples);
const masker = createMasker();
const counts = new Map();
for (const event of events) {
  for (const { rule, path } of masker.explain(JSON.stringify(event))) {
    const keys = path.replace(/\[\d+\]/g, '').split('.');
    const place = `${rule} in ${keys.slice(-2).join('.')}`;
    counts.set(place, (counts.get(place) ?? 0) + 1);
  }
}
console.log(`${events.length} events`);
console.table(Object.fromEntries([...counts].sort()));
