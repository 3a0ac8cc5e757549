import { expect, test } from 'vitest';
import { node, project, tools } from './tools.ts';

const run = (files) => tools.loader(project(files));
const quickConfig =
  '{ "compilerOptions": { "module": "nodenext", "target": "es2022", "verbatimModuleSyntax": true } }';
const firstKey = (name) => `console.log(${name}[Symbol.for('ioc.signatures')].parameters[0].key().name);`;

test('resolves specifiers as TypeScript does', async () => {
  const output = await run({
    'tsconfig.json': '{ /* comment */ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
    'lib/a.ts': 'export const a = 1;',
    'lib/b/index.ts': 'export enum B { two = 2 }',
    'lib/c.ts': 'export const c = 3;',
    'lib/repo.ts': 'export class Repo {}',
    'main.ts': `import { a } from './lib/a.js'; import { B } from './lib/b'; import { c } from '~/c';
      import type { Repo } from '~/repo'; class Subject { constructor(repo: Repo) {} }
      console.log(a, B.two, c); ${firstKey('Subject')}`,
  });
  expect(output).toEqual(['1 2 3', 'Repo']);
});

test("keeps Node's error for a file that does not exist", async () => {
  await expect(run({ 'main.ts': `import './absent.ts';` })).rejects.toThrow('ERR_MODULE_NOT_FOUND');
});

test('keeps the unused imports of a program that plain Node runs', async () => {
  const root = project({
    'a.ts': `console.log('a'); export class A {}`,
    'b.ts': `console.log('b'); export interface B {}`,
    'main.ts': `import { A } from './a.ts'; import { type B } from './b.ts'; class Subject { constructor(a: A, b: B) {} }`,
  });
  expect(await tools.loader(root)).toEqual(['a', 'b']);
});

test('keeps unused imports under verbatimModuleSyntax', async () => {
  const output = await run({
    'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
    'a.ts': `console.log('a'); export class A {}`,
    'main.ts': `import { A } from './a.ts'; class Subject { constructor(private a: A) {} } ${firstKey('Subject')}`,
  });
  expect(output).toEqual(['a', 'A']);
});

test.each(['cts', 'ts'])('runs CommonJS in .%s files', async (extension) => {
  const root = project({
    'package.json': '{}',
    [`repo.${extension}`]: 'class Repo {} export = Repo;',
    [`subject.${extension}`]: `import type Repo = require('./repo.${extension}');
      class Subject { constructor(private repo: Repo) {} } export = Subject;`,
    [`main.${extension}`]: `import type { Stats } from 'node:fs'; import Subject = require('./subject.${extension}');
      console.log(typeof __dirname); ${firstKey('Subject')}`,
  });
  expect(await node(root, '--import', '@ioc/autowire/register', `main.${extension}`)).toEqual([
    'string',
    'Repo',
  ]);
});

test('runs ES modules in a package with no type, also through --require', async () => {
  const root = project({
    'package.json': '{}',
    'repo.ts': 'export class Repo {}',
    'main.ts': `import type { Repo } from './repo'; export class Subject { constructor(private repo: Repo) {} } ${firstKey('Subject')}`,
  });
  expect(await tools.loader(root)).toEqual(['Repo']);
  expect(await node(root, '--require', '@ioc/autowire/register', 'main.ts')).toEqual(['Repo']);
});

test('compiles legacy decorators, JSX and using', async () => {
  const output = await run({
    'tsconfig.json':
      '{ "compilerOptions": { "experimentalDecorators": true, "jsx": "react", "jsxFactory": "h" } }',
    'marked.tsx': `@mark export class Marked { constructor(private self: Marked) {} }
      function mark() { console.log('marked'); }
      function h(tag: string) { return tag; }
      console.log(<p />);`,
    'main.ts': `import { Marked } from './marked.tsx'; ${firstKey('Marked')}
      { using _ = { [Symbol.dispose]: () => console.log('disposed') }; }`,
  });
  expect(output).toEqual(['marked', 'p', 'Marked', 'disposed']);
});

test('reports a syntax error in a file with no class', async () => {
  const failure = run({ 'main.ts': `// 請求書請求書請求書請求書\nconst = 1;\n\n\n` });
  await expect(failure).rejects.toThrow(/main\.ts:2:7: /);
});

const commonJs = {
  'package.json': '{}',
  'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "paths": { "~/*": ["./*"] } } }',
};

test.each([
  ['CommonJS', commonJs],
  ['ES modules with no tsconfig.json options', {}],
  ['ES modules that Oxc compiles', { 'tsconfig.json': quickConfig }],
])('autowires, and maps a stack trace to the source, in %s', async (_, settings) => {
  const line = `export class Subject { constructor(repo: Repo) { throw new Error(repo.label); } }`;
  const output = await run({
    ...settings,
    'repo.ts': Buffer.from(`\uFEFFexport class Repo { label = '請求書' }`, 'utf16le'),
    'subject.ts': `import type { Repo } from './repo';\ninterface Gone {}\n${line}`,
    'main.ts': `import { Container } from '@ioc/core'; import { Subject } from './subject';
      try { new Container().make(Subject); } catch (error) { console.log((error.cause ?? error).stack); }`,
  });
  expect(output[0]).toContain('請求書');
  expect(output.join('\n')).toContain(`subject.ts:3:${line.indexOf('new Error') + 1})`);
});

test.each([
  ['CommonJS', commonJs],
  ['ES modules', {}],
])('prefers a source to the output that tsc left beside it, in %s', async (_, settings) => {
  const files = { 'a.ts': `export const a = 'source';`, 'a.js': `throw new Error('stale');` };
  const output = await run({
    ...settings,
    ...files,
    'main.ts': `import { a } from './a.js'; console.log(a);`,
  });
  expect(output).toEqual(['source']);
});

test('lets JavaScript require TypeScript, and follows paths there', async () => {
  const root = project({
    ...commonJs,
    'a.ts': `export { b } from '~/b';`,
    'b.ts': 'export const b: number = 2;',
    'main.js': `console.log(require('./a').b, (() => { try { require('./absent'); } catch (e) { return e.code; } })());`,
  });
  expect(await node(root, '--require', '@ioc/autowire/register', 'main.js')).toEqual(['2 MODULE_NOT_FOUND']);
});

test.each([
  ['top-level await', commonJs, 'console.log(await typeof require);'],
  ['import.meta', commonJs, 'console.log(import.meta.url && typeof require);'],
  ['verbatimModuleSyntax', { ...commonJs, 'tsconfig.json': quickConfig }, 'console.log(typeof require);'],
])('runs as an ES module what tsc refuses to make CommonJS: %s', async (_, settings, code) => {
  expect(await run({ ...settings, 'main.ts': `export const a = 1; ${code}` })).toEqual(['undefined']);
});

test('requires an ES module from CommonJS', async () => {
  const canHookRequire = (await node('.', '-p', 'typeof module.constructor.registerHooks'))[0] === 'function';
  const output = await run({
    ...commonJs,
    'a.mts': canHookRequire ? `export { a } from './b.mjs';` : 'export enum a { one }',
    'b.mts': 'export enum a { one }',
    'main.ts': `import { a } from './a.mjs'; console.log(a[0]);`,
  });
  expect(output).toEqual(['one']);
});

test('runs a worker thread', async () => {
  const output = await run({
    ...commonJs,
    'work.ts': `enum Said { Hello } console.log(Said[0]);`,
    'main.ts': `import { Worker } from 'node:worker_threads'; new Worker(require.resolve('./work'));`,
  });
  expect(output).toEqual(['Hello']);
});

test.each([
  ['{ "compilerOptions": ', /tsconfig\.json: .*expected/i],
  ['{ "extends": "./absent.json" }', /tsconfig\.json: .*absent\.json/],
])('says what is wrong with the tsconfig.json %s', async (text, message) => {
  await expect(run({ 'tsconfig.json': text, 'main.ts': 'console.log(1);' })).rejects.toThrow(message);
});
