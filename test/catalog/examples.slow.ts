import { testExamples } from './through-entry-points.js';

testExamples({ inProcesses: true });
