import type { InjectedFunction } from './dependencies.ts';
import { check } from './errors.ts';
import { mayRunAlone, planToMake, runAlone } from './fast/shortcuts.ts';
import { run } from './fast/tiers.ts';
import { checkKey, checkTag, isConstructor } from './keys.ts';
import { Plan } from './plan/plan.ts';
import { planAsked } from './plan/planner.ts';
import { aliasTarget, canonical, isBound } from './registry/lookup.ts';
import { isResolved } from './registry/register.ts';
import { call, checkTarget } from './run/call.ts';
import { activity } from './run/frame.ts';
import { frameFor, type Handle, planFor, toParams } from './run/handle.ts';
import { Pending } from './run/pending.ts';
import { resolve } from './run/resolve.ts';
import { scopedCell } from './run/scope.ts';
import { loadTaggedKeys } from './run/tags.ts';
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
} from './types.ts';

/** A key whose `inject`, if it has one, fits its constructor. */
type Checked<K> = K & NoInfer<Injectable<K>>;

/** A function that `call` can run: one made by `injected`, or one that takes nothing. */
type Callable<R> = InjectedFunction<R> | (() => R);

const LEVELS_PER_STACK = 256;

/** The engine does not know types; the signatures of this class and of `Container` vouch for them. */
export const typed = <T>(value: unknown): T => value as T;

/**
 * Not a private field: V8 does not inline the constructor of a base class that has one, and a scope then
 * takes five times as long to construct.
 * @internal
 */
export const HANDLE = Symbol('handle');

/** @internal */
export const handleOf = (value: unknown): Handle | undefined =>
  value instanceof Resolver ? value[HANDLE] : undefined;

/** The half of a container that makes things and answers questions. `Container` adds registering. */
export class Resolver {
  /** @internal */
  declare readonly [HANDLE]: Handle;

  /** @internal */
  constructor(handle: Handle) {
    this[HANDLE] = handle;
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
    const entry = params === undefined ? handle.entries?.get(key) : undefined;
    if (entry !== undefined) {
      const { value, recipe } = entry;
      // A shared value that is being built has to hear of what it uses.
      if (value !== undefined && activity.builds === 0) return typed(value);
      if (recipe !== undefined && mayRunAlone(recipe, handle.scope))
        return typed(runAlone(recipe, handle.scope));
    }
    const at = frameFor(handle);
    // `run` would only pass it on, and a chain of singleton factories needs the room on the stack.
    const next = at.sharing === undefined ? run : resolve;
    return typed(next(planToMake(handle, key, entry), at, toParams(params), false));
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
  async makeAsync<const K extends Key>(key: Checked<K>, params?: object): Promise<Awaited<Resolved<K>>> {
    const at = frameFor(this[HANDLE]);
    const plan = planFor(this[HANDLE], key);
    const given = toParams(params);
    // Async factories inside one another all start on one stack, so every so often it is let unwind.
    if ((at.depth ?? 0) % LEVELS_PER_STACK === LEVELS_PER_STACK - 1) await undefined;
    const result = run(plan, at, given, true);
    return typed<Awaited<Resolved<K>>>(result instanceof Pending ? (await result.promise).value : result);
  }

  /** Constructs a class, ignoring its own binding, extenders and hooks. */
  build<C extends new (...args: never) => unknown>(target: Checked<C>, params?: object): Resolved<C> {
    check(isConstructor(target), 'a class', target);
    const plan = new Plan(this[HANDLE].engine, 'class', target, target);
    plan.consumer = target;
    return typed(resolve(plan, frameFor(this[HANDLE]), toParams(params), false));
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
  async callAsync(target: unknown, params?: object): Promise<unknown> {
    const result = call(this[HANDLE], target, params, true);
    return result instanceof Pending ? (await result.promise).value : result;
  }

  /** A function that will `call` the target. */
  wrap<R>(target: Callable<R>, params?: object): () => R;
  wrap<const T extends Key | object, M extends MethodName<Receiver<T>>>(
    target: MethodTarget<T, M>,
    params?: object,
  ): () => MethodResult<T, M>;
  wrap(target: unknown, params?: object): () => unknown {
    checkTarget(target);
    toParams(params);
    return () => call(this[HANDLE], target, params, false);
  }

  /** Whether the key has a binding, an instance, a swap or a deferred provider, or is an alias. */
  bound(key: Key): boolean {
    checkKey(key);
    const { engine } = this[HANDLE];
    return isBound(engine, key) || !!engine.root.overrides?.find(planAsked(engine, key));
  }

  /** `bound`, under its array-access name. */
  has(key: Key): boolean {
    return this.bound(key);
  }

  /** Whether the key has an instance, or was made with no parameters and no contextual rule. */
  resolved(key: Key): boolean {
    const { engine } = this[HANDLE];
    const name = canonical(engine, key);
    return isResolved(engine, name) || !!scopedCell(this[HANDLE], name)?.ready;
  }

  /** Whether the key is a singleton, is scoped, or has an instance. */
  isShared(key: Key): boolean {
    const { engine } = this[HANDLE];
    const { features, lifetime } = planAsked(engine, canonical(engine, key));
    return !!features.given || lifetime !== 'transient';
  }

  /** Whether the name is an alias. */
  isAlias(name: Key): boolean {
    checkKey(name);
    return aliasTarget(this[HANDLE].engine, name) !== undefined;
  }

  /** The key behind a name, or the name itself if it is no alias. */
  getAlias(name: Key): Key {
    return canonical(this[HANDLE].engine, name);
  }
}
