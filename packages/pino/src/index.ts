export { statsOf, withPiimask } from './hook.js';
export type { TransportOptions } from './options.js';
export { createTransport as default } from './transport.js';
