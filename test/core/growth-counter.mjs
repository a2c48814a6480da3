// Prints how much work each shape takes at two sizes. Work is the count of blocks of code that ran, which V8 keeps for
// coverage, plus the characters that string searches have passed. Regular expressions have their own check, in recheck.
import { Session } from 'node:inspector/promises';
import { shapes } from '../../bench/shapes.mjs';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const { createMasker } = await import('piimask');

let passed = 0;
const { indexOf, lastIndexOf } = String.prototype;
Object.assign(String.prototype, {
  indexOf(text, from = 0) {
    const at = indexOf.call(this, text, from);
    passed += Math.max(0, (at < 0 ? this.length : at) - from);
    return at;
  },
  lastIndexOf(text, from = this.length) {
    const at = lastIndexOf.call(this, text, from);
    passed += Math.max(0, from - at);
    return at;
  },
  includes(text, from) {
    return this.indexOf(text, from) >= 0;
  },
});

async function workOf(run) {
  await session.post('Profiler.takePreciseCoverage');
  passed = 0;
  run();
  // A search passes about sixteen characters in the time of one block.
  const searches = passed / 16;
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ranges = result.flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges));
  return ranges.reduce((sum, { count }) => sum + count, searches);
}

const quadratic = (size) => () => Array.from({ length: size / 20 }, () => 'a'.repeat(size).includes('b'));
const [small, large] = process.argv.slice(2).map(Number);
/** A new masker for each run, so that no run finds its keys in a cache. */
const allShapes = () => [['quadratic', quadratic], ...shapes(createMasker())];
const growth = {};
for (const [i, [name, workFor]] of allShapes().entries()) {
  // The first run builds what is built on first use.
  workFor(small)();
  growth[name] = (await workOf(allShapes()[i][1](large))) / (await workOf(allShapes()[i][1](small)));
}
console.log(JSON.stringify(growth));
