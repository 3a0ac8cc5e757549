import type { Plan } from '../plan/plan.ts';
import { reach } from '../reach.ts';
import type { Override } from '../registry/engine.ts';
import type { DisposeOptions, Extender } from '../types.ts';
import { adopt, keep } from './disposal.ts';
import { asyncFailure, cycleFailure, rethrowCopy } from './failure.ts';
import type { Frame, Position } from './frame.ts';
import { type Pending, rescue } from './pending.ts';
import type { Store } from './store.ts';

/**
 * Something that a shared value was built on: a plan, an override in a plan's place, or all that another
 * shared value was built on. It holds no scope's values, so a plan can keep one without keeping a request.
 */
export type Use = Plan | { readonly plan: Plan; readonly override: Override } | Use[];

/** One shared value, from the moment that its build starts. */
export class Cell {
  declare readonly store: Store;
  declare readonly plan: Plan | undefined;
  declare readonly uses: Use[] | undefined;
  value: unknown;
  ready = false;
  /** The value exists but its hooks are running. Only they may see it. */
  early = false;
  /** The build in progress. */
  frame?: Frame;
  pending?: Pending;
  /** Extenders that were added during the build. */
  queue?: Extender[];
  /** `options.dispose`. */
  disposer?: DisposeOptions['dispose'];
  /** Disposes the value, if there is anything to do. */
  release?: () => unknown;
  /** The same key's value under other overrides. */
  next?: Cell;

  constructor(store: Store, plan?: Plan, uses?: Use[]) {
    this.store = store;
    this.plan = plan;
    this.uses = uses;
    this.disposer = plan?.binding?.dispose;
  }
}

/** A cell whose build failed is as good as none, which is why a failure is never cached. */
export const isLive = (cell: Cell | undefined): cell is Cell =>
  cell !== undefined && (cell.ready || !!cell.frame?.plan);

/** A cell for a value that exists. If a plan's recipe built it, it rests on what that plan's proof did. */
export function readyCell(store: Store, value: unknown, plan?: Plan): Cell {
  const cell = new Cell(store, plan, plan?.proof);
  cell.value = value;
  cell.ready = true;
  return cell;
}

/** A cell for a value that the container did not build, and so disposes only when told to. */
export function givenCell(store: Store, value: unknown, disposer: DisposeOptions['dispose']): Cell {
  const cell = readyCell(store, value);
  if (disposer) {
    cell.disposer = disposer;
    adopt(cell, value);
    keep(cell);
  }
  return cell;
}

/** A cell's value, or a wait for it. */
export function read(cell: Cell, at: Position, wait: boolean): unknown {
  const { frame, pending, uses } = cell;
  if (uses) at.sharing?.uses?.push(uses);
  if (cell.ready || !frame) return cell.value;

  // Waiting for a build that waits for us would hang, whether it is above us or in another resolution.
  const waitingForUs = reach<Position>(at, ({ parent, waiters }) => [parent, ...(waiters ?? [])]);
  if (waitingForUs.has(frame) || !pending) {
    if (cell.early) return cell.value;
    const steps: Plan[] = [];
    for (let step = waitingForUs.get(frame); step; step = waitingForUs.get(step)) {
      if (step.plan) steps.push(step.plan);
    }
    throw cycleFailure(steps);
  }
  if (!wait) throw asyncFailure();
  if (at.plan || at.parent) {
    frame.waiters ??= [];
    frame.waiters.push(at);
  }
  return rescue(pending, rethrowCopy);
}
