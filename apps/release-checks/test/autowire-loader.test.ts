import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { likeTsc } from '../../../packages/autowire/test/like-tsc.ts';
import { folderOf, root } from '../src/packages.ts';
import { projectIn } from './support/autowire.ts';
import { projectWith } from './support/projects.ts';
import { run, tool } from './support/run.ts';

const node = process.execPath;

/** Of autowire's own tests, those that depend on how Node takes hooks. */
const ABOUT_HOOKS =
  'a CommonJS project|load each other|OpenTelemetry|requires an ES module|through --require';

// 20.19 and 22.12 have no `registerHooks`, 22.15 has it with faults, and 26 warns of `register`.
test.each(['20', '22', '22.15', '26'])('the loader works with the hooks of Node %s', async (version) => {
  const vitest = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', 'like-tsc', 'loader', 'other-hooks'];
  const other = `AUTOWIRE_TEST_NODE=${tool(`node-${version}/bin/node`)}`;
  const report = await run(folderOf('autowire'), 'env', other, node, ...vitest, '-t', ABOUT_HOOKS);
  expect(report).toMatch(/Tests +6 passed/);
});

describe("the loader follows the project's own TypeScript", () => {
  let parent: string;

  beforeAll(async () => {
    parent = await projectWith(['core', 'autowire']);
  });

  async function bothOutputs(version: string, files: Record<string, string | Buffer>): Promise<string[][]> {
    const project = projectIn(parent, files, { typescript: tool(`typescript-${version}`) });
    await run(project, node, tool(`typescript-${version}/bin/tsc`));
    const compiled = await run(project, node, 'out/main.js');
    const loaded = await run(project, node, '--import', '@ioc/autowire/register', 'main.ts');
    return [compiled.split('\n'), loaded.split('\n')];
  }

  test.each(['5.4', '7'])('%s', async (version) => {
    for (const title of ['a CommonJS project', 'decorator metadata in ES modules']) {
      const { files, output } = likeTsc[title];
      expect(await bothOutputs(version, files)).toEqual([output, output]);
    }
  });

  test('5, where by default a namespace import can be called and fields are assigned', async () => {
    const outputs = await bothOutputs('5', {
      'package.json': '{}',
      'tsconfig.json': '{ "compilerOptions": { "module": "commonjs", "outDir": "out", "noCheck": true } }',
      'node_modules/callable/index.js': `module.exports = () => 'called';`,
      'main.ts': `import * as call from 'callable'; class A { a!: string } console.log(call(), 'a' in new A());`,
    });
    expect(outputs).toEqual([['called false'], ['called false']]);
  });
});
