import { ACTS, DECLARES } from '../read/load-time.ts';
import { INERT_IN_CORE, type Statement } from '../read/statements.ts';
import { Marks } from './graph.ts';
import type { LoadOrder } from './load-order.ts';
import { memo } from './memo.ts';
import type { Project } from './project.ts';

/** How a file shows that it resolves without importing a container, as from a global one. */
const RESOLVES = /\.make(?:Async)?\s*[<(]|ioc\.signatures/;

/** Judges which files may ask a container for something while they load. In doubt a file does. */
export class ContainerUse {
  readonly #project: Project;
  readonly #order: LoadOrder;

  constructor(project: Project, order: LoadOrder) {
    this.#project = project;
    this.#order = order;
  }

  /** Whether the file's own statements may resolve. */
  readonly resolves = memo((file: string): boolean => {
    const { effects } = this.#order;
    if (effects.activityOf(file) === ACTS) return this.#containersOf(file) !== 0n;
    return (this.#project.module(file)?.loadTime.uses ?? []).some(
      (use) => effects.activityOfUse(file, use) > DECLARES && this.#leadsToContainer(file, use.specifier),
    );
  });

  readonly #resolvers = new Marks(this.resolves);

  /** The set of the files that may resolve, among this one and all that may load with it. */
  readonly resolversWith = this.#resolvers.along((file) => this.#order.imports.possible(file));

  /** The set of this file alone, if it may resolve. */
  resolverIn(file: string): bigint {
    return this.#resolvers.of(file);
  }

  /** What a file's top-level `await import()` statements load before anything can have been resolved. */
  readonly awaitedFirst = memo((file: string): string[] => {
    const { imports } = this.#order;
    const found: string[] = [];
    for (const statement of this.#project.module(file)?.statements ?? []) {
      const [awaited] = imports.files(file, statement.awaits ? [statement.awaits] : []);
      if (awaited) {
        if (imports.possible(awaited).some((other) => this.resolversWith(other) !== 0n)) break;
        found.push(awaited);
      }
      if (awaited ? this.resolves(awaited) : this.#mayResolve(file, statement)) break;
    }
    return found;
  });

  #mayResolve(file: string, { inert, mentions, deferred }: Statement): boolean {
    const facts = this.#project.module(file);
    if (inert || !facts) return false;
    const isSuspect = (mention: string) => {
      const [name = ''] = mention.split('.');
      const imported = facts.imports.get(name);
      if (imported) return this.#leadsToContainer(file, imported.specifier);
      return name !== 'process' && name !== 'console';
    };
    return deferred.length > 0 || [...mentions].some(isSuspect);
  }

  readonly #containersOf = new Marks((file) => this.#hasContainer(file)).along((file) =>
    this.#order.imports.soonerOrLater(file),
  );

  #leadsToContainer(file: string, specifier: string): boolean {
    const [source] = this.#order.imports.files(file, [specifier]);
    return source ? this.#containersOf(source) !== 0n : this.#givesContainer(file, specifier);
  }

  #hasContainer(file: string): boolean {
    const facts = this.#project.module(file);
    if (!facts) return false;
    const specifiers = [...this.#order.imports.specifiers(file), ...facts.deferred];
    return RESOLVES.test(facts.source) || specifiers.some((it) => this.#givesContainer(file, it));
  }

  /** One of our packages, unless only to describe dependencies, or a package that is built on one. */
  #givesContainer(file: string, specifier: string): boolean {
    if (specifier === '@ioc/core') {
      const facts = this.#project.module(file);
      const taken = [...(facts?.imports.values() ?? [])].filter((it) => it.specifier === specifier);
      const passesOn =
        facts?.stars.includes(specifier) ||
        [...(facts?.exports.values() ?? [])].some(({ imported }) => imported?.specifier === specifier);
      return passesOn || taken.length === 0 || taken.some(({ path }) => !INERT_IN_CORE.test(path.join()));
    }
    if (specifier.startsWith('@ioc/')) return specifier !== '@ioc/decorators';
    const target = this.#project.resolve(file, specifier);
    if (target.kind !== 'package') return false;
    const { dependencies, peerDependencies } = this.#project.resolver.packageOf(target.file);
    return Object.keys({ ...dependencies, ...peerDependencies }).some((name) => name.startsWith('@ioc/'));
  }
}
