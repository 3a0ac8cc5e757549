import { isObject } from '../../keys.ts';
import { boxed, ignore, type Pending } from '../../pending.ts';
import { reach } from '../../reach.ts';
import { host } from '../../runtime.ts';
import type { Engine } from '../engine.ts';
import { Cell, type Use } from './cell.ts';
import { type Context, context, current, enter, inScope, NOWHERE, ScopeStore } from './context.ts';
import { dependenciesFirst } from './disposal-order.ts';
import { disposedFailure } from './failure.ts';
import { stack } from './stack.ts';

/** What owns shared values and disposes them: a container's engine, or a scope. */
export interface Owner {
  /** Set when disposal begins. It never rejects. */
  disposal?: Promise<void>;
  belongings?: Belongings;
}

/** Waits for a step of disposal, or gives up on it and rejects. With no cell, the step is a build. */
export type Patience = (step: object, cell?: Cell) => Promise<unknown>;

const DONE = Promise.resolve();

/** What an owner has to dispose, and what has to happen first. */
export class Belongings {
  /** The disposers are running, and they may still resolve. */
  draining = false;
  /** `dispose` has finished. Later disposers may only read, or one that makes its own key would never end. */
  isLate = false;
  /** In a scope: something may have been built after its dependant. */
  outOfOrder = false;
  /** In the order that they were finished. */
  #cells: Cell[] = [];
  /** The part of them that `next` is working through. */
  #due: Cell[] | undefined;
  #held: Cell[] = [];
  #holds: Set<Cell> | undefined;
  #orphans: Set<Promise<unknown>> | undefined;
  #isSorted = false;
  readonly #owner: Engine | ScopeStore;

  constructor(owner: Owner) {
    this.#owner = owner as Engine | ScopeStore;
  }

  add(cell: Cell): void {
    this.#cells.push(cell);
    this.#isSorted = false;
  }

  /** Keeps what a value rests on from being disposed, while that value is unfinished or in use elsewhere. */
  hold(cell: Cell): void {
    this.#holds = (this.#holds ?? new Set()).add(cell);
    this.#isSorted = false;
  }

  letGo(cell: Cell): void {
    if (this.#holds?.delete(cell)) this.#isSorted = false;
  }

  /** A build that goes on although its caller has failed. Nobody else would hear of its errors, so disposal waits. */
  waitFor(build: Pending): void {
    // Once `dispose` has finished, a build waits for the disposal of its own value, and the two would hang.
    if (this.isLate || (this.#owner.disposal && !this.draining)) return;
    const ended: Promise<unknown> = boxed(build)
      .catch(ignore)
      .then(() => this.#orphans?.delete(ended));
    this.#orphans = (this.#orphans ?? new Set()).add(ended);
  }

  /** Disposes all that is not held, one by one, and adds their errors. It only waits where it has to. */
  async drain(errors: unknown[], patience?: Patience): Promise<void> {
    const owner = this.#owner;
    const at = closingContext(owner);
    const released = new Set<unknown>();
    this.draining = true;
    for (;;) {
      const cell = this.#orphans?.size ? undefined : this.#next();
      try {
        const step = cell ? release(cell, at, released) : this.#takeOrphans();
        if (!cell && !step) break;
        if (isObject(step)) await (patience ? patience(step, cell) : step);
      } catch (error) {
        errors.push(error);
      }
    }
    this.draining = false;
    this.isLate = true;
    finish(owner, this.#held.length > 0);
  }

  #takeOrphans(): Promise<unknown> | undefined {
    const orphans = this.#orphans;
    this.#orphans = undefined;
    return orphans?.size ? Promise.all(orphans) : undefined;
  }

  /** It sorts at first, and again if a disposer has built something or a hold has changed. */
  #next(): Cell | undefined {
    if (!this.#isSorted) {
      const owner = this.#owner;
      const scope = owner instanceof ScopeStore ? owner : undefined;
      let cells = this.#due ? [...this.#held, ...this.#due, ...this.#cells] : this.#cells;
      const outOfOrder = owner instanceof ScopeStore ? this.outOfOrder : owner.family.outOfOrder;
      if (outOfOrder && cells.length > 1) cells = dependenciesFirst(cells, scope);
      const held = this.#holds?.size ? usedBy([...this.#holds]) : undefined;
      this.#held = held ? cells.filter((cell) => held.has(cell)) : [];
      this.#due = held ? cells.filter((cell) => !held.has(cell)) : cells;
      this.#cells = [];
      this.#isSorted = true;
    }
    return this.#due?.pop();
  }
}

/** Everything that these were built on, at any depth. */
export const usedBy = (uses: Use[]): Map<Use, unknown> =>
  reach<Use>(new Cell(undefined, undefined, uses, 0), (use) => (use instanceof Cell ? use.uses : undefined));

function closingContext(owner: Owner): Context {
  const at = current();
  const { scope, otherScopes } = owner instanceof ScopeStore ? inScope(at, owner) : NOWHERE;
  return context(scope, otherScopes, at.build, true);
}

function release(cell: Cell, at: Context, released: Set<unknown>): unknown {
  const { value, disposal: { option, release } = {} } = cell;
  cell.disposal = undefined;
  // Several cells may hold one object. Those of a global each have to leave it.
  if (!release || (option !== false && isObject(value) && released.has(value))) return undefined;
  released.add(value);
  return enter(at, true, release);
}

function finish(owner: Engine | ScopeStore, hasMore = false): void {
  if (!(owner instanceof ScopeStore)) {
    // Disposers, and sorting them, may have planned keys again.
    owner.changed();
    return;
  }
  const { family } = owner.engine;
  if (!hasMore) owner.shelf = [];
  if (!owner.busy) return;
  owner.busy = false;
  family.busyScopes--;
  family.onScopeEnd?.();
}

export function belongingsOf(owner: Owner): Belongings {
  owner.belongings ??= new Belongings(owner);
  return owner.belongings;
}

/** Notes that the order in which a scope's or a family's values were built may not be that of their dependencies. */
export function markOutOfOrder({ family }: Engine, scope: ScopeStore | undefined): void {
  (scope ? belongingsOf(scope) : family).outOfOrder = true;
}

export const isClosed = (owner: Owner, at: Context): boolean =>
  owner.disposal !== undefined && !(at.closing && owner.belongings?.draining);

export function checkOpen(owner: Owner, at: Context): void {
  if (isClosed(owner, at)) throw disposedFailure();
}

/** Disposes a scope or a container. It does not wait for a build whose caller still does. */
export function dispose(owner: Engine | ScopeStore, patience?: Patience): Promise<void> {
  // A disposer that waited for the disposal that it is part of would hang.
  if (owner.disposal) return current().closing ? DONE : owner.disposal;
  owner.disposal = DONE;
  if (owner instanceof ScopeStore) stack.disturbed = true;
  else owner.changed();
  if (!owner.belongings) {
    finish(owner);
    return DONE;
  }
  const errors: unknown[] = [];
  const drained = owner.belongings.drain(errors, patience);
  if (!owner.belongings.draining && errors.length === 0) return DONE;
  owner.disposal = drained;
  return drained.then(() => {
    if (errors.length) throw new AggregateError(errors, `${errors.length} disposer(s) failed.`);
  });
}

/**
 * Disposes what has arrived, or was let go of, since the owner was disposed, and gives the errors. They are logged
 * too, as `dispose` has returned and there may be nobody left to tell.
 */
export function drainLate(owner: Owner): Promise<unknown[]> | undefined {
  if (!owner.disposal || owner.belongings?.draining) return undefined;
  const errors: unknown[] = [];
  return owner.belongings?.drain(errors).then(() => {
    for (const error of errors) host.console.error('A late value failed to dispose.', error);
    return errors;
  });
}
