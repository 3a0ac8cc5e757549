import { type Container, type Key, type Resolved, type Scope, type Token, token } from '@ioc/core';
import type { MethodName } from '@ioc/core/extension';
import type { Request, RequestHandler, Response } from 'express';
import { followHandlers } from './express/handlers.ts';
import { send } from './express/send.ts';
import { ResponseLease, responseLeaseOf } from './node/response-lease.ts';
import { type CheckedController, callAction, checkAction } from './shared/action.ts';
import { lessorFor, type NodeScopeOptions } from './shared/arguments.ts';
import { requireLease, runHeld } from './shared/lease.ts';

/** Express's `req`. */
export type ExpressRequest = Request;
/** The key of the current request's `req`. */
export const ExpressRequest: Token<Request> = token('ExpressRequest');

/** Express's `res`. */
export type ExpressResponse = Response;
/** The key of the current request's `res`. */
export const ExpressResponse: Token<Response> = token('ExpressResponse');

/** Options of {@link requestScope}. */
export type RequestScopeOptions = NodeScopeOptions<Request>;

/**
 * Middleware that runs each request in a scope of its own, and disposes it afterwards. Use it first.
 *
 * @example
 * server.use(requestScope(app));
 */
export function requestScope(app: Container, options: RequestScopeOptions = {}): RequestHandler {
  const lessor = lessorFor(app, options);
  app.scopedIf(ExpressRequest);
  app.scopedIf(ExpressResponse);

  return function requestScope(request, response, next) {
    followHandlers(request);
    let lease = responseLeaseOf(request);
    if (lease?.app !== app) {
      lease = new ResponseLease(lessor, request, request, response);
      lease.addPipedSources();
    }
    if (lease.open) {
      lease.scope.instance(ExpressRequest, request);
      lease.scope.instance(ExpressResponse, response);
    }
    lease.run(next);
  };
}

/** The scope of a request. */
export function scopeOf(request: Request<unknown, unknown, unknown, unknown>): Scope {
  return requireLease(request).scope;
}

/** Runs work in a request's scope, which stays open until it has finished, even after the response. */
export function keepScope<R>(
  request: Request<unknown, unknown, unknown, unknown>,
  work: (scope: Scope) => R,
): Promise<Awaited<R>> {
  return runHeld(request, work);
}

/**
 * A handler that makes the controller for each request and calls its method with injection, with route
 * parameters as named values. What the method returns is sent: text, bytes, a stream, or else JSON.
 *
 * @example
 * server.get('/invoices/:id', action(InvoiceController, 'show'));
 */
export function action<const K extends Key, M extends MethodName<Resolved<K>>>(
  controller: CheckedController<K, M>,
  method: M,
): RequestHandler {
  checkAction(controller, method);
  return (request, response, next) =>
    runHeld(request, async (scope) => {
      send(response, await callAction(scope, controller, method, request.params), next);
      // Express 4 does not look at the promise. `next` would take a falsy error for success.
    }).catch((error) => next(error || new Error('Rejected promise')));
}
