// `npm run demo`: one app's log, before and after the pipe.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { styleText } from 'node:util';

const here = fileURLToPath(new URL('.', import.meta.url));
const node = (args, input) => execFileSync(process.execPath, args, { cwd: here, input, encoding: 'utf8' });
const style = (format, text) => (process.stdout.hasColors?.() ? styleText(format, text) : text);

const before = node(['pipe/app.js']);
const after = node(['../packages/pino/bin/pino-piimask.js', '--config', 'pipe/piimask.config.yaml'], before);

console.log(style('bold', '\nBefore: node app.js\n'));
console.log(before);
console.log(style('bold', 'After: node app.js | pino-piimask --config piimask.config.yaml\n'));
console.log(after.replace(/\[REDACTED[^\]]*\]|\*{3,}/g, (mask) => style('green', mask)));
