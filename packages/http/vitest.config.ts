import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    typecheck: { enabled: true, include: ['test/*.test-d.ts'] },
    testTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
