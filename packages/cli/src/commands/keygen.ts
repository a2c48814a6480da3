import { randomBytes } from 'node:crypto';
import { print } from '../io/output.js';

export async function run(): Promise<number> {
  // Hexadecimal needs no quotes in a shell or an environment file.
  await print(`${randomBytes(32).toString('hex')}\n`);
  return 0;
}
