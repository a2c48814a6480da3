// `import 'piimask/jsonpath'` outside Node.js: JSONPath's filters.
import * as jsonPath from 'json-p3';
import { extras } from './extras.js';

extras.jsonPath = jsonPath;
