import { cpSync, existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { folderOf, readManifest, root } from '../../src/packages.ts';
import { run } from './run.ts';

export const tarballOf = (name: string): string =>
  join(root, 'tarballs', `ioc-${name}-${readManifest(folderOf(name)).version}.tgz`);

/** A third-party module at the version that one of the packages is developed against. */
export const pinned = (module: string, owner: string): string =>
  `${module}@${readManifest(join(folderOf(owner), 'node_modules', module)).version}`;

/** The third-party peers of these packages, with their types, as `pinned` gives them. */
export function peersOf(names: string[]): string[] {
  const peers = names.flatMap((name) =>
    Object.keys(readManifest(folderOf(name)).peerDependencies ?? {})
      .flatMap((peer) => [peer, `@types/${peer}`])
      .filter(
        (module) => !module.startsWith('@ioc/') && existsSync(join(folderOf(name), 'node_modules', module)),
      )
      .map((module) => [module, pinned(module, name)] as const),
  );
  return [...new Map(peers).values()];
}

const newFolder = (): string => mkdtempSync(join(inject('scratch'), 'project-'));

/** A project outside the checkout, with nothing installed. */
export function emptyProject(): string {
  const project = newFolder();
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  return project;
}

/** An empty project into which npm has installed these tarballs and modules. */
export async function projectWith(names: string[], modules: string[] = []): Promise<string> {
  const project = emptyProject();
  const quickly = ['--no-audit', '--no-fund', '--prefer-offline'];
  await run(project, 'npm', 'install', ...quickly, ...names.map(tarballOf), ...modules);
  return project;
}

export function copyFixture(name: string, project: string): void {
  cpSync(join(import.meta.dirname, '../../fixtures', name), project, { recursive: true });
}

/** A new git repository whose one commit is the working tree, so that uncommitted work is checked too. */
export async function copyOfRepository(): Promise<string> {
  const copy = newFolder();
  const listing = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await run(copy, 'git', 'init', '--initial-branch=main');
  await run(copy, 'git', 'add', '.');
  await run(copy, 'git', ...author, 'commit', '--quiet', '--message=Copy');
  return copy;
}
