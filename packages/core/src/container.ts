import { ContainerError, check } from './errors.ts';
import { checkFunction, checkKey, checkOptions, isFunction, toArray } from './keys.ts';
import { AFTER_RESOLVING, BEFORE_RESOLVING, Engine, RESOLVING } from './registry/engine.ts';
import { cellsOf, isBound, ownEntry } from './registry/lookup.ts';
import * as registry from './registry/register.ts';
import { HANDLE, handleOf, Resolver, typed } from './resolver.ts';
import { dispose } from './run/disposal.ts';
import { enter } from './run/frame.ts';
import { createHandle, frameFor, type Handle } from './run/handle.ts';
import { forgetScoped, supply, supplyPlainly } from './run/scope.ts';
import { shareFactory } from './run/share.ts';
import { ScopeStore } from './run/store.ts';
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
}

/** A key that is bound to itself must fit its own constructor. */
type Bindable<K, C> = K & NoInfer<[C] extends [null | undefined] ? Injectable<K> : unknown>;

type Concrete<K, C> = CheckedConcrete<Bound<K>, C> | null;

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
    super(options === HANDLE ? typed(handle) : createHandle(createEngine(options)));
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
    concrete?: Concrete<K, C>,
    shared = false,
  ): void {
    bind(this, key, concrete, lifetimeOf(shared));
  }

  /** `bind`, unless the key is bound. */
  bindIf<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: Concrete<K, C>,
    shared = false,
  ): void {
    bind(this, key, concrete, lifetimeOf(shared), undefined, true);
  }

  /** Binds a key whose value is built once, outside any scope. */
  singleton<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: Concrete<K, C>,
    options?: SingletonOptions<Bound<K>>,
  ): void {
    bind(this, key, concrete, 'singleton', options);
  }

  /** `singleton`, unless the key is bound. */
  singletonIf<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: Concrete<K, C>,
    options?: SingletonOptions<Bound<K>>,
  ): void {
    bind(this, key, concrete, 'singleton', options, true);
  }

  /** Binds a key whose value is built once in each scope. A token with no concrete is given to each scope. */
  scoped<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: Concrete<K, C>,
    options?: DisposeOptions<Bound<K>>,
  ): void {
    bind(this, key, concrete, 'scoped', options);
  }

  /** `scoped`, unless the key is bound. */
  scopedIf<const K extends Key, const C = never>(
    key: Bindable<K, C>,
    concrete?: Concrete<K, C>,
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
    registry.checkBindingOptions(typed(options));
    if (!supply(this[HANDLE], key, value, typed(options))) {
      registry.setInstance(registryOf(this), key, value, typed(options));
    }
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
    else
      registry.setBinding(registryOf(this), key, { kind: 'value', concrete: value, lifetime: 'transient' });
  }

  /** Removes a key's binding and instance, or an alias. */
  unbind(key: Key): void {
    registry.unbind(registryOf(this), key);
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
    registry.forgetExtenders(registryOf(this), this.getAlias(key));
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

  /** Listens for a key getting a new binding, instance or extender. Makes and returns the key if it is bound. */
  rebinding<const K extends Key>(
    key: K,
    listener: (container: Container, value: Resolved<K>) => unknown,
  ): Resolved<K> | undefined {
    checkFunction(listener);
    const name = this.getAlias(key);
    const entry = ownEntry(registryOf(this), name);
    entry.listeners = [...(entry.listeners ?? []), listener];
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
    const { methods } = registryOf(this);
    const key = this.getAlias(target[0]);
    methods.set(key, new Map(methods.get(key)).set(target[1], callback));
  }

  /** Drops a key's stored instance; for a scoped key, the current scope's. */
  forgetInstance(key: Key): void {
    const name = this.getAlias(key);
    if (!forgetScoped(this[HANDLE], name)) registry.forget(registryOf(this).entries.get(name), name);
  }

  /** Drops every stored instance of this container, or of this scope. */
  forgetInstances(): void {
    const { scope } = this[HANDLE];
    if (scope) scope.clear();
    else
      for (const [key, entry] of registryOf(this).entries)
        if (entry.given || cellsOf(entry).length) registry.forget(entry, key);
  }

  /** Forgets everything that was registered. */
  flush(): void {
    registry.flush(registryOf(this));
  }

  /** A full container that falls back to this one. */
  createChild(): Container {
    frameFor(this[HANDLE]);
    const { engine } = this[HANDLE];
    const child = new Engine(engine, engine.compile, createFront);
    child.front = createFront(createHandle(child));
    return child.front;
  }

  /** A new scope. Dispose it when its work is done, or use `withScope`. */
  createScope(): Scope {
    const { engine, entries } = this[HANDLE];
    if (entries === undefined || engine.disposal !== undefined) frameFor(this[HANDLE]);
    engine.root.hasOpenedScopes = true;
    const store = new ScopeStore(engine);
    const scope = new Scope(store);
    store.front = scope;
    return scope;
  }

  /** Creates a scope, runs the callback in it, disposes it, and returns the callback's result. */
  async withScope<R>(callback: (scope: Scope) => R): Promise<Awaited<R>> {
    const scope = this.createScope();
    const { root } = this[HANDLE].engine;
    let result: Awaited<R>;
    root.scopesInFlight++;
    try {
      result = await scope.run(callback);
    } catch (error) {
      await scope.dispose().catch(({ errors }: AggregateError) => {
        throw new AggregateError([error, ...errors], 'The callback failed, and so did disposal.');
      });
      throw error;
    } finally {
      root.scopesInFlight--;
    }
    await scope.dispose();
    return result;
  }

  /** Disposes the shared values that this container or scope built: dependants first, and each once. */
  dispose(): Promise<void> {
    return dispose(this[HANDLE].engine, this[HANDLE].scope);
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
    super(HANDLE, handle);
  }

  /** Runs a callback in this scope: inside it, also after `await`, `app.make`, `lazy` and facades use it. */
  run<R>(callback: (scope: Scope) => R): R {
    checkFunction(callback);
    return enter(frameFor(this[HANDLE]), true, () => callback(this));
  }
}

const createFront = (handle: Handle): Container =>
  handle.scope ? new Scope(handle) : new Container(HANDLE, handle);

/** The engine, for a change to its registry. */
function registryOf({ [HANDLE]: handle }: Container): Engine {
  frameFor(handle);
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
  const binding = registry.createBinding(key, concrete, lifetime, options);
  const engine = registryOf(container);
  if (!unlessBound || !isBound(engine, key)) registry.setBinding(engine, key, binding);
}

function createEngine(options: ContainerOptions | undefined): Engine {
  checkOptions(options);
  const compile = options?.compile ?? isServer();
  check(typeof compile === 'boolean', '"compile" to be true or false', compile);
  const engine = new Engine(undefined, compile, createFront);
  engine.containerKey = Container;
  return engine;
}

function lifetimeOf(shared: unknown): Lifetime {
  check(typeof shared === 'boolean', '"shared" to be true or false', shared);
  return shared ? 'singleton' : 'transient';
}
