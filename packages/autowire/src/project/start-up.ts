import { ACTS, DECLARES } from '../read/load-time.ts';
import type { ContainerUse } from './container-use.ts';
import { Marks } from './graph.ts';
import type { LoadOrder } from './load-order.ts';
import { memo } from './memo.ts';
import type { Project } from './project.ts';
import type { FileRoute } from './route.ts';

/** An import that a constructor needs, of a file whose values depend on when it loads. */
export interface TimedImport {
  importer: string;
  route: FileRoute;
}

/** The last place where such an import can stand before a container may need it. */
export interface Placement {
  timed: TimedImport;
  carrier: string;
  /** The position in the carrier's text, which is the end of one of its imports. Undefined for the last. */
  after?: number;
  /** Whether an import in the importer itself would load the file ahead of something that could notice. */
  overtakes: boolean;
}

/** The imports that the plugin adds to a file. */
export interface Added {
  atOnce: string[];
  timed: TimedImport[];
}

/** How many of the files that have run may change something, and how many read or change something. */
interface Progress {
  changes: number;
  reads: number;
}

interface Step {
  file: string;
  /** Where the import before this one ends. */
  after?: number;
}

interface Loading {
  file: string;
  /** What it has yet to import, the next one last. */
  rest: Step[];
  canCarry: boolean;
  /** Its own timed imports, which come after all its others. */
  own: TimedImport[];
  unplaced: { timed: TimedImport; since: Progress }[];
}

/** Stands for a package among the files. It cannot be read, and so counts as a file that acts. */
const standInFor = (specifier: string) => `\0${specifier}?`;

/** Plays through the loading of a program, in the order that JavaScript prescribes. */
export class StartUp {
  readonly #project: Project;
  readonly #order: LoadOrder;
  readonly #containers: ContainerUse;
  readonly #addedTo: (file: string) => Added;
  readonly #canCarry: (file: string) => boolean;

  constructor(
    project: Project,
    order: LoadOrder,
    containers: ContainerUse,
    addedTo: (file: string) => Added,
    canCarry: (file: string) => boolean,
  ) {
    this.#project = project;
    this.#order = order;
    this.#containers = containers;
    this.#addedTo = addedTo;
    this.#canCarry = canCarry;
  }

  /**
   * Hands each timed import up from a file to its importer, for as long as nothing in between may resolve.
   * `waitsFor` says that a carrier loads the file in time by itself.
   */
  place(root: string, rootCanCarry: boolean, waitsFor: (placement: Placement) => boolean): Placement[] {
    const placements: Placement[] = [];
    const started = new Map<string, Progress>();
    const stack: Loading[] = [];
    let now: Progress = { changes: 0, reads: 0 };
    let resolved = 0n;
    const mayResolve = (file: string) => (this.#containers.resolversWith(file) & ~resolved) !== 0n;

    const start = (file: string, canCarry: boolean) => {
      started.set(file, now);
      const { timed } = this.#addedTo(file);
      stack.push({ file, rest: this.#stepsOf(file).toReversed(), canCarry, own: [...timed], unplaced: [] });
    };
    const put = (loading: Loading, after?: number) => {
      const steps: Step[] = [];
      for (const { timed, since } of loading.unplaced.splice(0)) {
        const { file } = timed.route;
        const counted = this.#changersWith(file) === 0n ? 'changes' : 'reads';
        const overtakes = (started.get(file) ?? now)[counted] > since[counted];
        const placement = { timed, carrier: loading.file, after, overtakes };
        placements.push(placement);
        if (!waitsFor(placement)) steps.push({ file, after });
      }
      loading.rest.push(...steps.reverse());
    };
    const finish = (loading: Loading, parent: Loading | undefined) => {
      if (loading.unplaced.length > 0 && (!parent?.canCarry || this.#containers.resolves(loading.file))) {
        put(loading);
        return;
      }
      for (const each of loading.unplaced) parent?.unplaced.push(each);
      stack.pop();
      now = this.#after(loading.file, now);
      resolved |= this.#containers.resolverIn(loading.file);
    };

    start(root, rootCanCarry);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.rest.at(-1);
      const own = next ? undefined : top.own.shift();
      if (own && mayResolve(own.route.file)) {
        placements.push({ timed: own, carrier: top.file, overtakes: false });
        top.rest.push({ file: own.route.file });
      } else if (own) top.unplaced.push({ timed: own, since: now });
      else if (!next) finish(top, stack.at(-2));
      else if (started.has(next.file)) top.rest.pop();
      else if (top.unplaced.length > 0 && mayResolve(next.file)) put(top, next.after);
      else start(next.file, top.canCarry && this.#canCarry(next.file));
    }
    return placements;
  }

  readonly #stepsOf = memo((importer: string): Step[] => {
    const { imports } = this.#order;
    const requests = this.#project.module(importer)?.requests ?? [];
    const written = requests.flatMap(({ specifier, droppable }, index) => {
      if (droppable && !imports.keepsUnused(importer)) return [];
      const target = this.#project.resolve(importer, specifier);
      const isInert = target.kind === 'builtin' || (target.kind === 'package' && target.pure);
      const file = imports.sourceOf(target) ?? (isInert ? undefined : standInFor(specifier));
      return file === undefined ? [] : { file, after: requests[index - 1]?.end };
    });
    return [...written, ...this.#addedTo(importer).atOnce.map((file) => ({ file }))];
  });

  #after(file: string, { changes, reads }: Progress): Progress {
    if (this.#changes(file)) return { changes: changes + 1, reads: reads + 1 };
    return { changes, reads: reads + (this.#order.effects.activityOf(file) > DECLARES ? 1 : 0) };
  }

  /** A call in a declaration may, as in `const { parsed } = dotenv.config()`. */
  readonly #changes = memo((file: string): boolean => {
    const { effects } = this.#order;
    if (effects.activityOf(file) === ACTS) return true;
    return (this.#project.module(file)?.loadTime.uses ?? []).some(
      (use) => use.how !== 'read' && effects.activityOfUse(file, use) > DECLARES,
    );
  });

  readonly #changersWith = new Marks(this.#changes).along((file) => this.#order.imports.likely(file));
}
