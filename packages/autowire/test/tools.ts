import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import forEsbuild from '@ioc/autowire/esbuild';
import forRollup from '@ioc/autowire/rollup';
import forVite from '@ioc/autowire/vite';
import forWebpack from '@ioc/autowire/webpack';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import compileTypeScript from 'rollup-plugin-esbuild';
import * as vite from 'vite';
import { afterAll } from 'vitest';
import webpack from 'webpack';

const require = createRequire(import.meta.url);
const packageRoot = fileURLToPath(new URL('..', import.meta.url));
const roots = [];

afterAll(() => {
  for (const root of roots) rmSync(root, { recursive: true, force: true });
});

export function write(root, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

/** A project outside the repository, with core and this package installed. Its entry is main.ts. */
export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'autowire-')));
  roots.push(root);
  write(root, { 'package.json': '{ "name": "sample", "type": "module" }', 'tsconfig.json': '{}', ...files });
  mkdirSync(join(root, 'node_modules/@ioc'), { recursive: true });
  symlinkSync(join(packageRoot, '../core'), join(root, 'node_modules/@ioc/core'), 'junction');
  symlinkSync(packageRoot, join(root, 'node_modules/@ioc/autowire'), 'junction');
  return root;
}

/** AUTOWIRE_TEST_NODE names another Node to try. */
export const nodeBinary = process.env.AUTOWIRE_TEST_NODE ?? process.execPath;

/** Runs Node and returns the lines that it printed. */
export async function node(root, ...args) {
  const { stdout } = await promisify(execFile)(nodeBinary, ['--enable-source-maps', ...args], { cwd: root });
  return stdout.split('\n').filter(Boolean);
}

const external = [/^@ioc\//, /^node:/, /^pkg-/];

/** Each runs main.ts and returns its output. `options` are the plugin's; `false` leaves the plugin out. */
export const tools = {
  async esbuild(root, options) {
    await esbuild.build({
      absWorkingDir: root,
      entryPoints: ['main.ts'],
      outfile: 'out/esbuild.mjs',
      bundle: true,
      minify: true,
      sourcemap: true,
      format: 'esm',
      platform: 'node',
      logLevel: 'silent',
      plugins: options === false ? [] : [forEsbuild(options)],
    });
    return node(root, 'out/esbuild.mjs');
  },

  async rollup(root, options) {
    const typescript = compileTypeScript({ target: 'es2022', loaders: { '.mts': 'ts', '.cts': 'ts' } });
    const bundle = await rollup({
      input: join(root, 'main.ts'),
      external,
      logLevel: 'silent',
      plugins: [options !== false && forRollup(options), typescript],
    });
    await bundle.write({ file: join(root, 'out/rollup.mjs'), sourcemap: true, inlineDynamicImports: true });
    return node(root, 'out/rollup.mjs');
  },

  async vite(root, options) {
    await vite.build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [options !== false && forVite(options)],
      oxc: { include: /\.([cm]?ts|tsx)$/ },
      build: { ssr: 'main.ts', outDir: 'out/vite', sourcemap: true, rolldownOptions: { external } },
    });
    return node(root, 'out/vite/main.js');
  },

  async vitest(root, options) {
    write(root, {
      'vitest.config.js': `
        import autowire from '@ioc/autowire/vite';
        export default {
          plugins: [${options === false ? '' : `autowire(${JSON.stringify(options) ?? ''})`}],
          oxc: { include: /\\.([cm]?ts|tsx)$/ },
          test: { globals: true, testTimeout: 100000 },
        };`,
      'main.test.js': `
        import { writeFileSync } from 'node:fs';
        test('main', async () => {
          const lines = [];
          console.log = (...parts) => lines.push(parts.join(' '));
          await import('./main.ts');
          writeFileSync('output.json', JSON.stringify(lines));
        });`,
    });
    const cli = join(dirname(require.resolve('vitest/package.json')), 'vitest.mjs');
    await promisify(execFile)(process.execPath, [cli, 'run'], { cwd: root });
    return JSON.parse(readFileSync(join(root, 'output.json'), 'utf8'));
  },

  async webpack(root, options) {
    const loader = require.resolve('esbuild-loader');
    const stats = await promisify(webpack)({
      context: root,
      mode: 'production',
      target: 'node20',
      devtool: 'source-map',
      entry: './main.ts',
      output: { path: join(root, 'out'), filename: 'webpack.cjs' },
      optimization: { minimize: false },
      module: {
        rules: [
          {
            test: /\.([cm]?ts|tsx)$/,
            loader,
            options: { target: 'es2022', tsconfig: join(root, 'tsconfig.json') },
          },
        ],
      },
      plugins: options === false ? [] : [forWebpack(options)],
    });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
    return node(root, 'out/webpack.cjs');
  },

  loader: (root) => node(root, '--import', '@ioc/autowire/register', 'main.ts'),
};

/**
 * Merges small programs into one, so that a tool builds once for all of them. Each has its own folder and
 * main.ts, and its output is found under its title.
 */
export function combine(programs, shared = {}) {
  const files = { ...shared, 'main.ts': '' };
  Object.entries(programs).forEach(([title, program], index) => {
    for (const [name, text] of Object.entries(program.files)) files[`p${index}/${name}`] = text;
    files[`p${index}/title.ts`] = `console.log(${JSON.stringify(`# ${title}`)});`;
    files['main.ts'] += `import './p${index}/title.ts';\nimport './p${index}/main.ts';\n`;
  });
  return files;
}

export function byTitle(lines) {
  const sections = {};
  let current = [];
  for (const line of lines) {
    if (line.startsWith('# ')) {
      current = [];
      sections[line.slice(2)] = current;
    } else current.push(line);
  }
  return sections;
}

/** Builds `main.ts` into `out/main.cjs` with webpack, and gives the errors. */
export async function webpackErrors(root, settings) {
  const stats = await promisify(webpack)({
    context: root,
    mode: 'development',
    target: 'node20',
    entry: './main.ts',
    output: { path: join(root, 'out'), filename: 'main.cjs' },
    ...settings,
  });
  return stats.toJson('errors-warnings').errors;
}
