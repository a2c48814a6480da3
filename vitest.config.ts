import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'playground/src/*.test.ts', 'test/**/*.test.ts'],
    // Built packages load through Node itself, as they do for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
