import { type Container, ContainerError, type Scope } from '@ioc/core';
import { currentScope } from '@ioc/core/extension';
import { check, type Lessor } from './arguments.ts';

/** The property of a request that has its lease. */
export const LEASE = Symbol('ioc.lease');

/**
 * A request's scope, and a count of the work that still needs it. The scope is disposed when the count
 * reaches zero. It starts at one, for whoever opened the lease.
 */
export class Lease<Request extends object = object> {
  readonly scope: Scope;
  readonly request: Request;
  readonly #lessor: Lessor<Request>;
  /** The lease of an earlier `requestScope`, with another container. */
  readonly #outer: Lease | undefined;
  #holds = 1;
  #afterEnd: (() => void) | undefined;

  constructor(lessor: Lessor<Request>, request: Request, outer?: Lease) {
    this.scope = lessor.app.createScope();
    this.request = request;
    this.#lessor = lessor;
    this.#outer = outer;
    outer?.hold();
    this.attachTo(request);
  }

  /** Lets `leaseOf` find this lease from an object that stands for the request. */
  attachTo(request: object): void {
    (request as Leased)[LEASE] = this;
  }

  /** Whether the scope's disposal has yet to begin. */
  get open(): boolean {
    return this.#holds > 0;
  }

  get app(): Container {
    return this.#lessor.app;
  }

  /** Once the count has reached zero it stays there. */
  hold(): void {
    if (this.#holds > 0) this.#holds++;
  }

  release(): void {
    if (this.#holds > 0 && --this.#holds === 0) this.#dispose();
  }

  /** Holds the scope until a promise has settled. */
  holdUntil(work: PromiseLike<unknown>): void {
    const release = (): void => this.release();
    this.hold();
    work.then(release, release);
  }

  /** Runs a listener in the scope, and holds that for its promise. Nobody awaits one, so a failure is reported. */
  runListener<R>(listener: () => R): R {
    const result = this.run(listener);
    if (isPromise(result)) this.holdUntil(result.then(undefined, (error) => this.report(error)));
    return result;
  }

  /** Runs a callback in the scope. The framework's callbacks must still run when the scope is gone. */
  run<R>(callback: () => R): R {
    if (currentScope() === this.scope) return callback();
    let entered = false;
    try {
      return this.scope.run(() => {
        entered = true;
        return callback();
      });
    } catch (error) {
      if (entered) throw error;
      // The caller may be running in another request's scope.
      return this.app.detach(callback);
    }
  }

  /** Settles when the disposers have finished. For one caller, who still holds the lease. */
  ended(): Promise<void> {
    return new Promise((resolve) => {
      this.#afterEnd = resolve;
    });
  }

  /** Never throws: there is no response left to fail. */
  async report(error: unknown): Promise<void> {
    try {
      await this.#lessor.onError(error, this.request);
    } catch (failure) {
      console.error(error, failure);
    }
  }

  #dispose(): void {
    const end = (): void => {
      this.#lessor.onEnd?.();
      this.#afterEnd?.();
      this.#outer?.release();
    };
    this.scope.dispose().then(end, (error) => this.report(error).then(end));
  }
}

/** By its tag, because a query builder has a `then` that starts its query. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === 'Promise';

type Leased = { [LEASE]?: Lease };

export const leaseOf = (request: object): Lease | undefined => (request as Leased)[LEASE];

export function requireLease(request: object): Lease {
  check(typeof request === 'object' && request !== null, 'a request');
  const lease = leaseOf(request);
  if (lease) return lease;
  throw new ContainerError(
    'IOC_SCOPE',
    'This request has no scope. Register requestScope(app) before the routes and middleware that use it.',
  );
}

export async function runHeld<R>(request: object, work: (scope: Scope) => R): Promise<Awaited<R>> {
  const lease = requireLease(request);
  check(typeof work === 'function', 'a function that does the work');
  lease.hold();
  try {
    return await lease.scope.run(work);
  } finally {
    lease.release();
  }
}
