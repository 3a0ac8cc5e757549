import { type Activity, DECLARES } from '../read/load-time.ts';
import { Effects } from './effects.ts';
import { components, Marks, reachable } from './graph.ts';
import { Imports } from './imports.ts';
import { memo } from './memo.ts';
import type { Project } from './project.ts';

/** Why a file must load when the program says so, and no sooner. */
export interface Obstacle {
  file: string;
  reason: 'runs code' | 'cycle' | 'on demand';
}

/** How many imports to follow inside a cycle before waiting instead, so that a large one costs no more. */
const SEARCH_LIMIT = 500;

/** Decides whether an import can be added to a file without changing what the program does. */
export class LoadOrder {
  readonly imports: Imports;
  readonly effects: Effects;
  readonly #project: Project;
  readonly #cycleOf = components((file) => this.imports.possible(file));

  constructor(project: Project) {
    this.#project = project;
    this.imports = new Imports(project);
    this.effects = new Effects(project, this.imports);
  }

  /** Whether imports that are only used as types stay in the compiled file. */
  keepsImports(file: string): boolean {
    return this.imports.keepsUnused(file);
  }

  /**
   * What stands against loading `target` at the end of a file's imports. Nothing does if every file that this
   * starts is one whose moment makes no difference.
   */
  obstacle(importer: string, target: string, tolerated: Activity): Obstacle | undefined {
    const { marks, loadedBy, finishedFor } = this.#sensitive(tolerated);
    const cycle = this.#cycleOf(importer);
    const started = this.#started(importer);
    const blame = (set: bigint) => this.#blame(marks.pick(set));
    const pending = (file: string) => loadedBy(file) & ~finishedFor(importer);

    // On the importer's cycle a file may have started and not finished, so only the walk can tell what is new.
    const files = new Set([target]);
    let budget = SEARCH_LIMIT;
    for (const file of files) {
      if (started.has(file) || pending(file) === 0n) continue;
      if (this.#cycleOf(file) !== cycle) return blame(pending(file));
      if (marks.of(file)) return this.#blame(file);
      budget -= this.imports.likely(file).length;
      if (budget < 0) return blame(pending(file) & ~marks.of(importer));
      for (const next of this.imports.likely(file)) files.add(next);
    }
    return undefined;
  }

  shareCycle(file: string, other: string): boolean {
    return this.#cycleOf(file) === this.#cycleOf(other);
  }

  /** Whether some importer of this file might have to wait for the program to load it. */
  mayBeAwaited(file: string): boolean {
    return this.#sensitive(DECLARES).loadedBy(file) !== 0n;
  }

  /** The files that an import of `target` may add to those that the importer loads. */
  addedBy(importer: string, target: string): Set<string> {
    const started = this.#started(importer);
    return reachable([target], (file) => (started.has(file) ? [] : this.imports.likely(file)));
  }

  /** The file and all that loads with it, unless following that takes more than `limit` imports. */
  loadedWith(file: string, limit: number): Set<string> | undefined {
    let budget = limit;
    const files = reachable([file], (other) => {
      budget -= this.imports.likely(other).length;
      return budget < 0 ? [] : this.imports.likely(other);
    });
    return budget < 0 ? undefined : files;
  }

  /** The files that have at least begun to load when a file comes to the end of its imports. */
  readonly #started = memo((file: string) => new Set([file, ...this.imports.certain(file)]));

  /** The files whose moment of loading matters. */
  readonly #sensitive = memo((tolerated: Activity) => {
    const marks = new Marks((file) => this.#needsItsCycle(file) || this.effects.activityOf(file) > tolerated);
    const certainlyLoadedBy = marks.along(this.imports.certain);
    return {
      marks,
      loadedBy: marks.along(this.imports.likely),
      /** Those that have run when a file comes to the end of its imports, wherever the program began. */
      finishedFor: memo((importer: string) =>
        this.imports
          .certain(importer)
          .filter((file) => this.#cycleOf(file) !== this.#cycleOf(importer))
          .reduce((set, file) => set | certainlyLoadedBy(file), 0n),
      ),
    };
  });

  #blame(file: string | undefined): Obstacle | undefined {
    return file === undefined
      ? undefined
      : { file, reason: this.#needsItsCycle(file) ? 'cycle' : 'runs code' };
  }

  /** Whether the file, while it loads, uses a value from a file that may in turn import it. */
  readonly #needsItsCycle = memo((file: string): boolean => {
    const uses = [...(this.#project.module(file)?.loadTime.uses ?? []), ...this.imports.metadataUses(file)];
    const specifiers = uses.map(({ specifier }) => specifier);
    return this.imports.files(file, specifiers).some((used) => this.#cycleOf(used) === this.#cycleOf(file));
  });
}
