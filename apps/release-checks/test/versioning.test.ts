import { readdirSync, rmSync, writeFileSync } from 'node:fs';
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
