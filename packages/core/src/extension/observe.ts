import { isUnobserved, within } from '../container/resolve.ts';
import { typed } from '../container/resolver.ts';
import type { Container } from '../container.ts';
import type { Engine } from '../plans/engine.ts';
import { unfolded } from '../plans/inlining/inlined.ts';
import { forwards, Plan } from '../plans/plan.ts';
import { sharedPlanIn } from '../plans/state/build.ts';
import { Cell, noteUse } from '../plans/state/cell.ts';
import { current } from '../plans/state/context.ts';
import type { Key, Resolved } from '../types.ts';
import { requireHandle } from './current.ts';
import { layerOf } from './overrides.ts';
import { recordingOn } from './recording.ts';

/** A value that was made, and the means to tell whether it may be used again. */
export interface Observation<T = unknown> {
  readonly value: T;
  /** The key has been rebound, extended or forgotten, or an override under the value removed. This stays true. */
  isOutdated(): boolean;
  /**
   * Whether the value may be used here and now: it is not outdated, and the overrides that it was built
   * under are those in force. If so, a shared value that is being built counts as built on it.
   */
  reuse(): boolean;
}

/** Ends the walk round a loop of links, which making the key then reports. */
const MAX_LINKS = 1024;

/** Whether the container keeps the key's value itself: a singleton, scoped, an instance, or a link to one. */
export function isKept(container: Container, key: Key): boolean {
  const { engine } = requireHandle(container);
  let plan = engine.planOf(key);
  for (let links = 0; links < MAX_LINKS; links++) {
    if (plan.given || plan.lifetime !== 'transient') return true;
    // A transient extender in front of a singleton makes something new each time.
    if (plan.extenders || !forwards(plan)) break;
    plan = engine.planOf(plan.concrete);
  }
  return false;
}

/** Makes a key for a caller that means to keep the value, as a facade does. */
export function observe<const K extends Key>(container: Container, key: K): Observation<Resolved<K>> {
  const handle = requireHandle(container);
  const { engine } = handle;
  return within(handle, (at) => {
    // It records as the build of a scoped value does, or stands in for the shared build above if there is one.
    const above =
      sharedPlanIn(at) ?? Object.assign(new Plan(engine, 'value', undefined), { lifetime: 'scoped' });
    const cell = new Cell(above, undefined, [], -1);
    noteUse(at, cell);
    cell.value = recordingOn(cell, at, (inside) =>
      engine.planOf(key).run(inside, undefined, false, undefined),
    );
    return typed(new Observed(engine, key, cell));
  });
}

class Observed implements Observation {
  readonly value: unknown;
  readonly #engine: Engine;
  readonly #key: Key;
  readonly #cell: Cell;
  readonly #revision: unknown[];
  /** The version of the registry at which the revision was last seen to hold; -1 once it has not. */
  #checked: number;

  constructor(engine: Engine, key: Key, cell: Cell) {
    this.value = cell.value;
    this.#engine = engine;
    this.#key = key;
    this.#cell = cell;
    this.#revision = revisionOf(engine, key);
    this.#checked = engine.version();
  }

  isOutdated(): boolean {
    const engine = this.#engine;
    if (this.#checked >= 0 && this.#checked !== engine.version()) {
      const revision = revisionOf(engine, this.#key);
      const same =
        revision.length === this.#revision.length && revision.every((it, i) => it === this.#revision[i]);
      this.#checked = same ? engine.version() : -1;
    }
    const isGone = engine.isDisposed() && engine.lineage.some(isDisposed);
    return this.#checked < 0 || isGone || !!layerOf(engine)?.isRevoked(this.#cell);
  }

  reuse(): boolean {
    if (this.isOutdated() || layerOf(this.#engine)?.holds(this.#cell) === false) return false;
    if (!isUnobserved(this.#engine)) this.#noteUse();
    return true;
  }

  #noteUse(): void {
    unfolded((at) => noteUse(at, this.#cell), current());
  }
}

const isDisposed = ({ disposal, belongings }: Engine): boolean => !!disposal && !belongings?.draining;

/** What is registered for a key and for each key that it hands on. */
function revisionOf(engine: Engine, key: Key): unknown[] {
  const keys = new Set([key]);
  const revision: unknown[] = [];
  for (const next of keys) {
    const plan = engine.planOf(next);
    if (forwards(plan) && !plan.given) keys.add(plan.concrete);
    for (const { entries } of engine.lineage) {
      const entry = entries.get(next);
      if (entry?.binding || entry?.given || entry?.extenders)
        revision.push(entry.revision, entry.extenders?.length);
    }
  }
  return revision;
}
