// The entry outside Node.js, where pino's browser build runs and has no transports.
import { ConfigError } from 'piimask';

export { statsOf, withPiimask } from './hook.js';

export default function createTransport(): never {
  throw new ConfigError('piimask/pino', 'the transport works only on Node.js; write pino(withPiimask()) instead');
}
