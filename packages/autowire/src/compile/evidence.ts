import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import { CLOCK_LAG_MS } from '../read/source.ts';

/** A look at the disk: at a file, or only whether a folder is there; or at the names in a folder or a whole tree. */
export type Look = `${'path' | 'folder' | 'tree'}:${string}`;

const started = Date.now();

/** What a look shows now. It differs each time for a file that changed while this process may have been reading it. */
export function see(look: Look): string {
  const path = look.slice(look.indexOf(':') + 1);
  try {
    if (look.startsWith('folder:')) return readdirSync(path).join('/');
    if (look.startsWith('tree:')) return sourcesUnder(path).join('\0');
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) return stats ? 'folder' : 'none';
    return stats.ctimeMs > started - CLOCK_LAG_MS
      ? `unsure ${started}`
      : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
  } catch {
    return 'none';
  }
}

function sourcesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return sourcesUnder(path);
    return /\.[cm]?[jt]sx?$/.test(entry.name) ? [path] : [];
  });
}

/** TypeScript's access to the disk, which reports each look. */
export function watchedSystem(system: TypeScript.System, report: (look: Look) => void): TypeScript.System {
  const watched =
    <Rest extends unknown[], Result>(
      kind: 'path' | 'folder',
      read: (path: string, ...rest: Rest) => Result,
    ) =>
    (path: string, ...rest: Rest): Result => {
      report(`${kind}:${path}`);
      return read(path, ...rest);
    };
  return {
    ...system,
    fileExists: watched('path', system.fileExists),
    directoryExists: watched('path', system.directoryExists),
    readFile: watched('path', system.readFile),
    realpath: system.realpath && watched('path', system.realpath),
    getDirectories: watched('folder', system.getDirectories),
  };
}
