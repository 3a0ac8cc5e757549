import { appended } from './appended.ts';
import { isPromise, propertyOf } from './runtime.ts';

type Next = (outcome: unknown) => unknown;

export const ignore = (): void => {};

/**
 * A value that is still being built. Each step of a resolution returns a value or one of these, so sync
 * and async share one code path.
 *
 * It is not a promise. What follows it runs at once, in the async context that settles it, so whoever waits from
 * another context has to `rejoin`. It does not unwrap a `then`, and a failure that nobody hears of is no error.
 */
export class Pending {
  /** Unknown until it has settled. */
  #failed: boolean | undefined;
  #outcome: unknown;
  /** Those that follow it. Most have one. */
  #first: Pending | undefined;
  #others: Pending[] | undefined;
  /** How it follows the one before it. */
  #onValue: Next | undefined;
  #onError: Next | undefined;

  /** Like `then` of a promise. A callback may return another `Pending`. */
  chain(onValue: Next | undefined, onError?: Next): Pending {
    const next = new Pending();
    next.#onValue = onValue;
    next.#onError = onError;
    this.#lead(next);
    return next;
  }

  /** Only the first call counts. */
  settle(failed: boolean, outcome: unknown): void {
    if (this.#failed !== undefined) return;
    this.#failed = failed;
    this.#outcome = outcome;
    const first = this.#first;
    const others = this.#others;
    this.#first = this.#others = undefined;
    if (first) this.#lead(first);
    if (others) for (const next of others) this.#lead(next);
  }

  #lead(next: Pending): void {
    if (this.#failed !== undefined) next.#follow(this.#failed, this.#outcome);
    else if (this.#first === undefined) this.#first = next;
    else this.#others = appended(this.#others, next);
  }

  #follow(failed: boolean, outcome: unknown): void {
    const callback = failed ? this.#onError : this.#onValue;
    this.#onValue = this.#onError = undefined;
    let hasFailed = failed && !callback;
    let result = outcome;
    try {
      if (callback) result = callback(outcome);
    } catch (error) {
      hasFailed = true;
      result = error;
    }
    if (callback && !hasFailed && result instanceof Pending) result.#lead(this);
    else this.settle(hasFailed, result);
  }
}

/** Takes what user code returned. */
export function awaited(returned: unknown): unknown {
  return isPromise(returned) ? pendingOn(returned) : returned;
}

export function pendingOn(promise: Promise<unknown>): Pending {
  const pending = new Pending();
  promise.then(
    (value) => pending.settle(false, value),
    (error) => pending.settle(true, error),
  );
  return pending;
}

/** A promise of the value in a box, which keeps a stored promise, or a service with a `then`, from being awaited. */
export const boxed = (pending: Pending): Promise<{ value: unknown }> =>
  new Promise((resolve, reject) => void pending.chain((value) => resolve({ value }), reject));

/** Follows another caller's `Pending`, in this async context and on an empty call stack. */
export const rejoin = (pending: Pending): Pending =>
  pendingOn(boxed(pending)).chain((box) => propertyOf(box, 'value'));

/** Settles when the code that is running now has returned. */
export const nextTick = (): Pending => pendingOn(Promise.resolve());

/** Hands a result to user code: the value, or a promise of it. */
export const toUser = (result: unknown): unknown =>
  result instanceof Pending ? new Promise((resolve, reject) => void result.chain(resolve, reject)) : result;

/** Continues with a result's value, at once if it is there. */
export const after = (result: unknown, next: Next): unknown =>
  result instanceof Pending ? result.chain(next) : next(result);

/** Continues when all of the results are there, one at least being pending. The array then holds their values. */
export function afterAll(results: unknown[], next: (values: unknown[]) => unknown): Pending {
  const all = new Pending();
  const fail = (error: unknown): void => all.settle(true, error);
  let waiting = 0;
  results.forEach((result, index) => {
    if (!(result instanceof Pending)) return;
    waiting++;
    result.chain((value) => {
      results[index] = value;
      if (--waiting === 0) all.settle(false, results);
    }, fail);
  });
  return all.chain(next as Next);
}
