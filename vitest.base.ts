import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';

const inPackages = (path: string): string => fileURLToPath(new URL(`./packages/${path}`, import.meta.url));

const sources = [
  { find: /^@ioc\/(core|contextual|facades|testing)$/, replacement: inPackages('$1/src/index.ts') },
  { find: /^@ioc\/(core|testing)\/(\w+)$/, replacement: inPackages('$1/src/$2.ts') },
];

const eager = {
  find: /^.*\/plans\/thresholds\.ts$/,
  replacement: inPackages('core/test/eager-thresholds.ts'),
};

/**
 * Runs a package's tests on each tier of the engine: as shipped, on generated code from the first chance,
 * and on closures with code generation forbidden. `*.once.test.ts` and type tests run with the first only.
 */
export function behaviourSuite() {
  const shared = { include: ['test/**/*.test.ts'], testTimeout: 60_000, execArgv: ['--expose-gc'] };
  const repeated = { ...shared, exclude: [...configDefaults.exclude, '**/*.once.test.ts'] };
  const typecheck = { enabled: true, include: ['test/**/*.test-d.ts'], tsconfig: 'test/tsconfig.json' };
  const forbidden = [...shared.execArgv, '--disallow-code-generation-from-strings'];
  return defineConfig({
    test: {
      projects: [
        { resolve: { alias: sources }, test: { ...shared, name: 'default', typecheck } },
        { resolve: { alias: [...sources, eager] }, test: { ...repeated, name: 'generated' } },
        {
          resolve: { alias: [...sources, eager] },
          test: { ...repeated, name: 'closures', execArgv: forbidden },
        },
      ],
    },
  });
}
