// A file's result rests on many others. It must be redone when one of them changes, without watching them all.

import { join } from 'node:path';
import forRollup from '@ioc/autowire/rollup';
import forVite from '@ioc/autowire/vite';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { describe, expect, test, vi } from 'vitest';
import { bundlers, typescriptForRollup } from './bundlers.ts';
import { node, project, write } from './tools.ts';

const files = {
  'deep.ts': 'export const size = 1;',
  'middle.ts': `export { size } from './deep.ts';`,
  'repo.ts': `import { size } from './middle.ts'; export class Repo { size = size }`,
  'service.ts': `import type { Repo } from './repo.ts'; export class Service { constructor(repo: Repo) {} }`,
  'setup.ts': `console.log('setup');`,
  'main.ts': `import { Service } from './service.ts'; import './setup.ts'; import './repo.ts';
    console.log(typeof (Service as any)[Symbol.for('ioc.signatures')].parameters[0].key());`,
};
const acting = { 'deep.ts': `console.log('deep'); export const size = 1;` };

describe('a change far away makes a cached file wait', () => {
  test("in Rollup's cache", async () => {
    const root = project(files);
    const plugins = [forRollup(), typescriptForRollup()];
    async function build(cache) {
      const bundle = await rollup({ input: join(root, 'main.ts'), plugins, cache });
      await bundle.write({ file: join(root, 'out/main.mjs') });
      return bundle.cache;
    }
    const cache = await build();
    write(root, acting);
    await build(cache);
    expect(await node(root, 'out/main.mjs')).toEqual(['setup', 'deep', 'function']);
  });

  test("in webpack's cache on disk, which keeps the other files", async () => {
    const root = project(files);
    async function build() {
      const built = [];
      const record = (compiler) =>
        compiler.hooks.compilation.tap('test', ({ hooks }) =>
          hooks.buildModule.tap('test', ({ resource }) => built.push(resource.slice(root.length + 1))),
        );
      const cache = { type: 'filesystem', cacheDirectory: join(root, 'cache') };
      await bundlers.webpack(root, join(root, 'out'), true, { cache, plugins: [record] });
      return built.sort();
    }
    await build();
    expect(await build()).toEqual([]);
    write(root, acting);
    expect(await build()).toEqual(['deep.ts', 'repo.ts', 'service.ts']);
    expect(await node(root, 'out/main.mjs')).toEqual(['setup', 'deep', 'function']);
  });

  test("in Vite's server", async () => {
    const root = project(files);
    const server = await vite.createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      server: { middlewareMode: true, ws: false, watch: null },
      plugins: [forVite()],
    });
    const waits = async () =>
      (await server.environments.ssr.transformRequest('/service.ts')).code.includes('hint');
    try {
      expect(await waits()).toBe(false);
      write(root, acting);
      server.watcher.emit('change', join(root, 'deep.ts'));
      await vi.waitFor(async () => expect(await waits()).toBe(true), 30_000);
    } finally {
      await server.close();
    }
  });
});

describe('files that are read and not bundled are watched', () => {
  const unbundled = { ...files, ...acting, 'main.ts': `export * from './service.ts';` };

  test('by Rollup', async () => {
    const root = project(unbundled);
    const bundle = await rollup({
      input: join(root, 'main.ts'),
      plugins: [forRollup(), typescriptForRollup()],
    });
    expect(bundle.watchFiles).toContain(join(root, 'middle.ts'));
  });

  test('by webpack', async () => {
    const root = project(unbundled);
    const stats = await bundlers.webpack(root, join(root, 'out'), true);
    expect([...stats.compilation.fileDependencies]).toContain(join(root, 'middle.ts'));
  });
});

test('a file behind a barrel watches only the files that declare its types', async () => {
  const names = Array.from({ length: 50 }, (_, index) => `S${index}`);
  const source = (name) => `import { limit, type S0 } from './index.ts';
    export class ${name} { constructor(first: S0, size = limit) {} }`;
  const root = project({
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, source(name)])),
    'S0.ts': 'export class S0 {}',
    'index.ts': `export const limit = 1; ${names.map((name) => `export * from './${name}.ts';`).join('\n')}`,
  });
  const { cache } = await rollup({
    input: join(root, 'index.ts'),
    logLevel: 'silent',
    plugins: [forRollup(), typescriptForRollup()],
  });
  const { transformDependencies } = cache.modules.find(({ id }) => id.endsWith('S7.ts'));
  expect(transformDependencies).toEqual([join(root, 'index.ts'), join(root, 'S0.ts')]);
});
