import { loadTaggedKeys } from '../container/tags.ts';
import type { Container } from '../container.ts';
import { constructorNeeds, methodNeeds } from '../declarations.ts';
import { check } from '../errors.ts';
import { checkTag, isConstructor, isFunction, isObject } from '../keys.ts';
import type { Need } from '../needs.ts';
import type { Engine } from '../plans/engine.ts';
import { attempt, propertyOf } from '../runtime.ts';
import type { Class, Key } from '../types.ts';
import { requireHandle } from './current.ts';

/** What one parameter asks for. */
export interface DependencyInfo {
  /** `named` is a value that only parameters or a contextual rule can give; the rest are the helpers' names. */
  readonly kind: 'key' | 'named' | 'lazy' | 'list' | 'tagged' | 'config';
  /** The key, the tag or the configuration path. */
  readonly key: Key | undefined;
  /** The name that parameters reach it by. */
  readonly name: string | undefined;
  readonly optional: boolean;
  /** The fallback of `config`. */
  readonly fallback: unknown;
  /** Its value is an array, spread over a rest parameter. */
  readonly rest: boolean;
  /** Its type in the source, where that has no run-time key. Only `@ioc/autowire` knows it. */
  readonly type: string | undefined;
}

/** What a constructor asks for, however that was declared. */
export function dependenciesOf(target: Class): DependencyInfo[];
/** What a method of a class or an object asks for under `call`. */
export function dependenciesOf(target: object, method: string): DependencyInfo[];
export function dependenciesOf(target: object, name?: string): DependencyInfo[] {
  if (name === undefined) {
    check(isConstructor(target), 'a class', target);
    return constructorNeeds(target).map(describe);
  }
  const receiver: unknown = isConstructor(target) ? target.prototype : target;
  const method = propertyOf(receiver, name);
  check(isObject(receiver) && isFunction(method), `"${name}" to be a method`, method ?? null);
  return methodNeeds(receiver.constructor, name, method).map(describe);
}

/** The keys that have the tag of a `tagged` dependency, without making them. */
export function keysTagged(container: Container, tag: Key | undefined): Key[] {
  checkTag(tag);
  return loadTaggedKeys(requireHandle(container), tag);
}

/** All that a consumer declares, for its constructor or factory and for its methods; nothing if that cannot be seen. */
export function declaredNeeds(engine: Engine, consumer: Key): Need[] | undefined {
  const { kind, concrete } = engine.planOf(engine.canonical(consumer));
  if (kind === 'factory' || kind === 'deferred') return undefined;
  const lists: (() => readonly Need[])[] = [];
  if (kind === 'injected' && isFunction(concrete)) lists.push(() => methodNeeds(undefined, '', concrete));
  if (isConstructor(consumer)) {
    lists.push(() => constructorNeeds(consumer));
    for (let at = consumer.prototype; at; at = Object.getPrototypeOf(at)) {
      for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at)))
        if (name !== 'constructor' && isFunction(value)) lists.push(() => methodNeeds(consumer, name, value));
      // A method may be a field, which only an instance has.
      for (const name of Object.keys(propertyOf(at.constructor, 'injectMethods') ?? {}))
        lists.push(() => methodNeeds(consumer, name, () => {}));
    }
  }
  // Most methods declare nothing.
  return lists.flatMap((list) => attempt(list) ?? []);
}

function describe({ kind, key, name, optional = false, fallback, rest = false, type }: Need): DependencyInfo {
  return { kind, key, name, optional, fallback, rest, type };
}
