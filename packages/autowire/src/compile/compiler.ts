import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type TypeScript from 'typescript';
import { memo } from '../project/memo.ts';
import { isInstalled } from '../project/resolver.ts';
import { isTypeScript } from '../read/parse.ts';
import { readSource } from '../read/source.ts';
import { type Emitted, mapToSource, type SourceMap } from '../source-map.ts';
import type { Wiring } from '../wiring.ts';
import { cacheFolderFor, EmitCache } from './cache.ts';
import { hasNodeModules, type Output, readSettings, typeScriptPathFor } from './options.ts';
import { emitWithOxc } from './oxc.ts';
import { ignoreExtension, keepImports, type Rewrite } from './rewrites.ts';
import { runsOnlyAsModule } from './syntax.ts';
import { Tsconfigs } from './tsconfig.ts';
import { TypeScriptEmitter } from './typescript.ts';

export type Format = 'module' | 'commonjs';

/** Autowires files and compiles them to JavaScript that means what tsc's output would. */
export class Compiler {
  readonly #wiring: Wiring;
  readonly #tsconfigs = new Tsconfigs();
  /** Every file of the project that has been read, for a tool that outlives an edit. */
  readonly #read = new Set<string>();
  readonly #caches: boolean;

  /** With `caches`, TypeScript's output is kept on disk between runs. */
  constructor(wiring: Wiring, { caches = false } = {}) {
    this.#wiring = wiring;
    this.#caches = caches;
  }

  get isOutdated(): boolean {
    return this.#wiring.isOlderThan(this.#read);
  }

  /** How Node would load tsc's output. Where that would not run, or tsconfig.json is silent, the syntax decides. */
  readonly formatOf = memo((file: string): Format => {
    if (file.endsWith('.cts')) return 'commonjs';
    if (this.#isDeclaredModule(file) || runsOnlyAsModule(file, readSource(file))) return 'module';
    return this.#emitsCommonJs(file) || !this.#wiring.hasModuleSyntax(file) ? 'commonjs' : 'module';
  });

  /** Whether the file is TypeScript, or JavaScript to which tsc gives another meaning under `allowJs`. */
  readonly mustCompile = memo((file: string): boolean => {
    if (isTypeScript(file)) return true;
    if (!/\.jsx?$/.test(file) || !this.#tsconfigOf(file)) return false;
    return file.endsWith('x') || (this.#wiring.hasModuleSyntax(file) && this.formatOf(file) === 'commonjs');
  });

  compile(file: string, format: Format, rewrites: Rewrite[] = []): { code: string; map: SourceMap } {
    const { source, map } = this.#wired(file);
    const emitted = this.#emit(file, format, rewrites);
    return { code: emitted.code, map: mapToSource(emitted, map, file, source) };
  }

  #emit(file: string, format: Format, rewrites: Rewrite[]): Emitted {
    const tsconfig = this.#tsconfigOf(file);
    const withTypeScript = (output: Output, all: Rewrite[]) => {
      const input = [...all.map(({ name }) => name), this.#wired(file).code].join('\0');
      const emit = () => this.#emitters(tsconfig?.path)(output).emit(file, all);
      return this.#cacheOf(tsconfig?.path)(output).outputOf(file, input, emit);
    };
    if (format === 'commonjs') {
      if (!this.#isDeclaredModule(file)) return withTypeScript('commonjs', rewrites);
      return withTypeScript('forced commonjs', [ignoreExtension, ...rewrites]);
    }
    const keepsImports = this.#wiring.keepsImports(file);
    const quick = rewrites.length === 0 && emitWithOxc(file, this.#wired(file).code, tsconfig, keepsImports);
    if (quick) return quick;
    const output = this.#isDeclaredModule(file) ? 'module' : 'forced module';
    return withTypeScript(output, keepsImports ? [keepImports, ...rewrites] : rewrites);
  }

  #isDeclaredModule(file: string): boolean {
    return /\.m[jt]s$/.test(file) || (!file.endsWith('.cts') && this.#wiring.isInModulePackage(file));
  }

  /** Under `verbatimModuleSyntax`, tsc refuses to turn `import` into `require`. */
  #emitsCommonJs(file: string): boolean {
    const tsconfig = this.#tsconfigOf(file);
    if (!tsconfig) return false;
    if (tsconfig.options) {
      const { module = '', verbatimModuleSyntax } = tsconfig.options;
      return /^(?:commonjs|node)/i.test(module) && !verbatimModuleSyntax;
    }
    const settings = this.#settings(tsconfig.path);
    const { module, verbatimModuleSyntax } = settings.options;
    return (module === settings.ts.ModuleKind.CommonJS || hasNodeModules(settings)) && !verbatimModuleSyntax;
  }

  readonly #tsconfigOf = memo((file: string) => {
    const tsconfig = this.#tsconfigs.of(file);
    for (const path of tsconfig?.files ?? []) this.#read.add(path);
    return tsconfig;
  });

  readonly #wired = memo((file: string) => {
    this.#read.add(file);
    const source = readSource(file);
    const result = this.#wiring.wire(file, source);
    for (const dependency of result.dependencies) this.#read.add(dependency);
    return { source, ...result };
  });

  readonly #settings = memo(readSettings);

  /** The packages of a workspace share the declarations that they have in common. */
  readonly #registries = memo((ts: typeof TypeScript) =>
    ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames, undefined, ts.JSDocParsingMode?.ParseNone),
  );

  readonly #emitters = memo((tsconfig: string | undefined) =>
    memo((output: Output) => {
      const settings = this.#settings(tsconfig);
      const { note } = this.#cacheOf(tsconfig)(output);
      return new TypeScriptEmitter(settings, output, this.#registries(settings.ts), this.#textOf, note);
    }),
  );

  readonly #cacheOf = memo((tsconfig: string | undefined) =>
    memo((output: Output) => {
      const folder = this.#caches ? cacheFolderFor(tsconfig ?? resolve('tsconfig.json')) : undefined;
      const compilers = [typeScriptPathFor(tsconfig), fileURLToPath(import.meta.url)];
      const cache = new EmitCache(folder, [tsconfig, output, ...compilers].join('\0'));
      for (const file of compilers) cache.note(`path:${file}`);
      return cache;
    }),
  );

  readonly #textOf = (file: string): string | undefined => {
    if (!existsSync(file)) return undefined;
    if (!isInstalled(file)) this.#read.add(file);
    try {
      return isTypeScript(file) ? this.#wired(file).code : readSource(file);
    } catch {
      // A file that cannot be parsed is an error only if the program loads it.
      return '';
    }
  };
}
