import { isFunction, isObject } from '../keys.ts';
import { dropAllPlans } from '../plan/cache.ts';
import type { Engine } from '../registry/engine.ts';
import { ASYNC_DISPOSE, DISPOSE, peek } from '../runtime.ts';
import type { Cell } from './cell.ts';
import { dependenciesFirst } from './disposal-order.ts';
import { disposedFailure } from './failure.ts';
import { currentFrame, enter, type Position, withScope } from './frame.ts';
import { ignore } from './pending.ts';
import { ScopeStore, type Store } from './store.ts';

/**
 * Objects that have an owner. A scope that merely hands on a singleton must not dispose it.
 * Not a WeakSet: once one has been large, V8 rehashes all of it on each `add` after a `delete`.
 */
const owned = new WeakMap<object, boolean>();

const DONE = Promise.resolve();

export function markOwned(value: unknown): void {
  if (isObject(value) && disposeMethod(value)) owned.set(value, true);
}

export const disposeMethod = (value: unknown): unknown => peek(value, ASYNC_DISPOSE) ?? peek(value, DISPOSE);

/** Makes a value the one that the cell disposes. A wrapper with no way to dispose leaves the inner one. */
export function adopt(cell: Cell, value: unknown): void {
  const { disposer } = cell;
  if (disposer) cell.release = () => disposer(value);
  if (!isObject(value)) return;
  const method = disposeMethod(value);
  if (!isFunction(method) || owned.get(value) || isBorrowed(cell, value)) return;
  owned.set(value, true);
  cell.release = () => {
    // A pool may hand the same object to a later scope.
    owned.set(value, false);
    return disposer ? disposer(value) : method.call(value);
  };
}

/** What a scope was given, or a container that the value lives in. Asked only of disposable values. */
const isBorrowed = ({ store, plan }: Cell, value: unknown): boolean =>
  !!plan?.engine.lineage.some(({ front }) => front === value) ||
  (store instanceof ScopeStore &&
    (store.values.includes(value) ||
      !!store.holders?.some((it) => it?.cell && it.cell.value === value && !it.cell.plan)));

export function keep(cell: Cell): void {
  if (cell.release === undefined) return;
  cell.store.owned ??= new Set();
  cell.store.owned.add(cell);
}

export async function release(cell: Cell): Promise<void> {
  const { release } = cell;
  cell.release = undefined;
  await release?.();
}

export const isClosed = (store: Store, at: Position): boolean =>
  store.disposal !== undefined && !(store.draining && at.closing);

export function checkOpen(store: Store, at: Position): void {
  if (isClosed(store, at)) throw disposedFailure();
}

/** Disposes a scope, or the container if there is none. It does not wait for builds that are running. */
export function dispose(engine: Engine, scope: ScopeStore | undefined): Promise<void> {
  const store = scope ?? engine;
  // A disposer that waited for the disposal that it is part of would hang.
  if (store.disposal) return currentFrame().closing ? DONE : store.disposal;
  store.disposal = DONE;
  if (scope) scope.entries = undefined;
  else dropAllPlans(engine);
  if (!store.owned) {
    scope?.clear();
    return DONE;
  }
  store.draining = true;
  const drained = drain(engine, scope);
  store.disposal = drained.catch(ignore);
  return drained.then();
}

async function drain(engine: Engine, scope: ScopeStore | undefined): Promise<void> {
  const store = scope ?? engine;
  const frame = withScope(currentFrame(), engine, scope);
  frame.closing = true;
  const errors: unknown[] = [];
  const released = new Set<unknown>();
  let remaining: Cell[] = [];
  for (;;) {
    if (store.owned) {
      // At first, and again if a disposer has built something.
      remaining = [...remaining, ...store.owned];
      store.owned = undefined;
      if ((scope ?? engine.root).builtOutOfOrder && remaining.length > 1)
        remaining = dependenciesFirst(remaining);
    }
    const cell = remaining.pop();
    if (!cell) break;
    if (isObject(cell.value) && released.has(cell.value)) continue;
    released.add(cell.value);
    await enter(frame, true, () => release(cell)).catch((error) => errors.push(error));
  }
  store.draining = false;
  scope?.clear();
  if (errors.length) throw new AggregateError(errors, `${errors.length} disposer(s) failed.`);
}
