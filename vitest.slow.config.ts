import { defineConfig } from 'vitest/config';

// For the suites that are too slow for `npm test`. Each has a command in package.json, which names its folder.
export default defineConfig({
  test: {
    include: ['test/**/*.slow.ts'],
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
