import { afterAll, describe, expect, it } from 'vitest';
import { entryPoints } from '../support/entry-points.js';
import { EXAMPLES } from './examples.js';

/** Tests the catalog's examples through the entry points that start a process for each preset, or through the others. */
export function testExamples({ inProcesses }: { inProcesses: boolean }): void {
  const chosen = entryPoints.filter((entry) => entry.carries('{}', {}) && Boolean(entry.startsAnew) === inProcesses);
  describe.each(chosen)('$name', (entry) => {
    afterAll(() => entry.close?.());

    it('hides every example of the catalog, and leaves every counter-example', async () => {
      const wrong = [];
      for (const preset of new Set(EXAMPLES.map((each) => each.preset))) {
        const examples = EXAMPLES.filter((each) => each.preset === preset);
        const lines = examples.map(({ line }) => line);
        const outputs = await entry.run(preset ? { presets: [preset] } : {}, lines);
        expect(outputs).toHaveLength(lines.length);
        for (const [i, { entry, line, hide }] of examples.entries()) {
          const isRight = hide ? !hide.some((text) => outputs[i].includes(text)) : outputs[i] === line;
          if (!isRight) wrong.push(`${entry} ${hide ? 'leaks in' : 'changes'} ${hide ? outputs[i] : line}`);
        }
      }
      expect(wrong).toEqual([]);
    });
  });
}
