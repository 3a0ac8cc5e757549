import { check } from './errors.ts';
import { checkFunction, checkKey, checkTag } from './keys.ts';
import { type Planner, planConfig, planLazy, planTagged } from './plan/helpers.ts';
import type { Arguments, Injected, Injection, Key, Resolved, Tag } from './types.ts';

declare const valueType: unique symbol;

/** What one parameter asks for. */
export interface Need {
  /** `named` is a value that only parameters or a rule can give. */
  readonly kind: 'key' | 'named' | 'lazy' | 'list' | 'tagged' | 'config';
  /** The key, the tag or the configuration path. */
  readonly key?: Key;
  /** The name that parameters and `$name` rules know it by. */
  readonly name?: string;
  readonly optional?: boolean;
  /** The class must not be constructed unless it is bound. */
  readonly onlyIfBound?: boolean;
  readonly fallback?: unknown;
  /** The value is an array, spread over a rest parameter. */
  readonly rest?: boolean;
  /** The parameter's type in the source, where that has no run-time key. */
  readonly type?: string;
  /** Why the type's key is not there, if the build plugin knows. */
  readonly hint?: string;
  /** @internal */
  readonly plan?: Planner;
}

/** An entry of `static inject` that is more than a key. */
export class Dependency<T = unknown> {
  declare readonly [valueType]: T;
  /** @internal */
  declare readonly need: Need;

  /** @internal */
  constructor(need: Need) {
    this.need = need;
  }
}

export function needOf(entry: unknown): Need {
  if (entry instanceof Dependency) return entry.need;
  checkKey(entry);
  return { kind: 'key', key: entry };
}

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
  return new Dependency({ kind: 'lazy', key, plan: planLazy(key) });
}

/** An array: empty, the key's one binding, or what a contextual rule gives. */
export function list<const K extends Key>(key: K): Dependency<Resolved<K>[]> {
  checkKey(key);
  return new Dependency({ kind: 'list', key });
}

/** An array of the services that have the tag, in tagging order. */
export function tagged<T = unknown>(tag: Tag): Dependency<T[]> {
  checkTag(tag);
  return new Dependency({ kind: 'tagged', key: tag, plan: planTagged(tag) });
}

/** The value at a dotted path of the `'config'` binding. */
export function config<T = unknown>(path: string, fallback?: T): Dependency<T> {
  check(typeof path === 'string', 'a configuration path', path);
  return new Dependency({ kind: 'config', key: path, fallback, plan: planConfig(path) });
}

/** A function together with what to pass it. Made by {@link injected}. */
export type InjectedFunction<R = unknown> = ((...args: never) => R) & {
  readonly inject: readonly Injection[];
};

/**
 * Declares a function's dependencies, for `call`.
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
