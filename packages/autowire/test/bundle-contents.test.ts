import { join } from 'node:path';
import forEsbuild from '@ioc/autowire/esbuild';
import forVite from '@ioc/autowire/vite';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { bundlers, chunksIn } from './bundlers.ts';
import { node, project, write } from './tools.ts';

const printKey = (name) =>
  `console.log(String((${name} as any)[Symbol.for('ioc.signatures')].parameters[0].key()?.id));`;

/** Service has to wait for Repo. Nothing uses Report, which names Audit. */
const library = {
  'repo.ts': `console.log('connected');
    export class Repo { static id = 'Repo' }
    export class Audit { run() { return 'UNUSED_AUDIT'; } }`,
  'quiet.ts': `export const table = new Map([['UNUSED_QUIET', 1]]); export class Quiet { table = table }`,
  'service.ts': `import type { Audit, Repo } from './repo.ts'; import type { Quiet } from './quiet.ts';
    export class Service { constructor(repo: Repo) {} }
    export class Report { static cache = new Map(); constructor(audit: Audit, quiet: Quiet) {} }
    export class Spare { constructor() {} run() { return 'UNUSED_SPARE'; } }`,
  'main.ts': `import { Service } from './service.ts'; import './repo.ts'; ${printKey('Service')}`,
};

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  async function build(files, config) {
    const root = project(files);
    await bundlers[bundler](root, join(root, 'out'), true, config);
    return { output: await node(root, 'out/main.mjs'), chunks: chunksIn(join(root, 'out')) };
  }

  test('keeps what a used constructor waits for, and nothing that is unused', async () => {
    const { output, chunks } = await build(library);
    expect(output).toEqual(['connected', 'Repo']);
    expect(chunks.join()).not.toContain('UNUSED');
  });

  test('a class that only a lazy page uses stays in its chunk', async () => {
    const { chunks } = await build({
      'index.ts': `export * from './chart.ts'; export * from './title.ts';`,
      'chart.ts': `export class Chart { constructor(size = 1) {} draw() { return 'CHART_BODY'; } }`,
      'title.ts': `export const title = () => 'title';`,
      'page.ts': `import { Chart } from './chart.ts'; console.log(new Chart().draw());`,
      'package.json': JSON.stringify({
        type: 'module',
        sideEffects: bundler === 'webpack' ? undefined : ['./page.ts'],
      }),
      'main.ts': `import { title } from './index.ts'; console.log(title(), 'MAIN_BODY'); await import('./page.ts');`,
    });
    const withChart = chunks.filter((text) => text.includes('CHART_BODY'));
    expect(withChart).toEqual([expect.stringContaining('ioc.signatures')]);
    // esbuild splits by files, whatever is used of them.
    if (bundler !== 'esbuild') expect(withChart[0]).not.toContain('MAIN_BODY');
  });

  test('a file that its importer loads on demand is waited for', async () => {
    const { output, chunks } = await build({
      'chart.ts': `export class Chart { static id = 'CHART_BODY' }`,
      'main.ts': `import type { Chart } from './chart.ts';
        class Editor { constructor(chart?: Chart) {} }
        ${printKey('Editor')} await import('./chart.ts'); ${printKey('Editor')}`,
    });
    expect(output).toEqual(['undefined', 'CHART_BODY']);
    expect(chunks.find((text) => text.includes('CHART_BODY'))).not.toContain('ioc.signatures');
  });

  test('a file that a constructor names adds a chunk only for an import() that can run', async () => {
    const { output, chunks } = await build({
      'idle.ts': `console.log('UNUSED_IDLE');`,
      'busy.ts': `export const busy = 'busy';`,
      'tools.ts': `export const size = 1\nexport async function other() {\n size\n import(\n'./idle.ts'\n) }`,
      'repo.ts': `import { size } from './tools.ts';
        export class Repo { static size = size; static load() { return import('./busy.ts'); } }
        export const idle = () => import('./idle.ts');`,
      'main.ts': `import type { Repo } from './repo.ts'; class Users { constructor(repo: Repo) {} }
        console.log((await (Users as any)[Symbol.for('ioc.signatures')].parameters[0].key().load()).busy);`,
    });
    expect(output).toEqual(['busy']);
    expect(chunks.join()).not.toContain('UNUSED');
  });

  test('nor does a file that only a barrel loaded', async () => {
    const files = {
      'idle.ts': `console.log('UNUSED_IDLE');`,
      'repo.ts': `export class Repo { static id = 'Repo' } export const idle = () => import('./idle.ts');`,
      'title.ts': `export const title = () => 'title';`,
      'index.ts': `export * from './repo.ts'; export * from './title.ts';`,
      'main.ts': `import { type Repo, title } from './index.ts'; class Users { constructor(repo: Repo) {} }
        console.log(title()); ${printKey('Users')}`,
    };
    const { output, chunks } = await build(files);
    const root = project(files);
    await bundlers[bundler](root, join(root, 'out'), false);
    expect(output).toEqual(['title', 'Repo']);
    expect(chunks.length).toBe(chunksIn(join(root, 'out')).length);
  });

  test('a file whose import() leads to something that is not installed is waited for', async () => {
    const { output } = await build({
      'direct.ts': `export class Direct { static id = 'Direct'; load() { return import('absent'); } }`,
      'pdf.ts': `import 'absent';`,
      'far.ts': `export class Far { static id = 'Far'; load() { return import('./pdf.ts'); } }`,
      'main.ts': `import type { Direct } from './direct.ts'; import type { Far } from './far.ts';
        class A { constructor(direct: Direct) {} } class B { constructor(far: Far) {} }
        ${printKey('A')} ${printKey('B')}`,
    });
    expect(output).toEqual(['undefined', 'undefined']);
  });

  test('takes one class from a package that re-exports another', async () => {
    const manifest = (name) => JSON.stringify({ name, type: 'module', main: 'index.js', sideEffects: false });
    const { output, chunks } = await build({
      'node_modules/@work/outer/package.json': manifest('@work/outer'),
      'node_modules/@work/outer/index.js': `export * from '@work/inner';`,
      'node_modules/@work/inner/package.json': manifest('@work/inner'),
      'node_modules/@work/inner/index.js': `export class Client { static id = 'Client' } export const spare = () => 'UNUSED';`,
      'tools.ts': `export const used = () => 1; export const spare = () => 'UNUSED'; export type { Shape } from './shapes';`,
      'shapes.d.ts': 'export interface Shape {}',
      'main.ts': `import type { Client } from '@work/outer'; import { type Shape, used } from './tools.ts';
        class Service { constructor(client: Client, shape: Shape) {} } used(); ${printKey('Service')}`,
    });
    expect(output).toEqual(['Client']);
    expect(chunks.join()).not.toContain('UNUSED');
  });
});

describe('a program that cannot be followed from its entries is autowired whole', () => {
  const rest = { ...library, 'start.ts': library['main.ts'] };
  const prepend = (code) => ({
    name: 'prepend',
    enforce: 'pre',
    transform: {
      order: 'post',
      handler: (source, id) => (id.endsWith('main.ts') ? code + source : undefined),
    },
  });
  const virtual = {
    name: 'virtual',
    resolveId: (id) => (id === 'virtual:start' ? '\0start' : undefined),
    load: (id) => (id === '\0start' ? `import '/start.ts';` : undefined),
  };
  const component = {
    name: 'component',
    transform: (_, id) => (id.endsWith('.view') ? `import './start.ts';` : undefined),
  };

  test.each([
    ['a glob', `import.meta.glob('./start.ts', { eager: true });`, []],
    ['a computed path', `const name = String('art'); await import(\`./st\${name}.ts\`);`, []],
    ['a virtual module', `import 'virtual:start';`, [virtual]],
    ['a component', `import './app.view';`, [component]],
    ['an import that a later plugin adds', 'export {};', [prepend(`import './start.ts';`)]],
    [
      'a name that a later plugin imports',
      `import './repo.ts'; import './service.ts'; ${printKey('Service')}`,
      [prepend(`import { Service } from './service.ts';`)],
    ],
  ])('%s', async (_, main, plugins) => {
    const root = project({ ...rest, 'app.view': '', 'main.ts': main });
    await bundlers.vite(root, join(root, 'out'), true, { plugins });
    expect(await node(root, 'out/main.mjs')).toEqual(['connected', 'Repo']);
  });
});

describe('a program that cannot be followed keeps only the classes that some constructor names', () => {
  const files = {
    'repo.ts': `console.log('connected');
      export class Repo { static id = 'Repo' }
      class Hidden { static id = 'Hidden' } export type { Hidden };
      export class Spare { constructor(size = 1) {} run() { return 'UNUSED_SPARE'; } }`,
    'names.ts': `import type { Hidden } from './repo.ts'; export type Cache = Hidden;
      export type { Repo as Store } from './repo.ts';`,
    'pages/start.ts': `import type { Cache, Store } from '../names.ts';
      class A { constructor(store: Store) {} } class B { constructor(cache: Cache) {} }
      ${printKey('A')} ${printKey('B')}`,
    'main.ts': `import './repo.ts'; const name = String('start'); await import(\`./pages/\${name}.ts\`);`,
  };
  const loader = { test: /\.ts$/, enforce: 'pre', loader: '@ioc/autowire/loader' };
  const withLoader = (compiler) => compiler.options.module.rules.push(loader);

  test.each(['esbuild', 'vite', 'webpack'])('%s', async (bundler) => {
    const root = project(files);
    await bundlers[bundler](root, join(root, 'out'), true);
    expect(await node(root, 'out/main.mjs')).toEqual(['connected', 'Repo', 'Hidden']);
    expect(chunksIn(join(root, 'out')).join()).not.toContain('UNUSED');
  });

  test('the loader, whose cached result gives way to a new constructor', async () => {
    const root = project(files);
    const cache = { type: 'filesystem', cacheDirectory: join(root, 'cache') };
    const build = () => bundlers.webpack(root, join(root, 'out'), false, { cache, plugins: [withLoader] });
    await build();
    expect(await node(root, 'out/main.mjs')).toEqual(['connected', 'Repo', 'Hidden']);
    expect(chunksIn(join(root, 'out')).join()).not.toContain('UNUSED');

    write(root, {
      'pages/start.ts': `import type { Spare } from '../repo.ts'; class A { constructor(spare: Spare) {} }
        console.log(new ((A as any)[Symbol.for('ioc.signatures')].parameters[0].key())().run());`,
    });
    await build();
    expect(await node(root, 'out/main.mjs')).toEqual(['connected', 'UNUSED_SPARE']);
  });
});

test('a class that only decorator metadata refers to counts as used', async () => {
  const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true, target: 'es2022' };
  const root = project({
    ...library,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'main.ts': `import './repo.ts'; import { Service } from './service.ts';
      (Reflect as any).metadata = (name: string, type: any) => () => { if (name === 'design:type') ${printKey('type')} };
      const injected = (...args: any[]) => {};
      class Page { @injected service!: Service }`,
  });
  await bundlers.vite(root, join(root, 'out'), true);
  expect(await node(root, 'out/main.mjs')).toEqual(['connected', 'Repo']);
});

test('patterns that match only assets hide nothing', async () => {
  const main = `${library['main.ts']} export const texts = import.meta.glob('./texts/*.json');
    export const load = (name: string) => import(\`./texts/\${name}.json\`);`;
  const root = project({ ...library, 'texts/en.json': '{}', 'main.ts': main });
  await bundlers.vite(root, join(root, 'out'), true);
  expect(chunksIn(join(root, 'out')).join()).not.toContain('UNUSED');
});

test("follows the scripts of Vite's pages", async () => {
  const root = project({ ...library, 'index.html': '<script type="module" src="/main.ts"></script>' });
  const output = { entryFileNames: 'main.mjs' };
  const build = { modulePreload: false, rolldownOptions: { output } };
  await vite.build({ root, configFile: false, logLevel: 'silent', plugins: [forVite()], build });
  expect(await node(root, 'dist/main.mjs')).toEqual(['connected', 'Repo']);
  expect(chunksIn(join(root, 'dist')).join()).not.toContain('UNUSED');
});

test('one esbuild plugin serves two builds at once, one of them from stdin', async () => {
  const root = project(library);
  const shared = { absWorkingDir: root, bundle: true, format: 'esm', plugins: [forEsbuild()] };
  const stdin = { contents: `import './repo.ts'; export { Report } from './service.ts';`, resolveDir: root };
  await Promise.all([
    esbuild.build({ ...shared, entryPoints: ['main.ts'], outfile: 'one/main.mjs' }),
    esbuild.build({ ...shared, stdin, outfile: 'two/main.mjs' }),
  ]);
  const unused = (folder) =>
    chunksIn(join(root, folder))
      .join()
      .match(/UNUSED_\w+/g)
      ?.sort();
  expect(unused('one')).toBeUndefined();
  expect(unused('two')).toEqual(['UNUSED_AUDIT', 'UNUSED_QUIET']);
});
