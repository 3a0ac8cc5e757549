import { ACTS, type Activity, COMPUTES, DECLARES, type ImportUse } from '../read/load-time.ts';
import { isTypeScript } from '../read/parse.ts';
import { mayBeKey } from '../read/scope.ts';
import { components, reachable } from './graph.ts';
import { memo } from './memo.ts';
import type { Project } from './project.ts';
import type { Target } from './resolver.ts';

/** Why a file must load when the program says so, and no sooner. */
export interface Obstacle {
  file: string;
  reason: 'runs code' | 'cycle';
}

/** Decides whether an import can be added to a file without changing what the program does. */
export class LoadOrder {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  /** Whether imports that are only used as types stay in the compiled file. */
  readonly keepsImports = memo((file: string): boolean => {
    if (!isTypeScript(file) || this.#project.resolver.compilerOptions(file).verbatimModuleSyntax) return true;
    return !!this.#project.host.node && this.#runsOnPlainNode(file);
  });

  /** The specifiers that the compiled file imports without the plugin. */
  readonly specifiers = memo((file: string): string[] =>
    (this.#project.module(file)?.requests ?? [])
      .filter(({ droppable }) => !droppable || this.keepsImports(file))
      .map(({ specifier }) => specifier),
  );

  readonly #imports = memo((file: string) => this.#files(file, this.specifiers(file)));

  /** With every import that the plugin might add, so that no decision depends on another. */
  readonly #possibleImports = memo((file: string): string[] => {
    const classes = isTypeScript(file) ? (this.#project.module(file)?.classes ?? []) : [];
    const added = classes
      .flatMap(({ parameters = [], methods }) => [parameters, ...methods.values()].flat())
      .flatMap(({ imported }) => (imported ? [this.#project.originOf(file, imported)] : []))
      .flatMap((origin) =>
        origin.kind === 'declared' && mayBeKey(origin.declaration.value) ? [origin.file] : [],
      );
    return [...this.#imports(file), ...added];
  });

  readonly #componentOf = components(this.#possibleImports);

  /** The file and all that loads with it, up to the files that have `loaded` already. */
  loadedWith(file: string, loaded?: Set<string>): Set<string> {
    return reachable([file], (other) => (loaded?.has(other) ? [] : this.#imports(other)));
  }

  /**
   * What stands against loading `target` at the end of the imports of a file that has `loaded` already.
   * Without an importer the answer holds for any.
   */
  obstacle(
    target: string,
    tolerated: Activity,
    importer?: string,
    loaded?: Set<string>,
  ): Obstacle | undefined {
    const cycle = importer === undefined ? undefined : this.#componentOf(importer);
    const closesCycle = cycle === this.#componentOf(target);
    if (importer !== undefined && closesCycle && this.#imports(importer).includes(target)) return undefined;
    if (closesCycle) {
      const files = reachable([target], this.#possibleImports);
      const file = [...files].find(
        (other) => this.#componentOf(other) === cycle && this.#needsItsCycle(other),
      );
      if (file) return { file, reason: 'cycle' };
    }
    for (const file of this.loadedWith(target)) {
      // A file on the importer's cycle may be in its imports and still not have run.
      if (file === importer || (loaded?.has(file) && this.#componentOf(file) !== cycle)) continue;
      if (this.#needsItsCycle(file)) return { file, reason: 'cycle' };
      if (this.#activity(file) > tolerated) return { file, reason: 'runs code' };
    }
    return undefined;
  }

  /** Whether some importer of this file might have to wait for the program to load it. */
  mayBeAwaited(file: string): boolean {
    const cycle = this.#componentOf(file);
    const neighbours = reachable([file], (other) =>
      this.#possibleImports(other).filter((next) => this.#componentOf(next) === cycle),
    );
    return [...neighbours].some(this.#needsItsCycle) || this.obstacle(file, DECLARES) !== undefined;
  }

  /** Whether a package can be loaded for the sake of a type. */
  isQuiet(importer: string, specifier: string, target: Target & { kind: 'package' }): boolean {
    if (this.#project.resolver.isOptionalPeer(importer, specifier)) return false;
    const entry = target.pure && !this.#project.host.browser ? undefined : this.#project.module(target.file);
    const needsNode = entry?.requests.some(
      (it) => this.#project.resolve(target.file, it.specifier).kind === 'builtin',
    );
    if (this.#project.host.browser && needsNode) return false;
    return target.pure || entry?.touchesHost === false;
  }

  /** Whether the file, while it loads, uses a value from a file that may in turn import it. */
  readonly #needsItsCycle = memo((file: string): boolean => {
    const specifiers = this.#project.module(file)?.loadTime.uses.map((use) => use.specifier) ?? [];
    return this.#files(file, specifiers).some((used) => this.#componentOf(used) === this.#componentOf(file));
  });

  readonly #activity = memo((file: string): number => {
    const facts = this.#project.module(file);
    if (!facts) return file.endsWith('.json') ? DECLARES : ACTS;
    return Math.max(
      facts.loadTime.activity,
      ...facts.loadTime.uses.map((use) => this.#activityOfUse(file, use)),
      ...this.specifiers(file).map((specifier) => (this.#canLoad(file, specifier) ? DECLARES : ACTS)),
    );
  });

  #canLoad(file: string, specifier: string): boolean {
    const target = this.#project.resolve(file, specifier);
    if (target.kind === 'builtin') return !this.#project.host.browser;
    return target.kind === 'package' ? this.isQuiet(file, specifier, target) : target.kind === 'file';
  }

  #activityOfUse(file: string, use: ImportUse): Activity {
    const origin = this.#project.originOf(file, use);
    if (origin.kind === 'outside') {
      if (use.how === 'read') return origin.specifier.endsWith('process') ? COMPUTES : DECLARES;
      // Calling a package that has no side effects is taken to describe something: a token, a schema.
      const isCall = use.how === 'call' || (origin.specifier === '@ioc/core' && origin.path[0] === 'token');
      const describes = isCall && origin.target.kind === 'package' && origin.target.pure;
      const resolves =
        origin.specifier.startsWith('@ioc/') && /^(?:app|Container|facadeRoot)$/.test(origin.path[0] ?? '');
      return describes && !resolves ? DECLARES : COMPUTES;
    }
    if (origin.kind === 'unknown' || use.how !== 'read') return COMPUTES;
    const { value } = origin.declaration;
    return value === 'enum' || (value !== 'mutable' && origin.members.length === 0) ? DECLARES : COMPUTES;
  }

  /** Whether the file would run under Node's type stripping, which drops no import. */
  #runsOnPlainNode(file: string): boolean {
    const facts = this.#project.module(file);
    if (!facts?.erasable || file.endsWith('x')) return false;
    const needed = (other: string) => {
      const requests = this.#project.module(other)?.requests.filter(({ droppable }) => !droppable) ?? [];
      return this.#files(
        other,
        requests.map(({ specifier }) => specifier),
      );
    };

    return facts.requests.every(({ specifier, names, droppable }) => {
      const target = this.#project.resolve(file, specifier);
      if (target.kind === 'missing') return false;
      if (target.kind === 'builtin')
        return names.every(
          (name) => name === 'default' || name in (process.getBuiltinModule(specifier) ?? {}),
        );
      if (specifier.startsWith('.') && !target.file.endsWith(specifier.replace(/.*\//, ''))) return false;
      if (droppable && reachable([target.file], needed).has(file)) return false;
      return names.every((name) => {
        const origin = this.#project.exportOf(target.file, [name]);
        return origin.kind === 'declared' && origin.declaration.value !== undefined;
      });
    });
  }

  #files(importer: string, specifiers: string[]): string[] {
    return specifiers.flatMap((specifier) => {
      const target = this.#project.resolve(importer, specifier);
      return target.kind === 'file' ? [target.file] : [];
    });
  }
}
