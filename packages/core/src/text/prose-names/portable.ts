// `import 'piimask/names'` outside Node.js: the search and the word lists of the preset `names`.
import { extras } from '../../platform/portable/extras.js';
import { namesAt } from './index.js';

extras.names = { namesAt };
