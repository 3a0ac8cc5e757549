import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { packages, subpathsOf } from '../src/packages.ts';
import { copyFixture, pinned, projectWith } from './support/projects.ts';
import { run, tool } from './support/run.ts';

const resolutions = {
  nodenext: { module: 'nodenext' },
  bundler: { module: 'preserve', moduleResolution: 'bundler' },
};
const strictest = { strict: true, skipLibCheck: false, declaration: true, noEmit: true, target: 'es2022' };
const bare = { lib: ['es2022'], types: [] };

async function compile(project: string, version: number, files: string[], options: object) {
  const config = { files, compilerOptions: { ...strictest, ...options } };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  await run(project, process.execPath, tool(`typescript-${version}/bin/tsc`));
}

/** Writes a module of each kind that imports every entry point of these packages. */
function importEverything(project: string, names: string[]) {
  const specifiers = names.flatMap((name) =>
    subpathsOf(name).map((subpath) => `@ioc/${name}${subpath.slice(1)}`),
  );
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
  const frameworks = ['express', '@types/express', 'fastify', 'hono'].map((name) => pinned(name, 'http'));
  const testTools = ['vitest', '@types/node'].map((name) => pinned(name, 'testing'));
  core = await projectWith(['core']);
  main = await projectWith(['core', 'contextual', 'facades', 'testing']);
  all = await projectWith(packages, [...frameworks, ...testTools]);
  copyFixture('types', core);
  copyFixture('types', main);
});

describe.each([5, 6, 7])('TypeScript %i', (version) => {
  describe.each(Object.entries(resolutions))('with %s', (_, resolution) => {
    test('checks core, with no @types/node and no library beyond ES2022', () =>
      compile(core, version, ['core.mts'], { ...resolution, ...bare }));

    test('checks contextual, facades and testing likewise', () =>
      compile(main, version, ['add-ons.mts'], { ...resolution, ...bare }));

    test('checks every entry point beside its framework', () =>
      compile(all, version, importEverything(all, packages), { ...resolution, types: ['node'] }));
  });
});

test('TypeScript 5 finds the subpaths of core with node10', () => {
  const [, file] = importEverything(core, ['core']);
  return compile(core, 5, [file], { module: 'commonjs', moduleResolution: 'node10', ...bare });
});
