import type { Provided } from '../context.ts';
import { type SetUp, SubtreeScope } from './subtree-scope.ts';

/**
 * Hydration has to render the children at once, and starts over each time that one of them suspends. Its
 * `useId` is the same on every attempt, so the scope waits here under that id until an attempt commits.
 */
const byId = new WeakMap<Provided, Map<string, SubtreeScope>>();

/** For each scope that is waiting, the function that ends its wait. */
const waiting = new WeakMap<SubtreeScope, () => void>();

/** A scope that has been idle for this many milliseconds belongs to an attempt that React gave up. */
const ABANDONED_AFTER = 10_000;

export function scopeForHydration(parent: Provided, id: string, setUp: SetUp | undefined): SubtreeScope {
  const scopes = byId.get(parent) ?? new Map<string, SubtreeScope>();
  const scope = scopes.get(id) ?? new SubtreeScope(parent, setUp);
  waiting.get(scope)?.();
  byId.set(parent, scopes.set(id, scope));

  let wasBusy = false;
  const timer = setInterval(() => {
    // React gets a whole interval to come back after the last build.
    if (!wasBusy && !scope.isBusy && claimHydrated(scope)) scope.dispose();
    wasBusy = scope.isBusy;
  }, ABANDONED_AFTER);
  waiting.set(scope, () => {
    clearInterval(timer);
    scopes.delete(id);
  });
  return scope;
}

/** Makes the caller the scope's owner. False if it has one already. */
export function claimHydrated(scope: SubtreeScope): boolean {
  waiting.get(scope)?.();
  return waiting.delete(scope);
}
