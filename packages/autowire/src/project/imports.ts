import { parametersOf } from '../read/classes.ts';
import type { ImportUse } from '../read/load-time.ts';
import { isTypeScript } from '../read/parse.ts';
import { mayBeKey } from '../read/scope.ts';
import { Marks, reachable } from './graph.ts';
import { memo } from './memo.ts';
import type { Project } from './project.ts';
import { isInstalled, type Target } from './resolver.ts';

/** Which files each file loads, once it is compiled. */
export class Imports {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  /** Whether imports that are only used as types stay in the compiled file. */
  readonly keepsUnused = memo((file: string): boolean => {
    if (!isTypeScript(file) || this.#project.resolver.compilerOptions(file).verbatimModuleSyntax) return true;
    return !!this.#project.host.node && this.#runsOnPlainNode(file);
  });

  /** The specifiers that the compiled file imports without the plugin. */
  readonly specifiers = memo((file: string): string[] =>
    (this.#project.module(file)?.requests ?? [])
      .filter(({ droppable }) => !droppable || this.keepsUnused(file))
      .map(({ specifier }) => specifier),
  );

  /** The classes that decorator metadata reads while the file loads, if the compiler emits it. */
  readonly metadataUses = memo((file: string): ImportUse[] => {
    const types = this.#project.module(file)?.classes.flatMap(({ decoratedTypes }) => decoratedTypes) ?? [];
    if (types.length === 0 || !this.#project.resolver.compilerOptions(file).emitDecoratorMetadata) return [];
    return types
      .flatMap(({ imported }) => imported ?? [])
      .filter((type) => {
        const origin = this.#project.originOf(file, type);
        return origin.kind === 'declared' && origin.declaration.value === 'class';
      })
      .map((type) => ({ ...type, how: 'read' }));
  });

  /** What the file loads under any compiler. */
  readonly certain = memo((file: string): string[] => this.files(file, this.specifiers(file)));

  /** What it may load without the plugin. */
  readonly likely = memo((file: string): string[] => {
    const specifiers = this.metadataUses(file).map(({ specifier }) => specifier);
    return [...this.certain(file), ...this.files(file, specifiers)];
  });

  /** `likely`, and what it loads on demand. */
  soonerOrLater(file: string): string[] {
    return [...this.likely(file), ...this.files(file, this.#project.module(file)?.deferred ?? [])];
  }

  /** With every import that the plugin might add, so that no decision depends on another. */
  readonly possible = memo((file: string): string[] => {
    const classes = isTypeScript(file) ? (this.#project.module(file)?.classes ?? []) : [];
    const added = classes.flatMap(parametersOf).flatMap(({ imported }) => {
      const origin = imported && this.#project.originOf(file, imported);
      if (origin?.kind === 'outside')
        return [this.sourceOf(origin.target) ?? [], origin.via.slice(0, 1)].flat();
      return origin?.kind === 'declared' && mayBeKey(origin.declaration.value) ? origin.file : [];
    });
    return [...this.likely(file), ...added];
  });

  files(importer: string, specifiers: string[]): string[] {
    return specifiers.flatMap((specifier) => this.sourceOf(this.#project.resolve(importer, specifier)) ?? []);
  }

  /**
   * The file, if it is to be judged as the project's own. That includes a workspace's package that is imported
   * by its name, if it is TypeScript or loads some, because it may then share a cycle with the importer.
   */
  sourceOf(target: Target): string | undefined {
    if (target.kind === 'file') return target.file;
    return target.kind === 'package' && this.linkedFiles(target.file).some(isTypeScript)
      ? target.file
      : undefined;
  }

  /** A package's entry file, and the files outside `node_modules` that it loads, as far as TypeScript ones. */
  readonly linkedFiles = memo((entry: string): string[] => {
    if (isInstalled(entry) || this.#project.resolver.manifestOf(entry).name?.startsWith('@ioc/')) return [];
    const files = reachable([entry], (file) =>
      (isTypeScript(file) ? [] : this.specifiers(file)).flatMap((specifier) => {
        const target = this.#project.resolve(file, specifier);
        const isLinked = 'file' in target && !isInstalled(target.file) && !specifier.startsWith('@ioc/');
        return isLinked ? target.file : [];
      }),
    );
    return [...files];
  });

  readonly #everyFile = new Marks(() => true);
  readonly #neededBy = this.#everyFile.along((file) => {
    const requests = this.#project.module(file)?.requests.filter(({ droppable }) => !droppable) ?? [];
    return this.files(
      file,
      requests.map(({ specifier }) => specifier),
    );
  });

  /** Whether the file would run under Node's type stripping, which drops no import. */
  #runsOnPlainNode(file: string): boolean {
    const facts = this.#project.module(file);
    if (!facts?.erasable || file.endsWith('x')) return false;

    return facts.requests.every(({ specifier, names, droppable }) => {
      const target = this.#project.resolve(file, specifier);
      if (target.kind === 'missing') return false;
      if (target.kind === 'builtin')
        return names.every(
          (name) => name === 'default' || name in (process.getBuiltinModule(specifier) ?? {}),
        );
      if (specifier.startsWith('.') && !target.file.endsWith(specifier.replace(/.*\//, ''))) return false;
      if (droppable && this.#neededBy(target.file) & this.#everyFile.of(file)) return false;
      return names.every((name) => {
        const origin = this.#project.exportOf(target.file, [name]);
        return origin.kind === 'declared' && origin.declaration.value !== undefined;
      });
    });
  }
}
