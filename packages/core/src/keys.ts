import { COPY, isFromAnyCopy, THIS_COPY } from './copies.ts';
import { check } from './errors.ts';
import type { Class, Concrete, Key, Tag } from './types.ts';

declare const valueType: unique symbol;

/** The run-time key of a type that has none of its own. Make one with {@link token}. */
export class Token<T = unknown> {
  declare readonly [valueType]: T;
  declare readonly name: string;
  /** @internal */
  declare readonly default: Concrete | undefined;

  /** @internal */
  constructor(name: string, fallback?: Concrete) {
    this.name = name;
    this.default = fallback;
  }

  /** @internal */
  get [COPY](): object {
    return THIS_COPY;
  }
}

/** A token of another copy of core is as good as one of ours. */
export const isToken = (value: unknown): value is Token => isFromAnyCopy(value) && 'default' in value;

/**
 * Makes a key for an interface or any other type. Two tokens are never equal, whatever their names.
 * `default` is what the token resolves to until something is bound to it.
 *
 * @example
 * interface Mailer { send(to: string): void }
 * const Mailer = token<Mailer>('Mailer');
 */
export function token<T>(name: string, options?: { default?: Concrete<T> }): Token<T> {
  check(typeof name === 'string', 'a name for the token', name);
  checkOptions(options);
  if (options?.default !== undefined) checkConcrete(options.default);
  return new Token(name, options?.default);
}

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

export const isAsyncFunction = (value: object): boolean =>
  Symbol.toStringTag in value && value[Symbol.toStringTag] === 'AsyncFunction';

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : isFunction(value);

const isTag = (value: unknown): value is Tag => typeof value === 'string' || typeof value === 'symbol';

export const isConstructor = (value: unknown): value is Class =>
  typeof value === 'function' && value.prototype !== undefined;

/** Whether a value is a class, token, string or symbol. */
export const isKey = (value: unknown): value is Key => isConstructor(value) || isTag(value) || isToken(value);

/** Tells a class from a factory. A class compiled to a plain function shows by its methods or `inject`. */
export const isClass = (value: unknown): value is Class =>
  isConstructor(value) &&
  ('inject' in value ||
    !Object.getOwnPropertyDescriptor(value, 'prototype')?.writable ||
    Object.getOwnPropertyNames(value.prototype).length > 1);

/** What errors and graphs call a key. */
export const nameOf = (key: Key): string =>
  typeof key === 'string' ? key : (typeof key === 'symbol' ? key.description : key.name) || '(anonymous)';

export const toArray = <T>(items: T | readonly T[]): readonly T[] =>
  Array.isArray(items) ? items : [items as T];

export function checkKey(key: unknown): asserts key is Key {
  check(isKey(key), 'a key (a class, token, string or symbol)', key);
}

export function checkTag(tag: unknown): asserts tag is Tag {
  check(isTag(tag), 'a tag (a string or symbol)', tag);
}

export function checkConcrete(concrete: unknown): asserts concrete is Concrete {
  check(
    isFunction(concrete) || isKey(concrete),
    'a class, key or factory (use instance() for a value)',
    concrete,
  );
}

export function checkFunction(callback: unknown): asserts callback is (...args: unknown[]) => unknown {
  check(isFunction(callback), 'a function', callback);
}

/** An object of options or parameters, or nothing. */
export function checkOptions(options: unknown): void {
  check(options == null || (typeof options === 'object' && !Array.isArray(options)), 'an object', options);
}
