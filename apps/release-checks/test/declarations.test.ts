import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { packages, specifierOf, subpathsOf } from '../src/packages.ts';
import { compile } from './support/compile.ts';
import { peersOf, pinned, projectWith } from './support/projects.ts';
import { run } from './support/run.ts';

const systems = {
  import: {
    file: 'exports.mts',
    declare: (specifier: string) => `import * as entry from '${specifier}';`,
    load: (specifier: string) => `await import('${specifier}')`,
  },
  require: {
    file: 'exports.cts',
    declare: (specifier: string) => `import entry = require('${specifier}');`,
    load: (specifier: string) => `createRequire(import.meta.url)('${specifier}')`,
  },
};

/** Node adds these to a module that is required or imported across the two systems. */
const INTEROP = ['__esModule', 'module.exports'];

let project: string;

beforeAll(async () => {
  project = await projectWith(packages, [...peersOf(packages), pinned('@types/node', 'testing')]);
});

async function exportedNames(expression: string): Promise<string[]> {
  const script = `import { createRequire } from 'node:module';
    console.log(JSON.stringify(Object.keys(${expression})));`;
  writeFileSync(join(project, 'exports.mjs'), script);
  const names: string[] = JSON.parse(await run(project, process.execPath, 'exports.mjs'));
  return names.filter((name) => !INTEROP.includes(name));
}

// The loader is imported for its effect, and declares nothing.
const specifiers = packages
  .flatMap((name) => subpathsOf(name).map((subpath) => specifierOf(name, subpath)))
  .filter((specifier) => !specifier.endsWith('/register'));

describe.each(Object.entries(systems))('the declared values are the exported values, for %s', (_, system) => {
  test.each(specifiers)('of %s', async (specifier) => {
    const names = await exportedNames(system.load(specifier));
    // `keyof typeof` a module leaves out its types. Each error names the value that only one side has.
    const source = `${system.declare(specifier)}
      type Declared = keyof typeof entry;
      type Exported = ${['never', ...names.map((name) => `'${name}'`)].join(' | ')};
      type None<Names extends never> = Names;
      export type OnlyDeclared = None<Exclude<Declared, Exported>>;
      export type OnlyExported = None<Exclude<Exported, Declared>>;`;
    writeFileSync(join(project, system.file), source);
    await compile(project, 7, [system.file], { module: 'nodenext', types: ['node'], skipLibCheck: true });
  });
});
