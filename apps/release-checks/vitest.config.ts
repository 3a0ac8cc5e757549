import { defineConfig } from 'vitest/config';

const patient = { testTimeout: 600_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...patient,
          name: 'release',
          include: ['test/*.test.ts'],
          globalSetup: 'test/support/setup.ts',
        },
      },
      { test: { ...patient, name: 'browser', include: ['test/browser/*.test.ts'] } },
    ],
  },
});
