import { type Container, processContainer, type Scope } from '../container.ts';
import { check } from '../errors.ts';
import { handleOf, typed } from '../resolver.ts';
import { activity, currentFrame, enter, Frame, resolvingContainer } from '../run/frame.ts';
import type { Handle } from '../run/handle.ts';

/**
 * The running scope; or the container that is building a singleton; or the process-wide container. Work
 * that outlives its scope gets the scope's container, so singletons still resolve.
 */
export function currentContainer(): Container | undefined {
  const at = currentFrame();
  if (at.scope) return resolvingContainer(at.scope.engine, at);
  return at.sharing?.plan?.engine.front ?? processContainer;
}

/** The scope that the running code belongs to, even if that has been disposed. */
export function currentScope(): Scope | undefined {
  return typed(currentFrame().scope?.front);
}

/**
 * Returns a function that runs callbacks in the scope and container that are current now, or in none. It is
 * for something long-lived that builds its parts later, and must not build them in the first request to ask.
 * What those parts use counts as used by the shared value that is being built now, for disposal and swaps.
 */
export function pinScope(): <R>(callback: () => R) => R {
  const { scope, otherScopes, sharing } = currentFrame();
  const plan = sharing?.plan;
  const uses = sharing?.uses;
  return (callback) => {
    if (plan) (scope ?? plan.engine.root).builtOutOfOrder = true;
    const frame = Object.assign(new Frame(currentFrame()), { scope, otherScopes });
    frame.sharing = plan && Object.assign(new Frame(), { plan, uses });
    activity.builds++;
    try {
      return enter(frame, true, callback);
    } finally {
      activity.builds--;
      if (frame.sharing) frame.sharing.plan = frame.sharing.uses = undefined;
      frame.parent = frame.sharing = undefined;
    }
  };
}

export function requireHandle(container: unknown): Handle {
  const handle = handleOf(container);
  check(handle, 'a container', container);
  return handle;
}
