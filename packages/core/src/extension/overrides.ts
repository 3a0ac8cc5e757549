import type { Container } from '../container.ts';
import { checkFunction, checkKey } from '../keys.ts';
import { dropAllPlans } from '../plan/cache.ts';
import { Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import { reach } from '../reach.ts';
import type { Engine, Override, Overrides } from '../registry/engine.ts';
import { canonical } from '../registry/lookup.ts';
import { type Cell, isLive, type Use } from '../run/cell.ts';
import { markOwned } from '../run/disposal.ts';
import { frameFor } from '../run/handle.ts';
import { after, type Pending, rescue } from '../run/pending.ts';
import { createAsyncStorage, isPromise } from '../runtime.ts';
import type { Key } from '../types.ts';
import { requireHandle } from './current.ts';

/**
 * Overrides lie over the registry and change nothing in it. Each shared value remembers what it was built
 * on, and is used only while all of that would still resolve the same way. So nothing has to be saved or
 * put back, and overrides can be removed in any order.
 */

interface Placed extends Override {
  readonly engine: Engine;
  readonly key: Key;
  removed: boolean;
}

interface Isolation {
  readonly outer: Isolation | undefined;
  /** In the order of placing. */
  readonly placed: Set<Placed>;
}

const isolations = createAsyncStorage<Isolation>();
/** Stands in for the async context where the runtime has none. */
let running: Isolation | undefined;
const innermost = (): Isolation | undefined => (isolations ? isolations.getStore() : running);

class Layer implements Overrides {
  /** The overrides that were placed outside any isolation. */
  readonly placed = new Set<Placed>();

  find({ engine, key }: Plan): Override | undefined {
    if (key === undefined) return undefined;
    const name = canonical(engine, key);
    const latest = (placed: Set<Placed>): Placed | undefined =>
      [...placed].findLast((it) => engine.lineage.includes(it.engine) && canonical(engine, it.key) === name);
    for (let isolation = innermost(); isolation; isolation = isolation.outer) {
      const found = latest(isolation.placed);
      if (found) return found;
    }
    return latest(this.placed);
  }

  pick(head: Cell | undefined): Cell | undefined {
    let oldest: Cell | undefined;
    for (let cell = head; cell; cell = cell.next) {
      while (cell.next && isDead(cell.next)) cell.next = cell.next.next;
      if (isLive(cell) && holds(this, cell.uses)) oldest = cell;
    }
    return oldest;
  }

  join(cell: Cell, result: Pending, retry: () => unknown): unknown {
    const settled = rescue(result, (error) => {
      if (holds(this, cell.uses)) throw error;
    });
    return after(settled, (value) => (cell.ready && holds(this, cell.uses) ? value : retry()));
  }
}

const flatten = (uses: Use[] = []): Use[] => [
  ...reach<Use>(uses, (use) => (Array.isArray(use) ? use : undefined)).keys(),
];

/** Whether everything that was used would get the same override now, or none as then. */
export const holds = (layer: Overrides, uses: Use[] | undefined): boolean =>
  flatten(uses).every((use) =>
    use instanceof Plan ? !layer.find(use) : Array.isArray(use) || layer.find(use.plan) === use.override,
  );

/** Whether an override that was used has been removed, so that `holds` will never be true again. */
export const isRevoked = (uses: Use[] | undefined): boolean =>
  flatten(uses).some((use) => 'override' in use && 'removed' in use.override && use.override.removed);

const isDead = (cell: Cell): boolean => !isLive(cell) || isRevoked(cell.uses);

function layerOf({ root }: Engine): Layer {
  if (root.overrides instanceof Layer) return root.overrides;
  const layer = new Layer();
  root.overrides = layer;
  // Warm plans do not look for overrides. From here on, this family's are all interpreted.
  dropAllPlans(root);
  return layer;
}

/**
 * Makes `value` the answer for a key in a container, its scopes and its children, whatever is bound, given
 * or passed. Shared values that were built on the key are set aside meanwhile. Returns a function that
 * removes the override.
 */
export function override(container: Container, key: Key, value: unknown): () => void {
  const handle = requireHandle(container);
  frameFor(handle);
  checkKey(key);
  markOwned(value);
  const layer = layerOf(handle.engine);
  const { placed } = innermost() ?? layer;
  const placing: Placed = { engine: handle.engine, key, value, removed: false };
  placed.add(placing);
  return () => remove(placed, placing);
}

/** Whether the key itself has an override here and now. */
export function isOverridden(container: Container, key: Key): boolean {
  const { engine } = requireHandle(container);
  return !!engine.root.overrides?.find(planOf(engine, key));
}

function remove(placed: Set<Placed>, placing: Placed): void {
  placing.removed = true;
  placed.delete(placing);
}

/** Runs a callback whose overrides are seen only inside it, also after `await`, and end when it does. */
export function isolate<R>(callback: () => R): R {
  checkFunction(callback);
  const isolation: Isolation = { outer: innermost(), placed: new Set() };
  const end = (): void => {
    for (const placing of isolation.placed) remove(isolation.placed, placing);
  };
  const outer = running;
  running = isolation;
  let result: R | undefined;
  try {
    result = isolations ? isolations.run(isolation, callback) : callback();
    return isPromise(result) ? (result.finally(end) as R) : result;
  } finally {
    running = outer;
    if (!isPromise(result)) end();
  }
}

/** An opaque identity for the innermost `isolate` that the running code is in. */
export const currentIsolation: () => object | undefined = innermost;
