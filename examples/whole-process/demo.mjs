// Runs the app without piimask and with it, and prints the same sentence as it left by each route.
// Usage: node examples/whole-process/demo.mjs
import { gunzipSync } from 'node:zlib';
import { outputsOf } from './outputs.mjs';

for (const isRaw of [true, false]) {
  console.log(isRaw ? 'Without piimask:' : '\nWith piimask:');
  const sentences = new Map();
  for (const { route, bytes } of (await outputsOf({ isRaw })).outputs) {
    const text = String(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes);
    const [sentence] = /login of .*?\/latest/.exec(text) ?? [];
    if (sentence && !sentences.has(route)) sentences.set(route, sentence);
  }
  for (const [route, sentence] of sentences) console.log(`  ${route.padEnd(20)} ${sentence}`);
}
