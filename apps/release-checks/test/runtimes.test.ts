import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { projectWith } from './support/projects.ts';
import { nodes, run, tool } from './support/run.ts';

let project: string;

const write = (file: string, text: string) => writeFileSync(join(project, file), text);

beforeAll(async () => {
  project = await projectWith(['core', 'contextual', 'facades', 'testing']);
  copyFileSync(join(import.meta.dirname, '../fixtures/smoke.js'), join(project, 'smoke.js'));
  write('main.js', `import { smoke } from './smoke.js'; console.log(await smoke({ asyncContext: true }));`);
});

describe('the smoke suite passes', () => {
  test.each([
    ...Object.entries(nodes),
    ['Bun', tool('.bin/bun'), '--no-install'],
    ['Deno', tool('.bin/deno'), 'run', '--no-prompt', '--allow-env=NODE_ENV'],
  ])('on %s', async (_, program, ...args) => {
    expect(Number(await run(project, program, ...args, 'main.js'))).toBeGreaterThan(0);
  });

  test.each([
    { flags: ['nodejs_compat'], asyncContext: true },
    { flags: ['nodejs_als'], asyncContext: true },
    { flags: [], asyncContext: false },
  ])('on workerd with the flags $flags', async ({ flags, asyncContext }) => {
    const contents = `import { smoke } from './smoke.js';
      export default { async test() { console.log('passed', await smoke({ asyncContext: ${asyncContext} })); } };`;
    const outfile = join(project, 'worker.js');
    await build({ stdin: { contents, resolveDir: project }, bundle: true, format: 'esm', outfile });
    write(
      'worker.capnp',
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "smoke", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "2025-10-01",
        compatibilityFlags = ${JSON.stringify(flags)},
      ))]);`,
    );
    expect(await run(project, tool('.bin/workerd'), 'test', 'worker.capnp')).toMatch(/passed [1-9]/);
  });
});
