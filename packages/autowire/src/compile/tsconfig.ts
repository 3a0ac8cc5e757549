import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ResolverFactory, type TsconfigCompilerOptions } from 'oxc-resolver';
import { isTypeScript } from '../read/parse.ts';

export interface Tsconfig {
  path: string;
  /** The files that it extends too. */
  files: string[];
  /** Undefined if it takes TypeScript itself to read them, or to say what is wrong with them. */
  options: TsconfigCompilerOptions | undefined;
}

/** Finds a file's tsconfig.json without loading TypeScript, which takes longer than many programs do. */
export class Tsconfigs {
  readonly #resolver = new ResolverFactory({ tsconfig: 'auto' });

  /** The one that includes the file, by `references` too. For TypeScript that none includes, the nearest. */
  of(file: string): Tsconfig | undefined {
    const owner = read(this.#resolver, file);
    if (!isTypeScript(file)) return owner?.options?.allowJs ? owner : undefined;
    if (owner) return owner;
    const path = nearest(dirname(file));
    if (path === undefined) return undefined;
    const resolver = this.#resolver.cloneWithOptions({ tsconfig: { configFile: path } });
    return read(resolver, file) ?? { path, files: [path], options: undefined };
  }
}

function read(resolver: ResolverFactory, file: string): Tsconfig | undefined {
  try {
    const { tsconfigFilePaths: files = [], tsconfig } = resolver.findTsconfigSync(file) ?? {};
    const [path] = files;
    return path === undefined ? undefined : { path, files, options: tsconfig?.compilerOptions ?? {} };
  } catch {
    return undefined;
  }
}

function nearest(folder: string): string | undefined {
  const path = join(folder, 'tsconfig.json');
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : nearest(dirname(folder));
}
