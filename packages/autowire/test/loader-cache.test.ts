import { existsSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { project, tools, write } from './tools.ts';

const settings = (more) => ({
  'package.json': '{}',
  'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'commonjs', target: 'es2022', ...more } }),
});
const printCompiler = `console.log(Object.keys(require.cache).some((file) => /typescript\\.js$/.test(file)) ? 'compiled' : 'cached');`;
const cacheOf = (root) => join(root, 'node_modules/.cache/ioc-autowire');

/** Waits first, because a file that has only just been written is not trusted. */
async function run(root, changes = {}) {
  write(root, changes);
  await setTimeout(100);
  return (await tools.loader(root)).join(' ');
}

test('a warm start does not load TypeScript, until the file or its settings change', async () => {
  const main = (label) =>
    `class A { a!: string } console.log('${label}', 'a' in new A() ? 'defined' : 'absent'); ${printCompiler}`;
  const root = project({ ...settings({ isolatedModules: true }), 'main.ts': main('one') });
  expect(await run(root)).toBe('one defined compiled');
  expect(await run(root, { 'other.ts': '' })).toBe('one defined cached');
  expect(await run(root, { 'main.ts': main('two') })).toBe('two defined compiled');
  expect(await run(root, settings({ isolatedModules: true, target: 'es2020' }))).toBe('two absent compiled');
});

test('output that rests on the types of other files is redone when those change', async () => {
  const root = project({
    ...settings(),
    'node_modules/levels/index.d.ts': 'export const enum Level { high = 1 }',
    'main.ts': `import { Level } from 'levels'; (globalThis as any).Size = { big: 'late' };
      console.log(String(Level.high), String(Size.big)); ${printCompiler}`,
  });
  expect(await run(root)).toBe('1 late compiled');
  expect(await run(root)).toBe('1 late cached');
  const changed = { 'node_modules/levels/index.d.ts': 'export const enum Level { high = 2 }' };
  expect(await run(root, changed)).toBe('2 late compiled');
  expect(await run(root, { 'types/size.d.ts': 'declare const enum Size { big = 9 }' })).toBe('2 9 compiled');
});

test('a declaration file that moves into the project counts', async () => {
  const root = project({
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "module": "commonjs" }, "exclude": ["old"] }',
    'old/size.d.ts': 'declare const enum Size { big = 9 }',
    'own/notes.txt': '',
    'main.ts': `(globalThis as any).Size = { big: 'late' }; console.log(String(Size.big));`,
  });
  expect(await run(root)).toBe('late');
  renameSync(join(root, 'old/size.d.ts'), join(root, 'own/size.d.ts'));
  expect(await run(root)).toBe('9');
});

test('an upgrade of the compiler or of shared settings counts, though the old version stays on disk', async () => {
  const compiler = JSON.stringify(createRequire(import.meta.url).resolve('typescript'));
  const versions = ['es2020', 'es2022'].flatMap((target) => [
    [`store/base-${target}/tsconfig.json`, settings({ isolatedModules: true, target })['tsconfig.json']],
    [`store/typescript-${target}/package.json`, '{ "version": "6.0.0" }'],
    [`store/typescript-${target}/index.js`, `module.exports = require(${compiler});`],
  ]);
  const root = project({
    ...Object.fromEntries(versions),
    'package.json': '{}',
    'tsconfig.json': '{ "extends": "base/tsconfig.json" }',
    'main.ts': `class A { a!: string } console.log('a' in new A() ? 'defined' : 'absent'); ${printCompiler}`,
  });
  const install = (name, version) => {
    rmSync(join(root, 'node_modules', name), { force: true });
    symlinkSync(join(root, `store/${name}-${version}`), join(root, 'node_modules', name), 'junction');
  };
  install('base', 'es2020');
  install('typescript', 'es2020');
  expect(await run(root)).toBe('absent compiled');
  install('base', 'es2022');
  expect(await run(root)).toBe('defined compiled');
  install('typescript', 'es2022');
  expect(await run(root)).toBe('defined compiled');
});

test('processes that start at once share the cache', async () => {
  const root = project({
    ...settings({ isolatedModules: true }),
    'size.ts': `export const size: string = 'big';`,
    'main.ts': `import { size } from './size'; console.log(size); ${printCompiler}`,
  });
  for (const output of await Promise.all([run(root), run(root)])) expect(output).toMatch(/^big /);
  expect(await run(root)).toBe('big cached');
});

test('runs with a cache that is damaged, cannot be made or is turned off', async () => {
  const files = { ...settings({ isolatedModules: true }), 'main.ts': printCompiler };
  const root = project(files);
  await run(root);
  const [log] = readdirSync(cacheOf(root));
  const intact = readFileSync(join(cacheOf(root), log), 'utf8');
  for (const damaged of [intact.slice(0, -9), intact.replace('console.log', 'console.lag')]) {
    write(cacheOf(root), { [log]: damaged });
    expect(await run(root)).toBe('compiled');
  }
  expect(await run(project({ ...files, 'node_modules/.cache': 'a file' }))).toBe('compiled');

  const other = project(files);
  vi.stubEnv('NODE_DISABLE_COMPILE_CACHE', '1');
  await run(other).finally(vi.unstubAllEnvs);
  expect(existsSync(cacheOf(other))).toBe(false);
});
