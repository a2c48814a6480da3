import { defineConfig } from 'vitest/config';

// These install from the registry, need the programs of .ci/install-tools and take minutes, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['test/packages/*.slow.ts'],
    globalSetup: ['test/packages/tarballs.ts'],
    // Vitest would leave one core idle, and much of the time here is spent waiting for downloads.
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
