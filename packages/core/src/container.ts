import { appended } from './appended.ts';
import * as registry from './container/register.ts';
import { contextFor, handleFor } from './container/resolve.ts';
import { HANDLE, handleOf, Resolver, typed } from './container/resolver.ts';
import { forgetScoped, supply, supplyPlainly } from './container/scopes.ts';
import { shareFactory } from './container/share.ts';
import { ContainerError, check } from './errors.ts';
import { checkFunction, checkKey, checkOptions, isFunction, toArray } from './keys.ts';
import { Engine } from './plans/engine.ts';
import { beginInlinedBuilds } from './plans/inlining/inlined.ts';
import { detach, enter, type Handle, ScopeStore } from './plans/state/context.ts';
import { dispose } from './plans/state/disposal.ts';
import { binding, checkedOptions, createBinding } from './registry/binding.ts';
import { AFTER_RESOLVING, BEFORE_RESOLVING, RESOLVING } from './registry/registry.ts';
import { ASYNC_DISPOSE, isServer, propertyOf } from './runtime.ts';
import type {
  Bound,
  CheckedConcrete,
  DisposeOptions,
  Extender,
  Factory,
  FactoryContext,
  Injectable,
  Key,
  Lifetime,
  MethodName,
  Params,
  Resolved,
  SingletonOptions,
  Tag,
} from './types.ts';

/** Options of `new Container`. */
export interface ContainerOptions {
  /** Whether keys that are made often may get generated code. On by default, except in browsers. */
  compile?: boolean;
  /** Refuses what is allowed for compatibility but is nearly always a mistake. Children inherit it. */
  strict?: boolean;
}

/** A key that is bound to itself must fit its own constructor. */
type Bindable<K, C> = K & NoInfer<[C] extends [null | undefined] ? Injectable<K> : unknown>;

type ConcreteFor<K, C> = CheckedConcrete<Bound<K>, C> | null;

/** @internal */
export let processContainer: Container | undefined;

/**
 * The service container.
 *
 * @example
 * const app = new Container();
 * app.singleton(Mailer, SmtpMailer);
 * app.make(Billing, { taxRate: 0.2 });
 */
export class Container extends Resolver {
  constructor(options?: ContainerOptions);
  /** @internal */
  constructor(marker: typeof HANDLE, handle: Handle);
  constructor(options?: ContainerOptions | typeof HANDLE, handle?: Handle) {
    super(options === HANDLE ? typed(handle) : handleFor(createEngine(options)));
    if (options !== HANDLE) this[HANDLE].engine.front = this;
  }

  /** The process-wide container. One is created if there is none. */
  static getInstance(): Container {
    processContainer ??= new Container();
    return processContainer;
  }

  /** Sets or clears the process-wide container, and returns it. */
  static setInstance<C extends Container | null>(container: C): C {
    check(container === null || container instanceof Container, 'a container or null', container);
    processContainer = container ?? undefined;
    return container;
  }

  /** Binds a key to a class, another key or a factory: a new value on each `make`, unless `shared`. */
  bind<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: ConcreteFor<K, C>,
    shared = false,
  ): void {
    bind(this, key, concrete, lifetimeOf(shared));
  }

  /** `bind`, unless the key is bound. */
  bindIf<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: ConcreteFor<K, C>,
    shared = false,
  ): void {
    bind(this, key, concrete, lifetimeOf(shared), undefined, true);
  }

  /** Binds a key whose value is built once, outside any scope. */
  singleton<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: ConcreteFor<K, C>,
    options?: SingletonOptions<Bound<K>>,
  ): void {
    bind(this, key, concrete, 'singleton', options);
  }

  /** `singleton`, unless the key is bound. */
  singletonIf<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: ConcreteFor<K, C>,
    options?: SingletonOptions<Bound<K>>,
  ): void {
    bind(this, key, concrete, 'singleton', options, true);
  }

  /** Binds a key whose value is built once in each scope. A token with no concrete is given to each scope. */
  scoped<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: ConcreteFor<K, C>,
    options?: DisposeOptions<Bound<K>>,
  ): void {
    bind(this, key, concrete, 'scoped', options);
  }

  /** `scoped`, unless the key is bound. */
  scopedIf<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: ConcreteFor<K, C>,
    options?: DisposeOptions<Bound<K>>,
  ): void {
    bind(this, key, concrete, 'scoped', options, true);
  }

  /** A factory that runs `factory` once, with the container that it is given, and then returns that result. */
  share<R>(
    factory: (container: Container, params: Params, context: FactoryContext) => R,
  ): (container: Container, params?: Params, context?: FactoryContext) => R {
    checkFunction(factory);
    return typed(shareFactory(this[HANDLE].engine, factory, handleOf));
  }

  /** A singleton of a shared factory. */
  bindShared<const K extends Key>(key: K, factory: NoInfer<Factory<Bound<K>>>): void {
    bind(this, key, this.share(factory), 'singleton');
  }

  /** Stores a value and returns it. The value of a scoped key goes to the current scope, if there is one. */
  instance<const K extends Key, V extends Bound<K>>(key: K, value: V, options?: DisposeOptions<V>): V {
    if (options === undefined && supplyPlainly(this[HANDLE], key, value)) return value;
    checkKey(key);
    const checked = checkedOptions(typed(options));
    if (!supply(this[HANDLE], key, value, checked))
      registry.setInstance(registryOf(this), key, value, checked);
    return value;
  }

  /** Array access: binds a function as a factory (a class as a class), and anything else as a value. */
  set<const K extends Key, const C = never>(
    key: K,
    value:
      | CheckedConcrete<Bound<K>, C & (new (...args: never) => unknown)>
      | (unknown extends Bound<K>
          ? NonNullable<unknown> | null | undefined
          : Exclude<Bound<K>, (...args: never) => unknown>),
  ): void {
    checkKey(key);
    if (isFunction(value)) bind(this, key, value, 'transient');
    else registry.setBinding(registryOf(this), key, binding('value', value));
  }

  /** Removes a key's binding and instance, or an alias. */
  unbind(key: Key): void {
    checkKey(key);
    registryOf(this).unbind(key);
  }

  /** Gives a key another name. */
  alias<const K extends Key, const N extends Key>(
    key: K,
    name: N &
      NoInfer<
        unknown extends Bound<K>
          ? unknown
          : Bound<K> extends Bound<N>
            ? unknown
            : { 'this name has another type': Bound<N> }
      >,
  ): void {
    registry.setAlias(registryOf(this), key, name);
  }

  /** Decorates a service: a stored instance at once, otherwise every later build. */
  extend<const K extends Key>(key: K, extender: NoInfer<Extender<Resolved<K>>>): void {
    registry.extend(registryOf(this), key, typed(extender));
  }

  /** Removes a key's extenders. */
  forgetExtenders(key: Key): void {
    const engine = registryOf(this);
    const entry = engine.entries.get(this.getAlias(key));
    if (entry) entry.extenders = undefined;
    engine.changed();
  }

  /** Gives one or many keys one or many tags. */
  tag(keys: Key | readonly Key[], tags: Tag | readonly Tag[]): void {
    registry.addTags(registryOf(this), toArray(keys), toArray(tags));
  }

  /** Runs before a key, or any key, is resolved. Returns a function that removes the hook. */
  beforeResolving(callback: (key: Key, params: Params, container: Container) => unknown): () => void;
  beforeResolving(
    key: Key,
    callback: (key: Key, params: Params, container: Container) => unknown,
  ): () => void;
  beforeResolving(...args: unknown[]): () => void {
    return registry.addHook(registryOf(this), BEFORE_RESOLVING, args);
  }

  /** Runs once for each object built for a key or a subclass, or for any key. Returns a remover. */
  resolving(callback: (value: unknown, container: Container) => unknown): () => void;
  resolving<const K extends Key>(
    key: K,
    callback: (value: Resolved<K>, container: Container) => unknown,
  ): () => void;
  resolving(...args: unknown[]): () => void {
    return registry.addHook(registryOf(this), RESOLVING, args);
  }

  /** Like `resolving`, but after all of those hooks. */
  afterResolving(callback: (value: unknown, container: Container) => unknown): () => void;
  afterResolving<const K extends Key>(
    key: K,
    callback: (value: Resolved<K>, container: Container) => unknown,
  ): () => void;
  afterResolving(...args: unknown[]): () => void {
    return registry.addHook(registryOf(this), AFTER_RESOLVING, args);
  }

  /** `afterResolving`, and at once for a shared value that exists already. */
  callAfterResolving<const K extends Key>(
    key: K,
    callback: (value: Resolved<K>, container: Container) => unknown,
  ): () => void {
    return registry.callAfterResolving(registryOf(this), key, typed(callback));
  }

  /** Listens for a key getting a new binding, instance or extender. Makes and returns the key if it is bound. */
  rebinding<const K extends Key>(
    key: K,
    listener: (container: Container, value: Resolved<K>) => unknown,
  ): Resolved<K> | undefined {
    checkFunction(listener);
    const name = this.getAlias(key);
    const entry = registryOf(this).ownEntry(name);
    entry.listeners = appended(entry.listeners, listener);
    return this.bound(name) ? typed(this.make(name)) : undefined;
  }

  /** `rebinding` that passes each new value to `target[method]`. */
  refresh<const K extends Key, M extends PropertyKey>(
    key: K,
    target: Record<NoInfer<M>, (value: Resolved<K>) => unknown>,
    method: M,
  ): Resolved<K> | undefined {
    checkFunction(propertyOf(target, method));
    return this.rebinding(key, (_, value) => target[method](value));
  }

  /** Takes over what `call([key, 'method'])` does. */
  bindMethod<const K extends Key>(
    target: readonly [K, MethodName<Resolved<K>>],
    callback: (receiver: Resolved<K>, container: Container, params: Params) => unknown,
  ): void {
    check(Array.isArray(target) && typeof target[1] === 'string', "[key, 'method']", target);
    checkFunction(callback);
    const engine = registryOf(this);
    const key = this.getAlias(target[0]);
    engine.methods ??= new Map();
    engine.methods.set(key, (engine.methods.get(key) ?? new Map()).set(target[1], callback));
  }

  /** Drops a key's stored instance; for a scoped key, the current scope's. */
  forgetInstance(key: Key): void {
    const name = this.getAlias(key);
    if (forgetScoped(this[HANDLE], name)) return;
    const engine = registryOf(this);
    engine.entries.get(name)?.forget();
    engine.changed();
  }

  /** Drops every stored instance of this container, or of this scope. */
  forgetInstances(): void {
    const { scope } = this[HANDLE];
    if (scope) {
      beginInlinedBuilds();
      scope.shelf = [];
      return;
    }
    const engine = registryOf(this);
    for (const entry of engine.entries.values()) if (entry.given || entry.singletons().length) entry.forget();
    engine.changed();
  }

  /** Forgets everything that was registered. */
  flush(): void {
    const engine = registryOf(this);
    if (!engine.parent) engine.family.deferrals = undefined;
    engine.flush();
  }

  /** A full container that falls back to this one. */
  createChild(): Container {
    contextFor(this[HANDLE]);
    const { engine } = this[HANDLE];
    const child = new Engine(engine.family, engine);
    child.front = createFront(handleFor(child));
    return child.front;
  }

  /** A new scope. Dispose it when its work is done, or use `withScope`. */
  createScope(): Scope {
    const handle = this[HANDLE];
    const { engine } = handle;
    if (handle.scope !== undefined || engine.isDisposed()) contextFor(handle);
    engine.family.hasOpenedScopes = true;
    const store = new ScopeStore(engine);
    const scope = new Scope(store);
    store.front = scope;
    return scope;
  }

  /** Creates a scope, runs the callback in it, disposes it, and returns the callback's result. */
  async withScope<R>(callback: (scope: Scope) => R): Promise<Awaited<R>> {
    const scope = this.createScope();
    const { family } = this[HANDLE].engine;
    let result: Awaited<R>;
    family.callsInFlight++;
    try {
      result = await scope.run(callback);
    } catch (error) {
      await scope.dispose().catch(({ errors }: AggregateError) => {
        throw new AggregateError([error, ...errors], 'The callback failed, and so did disposal.');
      });
      throw error;
    } finally {
      family.callsInFlight--;
    }
    await scope.dispose();
    return result;
  }

  /** Runs a callback, and all that it starts, outside any scope and any build. For pools, timers and background jobs. */
  detach<R>(callback: () => R): R {
    checkFunction(callback);
    beginInlinedBuilds();
    return detach(callback);
  }

  /** Disposes the shared values that this container or scope built: dependants first, and each once. */
  dispose(): Promise<void> {
    return dispose(this[HANDLE].scope ?? this[HANDLE].engine);
  }

  /** `dispose`, for `await using`. */
  declare [Symbol.asyncDispose]: () => Promise<void>;

  static {
    Object.defineProperty(Container.prototype, ASYNC_DISPOSE, {
      value(this: Container): Promise<void> {
        return this.dispose();
      },
      writable: true,
      configurable: true,
    });
  }
}

/** One request's, job's or transaction's values. It resolves as its container does. */
export class Scope extends Container {
  /** @internal */
  constructor(handle: Handle) {
    if (handle?.scope === undefined) check(false, 'a scope from createScope()', handle ?? null);
    super(HANDLE, handle);
  }

  /** Runs a callback in this scope: inside it, also after `await`, `app.make`, `lazy` and facades use it. */
  run<R>(callback: (scope: Scope) => R): R {
    checkFunction(callback);
    const at = contextFor(this[HANDLE]);
    const scope = at.scope as ScopeStore;
    if (!scope.busy) scope.engine.family.busyScopes++;
    scope.busy = true;
    return enter<Scope, R>(at, true, callback, this);
  }
}

const createFront = (handle: Handle): Container =>
  handle.scope ? new Scope(handle) : new Container(HANDLE, handle);

/** The engine, for a change to its registry. */
function registryOf({ [HANDLE]: handle }: Container): Engine {
  if (handle.scope !== undefined || handle.engine.isDisposed()) contextFor(handle);
  if (!handle.scope) return handle.engine;
  throw new ContainerError(
    'IOC_INVALID_ARGUMENT',
    'A scope holds only values. Register on the container, or on a child from createChild().',
  );
}

function bind(
  container: Container,
  key: Key,
  concrete: unknown,
  lifetime: Lifetime,
  options?: object,
  unlessBound?: true,
): void {
  const created = createBinding(key, concrete, lifetime, options);
  const engine = registryOf(container);
  if (!unlessBound || !engine.isBound(key)) registry.setBinding(engine, key, created);
}

function createEngine(options: ContainerOptions | undefined): Engine {
  checkOptions(options);
  const compile = options?.compile ?? isServer();
  const strict = options?.strict ?? false;
  check(typeof compile === 'boolean', '"compile" to be true or false', compile);
  check(typeof strict === 'boolean', '"strict" to be true or false', strict);
  const counts = { slots: 0, recording: 0, swaps: 0, callsInFlight: 0, busyScopes: 0 };
  return new Engine({ containerKey: Container, createFront, compile, strict, ...counts });
}

function lifetimeOf(shared: unknown): Lifetime {
  check(typeof shared === 'boolean', '"shared" to be true or false', shared);
  return shared ? 'singleton' : 'transient';
}
