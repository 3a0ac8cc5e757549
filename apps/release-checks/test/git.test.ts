import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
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
