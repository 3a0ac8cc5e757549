// Starts the changelog of each package that has none. Run it from the repository's root, before `changeset version`.
// A first release keeps the manifest's version, so its bump is `none`, for which Changesets writes no entry.

import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readChangesets } from '@changesets/read';
import { packages, readManifest } from './packages.ts';

const changesets = await readChangesets(process.cwd());

function firstChangelog(folder: string): string {
  const { name, version } = readManifest(folder);
  const [entry, ...others] = changesets.flatMap(({ releases, summary }) =>
    releases.filter((release) => release.name === name).map(({ type }) => ({ type, summary })),
  );
  if (entry?.type !== 'none' || others.length) {
    throw new Error(
      `${name} has not been released, so it needs exactly one changeset, with the bump "none".`,
    );
  }
  return `# ${name}\n\n## ${version}\n\n${entry.summary}\n`;
}

const changelogs = packages
  .map((name) => join('packages', name))
  .filter((folder) => !existsSync(join(folder, 'CHANGELOG.md')))
  .map((folder) => ({ file: join(folder, 'CHANGELOG.md'), text: firstChangelog(folder) }));

for (const { file, text } of changelogs) writeFileSync(file, text);
