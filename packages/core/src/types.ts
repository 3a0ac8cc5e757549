import type { Application } from './application/application.ts';
import type { Config } from './application/config.ts';
import type { Container } from './container.ts';
import type { InjectedFunction } from './dependencies.ts';
import type { Deps } from './deps.ts';
import type { Token } from './keys.ts';
import type { Dependency } from './needs.ts';

/**
 * Gives string keys their types. An undeclared string resolves to `unknown`.
 *
 * @example
 * declare module '@ioc/core' {
 *   interface Bindings { mailer: Mailer }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add the members
export interface Bindings {}

/** What an Application binds. Kept out of `Bindings` so that users can declare the same names. */
type ApplicationBindings = { app: Application; config: Config; env: string } & Record<
  `path.${'base' | 'app' | 'bootstrap' | 'config' | 'database' | 'lang' | 'public' | 'resources' | 'storage'}`,
  string
>;

/** A class, abstract or not. */
export type Class<T = unknown> = abstract new (...args: never) => T;

/** Whatever a service can be bound to and asked for by. */
export type Key<T = unknown> = Class<T> | Token<T> | string | symbol;

/** The name of a group of keys. */
export type Tag = string | symbol;

/** The type that a key must be bound to. */
export type Bound<K> =
  K extends Token<infer T>
    ? T
    : K extends Class<infer T>
      ? T
      : K extends keyof Bindings
        ? Bindings[K]
        : unknown;

/** The type that making a key returns. */
export type Resolved<K> =
  K extends Exclude<keyof ApplicationBindings, keyof Bindings> ? ApplicationBindings[K] : Bound<K>;

/** Named values for one constructor, factory or method. */
export type Params = Record<string, unknown>;

/** The third argument of a factory. */
export interface FactoryContext {
  /** The class that asked, if any. */
  readonly consumer: Class | undefined;
}

// Written as methods, whose parameters may be narrowed: `(c, params: { driver: string }) => …`.
interface Callbacks<T> {
  factory(container: Container, params: Params, context: FactoryContext): T | Promise<T>;
  by(params: Params): unknown;
}

/** A function that builds a service, at once or asynchronously. */
export type Factory<T = unknown> = Callbacks<T>['factory'];

// Overloads that cannot be merged give no contextual type, so in a union with these a `Factory` keeps its own.
interface Returning<R> {
  (...args: never): R;
  <_>(...args: never): R;
}

/** A factory made by `injected`, which takes its dependencies in place of the container. */
type InjectedFactory<T> = Returning<T | Promise<T>> & { readonly inject: readonly Injection[] };

/** What a key can be bound to: a class, another key, or a factory. */
export type Concrete<T = unknown> = Key<T> | Factory<T> | InjectedFactory<T>;

/** Decorates or replaces a service. */
export type Extender<T = unknown> = (value: T, container: Container) => T | Promise<T>;

/** Options of `instance` and `scoped`. */
export interface DisposeOptions<T = unknown> {
  /**
   * Releases the value when its container or scope is disposed, in place of its dispose symbols. With `false`,
   * the container does not own the value and never disposes it.
   */
  dispose?: ((value: T) => unknown) | false;
}

/** Options of `singleton`. */
export interface SingletonOptions<T = unknown> extends DisposeOptions<T> {
  /** Keeps one instance for each id that this returns. */
  by?: Callbacks<T>['by'];
  /** Keeps one value for the process under this name, whichever container or copy of a module asks first. */
  global?: string;
}

/** How long a built value is kept. */
export type Lifetime = 'transient' | 'scoped' | 'singleton';

/** One entry of `static inject`. */
export type Injection = Key | Dependency;

/** The type that an entry of `static inject` passes. */
export type Injected<E> = E extends Dependency<infer T> ? T : Resolved<E>;

/** The tuple that `deps` was given. Any other list stands for itself. */
type EntriesOf<List> = List extends Deps<infer Entries> ? (unknown extends Entries ? List : Entries) : List;

/** The arguments that a list of entries passes. */
export type Arguments<List> =
  EntriesOf<List> extends infer Entries extends readonly unknown[]
    ? { -readonly [I in keyof Entries]: Injected<Entries[I]> }
    : never;

/** A value of unknown type fits any parameter, also where it is optional, lazy or in an array. */
type Loose<T> = unknown extends T
  ? never
  : unknown[] extends T
    ? T extends unknown[]
      ? never[]
      : T
    : (() => unknown) extends T
      ? T extends () => unknown
        ? () => never
        : T
      : T;

type LooseArguments<Entries> = { -readonly [I in keyof Entries]: Loose<Injected<Entries[I]>> };

/** `never` if the entries fit the parameters; otherwise a type that no argument has, named to say why. */
type Mismatch<Owner, Entries, Takes> = Entries extends readonly unknown[]
  ? number extends Entries['length']
    ? never
    : [Entries[number], LooseArguments<Entries>] extends [Injection, Takes]
      ? never
      : { 'inject does not fit the parameters': { of: Owner; passes: Arguments<Entries>; takes: Takes } }
  : never;

type EntryOf<Entries> = Entries extends readonly unknown[] ? Entries[number] : never;

/** The mismatches of a class and of the classes that it injects. Stopping at five levels also ends cycles. */
type Mismatches<C, Levels extends unknown[] = []> = Levels['length'] extends 5
  ? never
  : C extends { inject: infer List } & (abstract new (...args: infer Takes) => infer Instance)
    ? Mismatch<Instance, EntriesOf<List>, Takes> | Mismatches<EntryOf<EntriesOf<List>>, [...Levels, 0]>
    : never;

type Refusal<Reason> = [Reason] extends [never] ? unknown : Reason;

/** Intersected with an argument, makes a class whose `inject` does not fit its constructor a compile error. */
export type Injectable<C> = Refusal<Mismatches<C>>;

/** Intersected with a concrete, checks what `Concrete<T>` cannot: its `inject`, and a string key's type. */
export type Provides<C, T> = C extends keyof Bindings
  ? Bindings[C] extends T
    ? unknown
    : { 'this key has another type': Bindings[C] }
  : Injectable<C>;

// The compiler explains a failure by one member of a union. These two leave only the one that `C` is meant as.

type KeyLike<C, T> = [C] extends [Class] ? Class<T> : [C] extends [Token] ? Token<T> : Key<T>;

type FactoryLike<C, T> = [C] extends [never]
  ? Factory<T>
  : [C] extends [InjectedFunction]
    ? // Optional, because a factory whose type is generic has to fit every branch.
      Returning<T | Promise<T>> & { readonly inject?: Injectable<C['inject'][number]> }
    : Factory<T>;

/** Admits a factory whose parameters are annotated with an interface, which `Params` is not related to. */
type OwnParams<C, T> = C extends (
  container: Container,
  params: never,
  context: FactoryContext,
) => T | Promise<T>
  ? unknown
  : never;

/**
 * A concrete argument for a key of type `T`. `C` is inferred, and only serves the checks. `NoInfer` has the
 * factory read once `T` is known, so that the literals and tuples that it returns keep their types.
 * `FactoryResult` is for a place where a factory may return more than a key may stand for.
 */
export type CheckedConcrete<T, C, FactoryResult = T> =
  | NoInfer<FactoryLike<C, FactoryResult>>
  | NoInfer<KeyLike<C, T> & Provides<C, T>>
  | (C & NoInfer<OwnParams<C, FactoryResult>>);

/** The names of an object's methods. */
export type MethodName<T> = unknown extends T
  ? string
  : { [M in keyof T]-?: NonNullable<T[M]> extends (...args: never) => unknown ? M : never }[keyof T] & string;

/** The object that `[target, 'method']` calls: the target itself, or what it resolves to if it is a key. */
export type Receiver<Target> = Target extends Key ? Resolved<Target> : Target;

/** What `[target, 'method']` returns. */
export type MethodResult<Target, M> = M extends keyof Receiver<Target>
  ? NonNullable<Receiver<Target>[M]> extends (...args: never) => infer R
    ? R
    : unknown
  : unknown;

/** Intersected with a call target, checks its `injectMethods` against the method. */
export type MethodFits<Target, M> = Target extends { injectMethods: infer Methods }
  ? M extends keyof Methods & keyof Receiver<Target>
    ? Receiver<Target>[M] extends (...args: infer Takes) => unknown
      ? Refusal<Mismatch<M, EntriesOf<Methods[M]>, Takes>>
      : unknown
    : unknown
  : unknown;

/** A method to call with injection: `[object, 'method']` or `[key, 'method']`. */
export type MethodTarget<Target, M> = readonly [
  Target & NoInfer<Injectable<Target> & MethodFits<Target, M>>,
  M,
];

/** The services of a tag. They are made one at a time, each time that it is iterated. */
export interface Tagged<T = unknown> extends Iterable<T> {
  /** How many keys have the tag. */
  readonly size: number;
}

/** The lower layers hand containers to users' code, and so need the type, though nothing else of it. */
export type { Container };
