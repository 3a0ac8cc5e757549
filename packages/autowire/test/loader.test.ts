import { expect, test } from 'vitest';
import { node, project, tools } from './tools.ts';

const run = (files) => tools.loader(project(files));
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
