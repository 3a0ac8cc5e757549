import { isPromise } from './runtime.ts';

/** Keeps a stored promise, or a service with a `then`, from being awaited. */
interface Box {
  readonly value: unknown;
}

/**
 * A value that is still being built. Each step of a resolution returns a value or one of these, so sync
 * and async share one code path.
 */
export class Pending {
  declare readonly promise: Promise<Box>;

  constructor(promise: Promise<Box>) {
    this.promise = promise;
    // Nobody may be left to wait: a sibling failed first, or the caller was `make`.
    promise.then(ignore, ignore);
  }
}

export const ignore = (): void => {};

const box = (result: unknown): Box | Promise<Box> =>
  result instanceof Pending ? result.promise : { value: result };

const unbox = ({ value }: Box): unknown => value;

/** Takes what user code returned. */
export const awaited = (returned: unknown): unknown =>
  isPromise(returned) ? new Pending(returned.then((value) => ({ value }))) : returned;

/** Hands a result to user code: the value, or a promise of it. */
export const toUser = (result: unknown): unknown =>
  result instanceof Pending ? result.promise.then(unbox) : result;

/** Continues with a result's value, at once if it is there. */
export const after = (result: unknown, next: (value: unknown) => unknown): unknown =>
  result instanceof Pending
    ? new Pending(result.promise.then(({ value }) => box(next(value))))
    : next(result);

export const rescue = (pending: Pending, handle: (error: unknown) => unknown): Pending =>
  new Pending(pending.promise.catch((error) => box(handle(error))));

/** Continues when all of the results are there. */
export const afterAll = (results: unknown[], next: (values: unknown[]) => unknown): Pending =>
  new Pending(Promise.all(results.map(box)).then((boxes) => box(next(boxes.map(unbox)))));
