import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import forEsbuild from '@ioc/autowire/esbuild';
import forRollup from '@ioc/autowire/rollup';
import forVite from '@ioc/autowire/vite';
import forWebpack from '@ioc/autowire/webpack';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import compileTypeScript from 'rollup-plugin-esbuild';
import * as vite from 'vite';
import webpack from 'webpack';

const require = createRequire(import.meta.url);

export const typescriptForRollup = () => compileTypeScript({ target: 'es2022' });
const typescriptForWebpack = (root) => ({
  test: /\.ts$/,
  loader: require.resolve('esbuild-loader'),
  options: { target: 'es2022', tsconfig: join(root, 'tsconfig.json') },
});

/** Rollup has no resolver for packages. */
const workspaces = {
  name: 'workspaces',
  resolveId: (id, importer) =>
    id.startsWith('@work/') ? realpathSync(createRequire(importer).resolve(id)) : undefined,
};

/**
 * Each builds main.ts into a folder as main.mjs, with tree-shaking and code splitting. `wired` adds the plugin,
 * with those options if it is an object, and `config` is more of the bundler's own.
 */
export const bundlers = {
  async esbuild(root, folder, wired, { plugins = [], ...config } = {}) {
    await esbuild.build({
      absWorkingDir: root,
      entryPoints: ['main.ts'],
      outdir: folder,
      outExtension: { '.js': '.mjs' },
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      logLevel: 'silent',
      plugins: [...use(forEsbuild, wired), ...plugins],
      ...config,
    });
  },

  async rollup(root, folder, wired, { plugins = [], ...config } = {}) {
    const bundle = await rollup({
      input: join(root, 'main.ts'),
      logLevel: 'silent',
      plugins: [...use(forRollup, wired), ...plugins, workspaces, typescriptForRollup()],
      ...config,
    });
    await bundle.write({ dir: folder, entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' });
  },

  async vite(root, folder, wired, { plugins = [], ...config } = {}) {
    const output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
    await vite.build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [...use(forVite, wired), ...plugins],
      build: { ssr: 'main.ts', outDir: folder, rolldownOptions: { output } },
      ...config,
    });
  },

  async webpack(root, folder, wired, { plugins = [], ...config } = {}) {
    const stats = await promisify(webpack)({
      context: root,
      mode: 'production',
      target: 'node20',
      entry: './main.ts',
      experiments: { outputModule: true },
      output: { path: folder, filename: '[name].mjs', module: true, library: { type: 'module' } },
      module: { rules: [typescriptForWebpack(root)] },
      plugins: [...use(forWebpack, wired), ...plugins],
      ...config,
    });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
    return stats;
  },
};

const use = (plugin, wired) => (wired ? [plugin(wired === true ? undefined : wired)] : []);

/** The text of each script in a folder. */
export const chunksIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.m?js$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
