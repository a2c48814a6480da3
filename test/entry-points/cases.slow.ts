import { describe } from 'vitest';
import { entryPoints } from '../support/entry-points.js';
import { cases, testCases } from './cases.js';

describe.each(entryPoints.filter(({ startsAnew }) => startsAnew))('$name', (entry) => testCases(entry, cases));
