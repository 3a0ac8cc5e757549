import { isPromise } from '../runtime.ts';

/**
 * A value that is still being built. Each step of a resolution returns a value or one of these, so sync
 * and async share one code path. The value travels in a box, which keeps a stored promise or a service
 * with a `then` from being awaited.
 */
export class Pending {
  declare readonly promise: Promise<[unknown]>;

  constructor(promise: Promise<[unknown]>) {
    this.promise = promise;
    // Nobody may be left to wait: a sibling failed first, or the caller was `make`.
    promise.catch(ignore);
  }
}

export const ignore = (): void => {};

const box = (result: unknown): [unknown] | Promise<[unknown]> =>
  result instanceof Pending ? result.promise : [result];

/** Takes what user code returned. */
export const awaited = (returned: unknown): unknown =>
  isPromise(returned) ? new Pending(returned.then((value): [unknown] => [value])) : returned;

/** Hands a result to user code: the value, or a promise of it. */
export const toUser = (result: unknown): unknown =>
  result instanceof Pending ? result.promise.then(([value]) => value) : result;

/** Continues with a result's value, at once if it is there. */
export const after = (result: unknown, next: (value: unknown) => unknown): unknown =>
  result instanceof Pending ? new Pending(result.promise.then(([value]) => box(next(value)))) : next(result);

export const rescue = (pending: Pending, handle: (error: unknown) => unknown): Pending =>
  new Pending(pending.promise.catch((error) => box(handle(error))));

/** Continues when all of the results are there. */
export const afterAll = (results: unknown[], next: (values: unknown[]) => unknown): Pending =>
  new Pending(Promise.all(results.map(box)).then((boxes) => box(next(boxes.map(([value]) => value)))));
