// `import 'piimask/re2'` outside Node.js: the engine for regular expressions that could stall JavaScript's own.
import * as re2 from 're2js';
import { extras } from '../platform/portable/extras.js';
import { linearPattern } from './linear.js';
import { provide } from './linear-stand-in.js';

extras.re2 = re2;
provide(linearPattern);
