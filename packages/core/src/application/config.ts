import { OfThisCopy } from '../copies.ts';
import { ownValue, readPath } from '../dotted-path.ts';
import { check } from '../errors.ts';
import { checkOptions, isObject } from '../keys.ts';

/** An application's configuration, bound as `'config'`. */
export class Config extends OfThisCopy {
  #values: object;

  constructor(values: object = {}) {
    super();
    checkOptions(values);
    this.#values = values;
  }

  /** The value at a dotted path such as `'mail.host'`, or the fallback if there is none. */
  get<T = unknown>(path: string): T | undefined;
  get<T>(path: string, fallback: T): T;
  get(path: string, fallback?: unknown): unknown {
    check(typeof path === 'string', 'a configuration path', path);
    const value = readPath(this.#values, path);
    return value === undefined ? fallback : value;
  }

  /** Whether there is a value at a dotted path. */
  has(path: string): boolean {
    return this.get(path) !== undefined;
  }

  /** Puts a value at a dotted path. The objects on the way are copied, so none that was passed in is changed. */
  set(path: string, value: unknown): void {
    check(typeof path === 'string', 'a configuration path', path);
    const isOneName = ownValue(this.#values, path) !== undefined;
    this.#values = withValue(this.#values, isOneName ? [path] : path.split('.'), value) as object;
  }
}

function withValue(from: unknown, [name, ...rest]: string[], value: unknown): unknown {
  if (name === undefined) return value;
  const copy = Array.isArray(from) ? [...from] : { ...(isObject(from) ? from : {}) };
  // Defined and not assigned, so that `'__proto__'` is a name like any other.
  const inner = withValue(ownValue(from, name), rest, value);
  const flags = Object.hasOwn(copy, name) ? {} : { enumerable: true, writable: true, configurable: true };
  return Object.defineProperty(copy, name, { value: inner, ...flags });
}

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {});

/** What is set, with the defaults filled in where it has nothing. Only plain objects are merged. */
export function withDefaults(set: unknown, defaults: unknown): unknown {
  if (!isPlainObject(set) || !isPlainObject(defaults)) return set === undefined ? defaults : set;
  const names = new Set([...Object.keys(defaults), ...Object.keys(set)]);
  return Object.fromEntries(
    [...names].map((name) => [name, withDefaults(ownValue(set, name), ownValue(defaults, name))]),
  );
}
