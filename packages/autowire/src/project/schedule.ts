import { parametersOf } from '../read/classes.ts';
import { ACTS } from '../read/load-time.ts';
import { isTypeScript } from '../read/parse.ts';
import { ContainerUse } from './container-use.ts';
import { reachable } from './graph.ts';
import type { LoadOrder } from './load-order.ts';
import { memo } from './memo.ts';
import type { Project } from './project.ts';
import { isInstalled } from './resolver.ts';
import { type FileRoute, routeOf } from './route.ts';
import { type Added, type Placement, StartUp, type TimedImport } from './start-up.ts';
import type { Usage } from './usage.ts';

/** An import that a file makes for another. */
export type Carried = Pick<Placement, 'after'> & { file: string };

const idOf = (importer: string, { file, name }: FileRoute) => [importer, file, name].join('\0');

/**
 * Decides when to load a file whose values depend on the moment, such as one that reads `process.env`. Imported
 * by the class that names it, it could run before the program has set that up, and if it were only waited for
 * it might never run. So a later file, its carrier, imports it: the last before a container may need it.
 * The class then waits for it.
 */
export class Schedule {
  readonly #project: Project;
  readonly #order: LoadOrder;
  readonly #usage: Usage | undefined;
  readonly #containers: ContainerUse;
  readonly #postponed = new Set<string>();
  readonly #carried = memo((_carrier: string) => new Map<string, Carried>());
  readonly #awaited = memo((_file: string) => new Set<string>());
  readonly #files: Set<string>;

  /** Without `usage`, every class counts, and only what the entries load at once is planned. */
  constructor(project: Project, order: LoadOrder, entries: string[], usage?: Usage) {
    this.#project = project;
    this.#order = order;
    this.#usage = usage;
    this.#containers = new ContainerUse(project, order);
    const roots = [...(usage?.roots ?? entries)];
    this.#files = reachable(roots, this.#loadedBy);
    if ([...this.#files].some((file) => this.#addedTo(file).timed.length > 0)) this.#plan(roots, entries);
  }

  /** Whether the importer leaves this import to a carrier. */
  postpones(importer: string, route: FileRoute): boolean {
    return this.#postponed.has(idOf(importer, route));
  }

  /** The exports of a file that some importer waits for. */
  awaitedIn(file: string): ReadonlySet<string> {
    return this.#awaited(file);
  }

  /** The imports that a file makes for others. One that was not foreseen makes all that it may need. */
  carriedBy(file: string, isRoot = false): Carried[] {
    const isUnforeseen = this.#postponed.size > 0 && !this.#files.has(file);
    if (isUnforeseen && (isRoot || this.#containers.resolves(file))) {
      for (const other of reachable([file], this.#loadedBy)) {
        for (const timed of this.#addedTo(other).timed) this.#carry(file, timed);
      }
    }
    return [...this.#carried(file).values()];
  }

  #plan(roots: string[], entries: string[]): void {
    const canCarry = (file: string) => this.#canCarry(file);
    const waitsFor = (placement: Placement) => this.#waitsFor(placement);
    const startUp = new StartUp(this.#project, this.#order, this.#containers, this.#addedTo, canCarry);
    // What every entry loads at once has been seen to by the time that anything loads on demand.
    const loadedAtOnce = entries.map((entry) => reachable([entry], this.#loadedBy));
    const isAlwaysLoaded = (file: string) => loadedAtOnce.every((files) => files.has(file));
    const plans = roots.map((root) => {
      const carries = entries.includes(root) ? this.#canCarryAsEntry(root) : canCarry(root);
      const placements = startUp.place(root, carries, waitsFor);
      const isNeeded = (it: Placement) => this.#canMove(it) || !isAlwaysLoaded(it.timed.importer);
      return { root, placements: entries.includes(root) ? placements : placements.filter(isNeeded) };
    });

    const all = plans.flatMap(({ placements }) => placements);
    const id = ({ timed }: Placement) => idOf(timed.importer, timed.route);
    for (const it of all) if (it.overtakes || waitsFor(it)) this.#postponed.add(id(it));
    for (const it of all) if (!waitsFor(it) && !this.#canMove(it)) this.#postponed.delete(id(it));
    // A compiler that emits no decorator metadata loads these at another moment, or not at all.
    for (const file of reachable([...this.#files].flatMap(this.#loadedForMetadata), this.#loadedBy)) {
      for (const { route } of this.#addedTo(file).timed) this.#postponed.delete(idOf(file, route));
    }

    for (const { root, placements } of plans) {
      for (const placement of placements.filter((it) => this.#postponed.has(id(it)))) {
        const { timed, carrier, after } = placement;
        this.#awaited(timed.route.file).add(timed.route.name);
        if (waitsFor(placement)) continue;
        this.#carry(carrier, timed, after);
        // In case a compiler drops the import of the carrier, as a re-export of types.
        if (carrier !== root) this.#carry(root, timed);
      }
    }
  }

  #carry(carrier: string, { importer, route }: TimedImport, after?: number): void {
    const { file } = route;
    if (this.postpones(importer, route)) this.#carried(carrier).set(`${after}:${file}`, { file, after });
  }

  /** In a cycle the carrier may come first, before the files that the importer would have let load. */
  #canMove({ timed, carrier }: Placement): boolean {
    return !this.#order.shareCycle(carrier, timed.importer);
  }

  #waitsFor({ timed, carrier, after }: Placement): boolean {
    return after === undefined && this.#awaitedBy(carrier).has(timed.route.file);
  }

  readonly #awaitedBy = memo((carrier: string) =>
    reachable(this.#containers.awaitedFirst(carrier), this.#order.imports.certain),
  );

  /** Whether what is added to the file will run. A bundler may skip it if its package lists its side effects. */
  #canCarry(file: string): boolean {
    const { sideEffects = true } = this.#project.resolver.packageOf(file);
    return sideEffects === true && this.#isWiredModule(file);
  }

  /** A library's files may be imported past its entry, and whatever that lists stays in its users' bundles. */
  #canCarryAsEntry(file: string): boolean {
    const facts = this.#project.module(file);
    if (facts?.exports.size === 0 && facts.stars.length === 0) return this.#isWiredModule(file);
    return facts?.loadTime.activity === ACTS && this.#canCarry(file);
  }

  #isWiredModule(file: string): boolean {
    const { includes = (path: string) => !isInstalled(path), requires } = this.#project.host;
    const isModule = this.#project.module(file)?.syntax === 'module';
    return isTypeScript(file) && isModule && includes(file) && !requires?.(file);
  }

  readonly #addedTo = memo((file: string): Added => {
    const classes = isTypeScript(file) ? (this.#project.module(file)?.classes ?? []) : [];
    const used = classes.filter((_, index) => this.#usage?.usesClass(file, index) ?? true);
    const added: Added = { atOnce: [], timed: [] };
    for (const parameter of used.flatMap(parametersOf)) {
      const route = routeOf(this.#project, this.#order, file, parameter);
      if (route.kind === 'outside') added.atOnce.push(...this.#sourceOf(route.origin));
      if (route.kind !== 'file' || route.obstacle) continue;
      if (route.timing && this.#isWiredModule(file) && this.#canList(route))
        added.timed.push({ importer: file, route });
      else added.atOnce.push(route.file);
    }
    return added;
  });

  #canList({ file, name }: FileRoute): boolean {
    return this.#canCarry(file) && !!this.#project.module(file)?.exports.get(name)?.isType;
  }

  #sourceOf({ importer, specifier }: { importer: string; specifier: string }): string[] {
    return this.#order.imports.files(importer, [specifier]);
  }

  readonly #loadedBy = (file: string): string[] => {
    const { atOnce, timed } = this.#addedTo(file);
    return [...this.#order.imports.likely(file), ...atOnce, ...timed.map(({ route }) => route.file)];
  };

  readonly #loadedForMetadata = (file: string): string[] => {
    const { imports } = this.#order;
    return imports.likely(file).filter((other) => !imports.certain(file).includes(other));
  };
}
