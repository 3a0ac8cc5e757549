import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages, root, specifierOf, subpathsOf } from '../src/packages.ts';
import { bare, compile, compilers, oldestCompiler } from './support/compile.ts';
import { copyFixture, peersOf, pinned, projectWith } from './support/projects.ts';

const resolutions = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
};

/** Writes a module of each kind that imports every entry point of these packages. */
function importEverything(project: string, names: string[]) {
  const specifiers = names.flatMap((name) => subpathsOf(name).map((subpath) => specifierOf(name, subpath)));
  const source = specifiers.map((specifier, index) =>
    specifier.endsWith('/register')
      ? `import '${specifier}';`
      : `export * as entry${index} from '${specifier}';`,
  );
  const files = ['everything.mts', 'everything.cts'];
  for (const file of files) writeFileSync(join(project, file), source.join('\n'));
  return files;
}

let core: string;
let main: string;
let all: string;

beforeAll(async () => {
  core = await projectWith(['core']);
  main = await projectWith(['core', 'contextual', 'facades', 'testing']);
  all = await projectWith(packages, [...peersOf(packages), pinned('@types/node', 'testing')]);
  copyFixture('types', core);
  copyFixture('types', main);
});

describe.each(compilers)('TypeScript %d', (version) => {
  describe.each(Object.entries(resolutions))('with %s', (_, resolution) => {
    test('checks core, with no @types/node and no library beyond ES2022', () =>
      compile(core, version, ['core.mts'], { ...resolution, ...bare }));

    test('checks contextual, facades and testing likewise', () =>
      compile(main, version, ['add-ons.mts'], { ...resolution, ...bare }));

    test.skipIf(version === oldestCompiler)('checks every entry point beside its framework', () =>
      compile(all, version, importEverything(all, packages), { ...resolution, types: ['node'] }),
    );
  });
});

// The newest frameworks need a newer compiler for their own declarations.
test('the oldest TypeScript finds no fault in any entry point', async () => {
  const options = { ...resolutions.bundler, types: ['node'] };
  const failure = await compile(all, oldestCompiler, importEverything(all, packages), options).catch(String);
  const faults = failure?.match(/^\S*\s?error TS.*/gm) ?? [];
  expect(faults.filter((fault) => !/^node_modules\/(?!@ioc)/.test(fault))).toEqual([]);
});

test.each(['README.md', 'packages/core/README.md'])(
  '%s states the oldest TypeScript that is tested',
  (page) => {
    expect(readFileSync(join(root, page), 'utf8')).toContain(`TypeScript ${oldestCompiler} or later`);
  },
);

test('TypeScript 5 finds the subpaths of core with node10', () => {
  const [, file] = importEverything(core, ['core']);
  return compile(core, 5, [file], { module: 'commonjs', moduleResolution: 'node10', ...bare });
});
