import type { Concrete, Key, Tag } from '@ioc/core';
import type { Bound, CheckedConcrete } from '@ioc/core/extension';

/** What `contextual(app)` returns. */
export interface Contextual {
  /** Starts a rule for one consumer or several: a class, or a key that is bound to a factory. */
  readonly when: (consumers: Key | readonly Key[]) => When;
}

/** A rule that has its consumers. */
export interface When {
  /** A named parameter: `'$taxRate'` for `param('taxRate')`. `T` is the type to check the value against. */
  needs<T = unknown>(name: `$${string}`): NamedNeed<T>;
  /** A service, by its key or an alias. */
  needs<const K extends Key>(key: K): ServiceNeed<Bound<K>>;
}

interface Need<T> {
  /** Gives a value as it is, even a function, a class or a string. */
  giveValue(value: T): void;
  /** Gives an array of the services that have the tag, in tagging order. */
  giveTagged(tag: Tag): void;
  /** Gives the value at a dotted path of the `'config'` binding. */
  giveConfig(path: string, fallback?: T): void;
}

/** A rule for a service of type `T`. Where the consumer asks for a `list`, an array of them fits too. */
export interface ServiceNeed<T> extends Need<T | readonly T[]> {
  /** Gives what a class, another key or a factory makes. An array of them is for `list(key)`. */
  give<const C = never, const List extends readonly unknown[] = never>(
    // One signature, since with overloads the compiler may explain only the one that was not meant.
    concrete:
      | CheckedConcrete<T, Exclude<C, readonly unknown[]>, T | readonly T[]>
      | CheckedConcretes<T, List>,
  ): void;
}

type CheckedConcretes<T, List> = { readonly [I in keyof List]: CheckedConcrete<T, List[I]> };

/** A rule for a named parameter of type `T`. */
export interface NamedNeed<T> extends Need<T> {
  /** Gives a value, or what a factory, a class or a token makes. */
  give(value: Exclude<Concrete<T>, string | symbol> | (unknown extends T ? AnyValue : T)): void;
}

/** `unknown` would swallow the union, and leave a factory's parameters without types. */
type AnyValue = object | string | number | bigint | boolean | symbol | null | undefined;
