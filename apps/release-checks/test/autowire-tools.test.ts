// Each tool is set up as docs/autowiring-setup.md says.

import { globSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { folderOf, root } from '../src/packages.ts';
import { projectIn, withFixture, write } from './support/autowire.ts';
import { projectWith } from './support/projects.ts';
import { nodes, run, tool } from './support/run.ts';
import { startServer } from './support/servers.ts';

const node = process.execPath;
const bun = tool('.bin/bun');
const esbuild = join(folderOf('autowire'), 'node_modules/esbuild');

let parent: string;
let expected: object;

const read = (project: string, file: string) => readFileSync(join(project, file), 'utf8');
const fixture = (files = {}, modules = {}) => withFixture(projectIn(parent, files, modules));
const outputOf = (text: string) => Object.fromEntries(text.split('\n').map((line) => JSON.parse(line)));

const fixtureTest = (imports = '') => `${imports}
  import { writeFileSync } from 'node:fs';
  import { lines } from './src/lines.ts';
  test('the fixture', async () => writeFileSync('output.txt', await lines()), 100_000);`;

beforeAll(async () => {
  parent = await projectWith(['core', 'autowire']);
  const output = outputOf(await run(fixture(), node, '--import', '@ioc/autowire/register', 'src/main.ts'));
  expect(output.constructor).toBe('mailed a, invoices, 0.2, 3');
  // The message names a class, which a minifier may rename.
  expected = { ...output, 'no token': expect.stringContaining("export const Clock = token<Clock>('Clock')") };
});

/** A class that only the tool's own alias leads to, beside one that a browser cannot load. */
const aliased = {
  'lib/store.ts': `export class Store { label = 'aliased' }`,
  'lib/disk.ts': `import { tmpdir } from 'node:os'; export class Disk { label = 'disk'; path() { return tmpdir(); } }`,
  'lib/shop.ts': `import { Container } from '@ioc/core';
    import type { Store } from 'the-store';
    import type { Disk } from './disk';
    class Shop { constructor(readonly store: Store) {} }
    class Backup { constructor(readonly disk: Disk) {} }
    function disk() { try { return new Container().make(Backup).disk.label; } catch { return 'diskless'; } }
    export const shop = new Container().make(Shop).store.label + ' ' + disk();`,
};

function nextProject(): string {
  const modules = {
    ...Object.fromEntries(['next', 'react', 'react-dom'].map((name) => [name, tool(name)])),
    '@types/node': join(root, 'node_modules/@types/node'),
    '@types/react': join(folderOf('react'), 'node_modules/@types/react'),
  };
  return fixture(
    {
      ...aliased,
      'next.config.js': `export default {
          typescript: { ignoreBuildErrors: true },
          experimental: { cpus: 1, agentUpgrade: false }, // or the build asks a server for advisories
          turbopack: {
            root: ${JSON.stringify(parse(parent).root)},
            resolveAlias: { 'the-store': './lib/store.ts' },
            rules: { '*.{ts,tsx,mts}': { condition: { not: 'foreign' }, loaders: ['@ioc/autowire/loader'] } },
          },
        };`,
      'app/lines/route.ts': `import { lines } from '../../src/lines';
        export const dynamic = 'force-static';
        export const GET = async () => new Response(await lines());`,
      'lib/pool.ts': `console.log('connected'); export class Pool { label = 'pool' } export class Spare { label = 'UNUSED_SPARE' }`,
      'lib/cart.ts': 'export interface Cart {}',
      'app/cart/route.ts': `import { Container } from '@ioc/core';
        import type { Cart } from '../../lib/cart';
        class Till { constructor(readonly cart: Cart) {} }
        export const dynamic = 'force-static';
        export function GET() {
          try { return new Response(new Container().make(Till).cart.label); } catch { return new Response('no cart'); }
        }`,
      'app/stock/route.ts': `import { Container } from '@ioc/core';
        import '../../lib/pool';
        import type { Pool } from '../../lib/pool';
        class Stock { constructor(readonly pool: Pool) {} }
        export const dynamic = 'force-static';
        export const GET = () => new Response(new Container().make(Stock).pool.label);`,
      'app/layout.tsx': 'export default ({ children }: any) => <html><body>{children}</body></html>;',
      'app/page.tsx': `'use client';
        import { shop } from '../lib/shop';
        import { useState } from 'react';
        class Directive { constructor(mustStayFirst: boolean) {} }
        export default function Page() { return <p>{useState(shop)[0]}</p>; }`,
    },
    modules,
  );
}

test('Next.js with Turbopack, on the server and in a client component', async () => {
  const project = nextProject();
  const offline = ['NEXT_TELEMETRY_DISABLED=1', 'NEXT_IGNORE_INCORRECT_LOCKFILE=1'];
  expect(await run(project, 'env', ...offline, node, tool('next/dist/bin/next'), 'build')).toContain(
    'Turbopack',
  );
  expect(outputOf(read(project, '.next/server/app/lines.body'))).toEqual(expected);
  expect(read(project, '.next/server/app/index.html')).toContain('<p>aliased disk</p>');
  const forBrowser = globSync('.next/static/**/*.js', { cwd: project })
    .map((file) => read(project, file))
    .join();
  expect(['"aliased"', 'tmpdir()'].map((code) => forBrowser.includes(code))).toEqual([true, false]);
  expect(read(project, '.next/server/app/stock.body')).toBe('pool');
  const forServer = globSync('.next/server/**/*.js', { cwd: project }).map((file) => read(project, file));
  expect(forServer.some((code) => code.includes('UNUSED_SPARE'))).toBe(false);
});

test('next dev, which follows an edit to a file that is only named as a type', async () => {
  const project = nextProject();
  const server = await startServer(
    project,
    node,
    tool('next/dist/bin/next'),
    'dev',
    '--hostname=127.0.0.1',
    '--port=0',
  );
  onTestFinished(server.stop);
  const get = async (path: string) => (await fetch(server.url + path)).text();

  expect(outputOf(await get('/lines'))).toEqual(expected);
  expect([await get('/stock'), await get('/cart')]).toEqual(['pool', 'no cart']);
  write(project, { 'lib/cart.ts': `export class Cart { label = 'cart' }` });
  await expect.poll(() => get('/cart'), { timeout: 60_000, interval: 250 }).toBe('cart');
});

test.each([
  [
    'esbuild',
    'esbuild-0.18',
    `await tool.build({ entryPoints: [main], outfile, bundle: true, format: 'esm', platform: 'node', plugins });`,
  ],
  [
    'rollup',
    'rollup-3',
    `const { default: typescript } = await import('rollup-plugin-esbuild');
     plugins.push(typescript({ target: 'es2022', loaders: { '.mts': 'ts' } }));
     await (await tool.rollup({ input: main, external, plugins })).write({ file: outfile });`,
  ],
  [
    'vite',
    'vite-5',
    `const esbuild = { include: /\\.[cm]?tsx?$/ };
     await tool.build({ plugins, esbuild, build: { ssr: main, target: 'es2022', rollupOptions: { external } } });`,
  ],
  [
    'webpack',
    'webpack-5.60',
    `const rules = [{ test: /\\.[cm]?tsx?$/, loader: 'esbuild-loader', options: { target: 'es2021' } }];
     await new Promise((done) => tool.default({
       mode: 'production', target: 'node', entry: main, plugins, module: { rules },
       externals: { '@ioc/core': 'commonjs @ioc/core' }, optimization: { minimize: false },
       output: { filename: 'main.cjs', hashFunction: 'sha256' },
     }, done));`,
  ],
])('/%s runs the fixture in %s, the oldest that the manual names', async (entry, version, build) => {
  const helpers = ['esbuild-loader', 'rollup-plugin-esbuild'].map((name) => [
    name,
    join(folderOf('autowire'), 'node_modules', name),
  ]);
  const project = fixture(
    {
      'build.js': `import autowire from '@ioc/autowire/${entry}'; import * as tool from 'tool';
        const main = './src/main.ts', outfile = 'dist/main.js', external = [/^@ioc/, /^node:/], plugins = [autowire()];
        ${build}`,
    },
    { tool: tool(version), ...Object.fromEntries(helpers) },
  );
  await run(project, node, 'build.js');
  const [output = ''] = globSync('dist/main.*js', { cwd: project });
  expect(outputOf(await run(project, node, output))).toEqual(expected);
});

describe.each([
  ['Rspack', tool('@rspack/core'), 'builtin:swc-loader', {}],
  [
    'webpack',
    join(folderOf('autowire'), 'node_modules/webpack'),
    join(folderOf('autowire'), 'node_modules/esbuild-loader'),
    { target: 'es2022' },
  ],
])('the loader under %s', (name, bundler, compiler, options) => {
  async function build(project: string, entry: string, target: string): Promise<string> {
    const parser =
      name === 'Rspack' ? { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } } : options;
    write(project, {
      'build.cjs': `require('bundler')({
        mode: 'production', target: '${target}', entry: '${entry}', devtool: 'source-map',
        output: { filename: 'main.cjs' },
        resolve: { extensions: ['.ts', '.js'], alias: { 'the-store': __dirname + '/lib/store.ts' } },
        module: { rules: [{
          test: /\\.[cm]?tsx?$/, exclude: /node_modules/,
          use: [{ loader: ${JSON.stringify(compiler)}, options: ${JSON.stringify(parser)} }, '@ioc/autowire/loader'],
        }] },
      }, (error, stats) => {
        if (error || stats.hasErrors()) { console.log(error ?? stats.toString('errors-only')); process.exitCode = 1; }
      });`,
    });
    await run(project, node, 'build.cjs');
    return run(project, node, 'dist/main.cjs');
  }

  test('runs the fixture', async () => {
    expect(outputOf(await build(fixture({}, { bundler }), './src/main.ts', 'node'))).toEqual(expected);
  });

  test.each([
    ['node', 'aliased disk'],
    ['web', 'aliased diskless'],
  ])("follows the bundler's aliases, and its target %s", async (target, output) => {
    const files = { ...aliased, 'main.ts': `import { shop } from './lib/shop'; console.log(shop);` };
    expect(await build(projectIn(parent, files, { bundler }), './main.ts', target)).toBe(output);
  });
});

describe.each([
  ['29', nodes['Node 20.19']],
  ['30', node],
])('Jest %s', (version, node) => {
  const config = (extra = {}) => ({
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "module": "commonjs", "target": "es2022" } }',
    'jest.config.json': JSON.stringify({
      transform: { '\\.[cm]?tsx?$': '@ioc/autowire/jest' },
      cacheDirectory: '<rootDir>/.cache',
      watchman: false,
      coverageReporters: ['json-summary'],
      ...extra,
    }),
  });
  const jest = (project: string, ...args: string[]) =>
    run(
      project,
      node,
      '--experimental-vm-modules',
      tool(`jest-${version}/bin/jest.js`),
      '--runInBand',
      ...args,
    );

  const users = {
    'repo.ts': `export class Repo {\n  find() {\n    return 'real';\n  }\n}\n`,
    'users.ts': `import type { Repo } from './repo';\nexport class Users {\n  constructor(readonly repo: Repo) {}\n}\n`,
  };

  test('runs the fixture as CommonJS, with coverage', async () => {
    const project = fixture({ ...config(), 'main.test.ts': fixtureTest() });
    await run(project, node, tool(`jest-${version}/bin/jest.js`), '--runInBand', '--coverage');
    expect(outputOf(read(project, 'output.txt'))).toEqual(expected);
    const coverage = JSON.parse(read(project, 'coverage/coverage-summary.json'));
    expect(coverage[join(project, 'src/billing.ts')].functions).toMatchObject({ total: 3, covered: 3 });
  });

  test('runs the fixture as ES modules', async () => {
    const files = config({ extensionsToTreatAsEsm: ['.ts', '.tsx', '.mts'] });
    const project = fixture({ ...files, 'main.test.ts': fixtureTest() });
    await jest(project);
    expect(outputOf(read(project, 'output.txt'))).toEqual(expected);
  });

  test.each(['babel', 'v8'])(
    'does not count the added code against coverage from %s',
    async (coverageProvider) => {
      const project = projectIn(parent, {
        ...config({ coverageProvider }),
        ...users,
        'a.test.ts': `import { Users } from './users'; test('by hand', () => { new Users(null); });`,
      });
      await jest(project, '--coverage');
      const { functions, statements } = JSON.parse(read(project, 'coverage/coverage-summary.json'))[
        join(project, 'users.ts')
      ];
      expect([functions.pct, statements.pct]).toEqual([100, 100]);
    },
  );

  test('hoists jest.mock, and injects the mock', async () => {
    const mocking = (imports: string, jest: string) => `import { Container } from '@ioc/core';
      import { Users } from './users';
      import { Repo } from './repo';
      ${imports}
      ${jest}.mock('./repo', () => ({ Repo: class { find() { return 'mock'; } } }));
      test('mocked', () => {
        expect([new Repo().find(), new Container().make(Users).repo.find()]).toEqual(['mock', 'mock']);
      });`;
    const project = projectIn(parent, {
      ...config(),
      ...users,
      'global.test.ts': mocking('', 'jest'),
      'imported.test.ts': mocking(`import { jest as mocker } from '@jest/globals';`, 'mocker'),
    });
    expect(JSON.parse(await jest(project, '--json')).numPassedTests).toBe(2);
  });

  test('injects the automatic mock of a file that is waited for', async () => {
    const project = projectIn(parent, {
      ...config(),
      ...users,
      'repo.ts': `process.env.CONNECTED = 'yes'; ${users['repo.ts']}`,
      'a.test.ts': `import { Container } from '@ioc/core'; import { Users } from './users'; import { Repo } from './repo';
        jest.mock('./repo');
        test('a', () => expect(new Container().make(Users).repo).toBeInstanceOf(Repo));`,
    });
    expect(JSON.parse(await jest(project, '--json')).numPassedTests).toBe(1);
  });

  const readsEnvironment = {
    'repo.ts': 'export class Repo { static url = new URL(process.env.REPO_URL) }',
    'users.ts': users['users.ts'].replace('import type', 'import'),
  };

  test('loads a file that reads the environment only at the first make', async () => {
    const project = projectIn(parent, {
      ...config(),
      ...readsEnvironment,
      'a.test.ts': `import { Container } from '@ioc/core'; import { Users } from './users';
        test('by hand', () => expect(new Users(null).repo).toBe(null));
        test('made', () => {
          process.env.REPO_URL = 'db://main';
          expect(new Container().make(Users).repo.constructor.url.host).toBe('main');
        });`,
    });
    expect(JSON.parse(await jest(project, '--json')).numPassedTests).toBe(2);
  });

  test('injects the class that the test imported, under resetModules', async () => {
    const project = projectIn(parent, {
      ...config({ resetModules: true }),
      ...readsEnvironment,
      'repo.ts': 'export class Repo { static url = process.env.REPO_URL }',
      'a.test.ts': `import { Container } from '@ioc/core'; import { Users } from './users'; import { Repo } from './repo';
        test('a', () => expect(new Container().make(Users).repo).toBeInstanceOf(Repo));`,
    });
    expect(JSON.parse(await jest(project, '--json')).numPassedTests).toBe(1);
  });

  test.each([
    ['reads the environment', 'export class Repo { static url = process.env.REPO_URL }'],
    ['is waited for', `process.env.CONNECTED = 'yes'; export class Repo {}`],
  ])('injects the imported class of a file that %s, after a reset or an isolation', async (_, repo) => {
    const project = projectIn(parent, {
      ...config(),
      ...readsEnvironment,
      'repo.ts': repo,
      'a.test.ts': `import { Container } from '@ioc/core'; import { Users } from './users'; import { Repo } from './repo';
        test('reset', () => {
          jest.resetModules();
          expect(new Container().make(Users).repo).toBeInstanceOf(Repo);
        });
        test('isolated', () => {
          let own;
          jest.isolateModules(() => void (own = { ...require('./users'), ...require('./repo') }));
          expect(new Container().make(own.Users).repo).toBeInstanceOf(own.Repo);
        });`,
    });
    expect(JSON.parse(await jest(project, '--json')).numPassedTests).toBe(2);
  });

  test('does not use a cached file after a change to one that it names', async () => {
    const project = projectIn(parent, {
      ...config(),
      ...users,
      'repo.ts': 'export interface Repo {}',
      'users.ts': users['users.ts'].replace('repo:', 'repo?:'),
      'a.test.ts': `import { Container } from '@ioc/core'; import { Users } from './users';
        import * as exported from './repo';
        test('a', () => {
          const app = new Container();
          if (exported.Repo) app.bind(exported.Repo);
          process.stdout.write(typeof app.make(Users).repo);
        });`,
    });
    expect(await jest(project)).toBe('undefined');
    write(project, { 'repo.ts': users['repo.ts'] });
    expect(await jest(project)).toBe('object');
  });
});

describe('Bun', () => {
  const bunfig = {
    'bunfig.toml': 'preload = ["@ioc/autowire/bun"]\n[test]\npreload = ["@ioc/autowire/bun"]\n',
  };

  test('bun run', async () => {
    expect(outputOf(await run(fixture(bunfig), bun, '--no-install', 'run', 'src/main.ts'))).toEqual(expected);
  });

  test('loads a file that reads the environment at the first make, if the program has yet to', async () => {
    const project = projectIn(parent, {
      ...bunfig,
      'repo.ts': 'const url = process.env.REPO_URL; export class Repo { url = url }',
      'users.ts': `import { Repo } from './repo'; export class Users { constructor(readonly repo: Repo) {} }`,
      'boot.ts': `import { Container } from '@ioc/core'; import { Users } from './users';
        process.env.REPO_URL = 'set'; export const { repo } = new Container().make(Users);`,
      'main.ts': `import { repo } from './boot'; import { Repo } from './repo';
        console.log(repo.url, repo instanceof Repo);`,
    });
    expect(await run(project, bun, '--no-install', 'run', 'main.ts')).toBe('set true');
  });

  test('bun test', async () => {
    const project = fixture({ ...bunfig, 'main.test.ts': fixtureTest(`import { test } from 'bun:test';`) });
    await run(project, bun, '--no-install', 'test');
    expect(outputOf(read(project, 'output.txt'))).toEqual(expected);
  });

  test('Bun.build', async () => {
    const project = fixture({
      'build.js': `import autowire from '@ioc/autowire/bun';
        await Bun.build({ entrypoints: ['src/main.ts'], outdir: 'dist', target: 'node', plugins: [autowire()] });`,
    });
    await run(project, bun, '--no-install', 'build.js');
    expect(outputOf(await run(project, node, 'dist/main.js'))).toEqual(expected);
  });

  test('bun --watch starts over when an imported file changes', async () => {
    const project = projectIn(parent, {
      ...bunfig,
      'state.ts': `export const state = 'first';`,
      'main.ts': `import { writeFileSync } from 'node:fs'; import { state } from './state';
        if (state !== 'first') { console.log(state); process.kill(process.pid, 'SIGKILL'); }
        setInterval(() => writeFileSync('state.ts', "export const state = 'second';"), 1000);
        setTimeout(() => process.kill(process.pid, 'SIGKILL'), 60_000);`,
    });
    // A watcher outlives `process.exit`, so the program ends it with a signal.
    await expect(run(project, bun, '--no-install', '--watch', 'main.ts')).rejects.toThrow(/^second$/m);
  });

  test('runs TypeScript that is written as CommonJS', async () => {
    const project = projectIn(parent, {
      ...bunfig,
      'package.json': '{}',
      'repo.ts': `class Repo { label: string = 'repo' } module.exports = { Repo };`,
      'users.cts': `class Users { constructor(readonly size = 2) {} } export = Users;`,
      'main.ts': `import { Container } from '@ioc/core'; import Users from './users.cts';
        console.log(new (require('./repo.ts').Repo)().label, new Container().make(Users, { size: 3 }).size);`,
    });
    expect(await run(project, bun, '--no-install', 'run', 'main.ts')).toBe('repo 3');
  });
});

describe('tsup with decorator metadata', () => {
  const tsup = join(root, 'node_modules/tsup/dist/cli-default.js');
  const modules = { '@swc/core': tool('@swc/core') };
  const config = (options = '') => ({
    'tsconfig.json':
      '{ "compilerOptions": { "target": "es2022", "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
    'tsup.config.js': `import autowire from '@ioc/autowire/esbuild';
      export default { entry: ['src/main.ts'], format: ['esm', 'cjs'], esbuildPlugins: [autowire()], ${options} };`,
  });

  test('runs the fixture in both formats', async () => {
    const project = fixture(config(), modules);
    await run(project, node, tsup);
    for (const file of ['dist/main.js', 'dist/main.cjs']) {
      expect(outputOf(await run(project, node, file))).toEqual(expected);
    }
  });

  test("keeps the metadata, SWC's options, default imports, source maps and the names of files", async () => {
    const line =
      'export class Users { @mark size = 1; declared!: string; constructor(repo: Repo) { this.stack = new Error().stack; } }';
    const project = projectIn(
      parent,
      {
        ...config(
          'sourcemap: true, metafile: true, swc: { jsc: { transform: { useDefineForClassFields: false } } }',
        ),
        'src/common.cjs': `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = 'inner';`,
        'src/users.ts':
          `import common from './common.cjs'; class Repo {} const mark = () => {};\n${line}\nexport { common };`.replace(
            'size = 1',
            'size: number = 1',
          ),
        'src/main.ts': `import { Container } from '@ioc/core';
          Reflect.metadata = (key, value) => () => { if (key === 'design:type') console.log(value.name); };
          import('./users').then(({ Users, common }) => {
            const users = new Container().make(Users);
            console.log('declared' in users, common.default, /src.users\\.ts:\\d+/.exec(users.stack)?.[0]);
          });`,
      },
      modules,
    );
    await run(project, node, tsup);
    expect(await run(project, node, '--enable-source-maps', 'dist/main.js')).toBe(
      'Number\nfalse inner src/users.ts:2',
    );
    const { inputs, outputs } = JSON.parse(read(project, 'dist/metafile-esm.json'));
    expect(Object.keys(inputs)).toContain('src/users.ts');
    expect(Object.keys(outputs)).toContainEqual(expect.stringMatching(/^dist\/users-\w+\.js$/));
  });
});

test('wrangler, with a custom build', async () => {
  const project = fixture(
    {
      'wrangler.json': JSON.stringify({
        name: 'fixture',
        main: 'dist/worker.js',
        compatibility_date: '2025-10-01',
        compatibility_flags: ['nodejs_compat'],
        build: { command: 'node build.js', watch_dir: 'src' },
        send_metrics: false,
      }),
      'build.js': `import autowire from '@ioc/autowire/esbuild';
        import { build } from 'esbuild';
        await build({
          entryPoints: ['src/worker.ts'], outfile: 'dist/worker.js', bundle: true, format: 'esm', sourcemap: true,
          platform: 'node', packages: 'external', plugins: [autowire()],
        });`,
      'src/worker.ts': `import { lines } from './lines';
        export default { fetch: async () => new Response(await lines()) };`,
      'request.js': `import { writeFileSync } from 'node:fs';
        import { unstable_startWorker } from 'wrangler';
        const dev = { server: { hostname: '127.0.0.1', port: 0 }, inspector: false, remote: false, watch: false };
        const worker = await unstable_startWorker({ config: 'wrangler.json', dev });
        writeFileSync('output.txt', await (await fetch(await worker.url)).text());
        await worker.dispose();`,
    },
    { esbuild, wrangler: tool('wrangler') },
  );
  const offline = [
    'WRANGLER_SEND_METRICS=false',
    'WRANGLER_SEND_ERROR_REPORTS=false',
    'WRANGLER_HIDE_BANNER=true',
    'CLOUDFLARE_CF_FETCH_ENABLED=false',
    `XDG_CONFIG_HOME=${project}`,
  ];
  await run(project, 'env', ...offline, node, 'request.js');
  expect(outputOf(read(project, 'output.txt'))).toEqual(expected);
});

test('esbuild in place of tsc, with one output file for each source', async () => {
  const project = projectIn(
    parent,
    {
      'src/repo.ts': `export class Repo { label = 'repo' }`,
      'src/main.ts': `import { Container } from '@ioc/core'; import type { Repo } from './repo.js';
        class Users { constructor(readonly repo: Repo) {} } console.log(new Container().make(Users).repo.label);`,
      'build.js': `import autowire from '@ioc/autowire/esbuild';
        import { build } from 'esbuild';
        await build({ entryPoints: ['src/**/*.ts'], outdir: 'dist', platform: 'node', format: 'esm', plugins: [autowire()] });`,
    },
    { esbuild },
  );
  await run(project, node, 'build.js');
  expect(await run(project, node, 'dist/main.js')).toBe('repo');
});
