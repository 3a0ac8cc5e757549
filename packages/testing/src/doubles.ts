import { ContainerError, type Key } from '@ioc/core';
import { nameOf } from '@ioc/core/extension';
import { findMember, isMethod, recorded } from './members.ts';
import type { Method, Recorder } from './recorder.ts';
import { type Layer, withReplacements } from './self-calls.ts';

/** What `await`, matchers and printers read to find out what a value is. A mock function there misleads them. */
const PROBES =
  /^(then|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|_isMockFunction|__esModule|\$\$typeof|@@.*)$/;

/** An interface leaves no list of its methods, so each blank mock is made when it is first read. */
export function createMock(key: Key, members: object, record: Recorder, strict = false): object {
  const prototype: object = typeof key === 'function' ? key.prototype : Object.prototype;
  const define = (target: object, name: PropertyKey, value: unknown): boolean =>
    Reflect.defineProperty(target, name, { value, writable: true, configurable: true, enumerable: true });

  return new Proxy(Object.create(prototype, recorded(members, record)), {
    get(target, name, receiver) {
      if (Object.hasOwn(target, name) || name === 'constructor') return Reflect.get(target, name, receiver);
      if (name === 'then') return undefined;
      const member = findMember(target, name);
      // A getter of the class is real code, so it is not run.
      if (member && typeof member.value !== 'function') return member.value;
      if (!member && (typeof name === 'symbol' || name in target || PROBES.test(name))) return target[name];
      define(target, name, strict ? record(refusal(key, name)) : record());
      return target[name];
    },
    set: (target, name, value) =>
      Object.hasOwn(target, name) ? Reflect.set(target, name, value) : define(target, name, value),
  });
}

const refusal = (key: Key, method: PropertyKey) => (): never => {
  throw new ContainerError(
    'IOC_INVALID_ARGUMENT',
    `${String(method)}() was called on a strict mock of ${nameOf(key)}. If that is expected, give it to mock() as a member.`,
  );
};

const layers = new WeakMap<object, Layer>();

/** Methods run on the real object, so that its `#private` fields and its state are the real ones. */
export function createPartialMock(real: object, members: object, record: Recorder): object {
  const replaced: Record<PropertyKey, unknown> = Object.create(null, recorded(members, record));
  const beneath = layers.get(real);
  const layer: Layer = { real: beneath?.real ?? real, replaced, height: beneath ? beneath.height + 1 : 0 };
  const spies = new Map<PropertyKey, Method>();

  const spyOn = (name: PropertyKey): Method => {
    const spy = record((...args) => {
      const result = withReplacements(layer, () => Reflect.apply(Reflect.get(real, name), real, args));
      // A chain of calls stays on the double.
      return result === real ? double : result;
    });
    spies.set(name, spy);
    return spy;
  };
  // A service that is a function has its own calls recorded too, and the controls of a mock function.
  const called = typeof real === 'function' ? record((...args) => real(...args)) : undefined;
  const holderOf = (name: PropertyKey): object => (name in replaced ? replaced : real);

  // Not the real object as the target: a proxy may not answer differently for what is frozen.
  const double: object = new Proxy(called ? () => {} : Object.create(Object.getPrototypeOf(real)), {
    get(_, name) {
      if (name in replaced) return replaced[name];
      if (name === 'then') return undefined;
      if (called && !(name in real)) return Reflect.get(called, name);
      const member = withReplacements(layer, () => Reflect.get(real, name));
      const isInherited = name === 'constructor' || member === Reflect.get(Object.prototype, name);
      return isMethod(member) && !isInherited ? (spies.get(name) ?? spyOn(name)) : member;
    },
    set: (_, name, value) => Reflect.set(holderOf(name), name, value),
    has: (_, name) => name in holderOf(name) || (!!called && name in called),
    deleteProperty: (_, name) => Reflect.deleteProperty(holderOf(name), name),
    ownKeys: () => [...new Set([...Reflect.ownKeys(real), ...Reflect.ownKeys(replaced)])],
    getOwnPropertyDescriptor(_, name) {
      const descriptor = Reflect.getOwnPropertyDescriptor(holderOf(name), name);
      return descriptor && { ...descriptor, configurable: true };
    },
    apply: (_, _receiver, args) => called?.(...args),
  });
  layers.set(double, layer);
  return double;
}
