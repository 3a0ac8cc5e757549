import { planConfig, planLazy, planTagged } from './container/helpers.ts';
import { check } from './errors.ts';
import { checkFunction, checkKey, checkTag } from './keys.ts';
import { Dependency, needOf } from './needs.ts';
import type { PlannedNeed } from './plans/link.ts';
import type { Arguments, Injected, Injection, Key, Resolved, Tag } from './types.ts';

const planned = <T>(need: PlannedNeed): Dependency<T> => new Dependency(need);

/** A value given by name, to `make(key, { name })` or by a contextual rule. */
export function param<T = unknown>(name: string): Dependency<T>;
/** A service with a name, so that parameters can override it. */
export function param<const E extends Injection>(name: string, entry: E): Dependency<Injected<E>>;
export function param(name: string, ...entry: unknown[]): Dependency {
  check(typeof name === 'string', 'a parameter name', name);
  return new Dependency(entry.length ? { ...needOf(entry[0]), name } : { kind: 'named', name });
}

/** `undefined` unless the entry is bound or given, so that the constructor's default applies. */
export function optional<const E extends Injection>(entry: E): Dependency<Injected<E> | undefined> {
  return new Dependency({ ...needOf(entry), optional: true });
}

/** A function that makes the key on each call, in the scope that is current then. */
export function lazy<const K extends Key>(key: K): Dependency<() => Resolved<K>> {
  checkKey(key);
  return planned({ kind: 'lazy', key, plan: planLazy(key) });
}

/** An array: empty, the key's one binding, or what a contextual rule gives. */
export function list<const K extends Key>(key: K): Dependency<Resolved<K>[]> {
  checkKey(key);
  return new Dependency({ kind: 'list', key });
}

/** An array of the services that have the tag, in tagging order. */
export function tagged<T = unknown>(tag: Tag): Dependency<T[]> {
  checkTag(tag);
  return planned({ kind: 'tagged', key: tag, plan: planTagged(tag) });
}

/** The value at a dotted path of the `'config'` binding. */
export function config<T = unknown>(path: string, fallback?: T): Dependency<T> {
  check(typeof path === 'string', 'a configuration path', path);
  return planned({ kind: 'config', key: path, fallback, plan: planConfig(path) });
}

/** A function together with what to pass it. Made by {@link injected}. */
export type InjectedFunction<R = unknown> = ((...args: never) => R) & {
  readonly inject: readonly Injection[];
};

/**
 * Declares a function's dependencies, for `call` or as a concrete.
 *
 * @example
 * app.call(injected([Mailer, param<string>('to')], (mailer, to) => mailer.send(to)), { to });
 */
export function injected<const Entries extends readonly Injection[], R>(
  inject: Entries,
  callback: (...args: Arguments<Entries>) => R,
): ((...args: Arguments<Entries>) => R) & { readonly inject: Entries } {
  check(Array.isArray(inject), 'an array of dependencies', inject);
  inject.forEach(needOf);
  checkFunction(callback);
  // A copy, so that one callback can be declared twice; binding keeps its `length`.
  return Object.assign(callback.bind(undefined) as (...args: Arguments<Entries>) => R, { inject });
}
