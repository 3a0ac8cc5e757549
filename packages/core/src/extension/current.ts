import { handleOf, typed } from '../container/resolver.ts';
import { type Container, processContainer, type Scope } from '../container.ts';
import { check } from '../errors.ts';
import { unfolded } from '../plans/inlining/inlined.ts';
import { sharedPlanIn } from '../plans/state/build.ts';
import { context, current, type Handle, resolvingContainer } from '../plans/state/context.ts';
import { markOutOfOrder } from '../plans/state/disposal.ts';
import { recordingOn } from './recording.ts';

/**
 * The running scope; or the container that is building a singleton; or the process-wide container. Work
 * that outlives its scope gets the scope's container, so singletons still resolve.
 */
export function currentContainer(): Container | undefined {
  const at = current();
  if (at.scope) return resolvingContainer(at.scope.engine, at);
  return sharedPlanIn(at)?.engine.front ?? processContainer;
}

/** The scope that the running code belongs to, even if that has been disposed. */
export function currentScope(): Scope | undefined {
  return typed(current().scope?.front);
}

/**
 * Returns a function that runs callbacks in the scope and container that are current now, or in none. It is
 * for something long-lived that builds its parts later, and must not build them in the first request to ask.
 * What those parts use counts as used by the shared value that is being built now, for disposal and swaps.
 */
export function pinScope(): <R>(callback: () => R) => R {
  const { scope, otherScopes } = current();
  const [cell, plan] = unfolded((at) => [at.build?.cell, sharedPlanIn(at)] as const, current());
  return (callback) => {
    if (plan) markOutOfOrder(plan.engine, scope);
    const { build, closing } = current();
    const pinned = context(scope, otherScopes, build, closing);
    try {
      return unfolded(() => recordingOn(cell, pinned, () => callback(), true), current());
    } finally {
      plan?.engine.family.overrides?.reconsider();
    }
  };
}

export function requireHandle(container: unknown): Handle {
  const handle = handleOf(container);
  check(handle, 'a container', container);
  return handle;
}
