import { defineConfig } from 'vitest/config';

/** These change what a whole process shares: known secrets, the environment or an SDK's globals. */
const ALONE = [
  'packages/core/src/strategies/*.test.ts',
  'packages/fake/src/**/*.test.ts',
  'test/{core/config,core/secrets,opentelemetry,packages,sentry}/*.test.ts',
];
const ALL = ['packages/*/src/**/*.test.ts', 'playground/src/*.test.ts', 'test/**/*.test.ts'];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'alone', include: ALONE } },
      // The others take turns in a worker, which saves starting and warming the masker for each file.
      {
        extends: true,
        test: { name: 'shared', include: ALL, exclude: [...ALONE, '**/node_modules/**'], isolate: false },
      },
    ],
    // Built packages load through Node itself, as they do for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
