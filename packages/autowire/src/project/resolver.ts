import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { type NapiResolveOptions, ResolverFactory, type TsconfigCompilerOptions } from 'oxc-resolver';
import { isDeclarationFile } from '../read/parse.ts';
import { memo } from './memo.ts';

/** `missing` covers all that has no code to load: types-only packages, `.d.ts` files, ambient modules. */
export type Target =
  | { kind: 'file'; file: string }
  | { kind: 'package'; file: string; pure: boolean }
  | { kind: 'builtin' }
  | { kind: 'missing' };

interface Manifest {
  name?: string;
  type?: string;
  sideEffects?: unknown;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

const packageNameOf = (specifier: string) => /^(?:@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];

/** Finds files as TypeScript does, `paths` and `.js` for `.ts` included. */
export class Resolver {
  readonly #withTsconfig: ResolverFactory;
  readonly #plain: ResolverFactory;
  readonly #nearestManifest: (folder: string) => Manifest = memo((folder: string) => {
    const path = join(folder, 'package.json');
    if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
    return dirname(folder) === folder ? {} : this.#nearestManifest(dirname(folder));
  });

  constructor(browser: boolean, alias: Record<string, string>) {
    const options: NapiResolveOptions = {
      alias: Object.fromEntries(Object.entries(alias).map(([name, path]) => [name, [path]])),
      conditionNames: [browser ? 'browser' : 'node', 'import', 'module-sync'],
      mainFields: browser ? ['browser', 'module', 'main'] : ['main', 'module'],
      extensions: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json'],
      extensionAlias: {
        '.js': ['.ts', '.tsx', '.js'],
        '.jsx': ['.tsx', '.jsx'],
        '.mjs': ['.mts', '.mjs'],
        '.cjs': ['.cts', '.cjs'],
      },
    };
    this.#withTsconfig = new ResolverFactory({ ...options, tsconfig: 'auto' });
    this.#plain = new ResolverFactory(options);
  }

  resolve(importer: string, specifier: string): Target {
    if (specifier.startsWith('node:') || isBuiltin(specifier)) return { kind: 'builtin' };
    let found = this.#withTsconfig.resolveFileSync(importer, specifier);
    // A tsconfig that cannot be read fails every look-up, relative ones too.
    if (!found.path) found = this.#plain.sync(dirname(importer), specifier);
    const { path: file, packageJsonPath } = found;
    if (!file || isDeclarationFile(file)) return { kind: 'missing' };

    const name = packageNameOf(specifier);
    const manifest = this.manifestOf(packageJsonPath ?? file);
    const linked = name === manifest.name && name !== this.manifestOf(importer).name;
    const isPackage = name !== undefined && (linked || /[\\/]node_modules[\\/]/.test(file));
    return isPackage
      ? { kind: 'package', file, pure: manifest.sideEffects === false }
      : { kind: 'file', file };
  }

  declarations(importer: string, specifier: string): string | undefined {
    return this.#plain.resolveDtsSync(importer, specifier).path;
  }

  isOptionalPeer(importer: string, specifier: string): boolean {
    return !!this.manifestOf(importer).peerDependenciesMeta?.[packageNameOf(specifier) ?? '']?.optional;
  }

  manifestOf(file: string): Manifest {
    return this.#nearestManifest(dirname(file));
  }

  compilerOptions(file: string): TsconfigCompilerOptions {
    try {
      return this.#withTsconfig.findTsconfigSync(file)?.tsconfig.compilerOptions ?? {};
    } catch {
      return {};
    }
  }
}
