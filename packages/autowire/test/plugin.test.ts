import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import forEsbuild from '@ioc/autowire/esbuild';
import forVite from '@ioc/autowire/vite';
import forWebpack from '@ioc/autowire/webpack';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { describe, expect, test, vi } from 'vitest';
import { node, project, tools, webpackErrors, write } from './tools.ts';

const require = createRequire(import.meta.url);
const SIGNATURES = `[Symbol.for('ioc.signatures')]`;
const subject = `import type { Repo } from './repo.js';\nexport class Subject { constructor(readonly repo: Repo) {} }`;
const printKey = `import { Subject } from './subject.js';
  console.log(typeof (Subject as any)${SIGNATURES}.parameters[0].key?.());`;

describe.each(Object.keys(tools))('%s', (tool) => {
  test('reports a syntax error with its file and line', async () => {
    const root = project({
      'bad.ts': '// żółć 🧾\r\nexport class Bad {\r\n  constructor(a: ) {}\r\n}\r\n',
      'main.ts': `import './bad.ts';`,
    });
    await expect(tools[tool](root)).rejects.toThrow(/bad\.ts:3:18: /);
  });

  test.skipIf(tool === 'vitest')('maps positions back to the source', async () => {
    const root = project({
      'repo.ts': 'export class Repo {}',
      'main.ts': [
        `import type { Repo } from './repo.ts';`,
        `class Subject { constructor(a?: Repo) { console.log(new Error().stack); } }`,
        'new Subject();',
      ].join('\n'),
    });
    // esbuild-loader drops the map that it is given, which costs the column.
    expect((await tools[tool](root))[1]).toContain(tool === 'webpack' ? 'main.ts:2:' : 'main.ts:2:53)');
  });

  test.skipIf(tool === 'loader')('obeys include and exclude', async () => {
    const names = ['app/a.ts', 'app/legacy/b.ts', 'other/c.ts'];
    const source = `class A { constructor() {} } console.log(String(!!A${SIGNATURES})); export {};`;
    const root = project({
      ...Object.fromEntries(names.map((name) => [name, source])),
      'main.ts': names.map((name) => `import './${name}';`).join(''),
    });
    const output = await tools[tool](root, { include: '**/app/**', exclude: ['**/legacy/**'] });
    expect(output).toEqual(['true', 'false', 'false']);
  });
});

test('rejects wrong options at the call', () => {
  expect(() => forVite({ includes: 'src' })).toThrow('no option "includes"');
  expect(() => forVite({ exclude: [1] })).toThrow('exclude must be a glob');
  expect(() => forVite('src')).toThrow('an object of options');
});

test.each(['vite', 'esbuild', 'rollup', 'webpack'])('/%s can be required', async (entry) => {
  const script = `console.log(typeof require('@ioc/autowire/${entry}').default())`;
  expect(await node(project({}), '--input-type=commonjs', '-e', script)).toEqual(['object']);
});

const build = (root, options) => ({
  absWorkingDir: root,
  entryPoints: ['main.ts'],
  outdir: 'out',
  bundle: true,
  format: 'esm',
  platform: 'node',
  logLevel: 'silent',
  plugins: [forEsbuild()],
  ...options,
});

test('does not parse a file with no class', async () => {
  const failure = await esbuild.build(build(project({ 'main.ts': 'const = 1;' }))).catch((error) => error);
  expect(failure.errors).toMatchObject([{ pluginName: '', location: { line: 1 } }]);
});

test('lets Rollup drop unused classes', async () => {
  const root = project({
    'repo.ts': `export class Repo { label = 'unused repo' }`,
    'subject.ts': `${subject}\nexport const used = 1;`,
    'main.ts': `import { used } from './subject.ts'; console.log(used);`,
  });
  await tools.rollup(root);
  expect(readFileSync(join(root, 'out/rollup.mjs'), 'utf8')).not.toMatch(/unused repo|ioc\.signatures/);
});

test('keeps server code out of a browser bundle', async () => {
  const root = project({
    'repo.ts': `import { readFileSync } from 'node:fs'; export class Repo { read = readFileSync }`,
    'subject.ts': subject,
    'main.ts': printKey,
  });
  await esbuild.build(build(root, { platform: 'browser' }));
  expect(await node(root, 'out/main.js')).toEqual(['undefined']);
  await esbuild.build(build(root));
  expect(await node(root, 'out/main.js')).toEqual(['function']);
});

test('works in an esbuild build that does not bundle', async () => {
  const root = project({ 'repo.ts': 'export class Repo {}', 'subject.ts': subject, 'main.ts': printKey });
  await esbuild.build(build(root, { bundle: false, entryPoints: ['*.ts'] }));
  expect(await node(root, 'out/main.js')).toEqual(['function']);
});

test('a rebuild sees a token that was added to another file', async () => {
  const root = project({ 'repo.ts': 'export interface Repo {}', 'subject.ts': subject, 'main.ts': printKey });
  const context = await esbuild.context(build(root));
  try {
    await context.rebuild();
    expect(await node(root, 'out/main.js')).toEqual(['undefined']);
    write(root, { 'repo.ts': 'export class Repo {}' });
    await context.rebuild();
    expect(await node(root, 'out/main.js')).toEqual(['function']);
  } finally {
    await context.dispose();
  }
});

test("Vite's server follows aliases and edits, and leaves ?raw alone", async () => {
  const source = subject.replace('./repo.js', '@/repo');
  const root = project({ 'repo.ts': 'export interface Repo {}', 'subject.ts': source });
  const server = await vite.createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { '@': root } },
    server: { middlewareMode: true, ws: false, watch: null },
    plugins: [forVite()],
  });
  const key = async () => {
    const { Subject } = await server.ssrLoadModule('/subject.ts');
    return Subject[Symbol.for('ioc.signatures')].parameters[0].key?.().name;
  };
  try {
    expect((await server.ssrLoadModule('/subject.ts?raw')).default).toBe(source);
    expect(await key()).toBeUndefined();
    write(root, { 'repo.ts': 'export class Repo {}' });
    server.watcher.emit('change', join(root, 'repo.ts'));
    await vi.waitFor(async () => expect(await key()).toBe('Repo'), 30_000);
  } finally {
    await server.close();
  }
});

test('the added code passes the type checks of ts-loader', async () => {
  const compilerOptions = {
    strict: true,
    noUnusedLocals: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
  };
  const root = project({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'repo.ts': 'export class Repo {}',
    'level.ts': `export const enum Level { low } export namespace Shop { export interface Cart {} export class Till {} }`,
    'gauge.ts': `import { Level, type Shop } from './level.js';
      export class Gauge { constructor(readonly level: Level = Level.low, readonly cart?: Shop.Cart) {} }`,
    'loud.ts': `console.log('loud'); export class Loud {}`,
    'subject.ts': `import type { Loud } from './loud.js';\n${subject}
      export class Child extends Subject { constructor(readonly loud: Loud) { super({}); } }`,
    'main.ts': `import './loud.js'; import './gauge.js'; ${printKey}`,
  });
  const errors = await webpackErrors(root, {
    resolve: { extensionAlias: { '.js': '.ts' } },
    module: { rules: [{ test: /\.ts$/, loader: require.resolve('ts-loader') }] },
    plugins: [forWebpack()],
  });
  expect(errors).toEqual([]);
  expect(await node(root, 'out/main.cjs')).toEqual(['loud', 'function']);
});

test('deps() does not count as running code', async () => {
  const root = project({
    'repo.ts': `import { deps, param } from '@ioc/core';
      class Pool {} export class Repo { static inject = deps(Pool, param('table')); }`,
    'subject.ts': subject,
    'main.ts': printKey,
  });
  expect(await tools.esbuild(root)).toEqual(['function']);
});

test('waits for a file whose decorator metadata reads the importer', async () => {
  const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true, target: 'es2022' };
  const root = project({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'repo.ts': `import { Subject } from './subject.js'; const marked = (type: any) => type;
      @marked export class Repo { constructor(private subject: Subject) {} }`,
    'subject.ts': subject,
    'main.ts': `import './subject.js'; import './repo.js'; ${printKey}`,
  });
  expect(await tools.loader(root)).toEqual(['function']);
});
