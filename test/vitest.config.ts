import { defaultExclude, defineConfig } from 'vitest/config';

const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    reporters: ['minimal'],
    projects: [
      {
        test: {
          ...patience,
          name: 'conformance',
          include: ['conformance/**/*.test.ts'],
          globalSetup: ['conformance/harness/global-setup.ts'],
          // Every case mounts an app of its own, so files can share a worker.
          isolate: false,
          maxConcurrency: 8,
        },
      },
      {
        test: {
          ...patience,
          name: 'tests',
          include: ['**/*.test.ts'],
          exclude: [...defaultExclude, 'conformance/**', 'hosts/**'],
        },
      },
    ],
  },
});
