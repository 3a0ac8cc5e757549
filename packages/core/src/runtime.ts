/** What differs between Node, Bun, Deno, workerd and browsers. Nothing here is imported or polyfilled. */

export interface AsyncStorage<T> {
  getStore(): T | undefined;
  run<A extends unknown[], R>(store: T, callback: (...args: A) => R, ...args: A): R;
}

interface AsyncHooks {
  AsyncLocalStorage?: new <T>() => AsyncStorage<T>;
  executionAsyncId?: () => number;
}

interface Host extends AsyncHooks {
  document?: unknown;
  WebSocketPair?: unknown;
  console: { warn(message: string): void; error(...parts: unknown[]): void };
  setTimeout(callback: () => void, delay: number): unknown;
  clearTimeout(timer: unknown): void;
  process?: {
    versions?: { node?: string; bun?: string };
    env?: Record<string, string | undefined>;
    cwd?(): string;
    getBuiltinModule?(id: string): AsyncHooks | undefined;
  };
  Reflect: { getOwnMetadata?(name: string, target: object, member?: string): unknown[] | undefined };
}

export const host = globalThis as unknown as Host;

/** One of Node's modules, where the runtime has it. */
export const builtIn = (id: string): AsyncHooks | undefined =>
  attempt(() => host.process?.getBuiltinModule?.(id));

/** A value that follows `await`, or `undefined` where the runtime has no AsyncLocalStorage. */
export function createAsyncStorage<T>(): AsyncStorage<T> | undefined {
  const { AsyncLocalStorage = host.AsyncLocalStorage } = builtIn('node:async_hooks') ?? {};
  return attempt(() => AsyncLocalStorage && new AsyncLocalStorage<T>());
}

/**
 * `createAsyncStorage`, for core's own use. With only the `nodejs_als` flag, workerd has AsyncLocalStorage
 * nowhere but in a module. That loads before the first request, and the storage is then passed to `late`.
 */
export function findAsyncStorage<T>(late: (storage: AsyncStorage<T>) => void): AsyncStorage<T> | undefined {
  const storage = createAsyncStorage<T>();
  // Not a literal, or bundlers for browsers would try to resolve it.
  const id = ['node', 'async_hooks'].join(':');
  if (!storage && host.WebSocketPair) {
    import(/* webpackIgnore: true */ /* @vite-ignore */ id).then(
      ({ AsyncLocalStorage }) => late(new AsyncLocalStorage()),
      () => {},
    );
  }
  return storage;
}

/** Gives a number that changes inside a bound callback, where the runtime has one. In Bun it is a stub. */
export function findExecutionId(): (() => number) | undefined {
  const read = attempt(() => host.process?.versions?.bun)
    ? undefined
    : builtIn('node:async_hooks')?.executionAsyncId;
  return attempt(() => read?.()) === undefined ? undefined : read;
}

/** In edge sandboxes, Node's functions are stubs that throw. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** In a browser, even a refused attempt to generate code sends a CSP report. */
export const isServer = (): boolean => !host.document && !!host.process?.versions?.node;

// Where the runtime has no dispose symbols, these are the ones that compilers use for `using`.
export const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');
export const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

/** What async functions return, even where a library has replaced the global. */
const NativePromise = /* @__PURE__ */ (() => (async () => {})().constructor)();

/** Walking prototypes is several times as fast as looking for a symbol on objects of many classes. */
const mayBePromise = (value: unknown): boolean =>
  value instanceof Promise ||
  !(value instanceof Object) ||
  (Promise !== NativePromise && value instanceof NativePromise);

/** Promises of another realm count too: under Jest, those are all that Node's own modules return. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  mayBePromise(value) &&
  peek(value, Symbol.toStringTag) === 'Promise' &&
  (value instanceof Promise || propertyOf(propertyOf(value, 'constructor'), 'name') === 'Promise');

/** Reads a symbol of a service, which may be a proxy that throws on anything it does not know. */
export function peek(service: unknown, symbol: symbol): unknown {
  try {
    return (service as Record<symbol, unknown> | undefined)?.[symbol];
  } catch {
    return undefined;
  }
}

/** Reads a property that users' objects may or may not have. */
export const propertyOf = (target: unknown, name: PropertyKey): unknown =>
  (target as Record<PropertyKey, unknown> | undefined)?.[name];
