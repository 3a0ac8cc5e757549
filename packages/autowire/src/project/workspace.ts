import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isTypeScript } from '../read/parse.ts';
import { readManifest } from './resolver.ts';

/** The TypeScript files under a folder. */
export interface Sources {
  files: string[];
  /** As few paths as hold all those files, and no installed packages or caches. */
  cover: { folders: string[]; files: string[] };
}

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];
const NOT_SOURCES =
  /^(?:node_modules|\.(?:git|cache|next|nx|output|pnpm-store|turbo|venv|vercel|wrangler|yarn))$/;

/** The monorepo that a folder is in, or else its package. */
export function workspaceOf(start: string): string | undefined {
  let nearest: string | undefined;
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (WORKSPACE_FILES.some((name) => existsSync(join(folder, name)))) return folder;
    if (readManifest(manifest).workspaces) return folder;
    if (existsSync(manifest)) nearest ??= folder;
  }
  return nearest;
}

export function sourcesIn(root: string): Sources {
  const files: string[] = [];
  const cover: Sources['cover'] = { folders: [], files: [] };

  /** Gives whether the folder has nothing that is left out. */
  function visit(folder: string): boolean {
    const before = { all: files.length, folders: cover.folders.length, files: cover.files.length };
    let isWhole = folder !== root;
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (NOT_SOURCES.test(entry.name)) isWhole = false;
      else if (entry.isDirectory()) isWhole = visit(path) && isWhole;
      else if (entry.isFile() && isTypeScript(path)) for (const list of [files, cover.files]) list.push(path);
    }
    if (isWhole && files.length > before.all) {
      cover.files.length = before.files;
      cover.folders.splice(before.folders, cover.folders.length, folder);
    }
    return isWhole;
  }

  visit(root);
  return { files, cover };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // The tool cannot read it either.
    return [];
  }
}
