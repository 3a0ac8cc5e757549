import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, packages, readManifest, root } from '../src/packages.ts';
import { copyOfRepository } from './support/projects.ts';
import { run } from './support/run.ts';

/** Releases one changeset in a copy, and gives the manifests that changed. */
async function release(name: string, bump: string) {
  const copy = await copyOfRepository();
  const changesets = join(copy, '.changeset');
  for (const file of readdirSync(changesets)) if (file.endsWith('.md')) rmSync(join(changesets, file));
  writeFileSync(join(changesets, 'change.md'), `---\n'@ioc/${name}': ${bump}\n---\n\nA change.\n`);

  await run(copy, join(root, 'node_modules/.bin/changeset'), 'version');

  const after = packages.map((name) => [name, readManifest(join(copy, 'packages', name))] as const);
  return Object.fromEntries(
    after.filter(
      ([name, manifest]) => JSON.stringify(manifest) !== JSON.stringify(readManifest(folderOf(name))),
    ),
  );
}

const versionOf = (name: string) => readManifest(folderOf(name)).version.split('.').map(Number);

test('a patch to facades changes no other package', async () => {
  const [major, minor, patch] = versionOf('facades');
  const changed = await release('facades', 'patch');
  expect(Object.keys(changed)).toEqual(['facades']);
  expect(changed.facades.version).toBe(`${major}.${minor}.${patch + 1}`);
});

test('a minor release of core changes no other package', async () => {
  const [major, minor] = versionOf('core');
  const changed = await release('core', 'minor');
  expect(Object.keys(changed)).toEqual(['core']);
  expect(changed.core.version).toBe(`${major}.${minor + 1}.0`);
});

test("a major release of core moves the add-ons' caret ranges", async () => {
  const [major] = versionOf('core');
  const changed = await release('core', 'major');
  for (const name of ['contextual', 'facades', 'http', 'testing']) {
    expect(changed[name].peerDependencies['@ioc/core']).toBe(`^${major + 1}.0.0`);
  }
});

const unreleased = packages.filter((name) => !existsSync(join(folderOf(name), 'CHANGELOG.md')));

const writeFirstChangelogs = (copy: string) =>
  run(copy, process.execPath, join(root, 'apps/release-checks/src/first-changelogs.ts'));

test.skipIf(!unreleased.length)('a first release is 1.0.0, with one entry', async () => {
  const copy = await copyOfRepository();
  await writeFirstChangelogs(copy);
  await run(copy, join(root, 'node_modules/.bin/changeset'), 'version');

  for (const name of unreleased) {
    const entry = readFileSync(join(root, '.changeset', `${name}.md`), 'utf8').split('---\n\n')[1];
    const folder = join(copy, 'packages', name);
    expect(readManifest(folder).version).toBe('1.0.0');
    expect(readFileSync(join(folder, 'CHANGELOG.md'), 'utf8')).toBe(`# @ioc/${name}\n\n## 1.0.0\n\n${entry}`);
  }
});

test('a changeset that would bump a package before its first release is refused', async () => {
  const copy = await copyOfRepository();
  rmSync(join(copy, 'packages/facades/CHANGELOG.md'), { force: true });
  writeFileSync(join(copy, '.changeset/change.md'), `---\n'@ioc/facades': minor\n---\n\nA change.\n`);

  await expect(writeFirstChangelogs(copy)).rejects.toThrow('@ioc/facades has not been released');
  expect(await run(copy, 'git', 'status', '--short', 'packages/core')).toBe('');
});
