// `pino-piimask` is this same program, and must run where piimask-cli is not installed, so it gets a copy.
// The root's package has both commands from one place, and leaves the copy out.
import { chmodSync, cpSync } from 'node:fs';

const built = new URL('../dist/', import.meta.url);
const copy = new URL('../../pino/dist/cli/', import.meta.url);

chmodSync(new URL('bin.js', built), 0o755);
cpSync(built, copy, { recursive: true });
