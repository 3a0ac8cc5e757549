import { type Container, type Key, type Resolved, token } from '@ioc/core';
import {
  check,
  currentScope,
  type Injectable,
  isClass,
  isKept,
  isKey,
  keyOf,
  nameOf,
  type Observation,
  observe,
  standFor,
} from '@ioc/core/extension';
import { current } from './app.ts';
import { forward } from './forward.ts';

/** Options of `facade`. */
export interface FacadeOptions {
  /** Whether to keep using one instance of a transient binding, in each scope and outside them. On by default. */
  cached?: boolean;
}

const roots = new WeakMap<object, () => unknown>();

/** The transients in use, by key and then by scope or container. Each set of swaps has its own. */
const resolved = new Map<Key | undefined, WeakMap<Container, Observation[]>>();

/** A facade over whatever the accessor returns. It runs on each use. */
export function facade<T>(accessor: (container: Container) => T): T;
/**
 * An object that forwards to a service of the current scope or container. Nothing is resolved until it is used.
 *
 * @example
 * export const Cache = facade(CacheStore);
 * Cache.get('rates');
 */
export function facade<const K extends Key>(
  key: K & NoInfer<Injectable<K>>,
  options?: FacadeOptions,
): Resolved<K>;
export function facade(source: Key | ((container: Container) => unknown), options?: FacadeOptions): unknown {
  const isAccessor = typeof source === 'function' && !isClass(source);
  // With a key of its own, an accessor can be swapped like any service.
  const key = isAccessor ? token('accessor', { default: source }) : (source as Key);
  const cached = options?.cached ?? true;
  check(typeof cached === 'boolean', '"cached" to be true or false', cached);
  check(isKey(key), 'a key or a function', key);
  const fresh = isAccessor || !cached;
  const root = (): unknown => {
    const container = current();
    return fresh || isKept(container, key) ? container.make(key) : reuse(container, key);
  };
  const standIn = forward(`[Facade ${nameOf(key)}]`, root, fresh);
  standFor(standIn, key);
  roots.set(standIn, root);
  return standIn;
}

function reuse(container: Container, key: Key): unknown {
  const holder = currentScope() ?? container;
  const byHolder = resolved.get(key) ?? new WeakMap<Container, Observation[]>();
  const observations = byHolder.get(holder) ?? [];
  for (const observation of observations) if (observation.reuse()) return observation.value;
  const observation = observe(container, key);
  resolved.set(key, byHolder.set(holder, [...observations.filter((it) => !it.isOutdated()), observation]));
  return observation.value;
}

function rootOf(facade: object): () => unknown {
  const root = roots.get(facade);
  check(root, 'a facade', facade);
  return root;
}

/** The real object that a facade forwards to now. */
export const facadeRoot = <T extends object>(facade: T): T => rootOf(facade)() as T;

/** Makes one facade, or all of them, drop the transient instances in use. */
export function clearResolved(facade?: object): void {
  if (facade === undefined) resolved.clear();
  else {
    rootOf(facade);
    resolved.delete(keyOf(facade));
  }
}
