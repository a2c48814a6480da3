// The entry point of `import 'piimask/jsonpath'` outside Node.js. It adds the library for JSONPath's filters.
import * as jsonPath from 'json-p3';
import { extras } from './extras.js';

extras.jsonPath = jsonPath;
