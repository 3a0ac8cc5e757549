import type { Key, Resolved } from '@ioc/core';

type AnyFunction = (...args: never) => unknown;

/** The test runner's way to make a mock function: `vi.fn`, `jest.fn`, or `mock.fn` of node:test. */
export type MockFactory<M = unknown> = (implementation?: never) => M;

/** Options of `testing`. */
export interface TestingOptions<M = unknown> {
  /** Makes the mock functions of `mock`, `partialMock`, `spy` and `unit`. */
  fn?: MockFactory<M>;
}

/** Options of `mock`. */
export interface MockOptions {
  /** Whether a call to a method that was not given throws, instead of returning `undefined`. */
  strict?: boolean;
}

/** What a key resolves to. A facade has the type of its service already. */
type Service<Target> = Target extends Key ? Resolved<Target> : Target;

/** A fake cannot have a class's private members, so it only needs the public ones. */
type Fake<T> = unknown extends T ? T : T extends AnyFunction ? T : { [Name in keyof T]: T[Name] };

type Members<T> = unknown extends T ? object : Partial<T>;

/** A service whose methods are also the runner's mock functions, which have the type `M`. */
export type Mocked<T, M = unknown> = T & {
  // Picking drops the call signatures of `M`, which accept anything.
  [Name in keyof T as NonNullable<T[Name]> extends AnyFunction ? Name : never]: Pick<M, keyof M>;
};

/** A swap that is in place. `using` restores it at the end of the block. */
export interface Swap extends Disposable {
  /** Removes this swap, whatever was swapped before or since. */
  restore(): void;
}

/** A class under test and the mocks that it was built with. */
export interface Unit<T, M = unknown> {
  readonly subject: T;
  /** The mock that stands in for one of the subject's dependencies. */
  readonly mockOf: <const Target extends Key | object>(dependency: Target) => Mocked<Service<Target>, M>;
}

/** Swaps and mocks for one container. A target is a key or a facade. */
export interface Testing<M = unknown> {
  /** Makes `value` the answer for the target, and sets aside the shared instances that were built on it. */
  swap<const Target extends Key | object>(target: Target, value: NoInfer<Fake<Service<Target>>>): Swap;
  /** Swaps in a mock with the given members. Its other methods are blank mocks; nothing real is built. */
  mock<const Target extends Key | object>(
    target: Target,
    members?: NoInfer<Members<Service<Target>>>,
    options?: MockOptions,
  ): Mocked<Service<Target>, M>;
  /** Swaps in the real service with some members replaced. All calls are recorded. */
  partialMock<const Target extends Key | object>(
    target: Target,
    members?: NoInfer<Members<Service<Target>>>,
  ): Mocked<Service<Target>, M>;
  /** Swaps in the real service with its calls recorded. */
  spy<const Target extends Key | object>(target: Target): Mocked<Service<Target>, M>;
  /** Builds a class with a mock for each dependency that is not swapped or passed. Nothing else sees them. */
  unit<T>(subject: new (...args: never) => T, params?: object): Unit<T, M>;
  /** Runs a callback whose swaps are seen only inside it, also after `await`, and are undone when it ends. */
  isolate<R>(callback: () => R): R;
  /** Removes the swaps and mocks that this object made in the current `isolate`, or else outside any. */
  restoreAll(): void;
}
