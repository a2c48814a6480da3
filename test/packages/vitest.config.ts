import { defineConfig } from 'vitest/config';

// These install from the registry and take minutes, so they are kept out of `npm test`.
export default defineConfig({
  test: {
    include: ['test/packages/*.slow.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
