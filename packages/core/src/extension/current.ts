import { type Container, processContainer, type Scope } from '../container.ts';
import { check } from '../errors.ts';
import { handleOf, typed } from '../resolver.ts';
import { currentFrame, resolvingContainer } from '../run/frame.ts';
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

export function requireHandle(container: unknown): Handle {
  const handle = handleOf(container);
  check(handle, 'a container', container);
  return handle;
}
