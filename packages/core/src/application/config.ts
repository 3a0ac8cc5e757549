import { check } from '../errors.ts';
import { checkOptions, isObject } from '../keys.ts';
import { propertyOf } from '../runtime.ts';

/** The value at a dotted path. Only own properties count, so `'constructor'` is a name like any other. */
export function readPath(values: unknown, path: string): unknown {
  const own = (from: unknown, name: string): unknown =>
    isObject(from) && Object.hasOwn(from, name) ? propertyOf(from, name) : undefined;
  const whole = own(values, path);
  return whole === undefined ? path.split('.').reduce(own, values) : whole;
}

/** An application's configuration, bound as `'config'`. */
export class Config {
  readonly #values: object;

  constructor(values: object = {}) {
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
}
