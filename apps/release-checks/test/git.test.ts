import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderOf, packages, readManifest } from '../src/packages.ts';
import { copyOfRepository, emptyProject } from './support/projects.ts';
import { runReadmeExample } from './support/readme.ts';
import { run } from './support/run.ts';

test('pnpm installs core, and an add-on beside it, from a git URL', async () => {
  const url = `git+${pathToFileURL(await copyOfRepository())}`;
  const project = emptyProject();
  const names = ['core', 'facades'];

  const allowed = names.map((name) => `--allow-build=@ioc/${name}@${url}`);
  await run(project, 'pnpm', 'add', ...allowed, ...names.map((name) => `${url}#path:/packages/${name}`));

  for (const name of names) await runReadmeExample(project, name, process.execPath);
});

test.each(packages)('@ioc/%s needs no workspace range, which a git install would leave as it is', (name) => {
  const { dependencies, peerDependencies } = readManifest(folderOf(name));
  expect(JSON.stringify([dependencies, peerDependencies])).not.toContain('workspace:');
});
