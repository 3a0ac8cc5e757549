import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import type { Duplex } from 'node:stream';
import { type Container, type Scope, type Token, token } from '@ioc/core';
import { ResponseLease, responseLeaseOf } from './node/response-lease.ts';
import { followUpgrade } from './node/upgrade.ts';
import { check, lessorFor, type NodeScopeOptions } from './shared/arguments.ts';
import { isPromise, Lease, leaseOf, requireLease, runHeld } from './shared/lease.ts';

/** The request of `node:http`. */
export type NodeRequest = IncomingMessage;
/** The key of the current request. */
export const NodeRequest: Token<IncomingMessage> = token('NodeRequest');

/** The response of `node:http`. */
export type NodeResponse = ServerResponse;
/** The key of the current request's response. An upgrade has none. */
export const NodeResponse: Token<ServerResponse> = token('NodeResponse');

/** Options of {@link requestScope}. */
export type RequestScopeOptions = NodeScopeOptions<IncomingMessage>;

/**
 * Wraps a listener of a Node server, so that each request runs in a scope of its own, which is disposed
 * afterwards. Around a listener for `'upgrade'`, the scope lasts until the connection closes.
 *
 * @example
 * createServer(requestScope(app, koa.callback()));
 */
export function requestScope<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends ServerResponse | Http2ServerResponse | Duplex = ServerResponse,
  Rest extends unknown[] = [],
  Result = void,
>(
  app: Container,
  listener: (request: Request, response: Response, ...rest: Rest) => Result,
  options: RequestScopeOptions = {},
): (request: Request, response: Response, ...rest: Rest) => Result {
  const lessor = lessorFor(app, options);
  check(typeof listener === 'function', 'a listener, as in requestScope(app, (request, response) => ...)');
  app.scopedIf(NodeRequest);
  app.scopedIf(NodeResponse);

  /** The caller must release it. */
  function holdLease(request: IncomingMessage, response: ServerResponse | Duplex): Lease {
    const existing = leaseOf(request);
    if (existing?.app === app) {
      existing.hold();
      return existing;
    }
    if ('writeHead' in response) {
      const lease = new ResponseLease(lessor, request, request, response);
      lease.addPipedSources();
      lease.hold();
      return lease;
    }
    const lease = new Lease(lessor, request, existing);
    followUpgrade(lease, response);
    return lease;
  }

  return function requestScope(this: unknown, ...args) {
    // The objects of `node:http2` imitate those of `node:http`.
    const [request, response] = args as unknown as [IncomingMessage, ServerResponse | Duplex];
    const lease = holdLease(request, response);
    try {
      lease.scope.instance(NodeRequest, request);
      if ('writeHead' in response) lease.scope.instance(NodeResponse, response);
      const result = lease.run(() => listener.apply(this, args));
      if (!isPromise(result)) return result;
      lease.hold();
      // A new promise, so that a failure that nobody handles is still an unhandled one.
      return result.finally(() => {
        responseLeaseOf(request)?.markAnswered();
        lease.release();
      }) as Result;
    } finally {
      lease.release();
    }
  };
}

/** The scope of a request. In Koa, pass `ctx.req`. */
export function scopeOf(request: IncomingMessage): Scope {
  return requireLease(request).scope;
}

/** Runs work in a request's scope, which stays open until it has finished, even after the response. */
export function keepScope<R>(request: IncomingMessage, work: (scope: Scope) => R): Promise<Awaited<R>> {
  return runHeld(request, work);
}
