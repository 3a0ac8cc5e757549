import { COPY, THIS_COPY } from '../copies.ts';
import type { InjectedFunction } from '../dependencies.ts';
import { check } from '../errors.ts';
import { checkKey, checkTag, isConstructor } from '../keys.ts';
import { toUser } from '../pending.ts';
import { compose } from '../plans/compose.ts';
import { mayInline } from '../plans/inlining/inline.ts';
import { runInlined } from '../plans/inlining/inlined.ts';
import { Plan } from '../plans/plan.ts';
import { askerIn } from '../plans/state/build.ts';
import { isReady } from '../plans/state/cell.ts';
import { current, type Handle } from '../plans/state/context.ts';
import { DEEP, stack } from '../plans/state/stack.ts';
import type {
  Injectable,
  Key,
  MethodName,
  MethodResult,
  MethodTarget,
  Receiver,
  Resolved,
  Tag,
  Tagged,
} from '../types.ts';
import { call, checkTarget } from './call.ts';
import { isResolved } from './register.ts';
import { isAtHome, isSettled, planFor, resolve, toParams } from './resolve.ts';
import { scopedCell } from './scopes.ts';
import { loadTaggedKeys } from './tags.ts';

/** A key whose `inject`, if it has one, fits its constructor. */
type Checked<K> = K & NoInfer<Injectable<K>>;

/** A function that `call` can run: one made by `injected`, or one that takes nothing. */
type Callable<R> = InjectedFunction<R> | (() => R);

/** The engine does not know types; the signatures of this class and of `Container` vouch for them. */
export function typed<T>(value: unknown): T {
  return value as T;
}

/**
 * Not a private field: V8 does not inline the constructor of a base class that has one, and a scope then
 * takes five times as long to construct.
 * @internal
 */
export const HANDLE = Symbol('handle');

/** @internal */
export const handleOf = (value: unknown): Handle | undefined =>
  value instanceof Resolver ? value[HANDLE] : undefined;

/** A promise of what the work gives, which also takes what it throws. */
function promised<T>(work: () => unknown): Promise<T> {
  try {
    return Promise.resolve(typed<T>(toUser(work())));
  } catch (error) {
    return Promise.reject(error);
  }
}

/** The half of a container that makes things and answers questions. `Container` adds registering. */
export class Resolver {
  /** @internal */
  declare readonly [HANDLE]: Handle;

  /** @internal */
  constructor(handle: Handle) {
    this[HANDLE] = handle;
  }

  /** @internal */
  get [COPY](): object {
    return THIS_COPY;
  }

  /**
   * Resolves a key. Parameters go to its own constructor or factory, not to its dependencies; with
   * parameters, a shared instance is neither read nor stored.
   *
   * @example
   * const billing = app.make(Billing, { taxRate: 0.2 });
   */
  make<const K extends Key>(key: Checked<K>, params?: object): Resolved<K> {
    const handle = this[HANDLE];
    const plan = planFor(handle, key);
    if (params === undefined && isSettled(plan, handle)) return typed(plan.settled.value);
    const here = current();
    let value: unknown;
    if (params === undefined && mayInline(plan, handle, here))
      value = runInlined(plan.inlined, handle.scope, here);
    else if (params !== undefined || !isAtHome(handle, here)) value = resolve(handle, plan, params);
    // `resolve` would do the same, but a chain of factories needs the room on the call stack.
    else value = plan.run(here, undefined, false, askerIn(here));
    return typed(value);
  }

  /** `make`, under the name that Laravel uses when there are parameters. */
  makeWith<const K extends Key>(key: Checked<K>, params?: object): Resolved<K> {
    return this.make<K>(key, params);
  }

  /** `make`, under its array-access name. */
  get<const K extends Key>(key: Checked<K>): Resolved<K> {
    return this.make<K>(key);
  }

  /** Like `make`, but waits for async factories, extenders and hooks anywhere in the graph. */
  makeAsync<const K extends Key>(key: Checked<K>, params?: object): Promise<Awaited<Resolved<K>>> {
    // Async factories inside one another all start on one stack, so every so often it is let unwind.
    if (stack.size > DEEP) return Promise.resolve().then(() => this.makeAsync<K>(key, params));
    const handle = this[HANDLE];
    return promised(() => {
      const plan = planFor(handle, key);
      return params === undefined && isSettled(plan, handle)
        ? plan.settled.value
        : resolve(handle, plan, params, true);
    });
  }

  /** Constructs a class, ignoring its own binding, extenders and hooks. */
  build<C extends new (...args: never) => unknown>(target: Checked<C>, params?: object): Resolved<C> {
    check(isConstructor(target), 'a class', target);
    const handle = this[HANDLE];
    const plan = new Plan(handle.engine, 'class', target, target);
    plan.consumer = plan.asker = target;
    return typed(resolve(handle, compose(plan), params));
  }

  /** A function that makes the key each time that it is called. */
  factory<const K extends Key>(key: Checked<K>): () => Resolved<K> {
    checkKey(key);
    return () => this.make<K>(key);
  }

  /** The services that have a tag, in tagging order. Each is made when iteration reaches it. */
  tagged<T = unknown>(tag: Tag): Tagged<T> {
    checkTag(tag);
    const keys = (): Key[] => loadTaggedKeys(this[HANDLE], tag);
    const make = (key: Key): T => typed(this.make(key));
    return {
      get size() {
        return keys().length;
      },
      *[Symbol.iterator]() {
        for (const key of keys()) yield make(key);
      },
    };
  }

  /**
   * Calls a function or a method with its dependencies.
   *
   * @example
   * app.call([InvoiceController, 'show'], { id: 7 });
   */
  call<R>(target: Callable<R>, params?: object): R;
  call<const T extends Key | object, M extends MethodName<Receiver<T>>>(
    target: MethodTarget<T, M>,
    params?: object,
  ): MethodResult<T, M>;
  call(target: unknown, params?: object): unknown {
    return call(this[HANDLE], target, params, false);
  }

  /** Like `call`, but waits for async dependencies. */
  callAsync<R>(target: Callable<R>, params?: object): Promise<Awaited<R>>;
  callAsync<const T extends Key | object, M extends MethodName<Receiver<T>>>(
    target: MethodTarget<T, M>,
    params?: object,
  ): Promise<Awaited<MethodResult<T, M>>>;
  callAsync(target: unknown, params?: object): Promise<unknown> {
    return promised(() => call(this[HANDLE], target, params, true));
  }

  /** A function that will `call` the target. */
  wrap<R>(target: Callable<R>, params?: object): () => R;
  wrap<const T extends Key | object, M extends MethodName<Receiver<T>>>(
    target: MethodTarget<T, M>,
    params?: object,
  ): () => MethodResult<T, M>;
  wrap(target: unknown, params?: object): () => unknown {
    checkTarget(target);
    toParams(this[HANDLE].engine.family, params);
    return () => call(this[HANDLE], target, params, false);
  }

  /** Whether the key has a binding, an instance, a swap or a deferred provider, or is an alias. */
  bound(key: Key): boolean {
    checkKey(key);
    const { engine } = this[HANDLE];
    return engine.isBound(key) || !!engine.family.overrides?.find(engine, key);
  }

  /** `bound`, under its array-access name. */
  has(key: Key): boolean {
    return this.bound(key);
  }

  /** Whether the key has an instance, or was made with no parameters and no contextual rule. */
  resolved(key: Key): boolean {
    const { engine } = this[HANDLE];
    const name = engine.canonical(key);
    return isResolved(engine, name) || isReady(scopedCell(this[HANDLE], name));
  }

  /** Whether the key is a singleton, is scoped, or has an instance. */
  isShared(key: Key): boolean {
    const { engine } = this[HANDLE];
    const { given, lifetime } = engine.planOf(engine.canonical(key));
    return !!given || lifetime !== 'transient';
  }

  /** Whether the name is an alias. */
  isAlias(name: Key): boolean {
    checkKey(name);
    return this[HANDLE].engine.aliasTarget(name) !== undefined;
  }

  /** The key behind a name, or the name itself if it is no alias. */
  getAlias(name: Key): Key {
    return this[HANDLE].engine.canonical(name);
  }
}
