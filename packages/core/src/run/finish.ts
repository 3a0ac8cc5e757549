import { retire } from '../plan/cache.ts';
import { NO_FEATURES, type Plan } from '../plan/plan.ts';
import { planOf } from '../plan/planner.ts';
import type { Extender } from '../types.ts';
import { settle, share } from './begin.ts';
import { type Cell, isLive, type Use } from './cell.ts';
import { adopt, isClosed, keep, release } from './disposal.ts';
import { disposedFailure, rethrowCopy } from './failure.ts';
import { close, currentFrame, Frame } from './frame.ts';
import { callBack } from './handle.ts';
import { runHooks } from './hooks.ts';
import { after, awaited, ignore, Pending, rescue } from './pending.ts';

const NOTHING_USED: Use[] = [];

/** Takes what a constructor or factory gave through the extenders and hooks, stores it, and ends the frame. */
export function finish(frame: Frame, built: unknown): unknown {
  const plan = frame.plan as Plan;
  if (plan.features === NO_FEATURES && frame.hooks === undefined && !(built instanceof Pending)) {
    const result = complete(frame, built);
    return result === built ? result : watch(frame, result);
  }
  let result = built;
  for (const extender of plan.features.extenders ?? [])
    result = after(result, (value) => extend(frame, extender, value));
  // A link is handed its target's hooks when that is built, which may be later.
  if (plan.features.hooks || plan.kind === 'link')
    result = after(result, (value) => runHooks(frame, plan, value));
  return watch(
    frame,
    after(result, (value) => complete(frame, value)),
  );
}

/** Extends a value that is stored already, or queues the extender if it is still being built. */
export function extendStored(plan: Plan, cell: Cell, extender: Extender): void {
  if (!isLive(cell)) return;
  if (!cell.ready) {
    cell.queue = [...(cell.queue ?? []), extender];
    return;
  }
  const frame = new Frame(currentFrame());
  frame.plan = plan;
  share(frame, cell);
  cell.queue = [];
  (frame.scope ?? plan.engine.root).builtOutOfOrder = true;
  try {
    const result = after(extend(frame, extender, cell.value), (value) => complete(frame, value));
    if (!(result instanceof Pending)) return;
    cell.ready = false;
    cell.early = true;
    watch(
      frame,
      rescue(result, (error) => {
        // As when a synchronous extender throws, the old value stays.
        cell.ready = true;
        throw error;
      }),
    );
  } catch (error) {
    close(frame);
    throw error;
  }
}

/** Ends a build that failed. What it had built by then is still disposed. */
export function abandon(frame: Frame): void {
  const { cell } = frame;
  if (cell && isClosed(cell.store, frame)) release(cell).catch(ignore);
  else if (cell) keep(cell);
  close(frame);
}

function extend(frame: Frame, extender: Extender, value: unknown): unknown {
  frame.consumer = undefined;
  if (frame.cell) adoptBuilt(frame.cell, value);
  const extended = callBack(frame, extender, [value]);
  return extended === value ? value : awaited(extended);
}

/** What was given to `instance` is not ours to dispose, and neither is a wrapper around it. */
function adoptBuilt(cell: Cell, value: unknown): void {
  if (cell.plan !== undefined || cell.disposer !== undefined) adopt(cell, value);
}

function complete(frame: Frame, value: unknown): unknown {
  const { cell, plan } = frame;
  if (cell !== undefined) {
    if (plan?.lifetime === 'scoped' && plan.stale) cell.queue ??= addedSince(plan);
    const queued = cell.queue?.shift();
    if (queued !== undefined)
      return after(extend(frame, queued, value), (extended) => complete(frame, extended));
    adoptBuilt(cell, value);
    if (isClosed(cell.store, frame)) return discard(cell);
    keep(cell);
    cell.value = value;
    cell.ready = true;
    cell.frame = cell.pending = undefined;
  }
  const typical = frame.params === undefined && (cell === undefined || cell.plan === plan);
  if (plan !== undefined && plan.proof === undefined && typical) {
    plan.proof = frame.uses ?? NOTHING_USED;
    if (plan.stale === true) retire(plan);
    else settle(plan);
  }
  close(frame);
  return value;
}

/** A container does not know its scopes, so a scoped build looks for itself what it was extended by meanwhile. */
function addedSince({ engine, key = '', binding, features: { extenders = [] } }: Plan): Extender[] {
  const current = planOf(engine, key);
  return current.binding === binding
    ? (current.features.extenders ?? []).filter((it) => !extenders.includes(it))
    : [];
}

/** The owner was disposed during the build, so nobody gets the value and it is disposed at once. */
function discard(cell: Cell): unknown {
  if (!cell.pending) throw disposedFailure();
  const released = release(cell).then(
    () => Promise.reject(disposedFailure()),
    (error) =>
      Promise.reject(new AggregateError([disposedFailure(), error], 'A late value failed to dispose.')),
  );
  return awaited(released);
}

/** Lets other callers wait for a build that goes on, and cleans up if it fails. */
function watch(frame: Frame, result: unknown): unknown {
  if (!(result instanceof Pending)) return result;
  const { cell } = frame;
  const watched = rescue(result, (error) => {
    abandon(frame);
    throw error;
  });
  if (!cell) return watched;
  cell.pending = watched;
  return rescue(watched, rethrowCopy);
}
