// `import 'piimask/jsonpath'` outside Node.js: JSONPath's filters and escapes.
import * as jsonPath from 'json-p3';
import { extras } from '../../platform/portable/extras.js';
import { parseFullJsonPath } from './full-json-path.js';
import { provide } from './full-stand-in.js';

extras.jsonPath = jsonPath;
provide(parseFullJsonPath);
