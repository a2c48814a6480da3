export { piimask } from './format.js';
