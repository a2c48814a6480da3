// `import 'piimask/re2'` outside Node.js: the engine for regular expressions that could stall JavaScript's own.
import * as re2 from 're2js';
import { extras } from './extras.js';

extras.re2 = re2;
