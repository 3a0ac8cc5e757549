import type { Container, Scope } from '@ioc/core';
import { followBody } from './fetch/body.ts';
import { enclosingLease, FetchRequest, keepHostAlive } from './fetch/lease.ts';
import { check, lessorFor, type ScopeOptions } from './shared/arguments.ts';
import { Lease, requireLease, runHeld } from './shared/lease.ts';
import { isResponse } from './shared/results.ts';

export { FetchRequest };

/** Options of {@link requestScope}. */
export type RequestScopeOptions = ScopeOptions<Request>;

/**
 * Wraps a fetch handler, so that each request runs in a scope of its own. The scope is disposed when the
 * body has been read or cancelled. If a further argument has a `waitUntil`, that is told to wait for it.
 *
 * @example
 * export default { fetch: requestScope(app, (request) => Response.json(app.make(Basket))) };
 */
export function requestScope<
  Incoming extends Request = Request,
  Rest extends unknown[] = [],
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler that has upgraded its request returns nothing
  Result extends Response | undefined | void = Response,
>(
  app: Container,
  handler: (request: Incoming, ...rest: Rest) => Result | PromiseLike<Result>,
  options: RequestScopeOptions = {},
): (request: Incoming, ...rest: Rest) => Promise<Result extends Response ? Response : Result> {
  const lessor = lessorFor(app, options);
  check(typeof handler === 'function', 'a handler, as in requestScope(app, (request) => new Response())');
  app.scopedIf(FetchRequest);

  return async function requestScope(this: unknown, request, ...rest) {
    check(typeof request === 'object' && request !== null, "a request as the handler's first argument");
    const handle = () => handler.call(this, request, ...rest);
    const outer = enclosingLease(request);
    if (outer?.app === app) return (await handle()) as never;

    const lease = new Lease<Request>(lessor, request, outer);
    try {
      lease.scope.instance(FetchRequest, request);
      rest.some((argument) => keepHostAlive(lease, argument));
      const result = await lease.run(handle);
      return (isResponse(result) ? followBody(lease, request, result) : result) as never;
    } finally {
      lease.release();
    }
  };
}

/** The scope of a request. */
export function scopeOf(request: Request): Scope {
  return requireLease(request).scope;
}

/** Runs work in a request's scope, which stays open until it has finished, even after the response. */
export function keepScope<R>(request: Request, work: (scope: Scope) => R): Promise<Awaited<R>> {
  return runHeld(request, work);
}
