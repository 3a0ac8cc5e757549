import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, isAbsolute, join, normalize } from 'node:path';
import { type NapiResolveOptions, ResolverFactory, type TsconfigCompilerOptions } from 'oxc-resolver';
import { isDeclarationFile, isTypeScript } from '../read/parse.ts';
import { conditionsOfNode, type Host } from './host.ts';
import { memo } from './memo.ts';

/**
 * A `file` is the project's, and can be imported by its path. A `package` is imported by its name.
 * `missing` covers all that has no code to load: types-only packages, `.d.ts` files, ambient modules.
 */
export type Target =
  | { kind: 'file'; file: string }
  | { kind: 'package'; file: string; pure: boolean }
  | { kind: 'builtin' }
  | { kind: 'missing' };

/**
 * What a bundler makes of a specifier: a path or the id of a virtual module, unless it stays an import.
 * `required` marks what `require` would find, which may be another build of the same package.
 */
export type Answer = { id: string; required?: true } | 'external' | 'unresolved';

interface Manifest {
  name?: string;
  type?: string;
  sideEffects?: unknown;
  workspaces?: unknown;
  dependencies?: object;
  peerDependencies?: object;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

const packageNameOf = (specifier: string) => /^(?:@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
const stemOf = (name: string) => name.replace(/(?<=.)\..*/, '');
const isNodeModule = (specifier: string) => specifier.startsWith('node:') || isBuiltin(specifier);

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

export function readManifest(path: string): Manifest {
  try {
    return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) ?? {};
  } catch {
    // The tool reports it, if it needs the file.
    return {};
  }
}

/** Finds files as TypeScript does, `paths` and `.js` for `.ts` included, unless the bundler has answered. */
export class Resolver {
  readonly #host: Host;
  readonly #withTsconfig: ResolverFactory;
  readonly #plain: ResolverFactory;
  readonly #nearestManifest: (folder: string) => Manifest = memo((folder: string) => {
    const path = join(folder, 'package.json');
    if (existsSync(path)) return readManifest(path);
    return dirname(folder) === folder ? {} : this.#nearestManifest(dirname(folder));
  });

  /** What several entries of a folder are called before their first dot. */
  readonly #sharedStems = memo((folder: string): Set<string> => {
    const names = readdirSync(folder).filter((name) => !/\.(?:test|spec)\./.test(name));
    const stems = names.map(stemOf).sort();
    return new Set(stems.filter((stem, index) => stem === stems[index + 1]));
  });

  constructor(host: Host) {
    const { browser, alias = {}, conditions = host.node ? conditionsOfNode() : [] } = host;
    const options: NapiResolveOptions = {
      alias: Object.fromEntries(Object.entries(alias).map(([name, path]) => [name, [path]])),
      conditionNames: [browser ? 'browser' : 'node', 'import', 'module-sync', ...conditions],
      mainFields: browser ? ['browser', 'module', 'main'] : ['main', 'module'],
      aliasFields: browser ? ['browser'] : [],
      extensions: ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json'],
      extensionAlias: {
        '.js': ['.ts', '.tsx', '.js'],
        '.jsx': ['.tsx', '.jsx'],
        '.mjs': ['.mts', '.mjs'],
        '.cjs': ['.cts', '.cjs'],
      },
    };
    this.#host = host;
    this.#withTsconfig = new ResolverFactory({ ...options, tsconfig: 'auto' });
    this.#plain = new ResolverFactory(options);
  }

  resolve(importer: string, specifier: string, answer?: Answer): Target {
    if (isNodeModule(specifier)) return { kind: 'builtin' };
    const file = this.#fileOf(importer, specifier, answer);
    if (!file || isDeclarationFile(file)) return { kind: 'missing' };
    if (!isAbsolute(file) || !this.#isPackage(importer, specifier, file, answer))
      return { kind: 'file', file };
    return { kind: 'package', file, pure: this.isPure(file) };
  }

  /** Whether every tool finds the same file: the path is relative, and nothing beside the file is named like it. */
  isBeyondDoubt(importer: string, specifier: string): boolean {
    if (isNodeModule(specifier)) return true;
    const file = specifier.startsWith('.') ? this.#find(importer, specifier) : undefined;
    if (!file || !existsSync(file)) return false;
    const paths = stemOf(basename(file)) === 'index' ? [file, dirname(file)] : [file];
    return paths.every((path) => !this.#sharedStems(dirname(path)).has(stemOf(basename(path))));
  }

  declarations(importer: string, specifier: string): string | undefined {
    return this.#plain.resolveDtsSync(importer, specifier).path;
  }

  isOptionalPeer(importer: string, specifier: string): boolean {
    return !!this.manifestOf(importer).peerDependenciesMeta?.[packageNameOf(specifier) ?? '']?.optional;
  }

  /** Whether the file's package says that it has no side effects. */
  isPure(file: string): boolean {
    return this.packageOf(file).sideEffects === false;
  }

  inSamePackage(file: string, other: string): boolean {
    return this.packageOf(file).name === this.packageOf(other).name;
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

  /** Passes over a package.json with no name, such as one that only gives `dist/esm` its `type`. */
  packageOf(path: string): Manifest {
    const manifest = this.manifestOf(path);
    return manifest.name || dirname(path) === path ? manifest : this.packageOf(dirname(path));
  }

  #fileOf(importer: string, specifier: string, answer: Answer | undefined): string | undefined {
    if (typeof answer !== 'object') return this.#find(importer, specifier);
    const imported = answer.required && this.#find(importer, specifier);
    return imported && this.inSamePackage(imported, answer.id) ? imported : normalize(answer.id);
  }

  #find(importer: string, specifier: string): string | undefined {
    // A tsconfig that cannot be read fails every look-up, relative ones too.
    return (
      this.#withTsconfig.resolveFileSync(importer, specifier).path ??
      this.#plain.sync(dirname(importer), specifier).path
    );
  }

  /** Source that this build compiles is the project's, wherever its package.json is. */
  #isPackage(importer: string, specifier: string, file: string, answer: Answer | undefined): boolean {
    const name = packageNameOf(specifier);
    if (name === undefined) return false;
    if (this.inSamePackage(importer, file)) return isInstalled(file) && !isInstalled(importer);
    if (name.startsWith('@ioc/') || answer === 'external') return true;
    if (!isTypeScript(file)) return isInstalled(file) || name === this.packageOf(file).name;
    if (typeof answer === 'object') return false;
    const staysImport = this.#host.unbundled || answer === 'unresolved';
    return isInstalled(file) || (!!staysImport && name === this.packageOf(file).name);
  }
}
