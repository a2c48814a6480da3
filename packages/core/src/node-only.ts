// In the portable build, these stand for what index.ts exports from adapters/files/ and stream/.
import { ConfigError } from './config/error.js';

function refuse(name: string, reason: string): never {
  throw new ConfigError(name, `works only on Node.js, Bun and Deno, since it ${reason}`);
}

const BY_LINE = 'call maskJson or maskText on each line instead';

export const loadConfig = async (): Promise<never> =>
  refuse('loadConfig', 'reads a file; import the configuration and pass the object instead');
export const resolvePlugins = async (): Promise<never> =>
  refuse('resolvePlugins', 'looks for files; import each plugin and list the object instead');
export const createLineMasker = (): never => refuse('createLineMasker', `returns a Buffer; ${BY_LINE}`);
export const createMaskStream = (): never => refuse('createMaskStream', `is a Node.js stream; ${BY_LINE}`);
export const createLogDecoder = (): never => refuse('createLogDecoder', 'returns a Buffer; use TextDecoder instead');
