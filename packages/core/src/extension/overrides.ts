import { contextFor } from '../container/resolve.ts';
import type { Container } from '../container.ts';
import { checkKey } from '../keys.ts';
import { Pending } from '../pending.ts';
import type { Engine } from '../plans/engine.ts';
import type { Overrides } from '../plans/family.ts';
import type { Plan, Run } from '../plans/plan.ts';
import { type Cell, isLive, isReady, noteUse } from '../plans/state/cell.ts';
import { enter } from '../plans/state/context.ts';
import { markOwned } from '../plans/state/ownership.ts';
import { read, type SharedBuild } from '../plans/wrappers/sharing.ts';
import type { Shelf } from '../registry/entry.ts';
import { addTo, type Groups, removeFrom } from '../registry/registry.ts';
import type { Key } from '../types.ts';
import { requireHandle } from './current.ts';
import { type Isolation, innermost } from './isolation.ts';
import { Verdicts } from './verdicts.ts';

interface Override {
  readonly engine: Engine;
  readonly isolation: Isolation | undefined;
  readonly order: number;
  /** Dropped on removal, as cells that were built on the override may outlive that. */
  value: unknown;
  removed: boolean;
}

/**
 * Overrides lie over the registry and change nothing in it. Each shared value remembers what it was built
 * on, and is used only while all of that would still resolve the same way. So nothing has to be saved or
 * put back, and overrides can be removed in any order.
 */
export class Layer implements Overrides {
  readonly #root: Engine;
  readonly #byKey: Groups<Key, Override> = new Map();
  #revoked: Verdicts | undefined;
  /** Which cells are set aside depends on the isolation that asks. */
  #setAside: WeakMap<object, Verdicts> | undefined;

  constructor(root: Engine) {
    this.#root = root;
  }

  get active(): boolean {
    return this.#byKey.size > 0;
  }

  place(engine: Engine, key: Key, value: unknown): () => void {
    const isolation = innermost();
    const placed: Override = { engine, isolation, order: this.#root.family.swaps, value, removed: false };
    const remove = (): void => {
      if (placed.removed) return;
      Object.assign(placed, { removed: true, value: undefined });
      removeFrom(this.#byKey, key, placed);
      isolation?.removers.delete(remove);
      this.#changed();
    };
    addTo(this.#byKey, key, placed);
    isolation?.removers.add(remove);
    this.#changed();
    return remove;
  }

  find(engine: Engine, key: Key | undefined): Override | undefined {
    return this.active ? inForce(this.#candidates(engine, key)) : undefined;
  }

  wrap(plan: Plan, list: boolean): Run | undefined {
    const { engine, key, run } = plan;
    const candidates = this.active ? this.#candidates(engine, key) : [];
    if (!candidates.length) return undefined;
    return (at, params, wait, asker) => {
      const override = inForce(candidates);
      if (!override) return run(at, params, wait, asker);
      noteUse(at, { engine, key, override });
      return list ? [override.value] : override.value;
    };
  }

  pick(shelf: Shelf<Cell>, slot: number): Cell | undefined {
    const head = this.#prune(shelf[slot]);
    shelf[slot] = head;
    if (!head || this.#isClean(head)) return head;
    let oldest: Cell | undefined;
    for (let cell: Cell | undefined = head; cell; cell = cell.next)
      if (isLive(cell) && this.holds(cell)) oldest = cell;
    return oldest;
  }

  join(plan: Plan, cell: Cell, args: Parameters<Run>): unknown {
    const [at, , wait] = args;
    const result = read(plan, cell, at, wait);
    if (!(result instanceof Pending)) return result;
    const { engine, key } = plan;
    const retry = (): unknown =>
      enter(at, false, () => (key === undefined ? plan : engine.planOf(key)).run(...args));
    return result.chain(
      (value) => (this.holds(cell) ? value : retry()),
      (error) => {
        if (this.holds(cell)) throw error;
        return retry();
      },
    );
  }

  begin(build: SharedBuild, others: Cell | undefined): void {
    build.cell.next = others;
    for (const extender of build.plan.entry?.applied ?? []) build.enqueue(extender);
  }

  reconsider(): void {
    this.#revoked = this.#setAside = undefined;
  }

  /** Whether everything that a cell was built on would get the same override now, or none as then. */
  holds(cell: Cell): boolean {
    if (!this.active) return !this.isRevoked(cell);
    const asker = innermost() ?? this;
    this.#setAside ??= new WeakMap();
    const verdicts =
      this.#setAside.get(asker) ??
      new Verdicts(({ engine, key, override }) => this.find(engine, key) !== override);
    this.#setAside.set(asker, verdicts);
    return !verdicts.isTainted(cell);
  }

  /** Whether an override that it was built on has been removed, so that it will never hold again. */
  isRevoked(cell: Cell): boolean {
    this.#revoked ??= new Verdicts(({ override }) => (override as Override | undefined)?.removed === true);
    return this.#revoked.isTainted(cell);
  }

  /** The overrides of a key that some isolation would see from this container, in the order of placing. */
  #candidates(engine: Engine, key: Key | undefined): Override[] {
    return (key === undefined ? [] : engine.namesOf(engine.canonical(key)))
      .flatMap((name) => [...(this.#byKey.get(name) ?? [])])
      .filter((override) => engine.lineage.includes(override.engine))
      .sort((a, b) => a.order - b.order);
  }

  /** The chain of cells without those that rest on an override which has been removed. */
  #prune(head: Cell | undefined): Cell | undefined {
    if (!head || this.#isClean(head)) return head;
    head.next = this.#prune(head.next);
    if (!isLive(head) || this.isRevoked(head)) return head.next;
    if (isReady(head) && !this.active) head.checkedAt = this.#root.family.swaps;
    return head;
  }

  #isClean({ checkedAt, next }: Cell): boolean {
    return !this.active && checkedAt === this.#root.family.swaps && !next;
  }

  #changed(): void {
    this.#root.family.swaps++;
    this.#root.changed();
  }
}

/** The latest one of the innermost isolation that has any. */
function inForce(candidates: Override[]): Override | undefined {
  for (let isolation = innermost(); ; isolation = isolation.outer) {
    const found = candidates.findLast((override) => override.isolation === isolation && !override.removed);
    if (found || !isolation) return found;
  }
}

export const layerOf = ({ family }: Engine): Layer | undefined =>
  family.overrides instanceof Layer ? family.overrides : undefined;

/**
 * Makes `value` the answer for a key in a container, its scopes and its children, whatever is bound, given
 * or passed. Shared values that were built on the key are set aside meanwhile. Returns a function that
 * removes the override.
 */
export function override(container: Container, key: Key, value: unknown): () => void {
  const handle = requireHandle(container);
  const { engine } = handle;
  contextFor(handle);
  checkKey(key);
  markOwned(value);
  const layer = layerOf(engine) ?? new Layer(engine.lineage[0] ?? engine);
  engine.family.overrides = layer;
  return layer.place(engine, key, value);
}

/** Whether the key itself has an override here and now. */
export function isOverridden(container: Container, key: Key): boolean {
  const { engine } = requireHandle(container);
  checkKey(key);
  return !!layerOf(engine)?.find(engine, key);
}
