// A file that reads the environment is imported for a plain `import { Repo }`, but not ahead of what sets it.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundlers } from './bundlers.ts';
import { node, project, tools } from './tools.ts';

const shared = {
  'node_modules/pkg-env/package.json': '{ "name": "pkg-env", "type": "module", "main": "index.js" }',
  'node_modules/pkg-env/index.js': `export function config() { process.env.REPO_URL = 'set'; return {}; }`,
  'node_modules/pkg-env/config.js': `process.env.REPO_URL = 'set';`,
  'env.ts': `process.env.REPO_URL = 'set';`,
  'repo.ts': `export const url = process.env.REPO_URL ?? 'unset'; export class Repo { url = url }`,
  'users.ts': `import { Repo } from './repo.ts'; export class Users { constructor(readonly repo: Repo) {} }`,
};
const users = `import { Container } from '@ioc/core'; import { Users } from './users.ts';`;
const print = 'console.log(new Container().make(Users).repo.url);';

const programs = {
  'the program loads it later': {
    'main.ts': `${users} import './env.ts'; import './repo.ts'; ${print}`,
  },
  'nothing else loads it': { 'main.ts': `${users} import 'pkg-env/config.js'; ${print}` },
  'a declaration sets the environment': {
    'env.ts': `import { config } from 'pkg-env'; export const parsed = config();`,
    'main.ts': `${users} import './env.ts'; ${print}`,
  },
  "it reads another file's object": {
    'settings.ts': `export const settings = { url: 'unset' };`,
    'env.ts': `import { settings } from './settings.ts'; settings.url = 'set';`,
    'repo.ts': `import { settings } from './settings.ts'; const url = settings.url; export class Repo { url = url }`,
    'main.ts': `${users} import './env.ts'; ${print}`,
  },
  'a file that the entry imports resolves it': {
    'boot.ts': `${users} ${print}`,
    'main.ts': `import './users.ts'\nimport './env.ts'\nimport './boot.ts'\nimport './repo.ts'`,
  },
  'the entry awaits it': {
    'main.ts': `${users} process.env.REPO_URL = 'set'; await import('./repo.ts'); ${print}`,
  },
  'it is named by a class that only a constructor names': {
    'inner.ts': shared['users.ts'].replace('Users', 'Inner'),
    'users.ts': `import type { Inner } from './inner.ts';
      export class Users { repo; constructor(inner: Inner) { this.repo = inner.repo; } }`,
    'main.ts': `${users} import './env.ts'; ${print}`,
  },
};

const needsItFirst = {
  'by the entry': { 'main.ts': `${users} ${print} await import('./env.ts'); await import('./repo.ts');` },
  'through a global container': {
    'app.ts': `import { Container } from '@ioc/core'; (globalThis as any).app = new Container();`,
    'boot.ts': `import { Users } from './users.ts'; console.log((globalThis as any).app.make(Users).repo.url);`,
    'main.ts': `import './app.ts'; import './boot.ts'; import './env.ts'; import './repo.ts';`,
  },
};

const external = [/^@ioc\//, /^pkg-/];
const configs = { esbuild: { splitting: false }, rollup: { external } };

async function run(tool, files, options = true) {
  const root = project({ ...shared, ...files });
  if (tool === 'loader') return tools.loader(root);
  const quickly = tool === 'webpack' ? { optimization: { minimize: false } } : configs[tool];
  await bundlers[tool](root, join(root, 'out'), options, quickly);
  return node(root, 'out/main.mjs');
}

describe.each([...Object.keys(bundlers), 'loader'])('%s', (tool) => {
  // The plan is the same under every tool, so the slow ones try each kind of placement once.
  const titles = Object.keys(programs).filter((title) => tool === 'esbuild' || /nothing|entry/.test(title));

  test.each(titles)('it sees what was set, when %s', async (title) => {
    expect(await run(tool, programs[title])).toEqual(['set']);
  });
});

test.each(Object.keys(needsItFirst))('it is there if it is resolved first, %s', async (title) => {
  expect(await run('esbuild', needsItFirst[title])).toEqual(['unset']);
});

test.each(['**/main.ts', '**/repo.ts', /repo\.ts$/])('it is there if %s is excluded', async (exclude) => {
  const files = programs['nothing else loads it'];
  expect(await run('esbuild', files, { exclude })).toEqual([expect.stringMatching(/^(un)?set$/)]);
});

test('in CommonJS, the Node loader loads it at the first make', async () => {
  const output = await run('loader', {
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "module": "commonjs", "isolatedModules": true } }',
    'main.ts': `${users} process.env.REPO_URL = 'set'; ${print}`,
  });
  expect(output).toEqual(['set']);
});

test('a file that fails when it is loaded at the first make is named', async () => {
  const failure = run('loader', {
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "module": "commonjs", "isolatedModules": true } }',
    'repo.ts': 'export class Repo { static url = new URL(process.env.REPO_URL) }',
    'main.ts': `${users} ${print}`,
  });
  await expect(failure).rejects.toThrow('Repo is in repo.ts, which failed to load');
});
