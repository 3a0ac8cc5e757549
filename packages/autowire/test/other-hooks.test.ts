import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { node, nodeBinary, project, write } from './tools.ts';

const require = createRequire(import.meta.url);
const loader = ['--import', '@ioc/autowire/register'];
const urlOf = (specifier) => JSON.stringify(pathToFileURL(require.resolve(specifier)));

const program = {
  'repo.ts': `console.log('repo loaded'); export class Repo { label = 'first' }`,
  'users.ts': `import type { Repo } from './repo'; export class Users { constructor(readonly repo: Repo) {} }`,
  'main.ts': `import { Container } from '@ioc/core'; import './repo'; import './repo.ts'; import { Users } from './users.js';
    console.log(new Container().make(Users).repo.label);`,
};
const formats = {
  'ES modules': { 'tsconfig.json': '{ "compilerOptions": { "isolatedModules": true } }' },
  CommonJS: {
    'package.json': '{}',
    'tsconfig.json': '{ "compilerOptions": { "module": "commonjs", "isolatedModules": true } }',
  },
};

describe("beside OpenTelemetry's hook", () => {
  const other = ['--import', './trace.mjs'];
  const files = {
    ...program,
    ...formats['ES modules'],
    'trace.mjs': `import { register } from 'node:module'; import { Hook } from ${urlOf('import-in-the-middle')};
      register(${urlOf('import-in-the-middle/hook.mjs')});
      new Hook(['pkg-db'], (exports) => { exports.query = () => 'traced'; });`,
    'node_modules/pkg-db/package.json': '{ "name": "pkg-db", "type": "module", "main": "index.js" }',
    'node_modules/pkg-db/index.js': `export function query() { return 'plain'; }`,
    'node_modules/pkg-common/index.js': 'module.exports = typeof require.cache;',
    'main.ts': `${program['main.ts']} import { query } from 'pkg-db'; import cache from 'pkg-common';
      console.log(query(), cache);`,
  };

  test.each([
    ['before', [...other, ...loader]],
    ['after', [...loader, ...other]],
  ])('registered %s the loader, both work and each file runs once', async (_, flags) => {
    expect(await node(project(files), ...flags, 'main.ts')).toEqual([
      'repo loaded',
      'first',
      'traced object',
    ]);
  });
});

describe.each(Object.keys(formats))('in %s', (format) => {
  test.each([
    ['node --watch', ['--watch']],
    ['tsx watch', [require.resolve('tsx/cli'), 'watch']],
  ])('%s restarts when an imported file changes', async (_, watch) => {
    const root = project({ ...program, ...formats[format] });
    const watcher = spawn(nodeBinary, [...watch, ...loader, 'main.ts'], { cwd: root });
    const closed = once(watcher, 'close');
    onTestFinished(async () => {
      watcher.kill();
      await closed;
    });
    let printed = '';
    for (const stream of [watcher.stdout, watcher.stderr]) stream.on('data', (chunk) => (printed += chunk));

    await vi.waitFor(() => expect(printed).toContain('first'), 50_000);
    // A watcher does not say when it is ready, so the file is saved again until it has started over.
    await vi.waitFor(
      () => {
        if (/Restarting|Rerunning/.test(printed)) return;
        write(root, { 'repo.ts': program['repo.ts'].replace('first', 'second') });
        throw new Error(`It has not restarted:\n${printed}`);
      },
      { timeout: 30_000, interval: 1000 },
    );
    await vi.waitFor(() => expect(printed).toContain('second'), 50_000);
  });
});
