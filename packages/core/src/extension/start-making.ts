import { planFor, resolve } from '../container/resolve.ts';
import { typed } from '../container/resolver.ts';
import type { Container } from '../container.ts';
import { boxed, Pending } from '../pending.ts';
import type { Key, Resolved } from '../types.ts';
import { requireHandle } from './current.ts';

/** A value in a box, so that one with a `then` method stays as it is. */
export interface Made<T = unknown> {
  readonly value: T;
}

/** Makes a key once: at once if nothing in its graph is async, and otherwise as `makeAsync` does. */
export function startMaking<const K extends Key>(
  container: Container,
  key: K,
  params?: object,
): Made<Resolved<K>> | Promise<Made<Resolved<K>>> {
  const handle = requireHandle(container);
  const result = resolve(handle, planFor(handle, key), params, true);
  return typed(result instanceof Pending ? boxed(result) : { value: result });
}
