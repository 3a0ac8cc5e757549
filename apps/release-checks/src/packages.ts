import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../../..');

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The published packages, by folder name. */
export const packages = readdirSync(join(root, 'packages')).filter((name) => !name.startsWith('.'));

export const folderOf = (name: string): string => join(root, 'packages', name);

/** What a program imports for an entry point. */
export const specifierOf = (name: string, subpath: string): string => `@ioc/${name}${subpath.slice(1)}`;

/** A package's entry points: `.`, `./inspect` and so on. */
export const subpathsOf = (name: string): string[] =>
  Object.keys(readManifest(folderOf(name)).exports).filter((subpath) => subpath !== './package.json');
