// Bundles a little of some packages that ship their TypeScript source, with and without the plugin.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bundlers, chunksIn } from './bundlers.ts';
import { node, project } from './tools.ts';

const programs = [
  // Only esbuild takes its re-exports of types, which are not marked.
  [
    'rxjs',
    ['esbuild'],
    `import { map, of } from './lib/index.ts'; of(1).pipe(map((n) => n + 1)).subscribe(console.log);`,
  ],
  ['zod', ['esbuild', 'vite'], `import * as z from './lib/mini/index.ts'; console.log(z.number().parse(2));`],
  [
    '@tanstack/query-core',
    ['esbuild', 'rollup', 'vite'],
    `import { QueryClient } from './lib/index.ts';
     console.log(await new QueryClient().fetchQuery({ queryKey: [], queryFn: () => 2, gcTime: Infinity }));`,
  ],
];

const declarations = (text) =>
  [...text.matchAll(/^(?:var|let|const|class|(?:async )?function) ([\w$]+)/gm)].map(([, name]) => name);

test.each(programs.flatMap(([name, tools, main]) => tools.map((tool) => [name, tool, main])))(
  'a bundle of %s by %s gains signatures and no declaration',
  async (name, bundler, main) => {
    const root = project({ 'main.ts': main, 'lib/package.json': JSON.stringify({ name, type: 'module' }) });
    const source = fileURLToPath(new URL(`../node_modules/${name}/src`, import.meta.url));
    cpSync(source, join(root, 'lib'), { recursive: true, filter: (file) => !file.endsWith('.json') });
    await bundlers[bundler](root, join(root, 'plain'), false);
    await bundlers[bundler](root, join(root, 'wired'), true);
    const [plain, wired] = ['plain', 'wired'].map((folder) => chunksIn(join(root, folder)).join('\n'));

    expect(await node(root, 'wired/main.mjs')).toEqual(['2']);
    expect(wired).toContain('ioc.signatures');
    expect(declarations(wired).sort()).toEqual(declarations(plain).sort());
    expect(wired.length).toBeLessThan(plain.length * 1.05);
  },
);
