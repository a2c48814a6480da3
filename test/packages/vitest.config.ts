import { defineConfig } from 'vitest/config';

// These install from the registry, need the programs of .ci/install-tools and take minutes, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['test/packages/*.slow.ts'],
    globalSetup: ['test/packages/tarballs.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
