import { check } from '../errors.ts';
import {
  checkConcrete,
  checkFunction,
  checkKey,
  checkOptions,
  isClass,
  isFunction,
  isToken,
  nameOf,
} from '../keys.ts';
import { propertyOf } from '../runtime.ts';
import type { Concrete, Key, Lifetime, SingletonOptions } from '../types.ts';

export interface Binding {
  /** A `link` is bound to another key. A `supplied` key is scoped, and each scope is given its value. */
  readonly kind: 'class' | 'factory' | 'injected' | 'link' | 'alias' | 'value' | 'supplied';
  readonly concrete: unknown;
  readonly lifetime: Lifetime;
  readonly options: SingletonOptions | undefined;
}

export const binding = (
  kind: Binding['kind'],
  concrete: unknown,
  lifetime: Lifetime = 'transient',
  options?: SingletonOptions,
): Binding => ({ kind, concrete, lifetime, options });

export function kindOf(concrete: Concrete): Binding['kind'] {
  if (!isFunction(concrete) || isClass(concrete)) return 'link';
  return 'inject' in concrete ? 'injected' : 'factory';
}

/** What a key means with no concrete: a class is itself, and a token is its default. */
export function defaultBinding(
  key: Key,
  lifetime: Lifetime,
  options?: SingletonOptions,
): Binding | undefined {
  if (isFunction(key)) return binding('class', key, lifetime, options);
  const concrete = isToken(key) ? key.default : undefined;
  return concrete === undefined ? undefined : binding(kindOf(concrete), concrete, lifetime, options);
}

export function declaredLifetime(key: Key): Lifetime {
  const lifetime = propertyOf(key, 'lifetime');
  return lifetime === 'singleton' || lifetime === 'scoped' ? lifetime : 'transient';
}

/** Returns a copy, so that the caller may reuse the object. */
export function checkedOptions(
  options: SingletonOptions | undefined,
  lifetime?: Lifetime,
): SingletonOptions | undefined {
  if (options == null) return undefined;
  checkOptions(options);
  const { by, dispose, global } = options;
  if (by !== undefined) checkFunction(by);
  if (dispose !== undefined && dispose !== false) checkFunction(dispose);
  check(!by || lifetime !== 'scoped', '"by" on a singleton only', by);
  const mayBeGlobal = typeof global === 'string' && lifetime === 'singleton' && !by;
  check(global === undefined || mayBeGlobal, '"global" to name a singleton without "by"', global);
  return { by, dispose, global };
}

/** The binding that a user's arguments describe. */
export function createBinding(
  key: Key,
  concrete: unknown,
  lifetime: Lifetime,
  given?: SingletonOptions,
): Binding {
  checkKey(key);
  const options = checkedOptions(given, lifetime);
  if (concrete != null && concrete !== key) {
    checkConcrete(concrete);
    return binding(kindOf(concrete), concrete, lifetime, options);
  }
  const own = defaultBinding(key, lifetime, options);
  if (own) return own;
  check(lifetime === 'scoped', `a class, key or factory to bind ${nameOf(key)} to`, concrete);
  return binding('supplied', undefined, lifetime, options);
}
