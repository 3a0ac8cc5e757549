import { createAsyncStorage } from '@ioc/core/extension';
import { findMember } from './members.ts';

/**
 * A real method runs with the real object as `this`, yet its `this.send()` has to reach a partial mock's
 * `send`. So while such a method runs, the object has accessors that answer with the replacements. They do so
 * only for that call, and anyone else who holds the object, such as a concurrent test, gets the real member.
 */

type Replacements = Record<PropertyKey, unknown>;

interface Call {
  readonly real: object;
  readonly replaced: Replacements;
  readonly outer: Call | undefined;
}

interface Diversion {
  calls: number;
  remove(): void;
}

const calls = createAsyncStorage<Call>();
let running: Call | undefined;
const currentCall = (): Call | undefined => running ?? calls?.getStore();

const diversions = new WeakMap<object, Map<PropertyKey, Diversion>>();

/** Runs real code of `real` with the replaced members in place, until it returns or its promise settles. */
export function withReplacements(real: object, replaced: Replacements, run: () => unknown): unknown {
  const releases = Reflect.ownKeys(replaced).map((name) => divert(real, name));
  if (!releases.length) return run();
  const end = (): void => {
    for (const release of releases) release();
  };
  const call: Call = { real, replaced, outer: currentCall() };
  const outer = running;
  running = call;
  let result: unknown;
  try {
    result = calls ? calls.run(call, run) : run();
    return result;
  } finally {
    running = outer;
    if (isPromise(result)) result.then(end, end);
    else end();
  }
}

/** Promises of another realm count too, but not other thenables, which may start work when asked. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  Object.prototype.toString.call(value) === '[object Promise]';

function divert(real: object, name: PropertyKey): () => void {
  const byName = diversions.get(real) ?? new Map<PropertyKey, Diversion>();
  const diversion = byName.get(name) ?? { calls: 0, remove: install(real, name) };
  diversions.set(real, byName.set(name, diversion));
  diversion.calls++;
  return () => {
    if (--diversion.calls) return;
    byName.delete(name);
    diversion.remove();
  };
}

function install(real: object, name: PropertyKey): () => void {
  const own = Reflect.getOwnPropertyDescriptor(real, name);
  // Holds the real member meanwhile, and takes what is written to it.
  const aside: object = Object.create(Object.getPrototypeOf(real), own ? { [name]: own } : {});
  const replacements = (): Replacements | undefined => {
    let call = currentCall();
    while (call && !(call.real === real && name in call.replaced)) call = call.outer;
    return call?.replaced;
  };
  const installed = Reflect.defineProperty(real, name, {
    configurable: true,
    enumerable: !!own?.enumerable,
    get: () => Reflect.get(replacements() ?? aside, name, real),
    set(value) {
      const holder = replacements() ?? aside;
      const setter = findMember(holder, name)?.set;
      if (setter) setter.call(real, value);
      else Reflect.set(holder, name, value);
    },
  });
  return () => {
    if (!installed) return;
    const descriptor = Reflect.getOwnPropertyDescriptor(aside, name);
    if (descriptor) Reflect.defineProperty(real, name, descriptor);
    else Reflect.deleteProperty(real, name);
  };
}
