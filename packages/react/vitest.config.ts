import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 180_000, hookTimeout: 120_000, expect: { poll: { timeout: 60_000 } } };
const useVersion = new URL('./test/support/use-version.ts', import.meta.url).href;

/** The lowest and the newest of each major. The older ones are installed as `react-18.0` and so on. */
const suites = ['18.0', '18.3', '19.0', 'newest'].map((version) => {
  const suffix = version === 'newest' ? '' : `-${version}`;
  return {
    resolve: { alias: [{ find: /^(react|react-dom)(\/.*)?$/, replacement: `$1${suffix}$2` }] },
    test: {
      ...shared,
      name: `react-${version}`,
      include: ['test/*.test.tsx'],
      environment: 'happy-dom',
      provide: { version },
      execArgv: ['--expose-gc', `--import=${useVersion}?${suffix}`],
      typecheck: { enabled: !suffix, include: ['test/*.test-d.tsx'], tsconfig: 'test/tsconfig.json' },
    },
  };
});

export default defineConfig({
  test: {
    projects: [...suites, { test: { ...shared, name: 'browser', include: ['test/browser/*.test.ts'] } }],
  },
});
