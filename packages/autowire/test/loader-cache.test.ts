import { existsSync, readdirSync } from 'node:fs';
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

test('runs with a cache that is damaged, cannot be made or is turned off', async () => {
  const files = { ...settings({ isolatedModules: true }), 'main.ts': printCompiler };
  const root = project(files);
  await run(root);
  for (const name of readdirSync(cacheOf(root))) write(cacheOf(root), { [name]: '{"file":' });
  expect(await run(root)).toBe('compiled');
  expect(await run(project({ ...files, 'node_modules/.cache': 'a file' }))).toBe('compiled');

  const other = project(files);
  vi.stubEnv('NODE_DISABLE_COMPILE_CACHE', '1');
  await run(other).finally(vi.unstubAllEnvs);
  expect(existsSync(cacheOf(other))).toBe(false);
});
