import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project, tools } from './tools.ts';

const folder = new URL('fixture/', import.meta.url);
const files = readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]);

const spellings = {
  'as written': (text) => text,
  'with a BOM, CRLF and non-ASCII text': (text) =>
    `\uFEFF// żółć 請求書 🧾\n${text}`.replaceAll('\n', '\r\n'),
};

const cases = Object.keys(tools).flatMap((tool) =>
  Object.keys(spellings).map((spelling) => [tool, spelling]),
);

test.each(cases)('the fixture under %s, %s', async (tool, spelling) => {
  const root = project(Object.fromEntries(files.map(([name, text]) => [name, spellings[spelling](text)])));
  const output = Object.fromEntries((await tools[tool](root)).map((line) => JSON.parse(line)));

  expect(output).toEqual({
    constructor: 'mailed a, invoices, 0.2, 3',
    names: 'fake, invoices, 0, 9',
    method: 'mailed b',
    imports: [
      'mailed c',
      true,
      'invoices',
      'default',
      'invoices',
      'invoices',
      'store',
      'invoices',
      'invoices',
    ],
    inherited: 'mailed a, invoices, 1, 3',
    'inherited method': 'mailed d',
    overridden: 'mailed a, invoices, 0.5, 1',
    expression: 'invoices',
    overloads: { repo: { label: 'invoices' }, size: 2 },
    explicit: 'hello',
    optional: ['object', 'undefined', 'undefined'],
    lists: [[], ['mailed e'], ['mailed f']],
    named: { since: '1970-01-01T00:00:00.000Z', hosts: ['a'], store: 1 },
    generic: 'store',
    cycle: 'order',
    'no token': expect.stringContaining("export const Clock = token<Clock>('Clock')"),
  });
  expect(output['no token']).toContain('clock');
  if (tool !== 'esbuild') expect(output['no token']).toContain('Scheduler');
});

const useSubject = `import { Container } from '@ioc/core'; console.log(new Container().make(Subject).repo.label);`;

// Vite's bundler takes only CommonJS syntax in a .cts file, with the plugin or without.
test.each(['esbuild', 'rollup', 'vitest', 'webpack', 'loader'])(
  '.cts with import and export under %s',
  async (tool) => {
    const root = project({
      'repo.cts': `export class Repo { label = 'repo' }`,
      'subject.cts': `import type { Repo } from './repo.cts'; export class Subject { constructor(readonly repo: Repo) {} }`,
      'main.ts': `import { Subject } from './subject.cts'; ${useSubject}`,
    });
    expect(await tools[tool](root)).toEqual(['repo']);
  },
);

test.each(['esbuild', 'vite', 'webpack', 'loader'])(
  '.cts with require and export = under %s',
  async (tool) => {
    const root = project({
      'repo.cts': `class Repo { label = 'repo' } export = Repo;`,
      'subject.cts': `import type Repo = require('./repo.cts');
      class Subject { constructor(readonly repo: Repo) {} } export = Subject;`,
      'main.ts': `import Subject from './subject.cts'; ${useSubject}`,
    });
    expect(await tools[tool](root)).toEqual(['repo']);
  },
);

test('a class whose file was left unloaded fails with the line to add, and works once it has loaded', async () => {
  const root = project({
    'repo.ts': `console.log('connected'); export class Repo { label = 'repo' }`,
    'subject.ts': `import type { Repo } from './repo.ts'; export class Subject { constructor(readonly repo: Repo) {} }`,
    'main.ts': `import { Container } from '@ioc/core'; import { Subject } from './subject.ts';
      const app = new Container();
      try { app.make(Subject); } catch (error) { console.log(JSON.stringify(error.message)); }
      await import('./repo.ts');
      console.log(app.make(Subject).repo.label);`,
  });
  const [message, ...rest] = await tools.loader(root);
  expect(message).toContain("repo.ts runs code when it loads. Add to subject.ts: import './repo.ts'");
  expect(rest).toEqual(['connected', 'repo']);
});
