// The plugin must find the file that the bundler finds, or a type would inject another copy of its class.

import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import forEsbuild from '@ioc/autowire/esbuild';
import forVite from '@ioc/autowire/vite';
import commonjs from '@rollup/plugin-commonjs';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { bundlers, chunksIn, typescriptForRollup } from './bundlers.ts';
import { node, project } from './tools.ts';

const KEY = `(Users as any)[Symbol.for('ioc.signatures')].parameters[0].key()`;

const twoCopies = (specifier, files) => ({
  'src/db.ts': `export class Db { static from = 'source' }`,
  'dist/db.js': `export class Db { static from = 'stale' }`,
  'users.ts': `import type { Db } from '${specifier}'; export class Users { constructor(db: Db) {} }`,
  'main.ts': `import { Db } from '${specifier}'; import { Users } from './users.ts';
    console.log(Db.from, String(${KEY} === Db));`,
  ...files,
});

const conditional = twoCopies('#db', {
  'package.json': JSON.stringify({
    type: 'module',
    imports: { '#db': { edge: './src/db.ts', default: './dist/db.js' } },
  }),
});

const installed = twoCopies('database', {
  'node_modules/database/package.json': '{ "name": "database", "type": "module", "main": "db.js" }',
  'node_modules/database/db.js': `export class Db { static from = 'stale' }`,
});

async function run(bundler, root, config, wired = true) {
  await bundlers[bundler](root, join(root, 'out'), wired, config);
  return node(root, 'out/main.mjs');
}

function link(root, name) {
  mkdirSync(join(root, 'node_modules/@work'), { recursive: true });
  symlinkSync(join(root, name), join(root, 'node_modules/@work', name), 'junction');
}

const redirect = (from, to) => ({ name: 'redirect', resolveId: (id) => (id === from ? to : undefined) });

describe('conditions', () => {
  test.each([
    ['esbuild', { conditions: ['edge'] }],
    ['vite', { ssr: { resolve: { conditions: ['edge'] } } }],
    ['webpack', { resolve: { conditionNames: ['edge', '...'] } }],
  ])('%s', async (bundler, config) => {
    expect(await run(bundler, project(conditional), config)).toEqual(['source true']);
  });

  test.each([['-C', 'edge'], ['--conditions=edge']])('node %s', async (...flags) => {
    const output = await node(
      project(conditional),
      ...flags,
      '--import',
      '@ioc/autowire/register',
      'main.ts',
    );
    expect(output).toEqual(['source true']);
  });
});

describe("an alias of the bundler's, for a package that is also installed", () => {
  test.each([
    [
      'esbuild',
      (path) => ({
        plugins: [
          { name: 'alias', setup: (build) => build.onResolve({ filter: /^database$/ }, () => ({ path })) },
        ],
      }),
    ],
    ['rollup', (path) => ({ plugins: [redirect('database', path)] })],
    ['vite', (path) => ({ resolve: { alias: [{ find: /^data.*e$/, replacement: path }] } })],
    ['webpack', (path) => ({ resolve: { alias: { database$: [path] } } })],
  ])('%s', async (bundler, configFor) => {
    const root = project({
      ...installed,
      'main.ts': `import { Users } from './users.ts'; console.log(${KEY}.from);`,
    });
    expect(await run(bundler, root, configFor(join(root, 'src/db.ts')))).toEqual(['source']);
  });
});

test.each([
  [
    'esbuild',
    (path) => ({
      plugins: [{ name: 'swap', setup: (build) => build.onResolve({ filter: /src\/db/ }, () => ({ path })) }],
    }),
  ],
  [
    'rollup',
    (path) => ({
      plugins: [{ name: 'swap', resolveId: { order: 'pre', handler: redirect('./src/db', path).resolveId } }],
    }),
  ],
  ['vite', (path) => ({ resolve: { alias: { './src/db': path } } })],
  ['webpack', (path) => ({ resolve: { alias: { './src/db': path } } })],
])('a relative import that %s is told to swap for another file', async (bundler, configFor) => {
  const root = project(twoCopies('./src/db', { 'fake/db.ts': `export class Db { static from = 'fake' }` }));
  expect(await run(bundler, root, configFor(join(root, 'fake/db.ts')))).toEqual(['fake true']);
});

test.each([
  ['esbuild', { resolveExtensions: ['.web.ts', '.ts'] }],
  ['vite', { resolve: { extensions: ['.web.ts', '.ts'] } }],
  ['webpack', { resolve: { extensions: ['.web.ts', '.ts'] } }],
])('the order of extensions in %s', async (bundler, config) => {
  const root = project(twoCopies('./src/db', { 'src/db.web.ts': `export class Db { static from = 'web' }` }));
  expect(await run(bundler, root, config)).toEqual(['web true']);
});

test("Vite's server uses its conditions, and does not optimise a package that only gives a type", async () => {
  const root = project({
    ...conditional,
    'node_modules/shapes/package.json': '{ "name": "shapes", "main": "index.js" }',
    'node_modules/shapes/index.js': `console.log('loaded'); exports.size = 1;`,
    'view.ts': `import type { Shape } from 'shapes'; export class View { constructor(shape: Shape) {} }`,
  });
  const server = await vite.createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    ssr: { resolve: { conditions: ['edge'] } },
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: [forVite()],
  });
  try {
    const { Users } = await server.ssrLoadModule('/users.ts');
    expect(Users[Symbol.for('ioc.signatures')].parameters[0].key().from).toBe('source');
    const { client } = server.environments;
    expect((await client.transformRequest('/view.ts')).code).toContain('ioc.signatures');
    expect(client.depsOptimizer.metadata.depInfoList).toEqual([]);
  } finally {
    await server.close();
  }
});

describe('one file of a crowded folder is led elsewhere, in esbuild', () => {
  const names = Array.from({ length: 250 }, (_, index) => `s${index}`);
  const crowded = (paths) =>
    project({
      ...twoCopies('~/db'),
      ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, 'export class Spare {}'])),
      'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./src/*'], ...paths } } }),
      'other/db.ts': `export class Db { static from = 'other' }`,
      'users.ts': `${names.map((name) => `import type { Spare as ${name} } from '~/${name}';`).join('')}
        import type { Db } from '~/db';
        export class Users { constructor(db: Db, ${names.map((name) => `_${name}: ${name}`)}) {} }`,
      'main.ts': `import '~/s0'; ${twoCopies('~/db')['main.ts']}`,
    });

  test.each(['before', 'after'])('by a plugin %s ours', async (place) => {
    const root = crowded();
    const setup = (build) =>
      build.onResolve({ filter: /^~\/db$/ }, () => ({ path: join(root, 'other/db.ts') }));
    const plugins = [{ name: 'alias', setup }].toSpliced(place === 'before' ? 1 : 0, 0, forEsbuild());
    expect(await run('esbuild', root, { plugins }, false)).toEqual(['other true']);
    expect(chunksIn(join(root, 'out')).join()).toContain('src/s249.ts');
  });

  test('by tsconfig.json', async () => {
    expect(await run('esbuild', crowded({ '~/db': ['./other/db.ts'] }))).toEqual(['other true']);
  });
});

test('a resolver that loads what it resolves does not hang Rollup', async () => {
  const root = project({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~db": ["./src/db.ts"] } } }',
    ...twoCopies('~db'),
  });
  const plugins = [
    typescriptForRollup(),
    commonjs({ extensions: ['.ts'] }),
    redirect('~db', join(root, 'src/db.ts')),
  ];
  expect(await run('rollup', root, { plugins })).toEqual(['source true']);
});

test("Rollup's CommonJS plugin loads a package for a class, and not for an interface", async () => {
  const root = project({
    'node_modules/@work/pool/package.json': '{ "name": "@work/pool" }',
    'node_modules/@work/pool/index.js': `exports.Pool = class { static from = 'pool' };`,
    'node_modules/@work/pool/index.d.ts': 'export class Pool {}',
    'node_modules/@work/native/package.json': '{ "name": "@work/native" }',
    'node_modules/@work/native/index.js': `module.exports = require('./addon.node');`,
    'node_modules/@work/native/addon.node': 'not ( JavaScript',
    'node_modules/@work/native/index.d.ts': 'export interface Image {}',
    'main.ts': `import type { Image } from '@work/native'; import type { Pool } from '@work/pool';
      class Users { constructor(pool: Pool, image: Image) {} } console.log(${KEY}.from);`,
  });
  const loaded = [];
  const record = { name: 'record', load: (id) => void loaded.push(id) };
  expect(await run('rollup', root, { plugins: [record, commonjs()] })).toEqual(['pool']);
  expect(loaded.join()).not.toContain('native');
});

describe.each(Object.keys(bundlers))('a workspace under %s', (bundler) => {
  const manifest = (name, main = 'index.ts') =>
    JSON.stringify({ name: `@work/${name}`, type: 'module', main });
  const canvas = {
    'model/package.json': manifest('model'),
    'model/index.ts': `import type { Screen } from '@work/ui';
      export class Shape {} export class Users { constructor(screen: Screen) {} }`,
  };
  const workspace = (files) => {
    const root = project({ ...canvas, ...files });
    for (const name of ['model', 'ui']) link(root, name);
    return root;
  };

  test('waits for a package that extends its classes', async () => {
    const root = workspace({
      'ui/package.json': manifest('ui'),
      'ui/index.ts': `import { Shape } from '@work/model'; export class Screen extends Shape {}`,
      'main.ts': `import { Users } from '@work/model'; import { Screen } from '@work/ui';
        console.log(String(${KEY} === Screen));`,
    });
    expect(await run(bundler, root)).toEqual(['true']);
  });

  test.each([
    ['extends its classes', `import { Shape } from '@work/model'; export class Screen extends Shape {}`],
    ['acts below its entry file', `import './start.js'; export class Screen {}`],
  ])('leaves alone a JavaScript package that %s', async (_, source) => {
    const root = workspace({
      'ui/package.json': manifest('ui', 'index.js'),
      'ui/index.js': source,
      'ui/start.js': `console.log('started');`,
      'main.ts': `import { Users } from '@work/model'; console.log(typeof Users);`,
    });
    expect(await run(bundler, root)).toEqual(['function']);
  });

  test.runIf(bundler !== 'rollup')('reaches a class that only the other package has installed', async () => {
    const root = workspace({
      'ui/package.json': manifest('ui'),
      'ui/index.ts': `export { Screen } from 'display';`,
      'ui/node_modules/display/package.json': '{ "name": "display", "type": "module", "main": "index.js" }',
      'ui/node_modules/display/index.js': `export class Screen { static from = 'display' }`,
      'main.ts': `import { Users } from '@work/model'; console.log(${KEY}.from);`,
    });
    const config = bundler === 'vite' ? { ssr: { noExternal: true } } : {};
    expect(await run(bundler, root, config)).toEqual(['display']);
  });

  test.runIf(bundler !== 'vite')('does not bundle a package that is external', async () => {
    const root = workspace({
      'ui/package.json': manifest('ui'),
      'ui/index.ts': `export class Screen { mark = 'SCREEN_BODY' }`,
      'main.ts': `export * from '@work/model';`,
    });
    const config = { [bundler === 'webpack' ? 'externals' : 'external']: ['@work/ui'] };
    await bundlers[bundler](root, join(root, 'out'), true, config);
    const text = chunksIn(join(root, 'out')).join();
    expect(text).toMatch(/from ?["']@work\/ui["']/);
    expect(text).not.toContain('SCREEN_BODY');
  });
});
