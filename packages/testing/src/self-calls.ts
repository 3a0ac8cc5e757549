import { createAsyncStorage } from '@ioc/core/extension';
import { findMember } from './members.ts';

/**
 * A real method runs with the real object as `this`, yet its `this.send()` has to reach a partial mock's
 * `send`. So while such a method runs, the object has accessors that answer with the replacements. They do so
 * only for that call, and anyone else who holds the object, such as a concurrent test, gets the real member.
 */

type Replacements = Record<PropertyKey, unknown>;

/** What one partial mock replaces. */
export interface Layer {
  /** The object beneath this partial mock and any that it wraps. */
  readonly real: object;
  readonly replaced: Replacements;
  /** How many partial mocks it wraps. */
  readonly height: number;
}

interface Call extends Layer {
  readonly outer: Call | undefined;
}

interface Diversion {
  calls: number;
  remove(): void;
}

const calls = createAsyncStorage<Call>();
// Only for runtimes with no AsyncLocalStorage: a variable does not follow a callback bound to another context.
let running: Call | undefined;
const currentCall = (): Call | undefined => (calls ? calls.getStore() : running);

const diversions = new WeakMap<object, Map<PropertyKey, Diversion>>();

/** Runs code of the real object with the replaced members in place, until it returns or its promise settles. */
export function withReplacements(layer: Layer, run: () => unknown): unknown {
  const releases = Reflect.ownKeys(layer.replaced).map((name) => divert(layer.real, name));
  if (!releases.length) return run();
  const end = (): void => {
    for (const release of releases) release();
  };
  const call: Call = { ...layer, outer: currentCall() };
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

/** Of the partial mocks whose calls are running, the latest one that replaces the member. */
function replacementsOf(real: object, name: PropertyKey): Replacements | undefined {
  let top: Layer | undefined;
  for (let call = currentCall(); call; call = call.outer) {
    if (call.real === real && name in call.replaced && call.height > (top?.height ?? -1)) top = call;
  }
  return top?.replaced;
}

function install(real: object, name: PropertyKey): () => void {
  const own = Reflect.getOwnPropertyDescriptor(real, name);
  // Holds the real member meanwhile, and takes what is written to it.
  const aside: object = Object.create(Object.getPrototypeOf(real), own ? { [name]: own } : {});
  const installed = Reflect.defineProperty(real, name, {
    configurable: true,
    enumerable: !!own?.enumerable,
    get: () => Reflect.get(replacementsOf(real, name) ?? aside, name, real),
    set(value) {
      const holder = replacementsOf(real, name) ?? aside;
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
