import { isFunction, isObject } from '../../keys.ts';
import { ASYNC_DISPOSE, DISPOSE, peek } from '../../runtime.ts';
import type { DisposeOptions } from '../../types.ts';
import { Cell, NO_USES } from './cell.ts';
import { ScopeStore } from './context.ts';
import { belongingsOf, type Owner } from './disposal.ts';
import { disposeWith } from './streams.ts';

/**
 * Objects that have an owner. A scope that merely hands on a singleton must not dispose it.
 * Not a WeakSet: once one has been large, V8 rehashes all of it on each `add` after a `delete`.
 */
const owned = new WeakMap<object, boolean>();

const disposeMethod = (value: unknown): unknown => peek(value, ASYNC_DISPOSE) ?? peek(value, DISPOSE);

/** For a value that is someone else's to dispose. */
export function markOwned(value: unknown): void {
  if (isObject(value) && disposeMethod(value)) owned.set(value, true);
}

/** Makes a value the one that the cell disposes. A wrapper with no way to dispose leaves the inner one. */
export function adopt(cell: Cell, owner: Owner, value: unknown): void {
  const option = cell.disposal?.option ?? cell.plan?.options?.dispose;
  if (option === false) markOwned(value);
  // What was given is not ours to dispose, and neither is a wrapper around it.
  if (option === false || (!option && !cell.plan)) return;
  const method = disposeMethod(value);
  const isOurs =
    isFunction(method) && isObject(value) && !owned.get(value) && !isBorrowed(cell, owner, value);
  if (isOurs) owned.set(value, true);
  else if (!option) return;
  const release = (): unknown => {
    // A pool may hand the same object to a later scope.
    if (isOurs) owned.set(value, false);
    return option ? option(value) : isOurs && disposeWith(method, value);
  };
  cell.disposal = { option, release };
}

/** What a scope was given, or a container that the value lives in. Asked only of disposable values. */
const isBorrowed = ({ plan }: Cell, owner: Owner, value: unknown): boolean =>
  !!plan?.engine.lineage.some(({ front }) => front === value) ||
  (owner instanceof ScopeStore && owner.shelf.some((cell) => cell && cell.value === value && !cell.plan));

/** Has the owner dispose the cell's value, if there is anything to do. */
export function keep(cell: Cell, owner: Owner): void {
  if (cell.disposal?.release) belongingsOf(owner).add(cell);
}

/** A cell for a value that the container did not build, and so disposes only when told to. */
export function givenCell(
  owner: Owner,
  value: unknown,
  swaps: number,
  option?: DisposeOptions['dispose'],
): Cell {
  const cell = new Cell(undefined, value, NO_USES, swaps);
  if (option) {
    cell.disposal = { option };
    adopt(cell, owner, value);
    keep(cell, owner);
  }
  return cell;
}
