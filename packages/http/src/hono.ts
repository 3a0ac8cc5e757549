import { type Container, type Key, type Resolved, type Scope, type Token, token } from '@ioc/core';
import type { MethodName } from '@ioc/core/extension';
import type { Context, MiddlewareHandler } from 'hono';
import { followBody } from './fetch/body.ts';
import { enclosingLease, FetchRequest, keepHostAlive } from './fetch/lease.ts';
import { type ResponseTo, respond } from './hono/respond.ts';
import { bindSocketEvents, followNodeUpgrade, releaseRefusedSocket } from './hono/sockets.ts';
import { type CheckedController, callAction, checkAction } from './shared/action.ts';
import { lessorFor, type ScopeOptions } from './shared/arguments.ts';
import { Lease, leaseOf, requireLease, runHeld } from './shared/lease.ts';

/** Hono's `c`. */
export type HonoContext = Context;
/** The key of the current request's `c`. */
export const HonoContext: Token<Context> = token('HonoContext');

/** Options of {@link requestScope}. */
export type RequestScopeOptions = ScopeOptions<Context>;

/**
 * Middleware that runs each request in a scope of its own, and disposes it afterwards. Use it first.
 *
 * @example
 * server.use(requestScope(app));
 */
export function requestScope(app: Container, options: RequestScopeOptions = {}): MiddlewareHandler {
  const lessor = lessorFor(app, options);
  app.scopedIf(HonoContext);
  app.scopedIf(FetchRequest);

  return async function requestScope(context, next) {
    const request = context.req.raw;
    const outer = leaseOf(context) ?? enclosingLease(request);
    if (outer?.app === app && outer === leaseOf(context)) return outer.run(next);

    // The scope of a wrapped fetch handler is shared. That of another Hono application has its own context.
    const shared = outer?.app === app && outer.request === request;
    const lease = shared ? outer : new Lease(lessor, context, outer);
    try {
      lease.attachTo(context);
      lease.scope.instance(HonoContext, context);
      if (context.env?.incoming) followNodeUpgrade(lease, context);
      if (shared) return await next();

      lease.attachTo(request);
      lease.scope.instance(FetchRequest, request);
      // Node's server has no execution context, and asking for one throws, which is slow.
      if (!context.env?.incoming) keepHostAlive(lease, executionContextOf(context));
      await lease.run(next);
      if (context.finalized) replaceResponse(context, followBody(lease, request, context.res));
    } finally {
      releaseRefusedSocket(context);
      if (!shared) lease.release();
    }
  };
}

function executionContextOf(context: Context): unknown {
  try {
    return context.executionCtx;
  } catch {
    // Hono throws where the runtime has none.
    return undefined;
  }
}

function replaceResponse(context: Context, response: Response): void {
  if (response === context.res) return;
  // Otherwise Hono merges the old response into the new one.
  context.res = undefined;
  context.res = response;
}

/** The scope of a request. */
export function scopeOf(context: Context): Scope {
  return requireLease(context).scope;
}

/** Runs work in a request's scope, which stays open until it has finished, even after the response. */
export function keepScope<R>(context: Context, work: (scope: Scope) => R): Promise<Awaited<R>> {
  return runHeld(context, work);
}

/**
 * Gives a WebSocket's listeners the scope of its request, which stays open until the socket has closed.
 *
 * @example
 * server.get('/chat', upgradeWebSocket((c) => keepSocket(c, { onMessage: () => app.make(Chat).post() })));
 */
export function keepSocket<Events extends object>(context: Context, events: Events): Events {
  return bindSocketEvents(requireLease(context), context, events);
}

/**
 * A handler that makes the controller for each request and calls its method with injection, with route
 * parameters as named values. What the method returns is sent: a `Response`, text, bytes, a stream, or else
 * JSON.
 *
 * @example
 * server.get('/invoices/:id', action(InvoiceController, 'show'));
 */
export function action<const K extends Key, M extends MethodName<Resolved<K>>>(
  controller: CheckedController<K, M>,
  method: M,
): (context: Context) => Promise<ResponseTo<ResultOf<Resolved<K>, M>>> {
  checkAction(controller, method);
  return async (context) => {
    // Read now, because Hono's answer depends on which handler is running.
    const route = context.req.param();
    const response = await runHeld(context, async (scope) =>
      respond(requireLease(context), context, await callAction(scope, controller, method, route)),
    );
    return response as never;
  };
}

type ResultOf<Controller, M> = Controller[M & keyof Controller] extends (...args: never) => infer Result
  ? Awaited<Result>
  : unknown;
