// A library is built with the plugin, and then bundled by someone who does not have it.

import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundlers, chunksIn } from './bundlers.ts';
import { node, project } from './tools.ts';

const library = {
  'tsconfig.json': '{ "compilerOptions": { "target": "es2022" } }',
  'repo.ts': `export class Repo { constructor(size = 1) {} run() { return 'UNUSED_REPO'; } }
    export default class Store { static all = new Map(); constructor(repo: Repo) {} run() { return 'UNUSED_STORE'; } }`,
  'anonymous.ts': `export default class { constructor(size = 1) {} run() { return 'UNUSED_ANONYMOUS'; } }`,
  'main.ts': `import type { Repo } from './repo.ts';
    export { default as Store, Repo } from './repo.ts';
    export { default as Anonymous } from './anonymous.ts';
    export abstract class Base { abstract size: number; run() { return 'UNUSED_BASE'; } }
    export class Users extends Base { size = 1; constructor(repo: Repo) { super(); } copy() { return Users; } }
    export const Orders = class { constructor(repo: Repo) {} run() { return 'UNUSED_ORDERS'; } };
    export let count = 0;
    export class Counted { static id = ++count; constructor(size = 1) {} }
    export class Titled { static title = this.name; constructor(size = 1) {} }
    export const used = () => 'used';`,
};

const asLibrary = {
  build: { lib: { entry: 'main.ts', formats: ['es'], fileName: () => 'main.mjs' }, outDir: 'out' },
};
const builds = {
  esbuild: ['esbuild'],
  rollup: ['rollup'],
  vite: ['vite'],
  "Vite's library mode": ['vite', asLibrary],
};

describe.each(Object.keys(builds))('a library that %s built', (title) => {
  let built: string;

  beforeAll(async () => {
    const [bundler, config] = builds[title];
    const root = project(library);
    await bundlers[bundler](root, join(root, 'out'), true, config);
    [built] = chunksIn(join(root, 'out'));
  });

  async function bundle(bundler, main) {
    const root = project({ 'library.js': built, 'main.ts': main });
    await bundlers[bundler](root, join(root, 'out'), false);
    return { output: await node(root, 'out/main.mjs'), text: chunksIn(join(root, 'out')).join() };
  }

  test.each(title === 'esbuild' ? Object.keys(bundlers) : ['esbuild'])(
    'loses its unused classes in %s',
    async (bundler) => {
      const { output, text } = await bundle(
        bundler,
        `import { count, used } from './library.js'; console.log(used(), String(count));`,
      );
      expect(output).toEqual(['used 1']);
      expect(text).not.toContain('UNUSED');
    },
  );

  test('keeps the signatures and the names of those that are used', async () => {
    const { output } = await bundle(
      'esbuild',
      `import { Orders, Repo, Store, Users } from './library.js';
       for (const type of [Orders, Store, Users])
         console.log(type.name, String(type[Symbol.for('ioc.signatures')].parameters[0].key() === Repo));`,
    );
    expect(output).toEqual(['Orders true', 'Store true', 'Users true']);
  });
});
