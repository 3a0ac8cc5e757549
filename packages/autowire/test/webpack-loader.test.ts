import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import autowire from '@ioc/autowire/webpack';
import { expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { node, project, webpackErrors, write } from './tools.ts';

const require = createRequire(import.meta.url);

/** Gives a function that builds, with the cache of the builds before, and then runs the bundle. */
function builder(root, ...loaders) {
  const typescript = { loader: require.resolve('ts-loader'), options: { transpileOnly: true } };
  const compiler = webpack({
    context: root,
    mode: 'development',
    target: 'node20',
    devtool: 'source-map',
    entry: './main.ts',
    output: { path: join(root, 'out'), filename: 'main.cjs' },
    module: { rules: [{ test: /\.ts$/, use: [typescript, ...loaders] }] },
  });
  onTestFinished(() => promisify(compiler.close).call(compiler));
  return async () => {
    compiler.purgeInputFileSystem();
    const stats = await promisify(compiler.run).call(compiler);
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    return node(root, 'out/main.cjs');
  };
}

const tsconfig = { 'tsconfig.json': '{ "compilerOptions": { "sourceMap": true } }' };

test('a rebuild follows a change to a file that is only named as a type', async () => {
  const root = project({
    ...tsconfig,
    'repo.ts': 'export interface Repo {}',
    'main.ts': `import { Container } from '@ioc/core'; import type { Repo } from './repo.ts';
      class Users { constructor(readonly repo: Repo) {} }
      try { console.log(new Container().make(Users).repo.label); } catch { console.log('no key'); }`,
  });
  const build = builder(root, '@ioc/autowire/loader');
  expect(await build()).toEqual(['no key']);
  write(root, { 'repo.ts': `export class Repo { label = 'repo' }` });
  expect(await build()).toEqual(['repo']);
});

test("keeps an earlier loader's source map", async () => {
  const line = 'class Users { constructor(size: number) { console.log(new Error().stack); } } new Users(1);';
  const root = project({
    ...tsconfig,
    'main.ts': line,
    'banner.mjs': `import MagicString from ${JSON.stringify(import.meta.resolve('magic-string'))};
      export default function (source) {
        const output = new MagicString(source).prepend('// one\\n// two\\n');
        this.callback(null, output.toString(), output.generateMap({ source: this.resourcePath, hires: true }));
      }`,
  });
  const [, frame] = await builder(root, '@ioc/autowire/loader', './banner.mjs')();
  expect(frame).toContain(`main.ts:1:${line.indexOf('new Error') + 1})`);
});

test('refuses options', async () => {
  const loader = { loader: '@ioc/autowire/loader', options: { exclude: 'a' } };
  await expect(builder(project({ 'main.ts': '' }), loader)()).rejects.toThrow('takes no options');
});

test.each(['plugin', 'loader'])(
  'as a %s, the added import passes a type check where code follows the last one on its line',
  async (form) => {
    const root = project({
      'tsconfig.json': JSON.stringify({
        compilerOptions: { target: 'es2022', module: 'preserve', types: [] },
      }),
      'repo.ts': `export class Repo { label = 'repo' }`,
      'main.ts': `import { Container } from '@ioc/core'; import type { Repo } from './repo'; class Users {
        constructor(readonly repo: Repo) {} }
        console.log(new Container().make(Users).repo.label);`,
    });
    const use = [require.resolve('ts-loader'), ...(form === 'loader' ? ['@ioc/autowire/loader'] : [])];
    const errors = await webpackErrors(root, {
      module: { rules: [{ test: /\.ts$/, use }] },
      plugins: form === 'plugin' ? [autowire()] : [],
    });
    expect(errors).toEqual([]);
    expect(await node(root, 'out/main.cjs')).toEqual(['repo']);
  },
);
