import { isClass } from '@ioc/core/extension';

type Members = Record<PropertyKey, unknown>;
type Method = (...args: unknown[]) => unknown;

/**
 * A stand-in for whatever `root` returns at the time of each use, apart from its `own` members.
 * With `fresh`, `root` makes something new each time, so one call must ask it only once.
 */
export function forward(label: string, root: () => unknown, fresh: boolean, own?: object): object {
  const current = root as () => Members;
  const methods = new WeakMap<object, object>();
  // What `await`, module loaders, loggers and the container read from any object. None of it may resolve.
  const answers: Members = {
    // biome-ignore lint/suspicious/noThenProperty: it is what keeps a stand-in from being thenable
    then: undefined,
    __esModule: undefined,
    $$typeof: undefined,
    // `JSON.stringify` passes a key, which tells it from a call that is meant for the service.
    toJSON: (key: unknown) =>
      typeof key === 'string' ? label : (current().toJSON as Method | undefined)?.(key),
    [Symbol.dispose]: undefined,
    [Symbol.asyncDispose]: undefined,
    [Symbol.toStringTag]: label,
    [Symbol.toPrimitive]: () => label,
    [Symbol.for('nodejs.util.inspect.custom')]: () => label,
    ...own,
  };

  // A method finds its object when it is called, so one that was destructured follows scopes and swaps.
  const detach = (method: object, name: PropertyKey, first?: Members): object =>
    new Proxy(method, {
      apply(_, receiver, args) {
        const object = (receiver === standIn && first) || current();
        first = undefined;
        return (object[name] as Method)(...args);
      },
    });

  // Node's console skips the traps and looks at the target, which therefore inherits the answers.
  const standIn: object = new Proxy(Object.create(answers), {
    get(_, name) {
      // `in` is the quicker test, and nearly always settles it.
      if (name in answers && Object.hasOwn(answers, name)) return answers[name];
      const object = current();
      const member = object[name];
      if (typeof member !== 'function') return member;
      const known = methods.get(member);
      if (known || isClass(member)) return known ?? member;
      if (fresh) return detach(member, name, object);
      // A plain function is quicker to call than a proxy, and does for a method that has nothing to forward.
      const method = isBareMethod(object, name, member)
        ? lookingLike(member, (...args) => (current()[name] as Method)(...args))
        : detach(member, name);
      methods.set(member, method);
      return method;
    },
    set: (_, name, value) => Reflect.set(current(), name, value),
    has: (_, name) => (Object.hasOwn(answers, name) ? !!answers[name] : name in current()),
    deleteProperty: (_, name) => delete current()[name],
    // A member defined here would never be seen, so `vi.spyOn(facade, …)` fails instead of doing nothing.
    defineProperty: () => false,
  });
  return standIn;
}

/** A method of the object's class, with no members but `name` and `length`. */
const isBareMethod = (object: object, name: PropertyKey, member: object): boolean =>
  !Object.hasOwn(object, name) && Reflect.ownKeys(member).every((key) => key === 'name' || key === 'length');

const lookingLike = (method: object, wrapper: Method): Method =>
  Object.setPrototypeOf(Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(method)), method);
