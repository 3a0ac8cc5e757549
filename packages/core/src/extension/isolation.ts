import { checkFunction } from '../keys.ts';
import { type AsyncStorage, findAsyncStorage, isPromise } from '../runtime.ts';

/** One call of `isolate`. */
export interface Isolation {
  readonly outer: Isolation | undefined;
  /** Each removes one of the overrides that were placed in it. */
  readonly removers: Set<() => void>;
}

let isolations: AsyncStorage<Isolation> | undefined = /* @__PURE__ */ findAsyncStorage((late) => {
  isolations = late;
});

/** Stands in for the async context where the runtime has none. */
let running: Isolation | undefined;

export const innermost = (): Isolation | undefined => (isolations ? isolations.getStore() : running);

/** Runs a callback whose overrides are seen only inside it, also after `await`, and end when it does. */
export function isolate<R>(callback: () => R): R {
  checkFunction(callback);
  const isolation: Isolation = { outer: innermost(), removers: new Set() };
  const end = (): void => {
    for (const remove of isolation.removers) remove();
  };
  const outer = running;
  running = isolation;
  let result: R | undefined;
  try {
    result = isolations ? isolations.run(isolation, callback) : callback();
    return isPromise(result) ? (result.finally(end) as R) : result;
  } finally {
    running = outer;
    if (!isPromise(result)) end();
  }
}

/** An opaque identity for the innermost `isolate` that the running code is in. */
export const currentIsolation = (): object | undefined => innermost();
