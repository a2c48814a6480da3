export { withPiimask } from './options.js';
