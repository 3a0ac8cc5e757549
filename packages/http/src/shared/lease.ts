import { type Container, ContainerError, type Scope } from '@ioc/core';
import { currentScope } from '@ioc/core/extension';
import { check } from './arguments.ts';

/** The property of a request that has its lease. */
export const LEASE = Symbol('ioc.lease');

/** What all the leases of one `requestScope` have in common. */
export interface Lessor<Request> {
  readonly app: Container;
  onError(error: unknown, request: Request): unknown;
  /** Is called for each lease, when its disposers have finished. */
  onEnd?(): void;
}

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

  constructor(lessor: Lessor<Request>, request: Request) {
    this.scope = lessor.app.createScope();
    this.request = request;
    this.#lessor = lessor;
    this.#outer = leaseOf(request);
    this.#outer?.hold();
    (request as Leased)[LEASE] = this;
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
      return callback();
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
  lease.hold();
  try {
    return await lease.scope.run(work);
  } finally {
    lease.release();
  }
}
