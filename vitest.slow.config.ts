import { defineConfig } from 'vitest/config';

// For the suites that are too slow for `npm test`. Each has a command in package.json, which names its files.
export default defineConfig({
  test: {
    include: ['test/**/*.slow.ts'],
    // Built packages load through Node itself, as they do for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
