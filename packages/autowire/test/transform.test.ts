import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import forBun from '@ioc/autowire/bun';
import forJest from '@ioc/autowire/jest';
import { transform } from '@ioc/autowire/transform';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { node, project, write } from './tools.ts';

const main = `import { Container } from '@ioc/core';
import type { Repo } from './repo.ts';
class Users { constructor(readonly repo: Repo) {} }
console.log(new Container().make(Users).repo.label);`;

test('gives TypeScript that any compiler turns into an autowired program', async () => {
  const root = project({ 'repo.ts': `export class Repo { label = 'repo' }` });
  const { code, map, dependencies } = transform(main, join(root, 'main.ts'));
  write(root, { 'main.js': transformSync(code, { loader: 'ts' }).code });

  expect(await node(root, '--import', '@ioc/autowire/register', 'main.js')).toEqual(['repo']);
  expect(dependencies).toEqual([join(root, 'repo.ts')]);
  expect(new SourceMap(map).findEntry(2, code.split('\n')[2].indexOf('constructor'))).toMatchObject({
    originalSource: join(root, 'main.ts'),
    originalLine: 2,
    originalColumn: 'class Users { '.length,
  });
});

test.each([
  ['a.ts', 'export const a: number = 1;'],
  ['a.js', 'export class A { constructor(b) {} }'],
  ['a.d.ts', 'export declare class A { constructor(b: string); }'],
])('gives %s back as it is when there is nothing to add', (file, code) => {
  expect(transform(code, file)).toEqual({ code, map: undefined, dependencies: [] });
});

test('notices a change to a file that it has read', async () => {
  const root = project({ 'repo.ts': 'export interface Repo {}' });
  // Long enough that the first result is taken from files at rest, and so is kept.
  await setTimeout(200);
  expect(transform(main, join(root, 'main.ts')).code).not.toContain('"key"');
  write(root, { 'repo.ts': 'export class Repo {}' });
  expect(transform(main, join(root, 'main.ts')).code).toContain('"key"');
});

test('notices a new file, and new text for one that is not on disk', () => {
  const root = project({});
  expect(transform(main, join(root, 'main.ts')).code).not.toContain('"key"');
  write(root, { 'repo.ts': 'export class Repo {}' });
  expect(transform(`${main}\n`, join(root, 'main.ts')).code).toContain('"key"');
});

test("Jest's transformer notices an edit between two test files", async () => {
  const root = project({ 'repo.ts': 'export interface Repo {}', 'main.ts': main });
  await setTimeout(200);
  const compile = () => forJest.createTransformer().process(main, join(root, 'main.ts'), {}).code;
  expect(compile()).not.toContain('"key"');
  write(root, { 'repo.ts': 'export class Repo {}' });
  expect(compile()).toContain('"key"');
});

test("Jest's transformer compiles JavaScript too", () => {
  const source = 'export const a = <p />;';
  const root = project({ 'a.jsx': source });
  expect(forJest.createTransformer().process(source, join(root, 'a.jsx'), {}).code).toContain('exports.a = ');
});

test.each([
  [() => transform(Buffer.from(''), 'a.ts'), /text and then its path/],
  [() => transform('class A {}'), /text and then its path/],
  [() => transform('\nclass A { (((', 'a.ts'), /a\.ts:2:\d+: /],
  [() => forJest.createTransformer({ diagnostics: false }), /takes no options/],
  [() => forBun({ exclude: 'a' }), /takes no options/],
])('bad input gets a clear error: %s', (call, message) => {
  expect(call).toThrow(message);
});
