import { isClass } from '@ioc/core/extension';

type Members = Record<PropertyKey, unknown>;
type Method = (...args: unknown[]) => unknown;

/**
 * A stand-in for whatever `root` returns at the time of each use. `own` has the members that it answers for
 * itself. With `fresh`, `root` makes something new each time, so one call must ask it only once.
 */
export function forward(root: () => unknown, own: object, fresh?: boolean): object {
  const target = root as () => Members;
  const methods = new WeakMap<object, object>();

  // A method finds its object when it is called, so one that was destructured follows scopes and swaps.
  const detach = (method: object, name: PropertyKey, first?: Members): object =>
    new Proxy(method, {
      apply(_, receiver, args) {
        const object = (receiver === standIn && first) || target();
        first = undefined;
        return Reflect.apply(object[name] as Method, object, args);
      },
    });

  const standIn: object = new Proxy(own as Members, {
    get(own, name) {
      if (Object.hasOwn(own, name)) return own[name];
      const object = target();
      const member = object[name];
      if (typeof member !== 'function' || isClass(member)) return member;
      if (fresh) return detach(member, name, object);
      return methods.get(member) ?? methods.set(member, detach(member, name)).get(member);
    },
    set: (_, name, value) => Reflect.set(target(), name, value),
    has: (own, name) => (Object.hasOwn(own, name) ? !!own[name] : name in target()),
    deleteProperty: (_, name) => delete target()[name],
    ownKeys: () => [],
  });
  return standIn;
}

/** What `await`, module loaders, loggers and the container read from any object. None of it may resolve. */
export const probes = (label: string): object => ({
  // biome-ignore lint/suspicious/noThenProperty: it is what keeps a stand-in from being thenable
  then: undefined,
  __esModule: undefined,
  $$typeof: undefined,
  [Symbol.dispose]: undefined,
  [Symbol.asyncDispose]: undefined,
  [Symbol.toStringTag]: label,
  [Symbol.toPrimitive]: () => label,
  [Symbol.for('nodejs.util.inspect.custom')]: () => label,
});
